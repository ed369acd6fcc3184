#include "solvers/today/changes.h"

#include <algorithm>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/common/schedule_table.h"
#include "solvers/review/handovers.h"
#include "solvers/review/plan_changes.h"
#include "solvers/today/work_changes.h"

namespace steadyplan {
namespace {

class ChangeTeller {
public:
    ChangeTeller(const DayUnderWay& day, const Plan& plan)
        : day_(day),
          roster_(day.roster()),
          plan_(plan),
          owners_(routesByStop(day, plan)),
          before_(day.schedule(day.kept())),
          after_(day.schedule(plan)) {}

    std::vector<std::string> linesFor(int route) const {
        std::vector<std::string> lines;
        tellLosses(route, lines);
        tellGains(route, lines);
        const Route& entries = plan_[route];
        if (entries.empty()) return lines;
        const RouteTotals& was = before_.routes[route];
        const RouteTotals& is = after_.routes[route];
        if (was.stops == 0 || formatClock(is.leave) != formatClock(was.leave))
            lines.push_back(phrase("Leaves at %1", formatClock(is.leave)));
        const bool ordersDiffer = entries != day_.kept()[route];
        if (ordersDiffer && sizeOf(entries) > day_.loggedEntries(route))
            lines.push_back(phrase("From here: %1", describeRest(route)));
        const auto breakAfter = plan_.timing(route).breakAfter;
        if (!ordersDiffer && breakAfter != day_.kept().timing(route).breakAfter)
            lines.push_back(breakAfter ? phrase("Takes the break %1", describePlace(route, *breakAfter))
                                       : phrase("Needs no break"));
        if (!lines.empty() && was.stops > 0 && formatClock(is.finish) != formatClock(was.finish))
            lines.push_back(phrase("Ends at %1 instead of %2", formatClock(is.finish), formatClock(was.finish)));
        return lines;
    }

private:
    const std::string& nameOfRoute(int route) const { return roster_.resources[route].shown(); }

    std::string describePlace(int route, int position) const {
        if (position == 0) return phrase("at the start");
        const int entry = plan_[route][position - 1];
        return day_.isStop(entry) ? phrase("after %1", roster_.nameOf(entry)) : phrase("after a reload");
    }

    std::string describeRest(int route) const {
        std::vector<std::string> steps;
        for (int position = day_.loggedEntries(route); position <= sizeOf(plan_[route]); ++position) {
            if (plan_.timing(route).breakAfter == position) steps.push_back(phrase("(break)"));
            if (position == sizeOf(plan_[route])) break;
            const int entry = plan_[route][position];
            steps.push_back(day_.isStop(entry) ? roster_.nameOf(entry)
                                               : phrase("(reload at %1)", roster_.nameOf(entry)));
        }
        std::string text;
        for (const char* arrow = ""; const std::string& step : steps) text += std::exchange(arrow, " → ") + step;
        return text;
    }

    void tellLosses(int route, std::vector<std::string>& lines) const {
        for (int stop = 0; stop < day_.stopCount(); ++stop) {
            if (!day_.isOpen(stop) || day_.plannedOwnerOf(stop) != route || owners_[stop] == route) continue;
            if (owners_[stop] != kNone) {
                lines.push_back(phrase("Hands %1 to %2", roster_.nameOf(stop), nameOfRoute(owners_[stop])));
            } else if (!day_.isOff(route)) {
                lines.push_back(phrase("Leaves out %1", roster_.nameOf(stop)));
            }
        }
    }

    void tellGains(int route, std::vector<std::string>& lines) const {
        for (int position = day_.loggedEntries(route); position < sizeOf(plan_[route]); ++position) {
            const int stop = plan_[route][position];
            if (!day_.isStop(stop) || day_.plannedOwnerOf(stop) == route) continue;
            const std::string place = describePlace(route, position);
            lines.push_back(day_.plannedOwnerOf(stop) == kNone ? phrase("Takes %1, %2", roster_.nameOf(stop), place)
                                                               : phrase("Takes %1 from %2, %3", roster_.nameOf(stop),
                                                                        nameOfRoute(day_.plannedOwnerOf(stop)), place));
        }
    }

