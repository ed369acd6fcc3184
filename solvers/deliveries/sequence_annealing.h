#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/search/search.h"

namespace steadyplan {

/// Whether there is one vehicle, which never waits, with soft windows at a moderate number of stops.
bool isSequencing(const DeliveryProblem& problem);

/// Improves the worker's best plan by annealing over block moves and swaps. The objective is `nominal`, or
/// `expected` where W1 is exact.
void annealSequence(const DeliveryProblem& problem, Objective objective, Budget budget, Worker& worker);

}  // namespace steadyplan
