#pragma once

#include <vector>

#include "solvers/routing/neighbours.h"
#include "solvers/routing/working_plan.h"
#include "solvers/search/random.h"

namespace steadyplan {

struct RuinSize {
    int meanRemoved = 0;
    int longestString = 0;
};

/// Removes strings of consecutive stops from the routes near `seed`, about `meanRemoved` stops in all, and appends
/// them to `removed`. After Christiaens and Vanden Berghe, "Slack Induction by String Removals for Vehicle Routing
/// Problems"; here a long route may lose several strings, since it may pass the seed more than once.
void removeStrings(WorkingPlan& plan, int seed, RuinSize size, Neighbours& neighbours, Random& random,
                   std::vector<int>& removed);

}  // namespace steadyplan
