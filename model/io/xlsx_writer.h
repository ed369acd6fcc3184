#pragma once

#include "model/common/schedule_table.h"

namespace steadyplan {

struct NamedTable {
    std::string name;
    Table table;
};

/// A sheet for each, with a frozen header, fitted widths, and real cells for times, dates and shares. Text is never a
/// formula. If `exact`, numbers show all their digits, and text columns stay text when typed in. Throws SystemError.
std::string toXlsx(const std::vector<NamedTable>& sheets, bool exact = false);

}  // namespace steadyplan
