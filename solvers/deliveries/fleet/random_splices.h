#pragma once

#include <array>

#include "solvers/deliveries/pricing/pricer.h"
#include "solvers/routing/neighbours.h"
#include "solvers/routing/working_plan.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// Draws small changes at random: two runs of stops change places, or one is turned round. A run may be empty, so
/// this covers Or-opt, swaps, 2-opt and tail swaps. Locks are kept.
class RandomSplices {
public:
    /// The splices are on different routes, and last until the next call. There are none if the draw changes nothing.
    std::span<const Splice> draw(const WorkingPlan& plan, Neighbours& neighbours, Random& random);
    void apply(WorkingPlan& plan, std::span<const Splice> splices);

private:
    /// The positions of a route from `from` up to `to`.
    struct Run {
        int route = 0;
        int from = 0;
        int to = 0;
        bool reversed = false;
    };

    void write(int index, const WorkingPlan& plan, Run replaced, std::initializer_list<Run> runs);

    std::array<Splice, 2> splices_;
    std::vector<int> removed_;
};

}  // namespace steadyplan
