#include "solvers/construction/papers/critical_blocks.h"

#include <algorithm>

namespace steadyplan {

CriticalBlocks::CriticalBlocks(const ConstructionProblem& problem)
    : problem_(problem), cause_(problem.stopCount(), problem.brigadeCount()) {}

void CriticalBlocks::find(const Route& order) {
    free_.assign(problem_.brigadeCount(), 0);
    lastPosition_.assign(problem_.brigadeCount(), kNone);
    for (int position = 0; position < sizeOf(order); ++position) {
        double ready = 0;
        Cell previousTrade;
        for (const auto& work : problem_.works(order[position])) {
            const int brigade = work.brigade;
            cause_[position][brigade] = free_[brigade] >= ready ? Cell{lastPosition_[brigade], brigade} : previousTrade;
            free_[brigade] = std::max(free_[brigade], ready) + work.days.nominal;
            ready = free_[brigade] + problem_.lagAfter(brigade);
            lastPosition_[brigade] = position;
            previousTrade = {position, brigade};
        }
    }
    interior_.assign(order.size(), kNone);
    const int brigade = static_cast<int>(std::ranges::max_element(free_) - free_.begin());
    Cell cell{lastPosition_[brigade], brigade};
    for (int blockEnd = cell.position; cell.position != kNone;) {
        const Cell cause = cause_[cell.position][cell.brigade];
        if (cause.position == kNone || cause.brigade != cell.brigade) {
            for (int position = cell.position + 1; position < blockEnd; ++position) interior_[position] = cell.brigade;
            blockEnd = cause.position;
        }
        cell = cause;
    }
}

}  // namespace steadyplan
