#pragma once

#include "model/couriers/courier_problem.h"
#include "solvers/search/budget.h"

// Lower bounds on the last return at nominal times. They ignore locks, and hold without the triangle inequality.
namespace steadyplan {

/// The least minutes from the depot to each location, or from each to the depot, by way of any stops. The service at
/// those on the way counts.
std::vector<double> quickestWays(const CourierProblem& problem, bool outwards);

/// Some courier must reach each stop, after its head office, and come back.
double longestErrand(const CourierProblem& problem);

/// The work shared evenly. Driving is bounded by Held and Karp's trees, with up to two legs from the depot for each
/// courier, and prices on the stops found by subgradient steps. `finish` is that of a known plan.
double evenShare(const CourierProblem& problem, double finish, Budget budget);

/// Raises a bound to a whole number if all times are whole.
double roundedUp(const CourierProblem& problem, double bound);

}  // namespace steadyplan
