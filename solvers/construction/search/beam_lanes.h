#pragma once

#include <cstdint>

#include "solvers/lanes/aligned.h"

// Bounds and guides for all children of a beam node at once, with the candidate sites across vector lanes.
namespace steadyplan {

/// A partial order: a front, a back, and unplaced sites between them. Each pointer has a number for each brigade.
struct BeamNode {
    enum Part { front, back, frontIdle, backIdle, unplaced, kParts };

    const float* numbers = nullptr;
    int brigades = 0;

    const float* operator[](int part) const { return numbers + static_cast<std::ptrdiff_t>(part) * brigades; }
};

struct Branching {
    const LaneRows<float>& days;  ///< a row for each brigade, a lane for each candidate
    int candidates = 0;
    const float* closed = nullptr;  ///< by candidate: 0, or huge if the node has placed it or it is padding
    float limit = 0;                ///< children with a bound this high are dropped
    /// The guide is boundWeight * (bound - limit) + idleWeight * bound * (the sum of idle shares).
    float boundWeight = 0;
    float idleWeight = 0;
    LaneRows<float>& results;  ///< out: bounds for the front, bounds for the back, and guides for the end chosen
};

/// Branches at whichever end leaves fewer children; returns BeamNode::front or BeamNode::back.
using BranchKernel = int (*)(const Branching&, BeamNode);

BranchKernel branchKernel();

}  // namespace steadyplan
