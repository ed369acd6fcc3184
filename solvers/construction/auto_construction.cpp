// `auto` for construction, which chooses the search. Crews, dates or costs go to plan_under_rules.cpp. Otherwise NEH
// gives the first order. On paper it is improved as a travelling salesman's tour where sites never wait, and else by
// iterated greedy, with beams for the plain flow. Under delays that order is then annealed on scenarios.

#include "solvers/construction/auto_construction.h"

#include "solvers/construction/papers/neh.h"
#include "solvers/construction/plan_under_rules.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/pricing/sampled_flow.h"
#include "solvers/construction/search/heat_bath.h"
#include "solvers/construction/search/iterated_greedy.h"
#include "solvers/construction/search/iterative_beam.h"
#include "solvers/construction/search/no_wait_tour.h"
#include "solvers/construction/three_points.h"

namespace steadyplan {
namespace {

constexpr double kNominalShare = 0.1;
constexpr double kOpeningShare = 0.02;
constexpr double kBeamShareIfFew = 0.3;
constexpr double kBeamShareIfMany = 0.85;
constexpr int kFewSites = 60;
/// What a sample may take, so that a pass over it stays in the processor's cache.
constexpr std::size_t kSampleBytes = 4 << 20;
constexpr int kMostScenarios = 2048;

Plan firstPlan(const ConstructionProblem& problem, const Budget& budget) {
    FlowCriterion makespan(problem, {});
    return {nehOrder(problem, makespan, budget)};
}

void lowerMakespan(Search& search, const ConstructionProblem& problem, double share) {
    search.best().raiseBound(leastMakespan(problem));
    if (isNoWaitTour(problem)) return shortenNoWaitTour(search, problem, search.budget().take(share));
    search.race(search.budget().take(share), [&](Worker& worker) {
        if (isPlainFlow(problem)) {
            iterateGreedily(problem, worker.budget.take(kOpeningShare), worker);
            widenBeams(problem,
                       worker.budget.take(problem.stopCount() <= kFewSites ? kBeamShareIfFew : kBeamShareIfMany),
                       worker);
        }
        iterateGreedily(problem, worker.budget.take(1), worker);
    });
}

}  // namespace

void planConstruction(Search& search) {
    const auto& problem = search.problemAs<ConstructionProblem>();
    if (!problem.rulesInUse().empty()) return planUnderRules(search, problem);
    const SolveOptions& options = search.options();
    const Plan first = options.start ? *options.start : firstPlan(problem, search.budget());
    search.best().offer(first, {.value = makespanOf(problem, first.front())});

    const bool fuzzy = options.objective == Objective::fuzzy;
    if (options.objective == Objective::nominal || (!fuzzy && !problem.isUncertain())) {
        lowerMakespan(search, problem, 1);
        return;
    }
    if (!options.start) lowerMakespan(search, problem, kNominalShare);
    if (fuzzy) {
        const auto anneal = [&](const Round& round, Worker& worker) { annealOrder(problem, round, worker); };
        lowerFuzzyFinish(search, problem, {.rounds = 4, .lanes = 32, .coolsTo = 0.5, .improve = anneal});
        return;
    }
    const int most = static_cast<int>(
        std::clamp<std::size_t>(kSampleBytes / SampledFlow::bytesPerScenario(problem), 32, kMostScenarios));
    const auto improve = [&](const Round& round, Worker& worker) { annealOrder(problem, round, worker); };
    searchInRounds(search, {.fewestScenarios = std::max(32, most / 16), .mostScenarios = most, .improve = improve});
}

}  // namespace steadyplan
