#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/deliveries/pricing/yardsticks.h"
#include "solvers/routing/ruin_recreate.h"
#include "solvers/search/search.h"

// What the searches for plain fleets, for any rules and under delays have in common.
namespace steadyplan {

/// From a melted plan to a finished one.
constexpr Cooling kFleetCooling{2, 0.035};

/// The problem must outlive them.
RuinSettings fleetSettings(const DeliveryProblem& problem, Cooling cooling = kFleetCooling);

/// Whether there are windows, and missing them has a price.
bool hasSoftWindows(const DeliveryProblem& problem);

/// Whether the budget should keep a share for lowerDriving(): where driving is free, many plans share the best value.
bool tiesAbound(Search& search, const DeliveryProblem& problem);
constexpr double kTieBreakShare = 0.1;

/// Spends what is left on less driving at the same value. `makeModel` gives each thread one with Aim::lessDriving.
void lowerDriving(Search& search, const DeliveryProblem& problem,
                  const std::function<std::unique_ptr<RouteModel>()>& makeModel);

}  // namespace steadyplan
