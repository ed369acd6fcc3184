#pragma once

#include "model/construction/construction_problem.h"
#include "solvers/search/budget.h"

namespace steadyplan {

/// Nawaz, Enscore and Ham's heuristic at nominal times: the longest site first, each at the earliest of its best
/// places. If interrupted, it appends the sites that are left.
Route nehOrder(const ConstructionProblem& problem, const Budget& budget);

}  // namespace steadyplan
