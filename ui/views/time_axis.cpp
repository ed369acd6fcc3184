#include "ui/views/time_axis.h"

#include <cmath>

#include "model/common/minutes.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

constexpr Date kAMonday = 4;

double clockStep(double least) {
    for (const double step : {0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 180.0, 360.0, 720.0}) {
        if (step >= least) return step;
    }
    return kMinutesPerDay * niceStep(std::max(1.0, least / kMinutesPerDay));
}

std::vector<Tick> everyStep(double from, double to, double step, double origin, const auto& label) {
    std::vector<Tick> ticks;
    const double first = std::ceil((from - origin) / step);
    for (int count = 0; origin + (first + count) * step <= to; ++count) {
        const double at = origin + (first + count) * step;
        ticks.push_back({at, label(at)});
    }
    return ticks;
}

std::vector<Tick> dateTicks(double from, double to, double least) {
    if (least <= 14) {
        return everyStep(from, to,
                         least <= 2   ? std::ceil(least)
                         : least <= 7 ? 7
                                      : 14,
                         kAMonday, [&](double at) {
                             const CivilDate date = civilOf(static_cast<Date>(at));
                             return phrase("%1 %2", date.day, monthName(date.month));
                         });
    }
    int months = 12 * static_cast<int>(niceStep(std::max(1.0, least / 365)));
    for (const int step : {6, 3, 2, 1}) months = 30 * step >= least ? step : months;
    std::vector<Tick> ticks;
    for (int month = civilOf(static_cast<Date>(from)).year * 12 / months * months;; month += months) {
        const std::optional<Date> first = dateOf({month / 12, month % 12 + 1, 1});
        if (!first || *first > to) return ticks;
        if (*first >= from) ticks.push_back({1.0 * *first, phrase("%1 %2", monthName(month % 12 + 1), month / 12)});
    }
}

}  // namespace

double niceStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least * (1 - 1e-9)) return factor * power;
    }
    return 10 * power;
}

std::vector<Tick> ticksBetween(const Roster& roster, double from, double to, double leastStep) {
    if (roster.calendar) return dateTicks(from, to, leastStep);
    if (roster.terms.unit == TimeUnit::workingDays)
        return everyStep(std::max(from, 0.0), to, niceStep(leastStep), 0,
                         [](double at) { return phrase("day %1", at); });
    return everyStep(std::max(from, 0.0), to, clockStep(leastStep), 0, [](double at) { return formatClock(at, true); });
}

}  // namespace steadyplan
