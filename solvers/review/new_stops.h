#pragma once

#include "model/common/problem.h"

namespace steadyplan {

/// The plan with each stop or site that it lacks put where it is cheapest on paper, one after the other. Optional
/// stops go in if that pays.
Plan withNewStops(const Problem& problem, const Plan& partial);

}  // namespace steadyplan
