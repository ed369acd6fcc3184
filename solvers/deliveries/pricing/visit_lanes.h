#pragma once

#include "model/deliveries/deliveries.h"

namespace steadyplan {

/// One stop in a sample of scenarios. Each pointer is an aligned row with a lane for each scenario.
struct VisitLanes {
    const float* legFactor = nullptr;  ///< of whichever leg leads to it
    const float* opens = nullptr;
    const float* closes = nullptr;  ///< for the start of service
    const float* service = nullptr;
    float earlyRate = 0;
    float lateRate = 0;
};

/// Weighted sums over the scenarios.
struct VisitMeans {
    float early = 0;  ///< charges
    float late = 0;
    float leave = 0;
};

/// Drives `leg` nominal minutes from the times in `from`, serves the stop, and writes the departures to `to`, which
/// may be the same row. Adds each scenario's charges to `totals` unless that is null.
using VisitKernel = VisitMeans (*)(const VisitLanes& stop, float leg, const float* from, float* to,
                                   const float* weights, float* totals, int lanes);

/// The kernel for these rules on this processor.
VisitKernel visitKernel(const DeliveryRules& rules);

}  // namespace steadyplan
