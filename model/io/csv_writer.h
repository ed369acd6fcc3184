#pragma once

#include <string>

#include "model/common/schedule_table.h"

namespace steadyplan {

/// RFC 4180 with a byte-order mark, which is what makes Excel read UTF-8. Clock times are h:mm:ss, with hours past
/// 23 on later days. Text that a spreadsheet would run as a formula gets an apostrophe before it.
/// Semicolons come with decimal commas, as Excel expects where it uses them.
std::string toCsv(const Table& table, char separator = ',');

}  // namespace steadyplan
