#include "model/common/problem.h"

#include <algorithm>
#include <unordered_map>

#include "model/common/errors.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

/// Throws on ids that name no stop.
Plan toIndices(const Problem& problem, const PlanIds& ids) {
    std::unordered_map<std::string_view, int> indexOf;
    for (int stop = 0; stop < problem.stopCount(); ++stop) {
        indexOf[problem.roster().locations[stop].place.label.id] = stop;
    }
    Plan plan(ids.size());
    std::vector<std::string> unknown;
    for (int route = 0; route < sizeOf(ids); ++route) {
        for (const std::string& id : ids[route]) {
            if (const auto found = indexOf.find(id); found != indexOf.end()) {
                plan[route].push_back(found->second);
            } else {
                unknown.push_back(id);
            }
        }
    }
    if (!unknown.empty()) throw InputError(phrase("the plan names what the project lacks: %1", formatList(unknown)));
    return plan;
}

/// "Vehicle 1" reads better in a sentence or a legend than "1".
Roster withNumbersSpelledOut(Roster roster) {
    for (Label& label : roster.resources) {
        if (label.name.empty() && label.id.find_first_not_of("0123456789") == std::string::npos)
            label.name = roster.terms.resource + " " + label.id;
    }
    return roster;
}

void requireEachOnce(const Problem& problem, const Plan& plan) {
    std::vector<int> visits(problem.stopCount());
    for (const Route& route : plan) {
        for (const int stop : route) ++visits[stop];
    }
    std::vector<std::string> missing;
    std::vector<std::string> repeated;
    for (int stop = 0; stop < problem.stopCount(); ++stop) {
        const std::string& id = problem.roster().locations[stop].place.label.id;
        if (visits[stop] != 1) (visits[stop] == 0 ? missing : repeated).push_back(id);
    }
    if (!repeated.empty()) throw InputError(phrase("the plan has more than one visit to %1", formatList(repeated)));
    if (!missing.empty()) throw InputError(phrase("the plan leaves out %1", formatList(missing)));
}

}  // namespace

Problem::Problem(Roster roster, const PlanIds& locks)
    : roster_(std::make_shared<const Roster>(withNumbersSpelledOut(std::move(roster)))) {
    locks_ = toIndices(*this, locks);
}

std::vector<int> Problem::freeStops() const {
    std::vector<int> stops = indices(stopCount());
    for (const Route& locked : locks_) {
        for (const int stop : locked) stops[stop] = kNone;
    }
    std::erase(stops, kNone);
    return stops;
}

Schedule Problem::schedule(const Plan& plan) const {
    Schedule schedule{timer(plan)->time(Scenario{}), roster_, {}};
    schedule.breaches = breaches(plan, schedule);
    return schedule;
}

Plan Problem::resolve(const PlanIds& ids) const {
    if (sizeOf(ids) > routeCount()) {
        throw InputError(phrase("the plan has %1 routes, but the project has room for %2", ids.size(), routeCount()));
    }
    Plan plan = toIndices(*this, ids);
    plan.resize(routeCount());
    requireEachOnce(*this, plan);
    for (int route = 0; route < routeCount(); ++route) {
        if (std::ranges::mismatch(locks_[route], plan[route]).in1 == locks_[route].end()) continue;
        const std::string locked = formatList(idsOf(locks_)[route]);
        if (!roster_->terms.travels) throw InputError(phrase("the order is locked to begin with %1", locked));
        throw InputError(
            phrase("the route of %1 is locked to begin with %2", roster_->resources[route].shown(), locked));
    }
    return plan;
}

PlanIds Problem::idsOf(const Plan& plan) const {
    PlanIds ids(plan.size());
    for (int route = 0; route < sizeOf(plan); ++route) {
        for (const int stop : plan[route]) ids[route].push_back(roster_->locations[stop].place.label.id);
    }
    return ids;
}

}  // namespace steadyplan
