#pragma once

#include "model/io/tables/row_stream.h"

namespace steadyplan {

/// Reads a workbook a row at a time, for sheets too large to hold. Throws InputError.
std::unique_ptr<RowStream> streamXlsx(std::string bytes);

}  // namespace steadyplan
