#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

/// Depth-first branch and bound that fills the order from both ends, each time at the end that leaves fewer children.
/// Out of budget, it leaves the least bound of the branches that were still open.
void proveConstruction(const Problem& problem, Budget& budget, Incumbent& best);

}  // namespace steadyplan
