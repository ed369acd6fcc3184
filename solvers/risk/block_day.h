#pragma once

#include "model/common/travel_times.h"
#include "solvers/lanes/block.h"

namespace steadyplan {

/// A Day, as the steps of time take it, that stands for a block of the scenarios that plans are reported on.
class BlockDay {
public:
    using Number = BlockLanes;

    BlockDay(const TravelTimes& travel, const BlockScenarios& scenarios)
        : travel_(travel), scenarios_(scenarios), traffic_(draw(travel.traffic(), Quantity::shared, 0, 0)) {}

    Number leg(int from, int to) const {
        return draw(travel_.legFactor(), Quantity::travel, from, to) * traffic_ * travel_(from, to);
    }

    Number draw(const Law& law, Quantity quantity, int a, int b) const { return scenarios_.draw(law, quantity, a, b); }

private:
    const TravelTimes& travel_;
    const BlockScenarios& scenarios_;
    Number traffic_;
};

}  // namespace steadyplan
