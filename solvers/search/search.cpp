#include "solvers/search/search.h"

namespace steadyplan {

Search::Search(const Problem& problem, SolveOptions options, Budget budget, ImprovementCallback onImprovement)
    : problem_(problem),
      options_(std::move(options)),
      budget_(std::move(budget)),
      seeds_(options_.seed),
      onImprovement_(std::move(onImprovement)) {
    startOver();
}

Search Search::searchOf(const Problem& other, SolveOptions options, double share,
                        std::function<Plan(const Plan&)> translate) {
    ImprovementCallback passOn;
    if (onImprovement_) {
        passOn = [this, translate = std::move(translate)](const Plan& plan, const Score& score) {
            onImprovement_(translate(plan), score);
        };
    }
    return {other, std::move(options), budget_.take(share), std::move(passOn)};
}

void Search::startOver() {
    best_ = Incumbent([this](const Plan& plan, const Score& score) { report(plan, score); });
    reported_ = best_.score();
}

void Search::report(const Plan& plan, const Score& score) {
    if (!onImprovement_) return;
    const std::scoped_lock lock(reportMutex_);
    if (!score.betterThan(reported_)) return;
    reported_ = score;
    onImprovement_(plan, score);
}

std::vector<Worker> Search::run(const Budget& budget, const Incumbent& start,
                                const std::function<void(Worker&)>& task) {
    std::vector<std::stop_source> stops(options_.threads);
    const auto stopFrom = [&](int first) {
        for (int index = first; index < sizeOf(stops); ++index) stops[index].request_stop();
    };
    const std::stop_callback forwardStop(budget.stopToken(), [&] { stopFrom(0); });
    std::vector<Worker> workers;
    for (int index = 0; index < options_.threads; ++index) {
        workers.push_back(
            {index, budget.forThread(stops[index].get_token(), index == 0), Random(seeds_.bits()), start});
    }
    runOnThreads(options_.threads, [&](int index) {
        Worker own = workers[index];  // on this thread's stack, so that no cache line is shared
        task(own);
        // The lowest thread with a proof wins. Were it stopped by a higher one, the winner would depend on timing.
        if (own.best.proven()) stopFrom(budget.isRepeatable() ? index : 0);
        workers[index] = std::move(own);
    });
    return workers;
}

void Search::race(const Budget& budget, const std::function<void(Worker&)>& task) {
    for (const Worker& worker : run(budget, best_, task)) {
        best_.offer(worker.best.plan(), worker.best.score());
        best_.raiseBound(worker.best.bound());
        if (worker.best.proven()) break;
    }
}

std::vector<Plan> Search::explore(const Budget& budget, const std::function<void(Worker&)>& task) {
    std::vector<Plan> plans;
    for (const Worker& worker : run(budget, Incumbent(), task)) plans.push_back(worker.best.plan());
    return plans;
}

}  // namespace steadyplan
