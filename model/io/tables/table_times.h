#pragma once

#include "model/io/tables/table_reader.h"

namespace steadyplan {

/// In minutes after the first day's midnight.
struct RowTimes {
    std::vector<std::vector<Window>> spans;  ///< for each that was asked for: as many as its cells give
    std::map<Column, double> clocks;         ///< of the other columns of clock times
    std::optional<double> midnight;          ///< at which its date begins, if it has one

    /// Unset if the row has none.
    Window first(int span = 0) const { return spans[span].empty() ? Window() : spans[span].front(); }
};

struct TableTimes {
    std::map<int, RowTimes> byRow;  ///< has every row, and kNone as an empty one
    std::optional<Date> firstDay;
    std::vector<Date> dates;  ///< ascending; also those of rows that were dropped
    bool zoned = false;
    bool severalDays = false;
    bool inSeconds = false;  ///< bare numbers were read as seconds
};

/// What the user has said about dates and zones.
struct TimeChoices {
    std::optional<Date> only;  ///< rows of other dates are dropped from the table
    std::vector<int> kept;     ///< but for these, which are ascending
    std::optional<double> utcOffset;
};

bool coversWholeDay(const Window& window);

/// The clock times of all rows, read together: bare numbers and dates mean the same throughout. A span that closes
/// before it opens crosses midnight, and those on later dates get day offsets.
TableTimes readTimes(TableReader& table, std::span<const SpanColumns> spans, const TimeChoices& choice = {});

}  // namespace steadyplan
