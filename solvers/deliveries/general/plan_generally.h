#pragma once

#include "solvers/deliveries/general/general_fleet.h"
#include "solvers/search/search.h"

namespace steadyplan {

/// Which stops the options let the search leave out. Where that takes finding out whether all can be served, it uses
/// up to a third of the budget, and offers what it finds.
Obligations settleObligations(Search& search, const DeliveryProblem& problem);

/// `auto` for deliveries under any rules, for any objective.
void planGenerally(Search& search, const DeliveryProblem& problem, Obligations obligations);

/// Chooses the departures and breaks of a plan thoroughly, for its value on paper.
Plan withBestTimings(const DeliveryProblem& problem, Plan plan);

}  // namespace steadyplan
