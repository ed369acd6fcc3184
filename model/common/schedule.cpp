#include "model/common/schedule.h"

#include <cmath>

#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {

std::vector<Activity> activitiesOf(const Schedule& schedule) {
    std::vector<Activity> activities;
    for (int row = 0; row < sizeOf(schedule.visits); ++row) {
        const Visit& visit = schedule.visits[row];
        const auto addIfAny = [&](ActivityType type, double from, double to) {
            if (to - from > kTolerance) activities.push_back({row, type, from, to});
        };
        addIfAny(ActivityType::wait, visit.ready, visit.setOut);
        addIfAny(ActivityType::drive, visit.setOut, visit.arrive);
        addIfAny(ActivityType::wait, visit.arrive, visit.begin);
        if (!schedule.isReturn(visit)) activities.push_back({row, ActivityType::serve, visit.begin, visit.end});
    }
    return activities;
}

std::string formatBeginning(double time, const Roster& roster) {
    if (roster.calendar) return spellDate(roster.calendar->beginDate(time));
    return roster.terms.unit == TimeUnit::clockMinutes ? formatClock(time) : phrase("day %1", formatNumber(time, 1));
}

std::string formatEnding(double time, const Roster& roster) {
    return roster.calendar ? spellDate(roster.calendar->endDate(time)) : formatBeginning(time, roster);
}

std::string formatOutcome(double value, const Roster& roster) {
    const std::string text = formatValue(value, roster.terms);
    return roster.calendar ? text + " (" + formatEnding(value, roster) + ")" : text;
}

std::string formatValue(double value, const Terms& terms) {
    const std::string number = formatNumber(value, std::abs(value) < 10 ? 2 : 1);
    return terms.valueUnit.empty() ? number : number + " " + terms.valueUnit;
}

}  // namespace steadyplan
