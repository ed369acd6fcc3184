#pragma once

#include "solvers/deliveries/general/general_fleet.h"
#include "solvers/search/search.h"

// `auto` for fleets under delays. Most of the search is guided by days with margins (quantile_days.h), which is nearly
// as quick as planning on paper. Its last part judges what the guide proposes on a large sample of scenarios
// (judged_fleet.h).
namespace steadyplan {

/// Each improves search.best() for the options' objective, with the rest of the budget. The first is for the problems
/// that Fleet understands and QuantileDays suit.
void planPlainFleetForDelays(Search& search, const DeliveryProblem& problem);
void planAnyFleetForDelays(Search& search, const DeliveryProblem& problem, const Obligations& obligations);

}  // namespace steadyplan
