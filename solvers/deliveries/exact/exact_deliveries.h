#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

/// Dynamic programming over the set of stops served, vehicle by vehicle, with dominance and bounds. It gives up when
/// the budget or its memory is used, and then leaves the least bound of the partial plans that were still open.
/// Under further rules, or with stops left out, it is enumerateRoutes().
void proveDeliveries(const Problem& problem, Budget& budget, Incumbent& best);

}  // namespace steadyplan
