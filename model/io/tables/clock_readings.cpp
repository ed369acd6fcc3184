#include "model/io/tables/clock_readings.h"

#include <algorithm>

#include "model/common/phrase.h"
#include "model/io/tables/time_units.h"

namespace steadyplan {
namespace {

constexpr double kHour = 60;
constexpr double kNoon = 12 * kHour;
constexpr int kMinutesPerWeek = 7 * 24 * 60;
constexpr int kLatestSecond = 32 * 60 * 60;

/// The times of one window; one of the two may be null. A time that stands alone is an opening.
struct Ends {
    Edge* opens = nullptr;
    Edge* closes = nullptr;

    const Edge& first() const { return opens != nullptr ? *opens : *closes; }
    bool onOneDay() const { return opens != nullptr && closes != nullptr && opens->day == closes->day; }
    /// As "9-5" does; closing at midnight is not that.
    bool runsBackwards() const {
        return onOneDay() && !closes->time.certain && closes->time.minutes >= kHour &&
               closes->time.minutes < opens->time.minutes && opens->time.minutes < kNoon + kHour;
    }
};

std::vector<Ends> windowsIn(std::vector<Edge>& edges) {
    std::vector<Ends> windows;
    for (Edge& edge : edges) {
        if (edge.dateOnly) continue;
        const Edge* last = windows.empty() ? nullptr : windows.back().opens;
        const bool completes = edge.closes && last != nullptr && last->row == edge.row && last->span == edge.span &&
                               last->window == edge.window;
        if (!completes) windows.emplace_back();
        (edge.closes ? windows.back().closes : windows.back().opens) = &edge;
    }
    return windows;
}

/// As the second window of "8-12, 2-6" does.
bool stepsBack(const std::vector<Ends>& windows, int index) {
    if (index == 0 || windows[index].opens == nullptr || windows[index - 1].closes == nullptr) return false;
    const Edge& opens = *windows[index].opens;
    const Edge& before = *windows[index - 1].closes;
    return opens.row == before.row && opens.span != kNone && opens.day == before.day && !opens.time.certain &&
           opens.time.minutes >= kHour && opens.time.minutes < 7 * kHour && before.time.minutes >= 10 * kHour;
}

/// On a twelve-hour clock: "2-4" and "by 3" are, while "5-11" and "7-9" are mornings.
bool isInAfternoon(const Ends& ends) {
    const WrittenTime& first = ends.first().time;
    if (first.certain || first.minutes < kHour) return false;
    if (ends.opens == nullptr) return first.minutes < 7 * kHour;
    const bool closesEarly = ends.closes == nullptr || ends.closes->time.minutes < 10 * kHour;
    return first.minutes < (closesEarly ? 6 : 4) * kHour;
}

}  // namespace

// Hours if all are small; else a clock without its colon, or minutes or seconds after midnight, if only one fits all.
bool settleBareNumbers(std::vector<Edge>& edges, TableReader& table) {
    bool allHours = true;
    bool allClocks = true;
    bool anyPadded = false;
    bool allSeconds = true;
    int largest = 0;
    for (const Edge& edge : edges) {
        const std::string& digits = edge.time.bareDigits;
        if (digits.empty()) continue;
        const int number = std::stoi(digits);
        allHours = allHours && number <= 24 && digits.size() <= 2;
        allClocks = allClocks && number % 100 < 60 && number <= 2400 && (number == 0 || digits.size() > 2);
        anyPadded = anyPadded || (digits.size() == 4 && digits.front() == '0');
        allSeconds = allSeconds && (number % 60 == 0 || number % 3600 == 3599) && (number == 0 || digits[0] != '0');
        largest = std::max(largest, number);
    }
    bool inMinutes = false;
    bool inSeconds = false;
    for (Edge& edge : edges) {
        if (edge.time.bareDigits.empty()) continue;
        const int number = std::stoi(edge.time.bareDigits);
        const int hours = number / 100;
        const std::optional<double> unit = unitOfHeader(table.header(edge.column));
        // "Opening hours" names no unit for 0830.
        if (unit && (*unit <= 1 || (*unit == 60 && number < 100))) {
            edge.time.minutes = number * *unit;
            edge.time.certain = *unit <= 1;
        } else if (largest > kMinutesPerWeek) {
            edge.time.minutes = number / 60.0;
            edge.time.certain = inSeconds = true;
            if (!allSeconds || largest > kLatestSecond)
                table.fail(
                    edge.row, edge.column,
                    phrase("this is no time of day; write 8:30, or put (s) in the header for seconds after midnight"));
        } else if (allHours) {
            edge.time.minutes = 60 * number;
        } else if (allClocks && anyPadded) {
            edge.time.minutes = 60 * hours + number % 100;
        } else if (!allClocks && !anyPadded && (number > 24 || number == 0) &&
                   std::ranges::all_of(edges,
                                       [](const Edge& own) { return own.dateOnly || !own.time.bareDigits.empty(); })) {
            edge.time.minutes = number;
            edge.time.certain = inMinutes = true;
        } else if (number <= 24) {
            edge.time.minutes = 60 * number;
        } else {
            table.fail(
                edge.row, edge.column,
                phrase("this could be a clock time or minutes after midnight; write 8:30, or put (min) in the header"));
        }
    }
    if (inMinutes) table.warn(phrase("the windows are plain numbers, and were read as minutes after midnight"));
    if (inSeconds) table.warn(phrase("the windows are plain numbers, and were read as seconds after midnight"));
    return inSeconds;
}

void settleAfternoons(std::vector<Edge>& edges, TableReader& table) {
    const std::vector<Ends> windows = windowsIn(edges);
    const bool twelveHours =
        std::ranges::all_of(edges,
                            [](const Edge& own) { return own.time.certain || own.time.minutes < kNoon + kHour; }) &&
        std::ranges::any_of(indices(sizeOf(windows)),
                            [&](int index) { return windows[index].runsBackwards() || stepsBack(windows, index); });
    std::vector<int> moved, overnight;
    const auto move = [&](Edge* edge) {
        if (edge == nullptr || edge->time.certain || edge->time.minutes > kNoon) return;
        edge->time.minutes += kNoon;
        moved.push_back(edge->row);
    };
    for (int index = 0; index < sizeOf(windows); ++index) {
        const Ends& ends = windows[index];
        if (ends.runsBackwards()) {
            // Among 24-hour times, "9-5" is still a working day, but "11:00-1:00" may be a bar.
            const WrittenTime& closing = ends.closes->time;
            if (twelveHours || (closing.bareDigits.size() == 1 && closing.minutes >= 3 * kHour)) {
                move(ends.closes);
            } else {
                overnight.push_back(ends.closes->row);
            }
        } else if (twelveHours && ends.onOneDay() && !ends.closes->time.bareDigits.empty() &&
                   ends.closes->time.bareDigits == ends.opens->time.bareDigits) {
            move(ends.closes);  // "9-9"
        } else if (twelveHours && (isInAfternoon(ends) || stepsBack(windows, index))) {
            move(ends.opens);
            if (ends.closes != nullptr && ends.closes->time.minutes > 0) move(ends.closes);
        }
    }
    if (!moved.empty())
        table.warn(
            phrase("times were read on a twelve-hour clock, as afternoons, in these rows: %1", formatRows(moved)));
    if (!overnight.empty())
        table.warn(
            phrase("these rows open in the morning and are read as closing after midnight: %1", formatRows(overnight)));
}

void settleMidnights(std::vector<Edge>& edges, TableReader& table) {
    std::vector<int> rows;
    for (const Ends& ends : windowsIn(edges)) {
        if (ends.closes == nullptr || ends.closes->time.minutes != 0) continue;
        // With the next day's date, it is the end of the day already.
        if (ends.opens != nullptr && ends.closes->day && !ends.onOneDay()) continue;
        ends.closes->time.minutes = 2 * kNoon;
        rows.push_back(ends.closes->row);
    }
    if (!rows.empty())
        table.warn(phrase("closing at midnight was read as the end of the day, in these rows: %1", formatRows(rows)));
}

}  // namespace steadyplan
