#include "solvers/construction/crews/dispatch.h"

#include <algorithm>

#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/search/incumbent.h"

namespace steadyplan {

Dispatcher::Dispatcher(const ConstructionProblem& problem)
    : problem_(problem), days_(nominalDaysOf(problem)), ready_(problem.stopCount()), free_(problem.crewCount()) {}

void Dispatcher::startOver() {
    for (int site = 0; site < sizeOf(ready_); ++site) ready_[site] = problem_.dates(site).release;
    for (int crew = 0; crew < sizeOf(free_); ++crew) free_[crew] = problem_.crew(crew).available;
}

double Dispatcher::endWith(int crew, int site, double days) const {
    return std::max(ready_[site], free_[crew]) + days * problem_.crew(crew).knownPace;
}

void Dispatcher::time(int crew, int site) {
    const int brigade = problem_.crew(crew).brigade;
    free_[crew] = endWith(crew, site, days_[brigade][site]);
    ready_[site] = free_[crew] + problem_.lagAfter(brigade);
}

/// Of crews that end it equally soon, takes the one that has waited longest.
void Dispatcher::assign(int site, int brigade, Plan& plan) {
    const ConstructionProblem::Trade& trade = problem_.trade(brigade);
    const auto rank = [&](int crew) { return std::pair(endWith(crew, site, days_[brigade][site]), free_[crew]); };
    int best = trade.firstCrew;
    for (int crew = best + 1; crew < trade.firstCrew + trade.crews; ++crew) {
        if (rank(crew) < rank(best)) best = crew;
    }
    time(best, site);
    plan[best].push_back(site);
}

void Dispatcher::byOrder(const Route& order, Plan& plan) {
    startOver();
    plan.growTo(problem_.crewCount());
    for (Route& route : plan) route.clear();
    queue_ = order;
    for (int brigade = 0; brigade < problem_.brigadeCount(); ++brigade) {
        for (int position = 0; position < sizeOf(queue_); ++position) {
            if (hasWork(queue_[position], brigade)) assign(queue_[position], brigade, plan);
            // A site can only overtake those that the brigade has in hand with it.
            const int firstInHand = std::max(0, position + 1 - problem_.trade(brigade).crews);
            for (int at = position; at > firstInHand && ready_[queue_[at]] < ready_[queue_[at - 1]]; --at)
                std::swap(queue_[at], queue_[at - 1]);
        }
    }
    for (Route& route : plan) problem_.putLockedFirst(route);
}

Plan Dispatcher::byBegins(const Grid<double>& begins) {
    startOver();
    Plan plan(problem_.crewCount());
    for (int brigade = 0; brigade < problem_.brigadeCount(); ++brigade) {
        queue_ = indices(problem_.stopCount());
        std::erase_if(queue_, [&](int site) { return !hasWork(site, brigade); });
        std::ranges::stable_sort(queue_, {}, [&](int site) { return begins[site][brigade]; });
        problem_.putLockedFirst(queue_);
        for (const int site : queue_) assign(site, brigade, plan);
    }
    return plan;
}

Plan Dispatcher::complete(Plan plan) {
    startOver();
    for (int brigade = 0; brigade < problem_.brigadeCount(); ++brigade) {
        const ConstructionProblem::Trade& trade = problem_.trade(brigade);
        std::vector<bool> planned(problem_.stopCount());
        for (int crew = trade.firstCrew; crew < trade.firstCrew + trade.crews; ++crew) {
            for (const int site : plan[crew]) {
                time(crew, site);
                planned[site] = true;
            }
        }
        for (int site = 0; site < problem_.stopCount(); ++site) {
            if (hasWork(site, brigade) && !planned[site]) assign(site, brigade, plan);
        }
    }
    for (Route& route : plan) problem_.putLockedFirst(route);
    return plan;
}

Plan dispatch(const ConstructionProblem& problem, const Route& order) {
    if (!problem.hasSeveralCrews()) return {order};
    Plan plan;
    Dispatcher(problem).byOrder(order, plan);
    return plan;
}

Route siteOrderOf(const ConstructionProblem& problem, const Plan& plan) {
    if (!problem.hasSeveralCrews()) return plan.front();
    std::vector<double> begun(problem.stopCount(), kNever);
    const auto timer = problem.timer(plan);
    for (const Visit& work : timer->time({}).visits) begun[work.location] = std::min(begun[work.location], work.begin);
    Route order = indices(problem.stopCount());
    std::ranges::stable_sort(order, {}, [&](int site) { return begun[site]; });
    problem.putLockedFirst(order);
    return order;
}

Plan withMissingWorks(const ConstructionProblem& problem, Plan plan) {
    return Dispatcher(problem).complete(std::move(plan));
}

}  // namespace steadyplan
