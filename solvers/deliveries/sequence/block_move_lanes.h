#pragma once

#include <vector>

#include "solvers/deliveries/sequence/shift_lanes.h"

// Screens the moves of one block past another by their driving and by a bound on their price, with the far end of the
// second block across vector lanes. For charges per minute.
namespace steadyplan {

/// By position in the route, with a vector's worth of padding after the return.
struct ScreenLanes {
    enum Row {
        arrive,
        leaveBefore,  ///< the visit before
        slopeFrom,    ///< what a minute's delay of all visits from there on would cost
        chargesFrom,
        legToFirst,  ///< from the visit before to the first of the first block
        kRows
    };

    LaneRows<float> rows;
    LaneRows<float> legs;  ///< from each node to the visit at each position
};

struct Screening {
    const ScreenLanes& screen;
    const PositionLanes& positions;
    const int* nodes = nullptr;
    int first = 0;    ///< the position at which the first block begins
    int longest = 0;  ///< one of the two blocks is no longer than this
    float longestDetour = 0;
    float travelWeight = 0;
};

/// The blocks are [first, middle) and [middle, end).
struct BlockMove {
    int middle = 0;
    int end = 0;
    float leastPrice = 0;
};

/// Writes the moves that may lower the cost, and returns their number. `out` has room for the square of the positions.
using ScreenKernel = int (*)(const Screening&, BlockMove* out);

ScreenKernel screenKernel();

}  // namespace steadyplan
