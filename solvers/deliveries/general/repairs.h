#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/routing/route_model.h"

// Ruins that only fleets with trips and unlike vehicles need, and what mends a plan after any ruin.
namespace steadyplan {

/// Takes out of a route whatever breaks a skill or a pair, and tidies its trips. Locked stops stay.
void repairRoute(const DeliveryProblem& problem, WorkingPlan& plan, int vehicle, std::vector<int>& removed);

/// Takes out all that is not locked.
void emptyRoute(WorkingPlan& plan, int vehicle, std::vector<int>& removed);

/// Moves the trip that holds `seed` to another place among some vehicle's trips, or swaps it with the trip there.
void moveTrip(const DeliveryProblem& problem, WorkingPlan& plan, int seed, Neighbours& neighbours, Random& random);

/// Joins two of the route's trips, chosen at random.
void dropReload(const DeliveryProblem& problem, WorkingPlan& plan, int vehicle, Random& random);

/// Parts one of the route's trips in two, at a place chosen at random.
void addReload(const DeliveryProblem& problem, WorkingPlan& plan, int vehicle, Random& random);

/// Trades the route that holds `seed` for that of a vehicle of another sort: an idle one, or one that passes nearby.
void changeVehicle(const DeliveryProblem& problem, WorkingPlan& plan, int seed, Neighbours& neighbours, Random& random);

}  // namespace steadyplan
