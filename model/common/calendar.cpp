#include "model/common/calendar.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <sstream>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

namespace chrono = std::chrono;

/// Sums of fractions can miss a whole day by their last digits.
double snapped(double days) {
    return std::abs(days - std::round(days)) < 1e-6 ? std::round(days) : days;
}

}  // namespace

std::optional<Date> dateOf(CivilDate civil) {
    if (civil.year < 1900 || civil.year > 9999 || civil.month < 1 || civil.month > 12 || civil.day < 1 ||
        civil.day > 31)
        return std::nullopt;
    const chrono::year_month_day date = chrono::year(civil.year) / civil.month / civil.day;
    if (!date.ok()) return std::nullopt;
    return static_cast<Date>(chrono::sys_days(date).time_since_epoch().count());
}

CivilDate civilOf(Date date) {
    const chrono::year_month_day civil{chrono::sys_days(chrono::days(date))};
    return {static_cast<int>(civil.year()), static_cast<int>(static_cast<unsigned>(civil.month())),
            static_cast<int>(static_cast<unsigned>(civil.day()))};
}

int weekdayOf(Date date) {
    return (date % 7 + 10) % 7;
}

std::string weekdayName(int weekday) {
    return std::array{phrase("Mon"), phrase("Tue"), phrase("Wed"), phrase("Thu"),
                      phrase("Fri"), phrase("Sat"), phrase("Sun")}
        .at(weekday);
}

std::string monthName(int month) {
    return std::array{phrase("Jan"), phrase("Feb"), phrase("Mar"), phrase("Apr"), phrase("May"), phrase("Jun"),
                      phrase("Jul"), phrase("Aug"), phrase("Sep"), phrase("Oct"), phrase("Nov"), phrase("Dec")}
        .at(month - 1);
}

std::string formatDate(Date date) {
    const auto [year, month, day] = civilOf(date);
    return std::to_string(year) + (month < 10 ? "-0" : "-") + std::to_string(month) + (day < 10 ? "-0" : "-") +
           std::to_string(day);
}

std::string spellDate(Date date) {
    const auto [year, month, day] = civilOf(date);
    return phrase("%1 %2 %3 %4", weekdayName(weekdayOf(date)), day, monthName(month), year);
}

Date parseDate(std::string_view text) {
    std::istringstream in{std::string(trimmed(text))};
    CivilDate civil;
    char first = 0;
    char second = 0;
    in >> civil.year >> first >> civil.month >> second >> civil.day;
    if (first == '.' && civil.year <= 31) std::swap(civil.year, civil.day);
    const bool wellFormed = !in.fail() && in.eof() && first == second && (first == '-' || first == '.' || first == '/');
    const std::optional<Date> date = wellFormed ? dateOf(civil) : std::nullopt;
    if (!date) throw InputError(phrase("“%1” is not a date; write 2027-03-01 or 1.3.2027", text));
    return *date;
}

WorkingDays::WorkingDays(const Calendar& calendar)
    : start_(calendar.start.value()),
      week_(calendar.week),
      perWeek_(static_cast<int>(std::ranges::count(week_, true))),
      holidays_(calendar.holidays) {
    std::erase_if(holidays_, [&](Date date) { return date < start_ || !week_[weekdayOf(date)]; });
    std::ranges::sort(holidays_);
    holidays_.erase(std::ranges::unique(holidays_).begin(), holidays_.end());
}

bool WorkingDays::isWorking(Date date) const {
    return week_[weekdayOf(date)] && !std::ranges::binary_search(holidays_, date);
}

int WorkingDays::countThrough(Date date) const {
    const int days = std::max(0, date + 1 - start_);
    int count = days / 7 * perWeek_;
    for (int extra = 0; extra < days % 7; ++extra) count += static_cast<int>(week_[weekdayOf(start_ + extra)]);
    return count - static_cast<int>(std::ranges::upper_bound(holidays_, date) - holidays_.begin());
}

Date WorkingDays::day(double index) const {
    constexpr double kFarthest = 1e6;
    const int wanted = static_cast<int>(std::clamp(index, 0.0, kFarthest)) + 1;
    // Each step goes as far as it can without passing the day.
    Date date = start_;
    for (int missing = 0; (missing = wanted - countThrough(date)) > 0;)
        date += missing > perWeek_ ? (missing - 1) / perWeek_ * 7 : 1;
    return date;
}

Date WorkingDays::beginDate(double days) const {
    return day(std::floor(snapped(days)));
}

Date WorkingDays::endDate(double days) const {
    return day(std::ceil(snapped(days)) - 1);
}

double WorkingDays::beginning(double days) const {
    return beginDate(days) + snapped(days) - std::floor(snapped(days));
}

double WorkingDays::ending(double days) const {
    return snapped(days) <= 0 ? beginning(0) : endDate(days) + 1 + snapped(days) - std::ceil(snapped(days));
}

}  // namespace steadyplan
