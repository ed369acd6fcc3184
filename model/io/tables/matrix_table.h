#pragma once

#include "model/io/tables/cells.h"

namespace steadyplan {

/// Minutes from each row to each column, headed by ids or names in any order. A square of bare numbers is taken to
/// list the depot and then the stops. Half a matrix is mirrored. Its corner, title or name may give another unit.
/// Throws InputError with all faults.
void setMatrix(Project& project, const TableSheet& sheet, Warnings& warnings);

/// As that, for the minutes or the kilometres, with the headers taken for ids as they stand. Empty cells have yet to be
/// typed. The second of the two must have the ids of the first.
void setMatrixAsWritten(Travel& travel, std::shared_ptr<const Grid<double>> Travel::* cells, const TableSheet& sheet);

}  // namespace steadyplan
