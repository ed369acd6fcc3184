#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/common/fields.h"

// Dates are whole days with no time of day, so no time zone or daylight saving can shift them.
namespace steadyplan {

/// Days since 1 January 1970.
using Date = int;

struct CivilDate {
    int year = 1970;
    int month = 1;
    int day = 1;
};

/// Nothing if there is no such day, or it lies outside the years 1900 to 9999.
std::optional<Date> dateOf(CivilDate civil);
CivilDate civilOf(Date date);
/// 0 for Monday.
int weekdayOf(Date date);
/// "Mon"; "Mar" for month 3.
std::string weekdayName(int weekday);
std::string monthName(int month);

/// "2027-03-01".
std::string formatDate(Date date);
/// "Mon 1 Mar 2027".
std::string spellDate(Date date);
/// Reads "2027-03-01" and "1.3.2027". Throws InputError.
Date parseDate(std::string_view text);

struct Calendar {
    std::optional<Date> start;  ///< of the first day; for construction, of the first that may be a working day
    std::array<bool, 7> week{true, true, true, true, true, false, false};  ///< from Monday
    std::vector<Date> holidays;
    std::optional<Date> target;  ///< the last day on which work may end
    Extras extras;

    bool operator==(const Calendar&) const = default;
};

/// Lays working days on a calendar. A moment is a Date plus the share of that day's work that is done.
class WorkingDays {
public:
    /// The calendar has a start, and a working day in its week.
    explicit WorkingDays(const Calendar& calendar);

    bool isWorking(Date date) const;
    /// The working days from the start up to and including `date`.
    int countThrough(Date date) const;
    /// Working day `index`, from 0.
    Date day(double index) const;

    /// When work begins that follows `days` of work: after whole days, on the next working morning.
    double beginning(double days) const;
    /// When `days` of work end: whole days end on their last evening.
    double ending(double days) const;
    Date beginDate(double days) const;
    Date endDate(double days) const;

private:
    Date start_;
    std::array<bool, 7> week_;
    int perWeek_ = 0;
    std::vector<Date> holidays_;  ///< sorted; only those that take a working day
};

}  // namespace steadyplan
