#pragma once

#include "solvers/deliveries/pricing/yardsticks.h"
#include "solvers/routing/neighbours.h"

namespace steadyplan {

/// A stop's neighbours in two senses. Those near in time as well are the ones that it can trade places with; those near
/// by road alone show whether the area is better served at another hour.
class NearStops {
public:
    /// The problem must outlive it.
    explicit NearStops(const DeliveryProblem& problem)
        : inTime_(problem.stopCount(), [&problem](int a, int b) { return remoteness(problem, a, b); }),
          byRoad_(problem.stopCount(), [&problem](int a, int b) { return problem.travel()(a, b); }) {}

    Neighbours& inTime() { return inTime_; }
    Neighbours& either(Random& random) { return random.chance(0.5) ? byRoad_ : inTime_; }

private:
    Neighbours inTime_, byRoad_;
};

}  // namespace steadyplan
