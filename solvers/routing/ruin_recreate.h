#pragma once

#include "solvers/routing/route_model.h"
#include "solvers/search/budget.h"
#include "solvers/search/cooling.h"

namespace steadyplan {

/// Other moves at the annealing's temperature. They leave the plan committed, and the model loaded with it.
using Interlude = std::function<void(WorkingPlan&, double temperature, const Budget&, Random&, Incumbent&)>;

struct RuinSettings {
    Cooling cooling;  ///< in multiples of the model's scale
    int meanRemoved = 10;
    double reconnectShare = 0.1;
    bool mayReverse = false;
    double iterationsPerPair = 20;  ///< times the stops squared: the length past which an annealing gains little
    double meltingPerStop = 1000;   ///< the iterations that it takes to cool a melted plan
    Interlude interlude{};          ///< if set, it comes before every 64 iterations
};

/// Anneals from `start`, a complete plan, offering every better plan to `best`. An iteration removes some stops and
/// inserts each at its cheapest slot. Ends early when `best` is proven.
void ruinAndRecreate(const Problem& problem, const Plan& start, RouteModel& model, const RuinSettings& settings,
                     Budget& budget, Random& random, Incumbent& best);

}  // namespace steadyplan
