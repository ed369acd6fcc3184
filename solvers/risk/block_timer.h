#pragma once

#include <memory>
#include <vector>

#include "model/common/problem.h"
#include "solvers/lanes/block.h"

namespace steadyplan {

class ConstructionProblem;
class CourierProblem;
class DeliveryProblem;

/// A Timeline for a block of scenarios. The masks are parallel to Timeline::visits.
struct BlockTimeline {
    BlockLanes value;
    std::vector<BlockMask> missed;
    std::vector<BlockMask> critical;

    void resize(int rows) {
        missed.resize(rows);
        critical.resize(rows);
    }
};

/// A kind's timing function on vector lanes, bound to one plan. Tests hold it against Timer, scenario by scenario.
class BlockTimer {
public:
    virtual ~BlockTimer() = default;

    /// The result stands until the next call.
    virtual const BlockTimeline& time(const BlockScenarios& scenarios) = 0;
};

std::unique_ptr<BlockTimer> blockTimer(const DeliveryProblem& problem, const Plan& plan);
std::unique_ptr<BlockTimer> blockTimer(const ConstructionProblem& problem, const Plan& plan);
std::unique_ptr<BlockTimer> blockTimer(const CourierProblem& problem, const Plan& plan);

}  // namespace steadyplan
