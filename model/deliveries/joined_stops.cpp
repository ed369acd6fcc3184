// DeliveryProblem::withStopsJoined().
#include <algorithm>

#include "model/common/invariants.h"
#include "model/deliveries/delivery_problem.h"

namespace steadyplan {
namespace {

/// For each location of the smaller problem, the one that stands for it in the whole.
std::vector<int> keptLocations(const Problem& whole, const StopGroups& groups) {
    std::vector<int> kept;
    for (const std::vector<int>& group : groups) kept.push_back(group.front());
    for (int depot = whole.stopCount(); depot < sizeOf(whole.roster().locations); ++depot) kept.push_back(depot);
    return kept;
}

std::vector<int> groupsByStop(const Problem& whole, const StopGroups& groups) {
    std::vector<int> groupOf(whole.stopCount(), kNone);
    for (int index = 0; index < sizeOf(groups); ++index) {
        for (const int stop : groups[index]) groupOf[stop] = index;
    }
    STEADYPLAN_ASSERT(std::ranges::count(groupOf, kNone) == 0);
    return groupOf;
}

Roster joinedRoster(const Problem& whole, const StopGroups& groups) {
    const std::vector<int> groupOf = groupsByStop(whole, groups);
    Roster roster = whole.roster();
    roster.locations.clear();
    for (const int kept : keptLocations(whole, groups)) {
        Location& location = roster.locations.emplace_back(whole.roster().locations[kept]);
        for (int* partner : {&location.pickupFrom, &location.deliverTo})
            *partner = *partner == kNone ? kNone : groupOf[*partner];
    }
    return roster;
}

DeliveryProblem::Stop joined(const DeliveryProblem& whole, const std::vector<int>& group) {
    DeliveryProblem::Stop all = whole.stops()[group.front()];
    if (group.size() == 1) return all;
    double minutes = all.service.mean();
    double variance = all.service.variance();
    double beforeLast = 0;
    for (const int index : std::span(group).subspan(1)) {
        const DeliveryProblem::Stop& stop = whole.stops()[index];
        beforeLast = minutes;
        minutes += stop.service.mean();
        variance += stop.service.variance();
        all.earlyPenalty += stop.earlyPenalty;
        all.latePenalty += stop.latePenalty;
        all.demand += stop.demand;
        all.skipPenalty += stop.skipPenalty;
    }
    const bool skewed =
        all.service.type == Distribution::Type::lognormal || all.service.type == Distribution::Type::table;
    all.service = Distribution::around(minutes, std::sqrt(variance), skewed ? Shape::lognormal : Shape::normal);
    // The last of them must be in time too.
    if (whole.rules().deadlineOn == Deadline::arrival) {
        all.latest.nominal -= beforeLast;
        for (DeliveryProblem::Opening& window : all.laterWindows) window.latest.nominal -= beforeLast;
    }
    return all;
}

}  // namespace

DeliveryProblem::DeliveryProblem(const DeliveryProblem& whole, const StopGroups& groups)
    : Problem(joinedRoster(whole, groups), whole.idsOf(whole.locks())),
      shifts_(whole.shifts_),
      rules_(whole.rules_),
      travel_(whole.travel_.among(keptLocations(whole, groups))),
      depot_(sizeOf(roster().locations) - 1),
      cargo_(std::make_shared<Cargo>(*whole.cargo_, groups)) {
    rulesInUse_ = whole.rulesInUse_;
    std::vector<std::vector<std::string>> needs;
    Grid<char> qualified(whole.qualified_->rows(), stopCount());
    for (int index = 0; const std::vector<int>& group : groups) {
        stops_.push_back(joined(whole, group));
        partners_.push_back(std::max(roster().locations[index].pickupFrom, roster().locations[index].deliverTo));
        needs.push_back(whole.needsOf(group.front()));
        for (int skillSet = 0; skillSet < qualified.rows(); ++skillSet)
            qualified[skillSet][index] = (*whole.qualified_)[skillSet][group.front()];
        ++index;
    }
    needs_ = std::make_shared<std::vector<std::vector<std::string>>>(std::move(needs));
    qualified_ = std::make_shared<Grid<char>>(std::move(qualified));
    for (Shift& shift : shifts_) {
        shift.from += depot_ - whole.depot_;
        shift.to += depot_ - whole.depot_;
    }
    if (whole.chargedKm_)
        chargedKm_ = std::make_shared<Grid<double>>(cellsAmong(*whole.chargedKm_, keptLocations(whole, groups)));
}

DeliveryProblem DeliveryProblem::withStopsJoined(const StopGroups& groups) const {
    return {*this, groups};
}

}  // namespace steadyplan
