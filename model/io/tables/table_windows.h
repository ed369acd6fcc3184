#pragma once

#include "model/io/tables/table_reader.h"

namespace steadyplan {

struct RowWindow {
    std::optional<double> earliest, latest;  ///< minutes after the first day's midnight
    bool dated = false;
};

struct TableWindows {
    std::map<int, RowWindow> byRow;
    std::optional<Date> firstDay;
};

/// The windows of all rows, read together: bare numbers and dates mean the same throughout. One that closes before it
/// opens crosses midnight, and those on later dates get day offsets.
TableWindows readWindows(TableReader& table);

}  // namespace steadyplan
