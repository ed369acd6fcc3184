#pragma once

#include "solvers/construction/pricing/flow_criterion.h"
#include "solvers/search/search.h"

namespace steadyplan {

/// Nawaz, Enscore and Ham's heuristic: the longest site first, each at the earliest of its best places. If
/// interrupted, it appends the sites that are left.
Route nehOrder(const ConstructionProblem& problem, FlowCriterion& criterion, const Budget& budget);

void runNeh(Search& search);

}  // namespace steadyplan
