#pragma once

#include <optional>
#include <string>

// Units of time as headers and cells name them. Words are folded.
namespace steadyplan {

constexpr double kMinutesPerSecond = 1.0 / 60;
/// An imported calendar has five days of eight hours.
constexpr double kWorkingDaysPerWeek = 5;
constexpr double kWorkingDaysPerCalendarDay = kWorkingDaysPerWeek / 7;

/// Minutes in a second, a minute or an hour; nothing for any other word.
std::optional<double> minutesIn(const std::string& word);

/// Working days in an hour, a day or a week; nothing for any other word.
std::optional<double> workingDaysIn(const std::string& word);

/// Minutes in the unit that a header names, as in "Service (h)" or "Dauer in Sekunden"; nothing if it names none.
std::optional<double> unitOfHeader(const std::string& header);

/// Working days in the unit that a header or a title names, as in "Walls (weeks)" or "Curing, calendar days". Throws
/// InputError for months.
std::optional<double> workingDaysOfHeader(const std::string& header);

}  // namespace steadyplan
