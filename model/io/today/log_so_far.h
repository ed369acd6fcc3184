#pragma once

#include "model/io/import_options.h"
#include "model/today/day_progress.h"

// Reads what has happened so far today: docs/today.md lists the columns.
namespace steadyplan {

/// A clock time or minutes after midnight; for construction working days, or a date, which stands for its morning.
/// Throws InputError.
double parseMoment(const std::string& text, const Roster& roster);

/// As parseMoment(), but a date stands for its evening.
double parseFinish(const std::string& text, const Roster& roster);

/// "2", "2 d" or "1 week".
double parseDaysLeft(const std::string& text);

/// "2" or "crew 2", as the number from 0 of one of the brigade's crews. Throws InputError.
int parseCrew(const std::string& text, const Roster& roster, int brigade);

/// What parseMoment() and parseFinish() read back, to the minute or the day.
std::string formatMoment(double time, const Roster& roster);
std::string formatFinish(double time, const Roster& roster);

struct LogSoFarOptions {
    double now = 0;
    bool mayPassNow = false;   ///< a later time is no error, and moves the result's `now`
    std::optional<Date> date;  ///< of the day, if it is known
    std::string encoding;
    std::optional<double> utcOffset;  ///< of local time, in minutes; stamps that name a zone are converted to it
    bool convertsOnlyUtc = false;     ///< and says so in a warning
};

/// From CSV or XLSX. The result has only `now`, `date`, and the calls or works, by their ids. Throws InputError with a
/// line for each row that cannot be used.
DayProgress parseLogSoFar(std::string bytes, const Roster& roster, const LogSoFarOptions& options, Warnings& warnings);

}  // namespace steadyplan
