#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "model/common/calendar.h"

// What really happened, as a tracking export or a site diary has it: read, but not yet cleaned.
namespace steadyplan {

/// Rows of a log with a cell that cannot be read, or without one that is needed. They are not among its records.
struct UnreadRows {
    static constexpr int kMostNamed = 5;

    int count = 0;
    std::vector<std::string> causes;  ///< of the first few, each naming its row and column
};

/// It may lack either stamp or both.
struct LoggedStop {
    static constexpr double kNoStamp = std::numeric_limits<double>::quiet_NaN();

    int row = 0;  ///< in the file, from 1
    /// Unset only if the whole log has no dates. Where only the stamps have them, it is that of the row's first, but a
    /// route that runs on through midnight keeps the date on which it began.
    std::optional<Date> date;
    int route = 0;      ///< into RouteLog::routes
    int place = kNone;  ///< into RouteLog::places; kNone if the row names none
    /// Minutes after the midnight that begins `date`, as written: a clock time after the next midnight is not moved.
    double arrive = kNoStamp;
    double leave = kNoStamp;
    /// A row that could not be read comes just before it in its route, so the way here may have had another stop.
    bool followsUnread = false;
};

inline bool isStamped(double time) {
    return !std::isnan(time);
}

/// Of deliveries or couriers.
struct RouteLog {
    std::vector<std::string> routes;  ///< the names of routes, vehicles or drivers, each once
    std::vector<Place> places;        ///< each once, with whatever the log gives: id, name, address, coordinates
    std::vector<LoggedStop> stops;    ///< in the order of the file
    UnreadRows unread;
    std::vector<std::string> warnings;  ///< what was guessed or not used in reading it
    bool isInUtc = false;               ///< its stamps say so, and were not converted
};

/// A finished work. Days are working days.
struct LoggedWork {
    int row = 0;
    std::string project;  ///< may be empty, as may the brigade
    std::string site;
    std::string brigade;
    double planned = 0;
    double actual = 0;
    std::optional<Date> finished;
};

struct WorkLog {
    std::vector<LoggedWork> works;
    UnreadRows unread;
    std::vector<std::string> warnings;  ///< what was guessed or not used in reading it
};

using Log = std::variant<RouteLog, WorkLog>;

}  // namespace steadyplan