    const DayUnderWay& day_;
    const Roster& roster_;
    const Plan& plan_;
    std::vector<int> owners_;
    Schedule before_, after_;
};

int countAtRisk(const DayUnderWay& day, const Outlook& plan) {
    return static_cast<int>(std::ranges::count_if(indices(sizeOf(plan.schedule.visits)), [&](int visit) {
        return plan.schedule.isStop(plan.schedule.visits[visit]) && isAtRisk(day, plan.schedule, &plan.risk, visit);
    }));
}

double minutesLate(const Schedule& schedule) {
    double minutes = 0;
    for (const Visit& visit : schedule.visits) minutes += schedule.isStop(visit) ? visit.late : 0;
    return minutes;
}

}  // namespace

std::vector<int> movedStops(const DayUnderWay& day, const Plan& plan) {
    if (!day.roster().terms.travels) return movedSites(dynamic_cast<const WorksUnderWay&>(day), plan);
    std::vector<int> moved;
    for (int route = 0; route < sizeOf(plan); ++route) {
        std::ranges::copy_if(plan[route], std::back_inserter(moved), [&](int entry) {
            return day.isStop(entry) && day.isOpen(entry) && day.plannedOwnerOf(entry) != kNone &&
                   day.plannedOwnerOf(entry) != route;
        });
    }
    return moved;
}

std::vector<RouteChange> describeChanges(const DayUnderWay& day, const Plan& plan) {
    std::vector<RouteChange> changes;
    if (day.roster().terms.travels) {
        const ChangeTeller teller(day, plan);
        for (int route = 0; route < sizeOf(plan); ++route)
            changes.push_back({day.roster().resources[route].shown(), teller.linesFor(route)});
    } else {
        changes = describeWorkChanges(dynamic_cast<const WorksUnderWay&>(day), plan);
    }
    std::erase_if(changes, [](const RouteChange& change) { return change.lines.empty(); });
    return changes;
}

std::vector<std::string> describeGains(const DayUnderWay& day, const Outlook& kept, const Outlook& proposed) {
    const Roster& roster = day.roster();
    std::vector<std::string> lines;
    const auto compare = [&](const std::string& title, const auto& describe) {
        const std::string before = describe(kept);
        const std::string after = describe(proposed);
        if (before != after) lines.push_back(phrase("%1: %2 instead of %3", title, after, before));
    };
    compare(phrase("Stops not served"), [](const Outlook& own) { return std::to_string(own.schedule.leftOut.size()); });
    compare(phrase("Hard rules broken"),
            [](const Outlook& own) { return std::to_string(own.schedule.breaches.size()); });
    if (roster.terms.hasWindows) {
        compare(phrase("Stops at risk"), [&](const Outlook& own) { return std::to_string(countAtRisk(day, own)); });
        compare(phrase("Minutes late"), [](const Outlook& own) { return formatNumber(minutesLate(own.schedule), 0); });
    }
    if (roster.terms.travels)
        compare(phrase("Minutes of driving"), [](const Outlook& own) { return formatNumber(own.schedule.driving, 0); });
    compare(phrase("%1 on paper", roster.terms.value),
            [&](const Outlook& own) { return formatOutcome(own.schedule.value, roster); });
    const bool pricesWorks = showsFinishApart(roster.terms);
    if (!roster.terms.travels)
        compare(phrase("Handovers at risk"), [&](const Outlook& own) { return std::to_string(countAtRisk(day, own)); });
    if (pricesWorks)
        compare(phrase("Finish on paper"),
                [&](const Outlook& own) { return formatEnding(own.schedule.finish, roster); });
    if (!day.isUncertain()) return lines;
    if (pricesWorks)
        compare(phrase("P80 finish"),
                [&](const Outlook& own) { return formatEnding(finishAt(own.risk, 0.8), roster); });
    if (roster.terms.travels || pricesWorks) {
        compare(phrase("%1 on average", roster.terms.value),
                [&](const Outlook& own) { return formatOutcome(own.risk.mean, roster); });
    } else {
        compare("P50", [&](const Outlook& own) { return formatOutcome(own.risk.p50, roster); });
        compare("P80", [&](const Outlook& own) { return formatOutcome(own.risk.p80, roster); });
    }
    return lines;
}

bool isAtRisk(const DayUnderWay& day, const Schedule& schedule, const Risk* risk, int visit) {
    const Visit& own = schedule.visits[visit];
    // A stop is on time by its beginning, and a handover by its end.
    const bool isOpen = day.roster().terms.travels ? day.stageOf(own) == Stage::ahead : day.stageOf(own) != Stage::done;
    return isOpen && (!own.onTime() || (risk != nullptr && !risk->visits[visit].isReliable()));
}

std::string describeStopsAtRisk(const DayUnderWay& day, const Schedule& schedule, const Risk* risk) {
    std::vector<std::string> stops;
    for (int index = 0; index < sizeOf(schedule.visits); ++index) {
        const Visit& visit = schedule.visits[index];
        if (!schedule.isStop(visit) || !isAtRisk(day, schedule, risk, index)) continue;
        const std::string& name = day.roster().nameOf(visit.location);
        stops.push_back(risk != nullptr && day.isUncertain()
                            ? phrase("%1 (%2 on time)", name, formatShare(risk->visits[index].onTime))
                            : name);
    }
    return stops.empty() ? "" : phrase("At risk: %1", formatList(stops, 5));
}

std::string describeFinish(const DayUnderWay& day, const Risk& risk, const Risk* first) {
    const auto describe = [&](const Risk& own) {
        const Roster& roster = day.roster();
        const std::string dates = phrase("P50 %1, P80 %2", formatEnding(finishAt(own, 0.5), roster),
                                         formatEnding(finishAt(own, 0.8), roster));
        return roster.terms.valueIsCost
                   ? phrase("%1; it costs %2 on average", dates, formatValue(own.mean, roster.terms))
                   : dates;
    };
    const std::string present = phrase("The work now ends: %1", describe(risk));
    return first == nullptr ? present : present + "\n" + phrase("By the first plan: %1", describe(*first));
}

}  // namespace steadyplan
