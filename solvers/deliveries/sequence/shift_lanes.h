#pragma once

#include <array>

#include "solvers/lanes/aligned.h"

// Prices a change to one route without waiting, with the route's positions laid across vector lanes.
namespace steadyplan {

/// How a missed window edge is charged.
enum class MissCharge {
    perMinute,
    perMiss,
    byChance,           ///< W1
    byChanceAndSpread,  ///< W2
};

/// By position in the route. Padding has rates of 0.
struct PositionLanes {
    enum Row { lateBy, earlyBy, lateRate, earlyRate, lateVariance, earlyVariance, charge, kRows };

    LaneRows<float> rows;
    int count = 0;
};

/// The visits from `from[k]` up to the next such position are put off by `delay[k]`.
struct Shifts {
    std::array<int, 4> from{};
    std::array<float, 4> delay{};
    std::array<float, 4> variance{};  ///< added to theirs; only for charges by chance
};

struct ShiftKernel {
    /// The change in the sum of charges.
    float (*price)(const PositionLanes&, const Shifts&);
    /// Fills the row of charges from the others, and returns their sum.
    float (*refresh)(PositionLanes&);
};

ShiftKernel shiftKernel(MissCharge charge, bool anyOpens);

}  // namespace steadyplan
