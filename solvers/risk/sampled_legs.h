#pragma once

#include "model/common/travel_times.h"
#include "solvers/lanes/aligned.h"
#include "solvers/risk/scenario_rounds.h"

namespace steadyplan {

/// Factors on travel in a search's sample. A plan reaches each stop once, so a leg's noise can belong to the stop it
/// leads to: every plan then has the right distribution, and the table does not grow with the square of the stops.
struct SampledLegs {
    LaneRows<float> traffic;  ///< one row
    LaneRows<float> factors;  ///< with the traffic; a row for each stop, then one for each route's return

    SampledLegs(const TravelTimes& travel, int rows, const Sample& sample)
        : traffic(1, sample.count), factors(rows, sample.count) {
        sample.draw(traffic[0], travel.traffic(), Quantity::shared);
        for (int row = 0; row < rows; ++row) {
            sample.draw(factors[row], travel.legFactor(), Quantity::travel, row);
            for (int lane = 0; lane < sample.count; ++lane) factors[row][lane] *= traffic[0][lane];
        }
    }
};

}  // namespace steadyplan
