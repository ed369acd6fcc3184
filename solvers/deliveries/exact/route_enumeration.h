#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/search/search.h"

namespace steadyplan {

/// Deliveries under any rules: every route of every vehicle, then the best way to share the stops among them. Where
/// `best` leaves out stops that ought to be served, so may the result, as few as can be. Departures are surveyed and
/// not exhausted, so where they are chosen it finds a plan but proves nothing. Nor does it if stops are left out.
void enumerateRoutes(const DeliveryProblem& problem, Budget& budget, Incumbent& best);

}  // namespace steadyplan
