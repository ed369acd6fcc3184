#pragma once

#include "solvers/routing/neighbours.h"
#include "solvers/routing/working_plan.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// Makes one change too long for string removal to reach, which puts `seed` next to one of its neighbours: a swap of
/// two routes' tails, a 2-opt reversal or an Or-opt move. The ruin that follows mends the joints. Reversals are made
/// only if `mayReverse`; they seldom pay where stops have windows.
void reconnect(WorkingPlan& plan, int seed, bool mayReverse, Neighbours& neighbours, Random& random);

}  // namespace steadyplan
