#include "solvers/construction/three_points.h"

#include "solvers/risk/criteria.h"

namespace steadyplan {

void lowerFuzzyFinish(Search& search, const ConstructionProblem& problem, const ThreePointSearch& how) {
    const Plan start = search.best().plan();
    const auto judge = [&](const Plan& plan) { search.best().offer(plan, {.value = fuzzyFinish(problem, plan).fn()}); };
    search.startOver();
    judge(start);
    const Sample points{{search.options().seed, Stream::search}, 0, how.lanes, Objective::fuzzy};
    for (int left = how.rounds; left > 0 && !search.budget().exhausted(); --left) {
        const Round round{points, search.best().plan(), 0, how.coolsTo};
        for (const Plan& plan :
             search.explore(search.budget().take(1.0 / left), [&](Worker& worker) { how.improve(round, worker); })) {
            if (!plan.empty()) judge(plan);
        }
    }
}

}  // namespace steadyplan
