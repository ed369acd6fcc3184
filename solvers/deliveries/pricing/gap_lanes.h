#pragma once

#include "solvers/deliveries/pricing/gap_index.h"

// The vector kernels of GapIndex.
namespace steadyplan {

/// Fills in each trial's estimates.
void estimateGaps(const GapIndex::Newcomer& newcomer, const GapIndex::Query& query, std::span<GapIndex::Trial> trials);

/// The least estimate, as its trial's index times kBlock plus its lane; kNone unless it is under `limit`.
int cheapestGap(std::span<const GapIndex::Trial> trials, float limit);

}  // namespace steadyplan
