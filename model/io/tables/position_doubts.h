#pragma once

#include "model/io/tables/table_reader.h"

namespace steadyplan {

/// Names the places that lie at 0, 0, have their coordinates swapped or are far from all the others, and says if x and
/// y look like degrees.
void doubtPositions(const std::vector<Place>& places, TableDoubts& doubts, Warnings& warnings);

}  // namespace steadyplan
