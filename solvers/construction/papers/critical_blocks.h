#pragma once

#include "model/construction/construction_problem.h"

namespace steadyplan {

/// The blocks of one critical path under the free flow: its runs on one brigade. Reordering the sites strictly inside
/// a block leaves that path as long as it was, and so cannot shorten the nominal makespan.
class CriticalBlocks {
public:
    explicit CriticalBlocks(const ConstructionProblem& problem);

    void find(const Route& order);

    /// Whether both positions lie strictly inside one block of the order last given.
    bool sameInterior(int a, int b) const { return interior_[a] != kNone && interior_[a] == interior_[b]; }

private:
    struct Cell {
        int position = kNone;
        int brigade = 0;
    };

    const ConstructionProblem& problem_;
    Grid<Cell> cause_;  ///< by position and brigade: the work whose end let this one begin
    std::vector<double> free_;
    std::vector<int> lastPosition_;
    std::vector<int> interior_;
};

}  // namespace steadyplan
