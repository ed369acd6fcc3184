#pragma once

#include <functional>

#include "model/construction/construction_problem.h"
#include "solvers/risk/scenario_rounds.h"

namespace steadyplan {

struct ThreePointSearch {
    int rounds = 1;      ///< each begins from the best plan so far
    int lanes = 0;       ///< that the three points are repeated over
    double coolsTo = 1;  ///< the share of the whole cooling that a round covers
    std::function<void(const Round&, Worker&)> improve;
};

/// Lowers FN from the search's best plan, with all the budget that is left. The `fuzzy` objective looks at three fixed
/// scenarios, so every round anneals on the same ones.
void lowerFuzzyFinish(Search& search, const ConstructionProblem& problem, const ThreePointSearch& how);

}  // namespace steadyplan
