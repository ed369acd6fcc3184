#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

/// Depth-first branch and bound that adds the calls of all couriers in the order in which they end. Out of budget, it
/// leaves the least bound of the branches that were still open.
void proveCouriers(const Problem& problem, Budget& budget, Incumbent& best);

}  // namespace steadyplan
