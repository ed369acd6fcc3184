#include "solvers/couriers/auto_couriers.h"

#include "solvers/couriers/exact/courier_bounds.h"
#include "solvers/couriers/pricing/sampled_tours.h"
#include "solvers/couriers/pricing/separate_tours.h"
#include "solvers/routing/annealing_cycles.h"

namespace steadyplan {
namespace {

constexpr double kNominalShare = 0.4;
constexpr double kBoundShare = 0.02;
constexpr int kTieBreakIterationsPerStop = 300;
constexpr Cooling kNominalCooling{1.5, 0.03};
constexpr Cooling kScenarioCooling{0.4, 0.02};
/// Above this many stops a bound would keep a stop request waiting.
constexpr int kMostStopsForBounds = 2000;

std::unique_ptr<RouteModel> nominalModel(const CourierProblem& problem) {
    const bool linked =
        std::ranges::any_of(indices(problem.stopCount()), [&](int stop) { return problem.headOffice(stop) != kNone; });
    if (linked) return std::make_unique<LinkedTours>(problem);
    return std::make_unique<SeparateTours>(problem);
}

RuinSettings settingsWith(Cooling cooling) {
    return {.cooling = cooling, .reconnectShare = 0.2, .mayReverse = true};
}

void offerFirstPlan(Search& search, const CourierProblem& problem) {
    Random random(search.options().seed);
    Plan plan = search.options().start.value_or(problem.locksWithTheirOffices());
    const auto model = nominalModel(problem);
    // With no target the first courier would get every stop. Each try aims at the even share of the one before.
    for (int attempt = 0; attempt < 3 && (attempt == 0 || !search.budget().interrupted()); ++attempt) {
        const Plan complete = completePlan(problem, plan, *model, search.budget(), random);
        const Schedule schedule = problem.schedule(complete);
        search.best().offer(complete, scoreOf(schedule));
        double busy = schedule.driving;
        for (const Visit& visit : schedule.visits) busy += visit.end - visit.begin;
        model->adapt({.value = (attempt == 0 ? 0.9 : 1) * busy / problem.routeCount(), .driving = schedule.driving}, 1);
    }
}

void lowerFinish(Search& search, const CourierProblem& problem, double share) {
    search.race(search.budget().take(share), [&](Worker& worker) {
        annealInCycles(problem, *nominalModel(problem), settingsWith(kNominalCooling), worker.budget, worker);
    });
}

void raiseBounds(Search& search, const CourierProblem& problem) {
    if (search.budget().interrupted()) return;
    double bound = 0;
    for (int stop = 0; stop < problem.stopCount(); ++stop)
        bound += problem.service(stop).nominal / problem.routeCount();
    if (problem.stopCount() <= kMostStopsForBounds) {
        bound = std::max({bound, longestErrand(problem),
                          evenShare(problem, search.best().score().value, search.budget().take(kBoundShare))});
    }
    search.best().raiseBound(roundedUp(problem, bound));
}

/// When one far stop settles the finish, the other couriers' routes are still worth tidying.
void lowerDriving(Search& search, const CourierProblem& problem) {
    const double bound = search.best().bound();
    search.best().forgetBound();
    search.race(search.budget().takeAtMost(std::int64_t{kTieBreakIterationsPerStop} * problem.stopCount()),
                [&](Worker& worker) {
                    ruinAndRecreate(problem, Plan(worker.best.plan()), *nominalModel(problem),
                                    settingsWith(kScenarioCooling), worker.budget, worker.random, worker.best);
                });
    search.best().raiseBound(bound);
}

}  // namespace

void planCouriers(Search& search) {
    const auto& problem = search.problemAs<CourierProblem>();
    offerFirstPlan(search, problem);
    if (search.options().objective == Objective::nominal || !problem.isUncertain()) {
        raiseBounds(search, problem);
        lowerFinish(search, problem, 1);
        if (search.best().proven()) lowerDriving(search, problem);
        return;
    }
    if (!search.options().start) lowerFinish(search, problem, kNominalShare);
    const auto improve = [&](const Round& round, Worker& worker) {
        SampledTours model(problem, round.sample);
        ruinAndRecreate(problem, round.start, model, settingsWith(kScenarioCooling.part(round.from, round.to)),
                        worker.budget, worker.random, worker.best);
    };
    searchInRounds(search, {.fewestScenarios = 128, .mostScenarios = 1024, .improve = improve});
}

}  // namespace steadyplan
