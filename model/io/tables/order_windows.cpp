#include "model/io/tables/order_windows.h"

#include <algorithm>

#include "model/common/minutes.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

/// A shift that starts then or later runs into the next day.
constexpr double kEvening = 16 * 60;

std::vector<Window> windowsOf(const RowTimes& times) {
    std::vector<Window> windows;
    for (const std::vector<Window>& span : times.spans) windows.insert(windows.end(), span.begin(), span.end());
    return windows;
}

/// An order is served on its date, whichever hours it leaves open.
void bindToDay(std::vector<Window>& windows, double midnight) {
    if (windows.empty()) windows.emplace_back();
    for (Window& window : windows) {
        if (!window.earliest && midnight > 0) window.earliest = midnight;
        if (!window.latest && window.earliest < midnight + kMinutesPerDay) window.latest = midnight + kMinutesPerDay;
    }
}

/// For a window that has closed by the start. Returns whether a night shift alone is the reason for moving it.
bool moveToTomorrow(Window& window, double start) {
    if (!window.latest || *window.latest > start) return false;
    const bool stale = *window.latest < start - kMinutesPerDay / 2;
    const bool reached =
        start >= kEvening && window.earliest.value_or(0) + kMinutesPerDay <= start + kMinutesPerDay / 2;
    if (!stale && !reached) return false;
    *window.latest += kMinutesPerDay;
    if (window.earliest) *window.earliest += kMinutesPerDay;
    return !stale;
}

/// A place that opens every night is still open from the night before. Returns whether that is so at the start.
bool openAtDawn(std::vector<Window>& windows, double start) {
    const auto night = std::ranges::find_if(windows, [&](const Window& own) {
        return own.earliest > start && own.earliest < kMinutesPerDay && own.latest > start + kMinutesPerDay &&
               own.latest < *own.earliest + kMinutesPerDay;
    });
    if (night == windows.end()) return false;
    const Window dawn{0, *night->latest - kMinutesPerDay};
    if (*night->earliest >= start + kMinutesPerDay / 2) windows.erase(night);
    windows.push_back(dawn);
    return true;
}

}  // namespace

double usualStart(TableReader& table, const TableTimes& times, const std::vector<int>& rows, int depotRow) {
    const Window hours = times.byRow.at(depotRow).first();
    if (hours.earliest && (table.isLiteral() || !coversWholeDay(hours))) return *hours.earliest;
    double first = kUsualStart;
    bool anyAllDay = hours.earliest.has_value();
    for (const int row : rows) {
        for (const Window& window : windowsOf(times.byRow.at(row))) {
            const bool allDay = coversWholeDay({window.earliest, window.latest.value_or(kMinutesPerDay)});
            anyAllDay = anyAllDay || allDay;
            if (!allDay) first = std::min(first, window.earliest.value_or(first));
        }
    }
    if (anyAllDay && first > 0) table.warn(phrase("a place that is open all day does not move the start to 0:00"));
    return first;
}

void setWindows(TableReader& table, const TableTimes& times, const std::vector<int>& rows, Deliveries& data) {
    std::vector<std::string> tomorrow, atDawn;
    for (int index = 0; Customer & customer : data.customers) {
        const RowTimes& own = times.byRow.at(rows[index++]);
        const std::string name = "“" + customer.place.label.shown() + "”";
        std::vector<Window> windows = windowsOf(own);
        if (own.midnight && times.severalDays && !table.isLiteral()) bindToDay(windows, *own.midnight);
        if (!own.midnight && !table.isLiteral()) {
            if (openAtDawn(windows, data.start)) atDawn.push_back(name);
            for (Window& window : windows) {
                if (coversWholeDay(window) && data.start >= kEvening) window.latest = 2 * kMinutesPerDay;
                if (moveToTomorrow(window, data.start)) tomorrow.push_back(name);
            }
        }
        if (windows.empty()) continue;
        std::ranges::stable_sort(windows, {},
                                 [](const Window& one) { return one.earliest ? one.earliest : one.latest; });
        customer.earliest = windows.front().earliest;
        customer.latest = windows.front().latest;
        customer.laterWindows.assign(windows.begin() + 1, windows.end());
    }
    if (!tomorrow.empty())
        table.warn(
            phrase("closed by the start of the shift, and so served the next morning: %1", formatList(tomorrow)));
    if (!atDawn.empty())
        table.warn(phrase("open overnight, and so still open when the day starts: %1", formatList(atDawn)));
}

}  // namespace steadyplan
