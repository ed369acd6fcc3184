#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/search/search.h"

// With soft windows one delay is paid for again at every later stop, which leaves a search in deep valleys. Time warp
// pays for it once, and so is the better guide to the broad shape of the routes.

namespace steadyplan {

/// Anneals the worker's best plan by time warp, and offers it the plans that are met. Windows must be waited for.
void roughOutRoutes(const DeliveryProblem& problem, Budget budget, Worker& worker);

}  // namespace steadyplan
