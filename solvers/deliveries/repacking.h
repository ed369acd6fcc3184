#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/routing/ruin_recreate.h"

namespace steadyplan {

/// For vehicles so full that packing them is the hard part, which a search guided by driving does not solve. Shares the
/// stops of two vehicles anew, again and again, by their loads alone. Gives nothing if no vehicle is overloaded on
/// leaving, or if some still are once a part of the budget is spent. The problem must outlive it.
Rescue repacking(const DeliveryProblem& problem);

}  // namespace steadyplan
