#pragma once

#include "model/io/tables/cells.h"

namespace steadyplan {

/// The values of all worksheets. A cell merged downwards fills its rows. A formula that was never calculated reads
/// as "=" and the formula, so that it is not taken for an empty cell. Throws InputError.
Workbook readXlsx(std::string_view bytes);

}  // namespace steadyplan
