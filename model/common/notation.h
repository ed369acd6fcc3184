#pragma once

#include <string>
#include <string_view>

#include "model/common/fields.h"

// How people write times, durations and numbers. Parsers throw InputError with the text and the forms they take.
namespace steadyplan {

/// Minutes after the first midnight as "8:05", or "0:30 +1d" on a later day. Rounds to the minute unless `seconds`
/// is set, which gives "8:05:30" where there are any.
std::string formatClock(double minutes, bool seconds = false);

/// "08:05:00", with hours that go on past 23. `minutes` is not negative.
std::string formatHours(double minutes);

/// Reads "8:05", "8.05", "8h05", "8h", "8", "8:05:30", "1:30 PM", "24:30" and "0:30 +1d".
double parseClock(std::string_view text);

/// "12", "12±2" or "10/12/18".
std::string formatDuration(const Duration& duration);

/// Reads what formatDuration writes, and "12+-2".
Duration parseDuration(std::string_view text);

/// A finite number with a decimal point or a decimal comma.
double parseNumber(std::string_view text);

std::string_view trimmed(std::string_view text);

/// So many minutes ahead of UTC, as in "UTC+1:00".
std::string formatZone(double utcOffset);

}  // namespace steadyplan
