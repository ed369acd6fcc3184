#pragma once

#include <string>
#include <variant>
#include <vector>

#include "model/common/risk.h"
#include "model/common/schedule.h"

namespace steadyplan {

/// Typed cells, so that the screen, the terminal and each file format can show them in their own way.
struct Table {
    /// A `number` shows at most one decimal, and a `figure` always two.
    enum class Type { text, number, figure, clock, date, share, flag };

    struct Column {
        std::string key;    ///< stable, for programs
        std::string title;  ///< for people
        Type type = Type::text;
    };

    /// Clock times are minutes, dates are Dates, shares run from 0 to 1, and flags are 0 or 1.
    using Cell = std::variant<std::monostate, std::string, double>;

    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;
    std::vector<int> visits;  ///< for a schedule: the visit that each row shows
};

/// A row for each visit, with the columns that apply to the schedule. `risk` may be null.
Table scheduleTable(const Schedule& schedule, const Risk* risk);

/// A cell as people read it: "8:05", "93%", "yes".
std::string formatCell(const Table::Cell& cell, Table::Type type);

/// "93%". Never rounds what can happen to 0% or what can fail to 100%.
std::string formatShare(double share);

}  // namespace steadyplan
