#include "solvers/deliveries/general/step_pricer.h"

namespace steadyplan {

StepPricer::StepPricer(const DeliveryProblem& problem) : problem_(problem), routes_(problem.routeCount()) {
    for (int vehicle = 0; vehicle < problem.routeCount(); ++vehicle) timers_.emplace_back(problem, vehicle);
}

bool StepPricer::timesExactly() const {
    return !problem_.rulesInUse().hasAnyOf({Rule::chosenDeparture, Rule::breaks});
}

RouteCost StepPricer::chooseTiming(int vehicle, const Route& route, const Guide& guide) const {
    const auto chooseBy = [&](const RouteWeights& weights) {
        if (problem_.stopCount() <= kFewStops) return timers_[vehicle].choose(route, weights);
        return timers_[vehicle].chooseQuickly(route, weights, routes_[vehicle].timing.start);
    };
    const RouteCost cheapest = chooseBy(guide.weights);
    if (guide.evenRate == 0 || cheapest.duty <= guide.dutyTarget || timesExactly()) return cheapest;
    // One of the longest duties is worth shortening at some other cost.
    RouteWeights hurried = guide.weights;
    hurried.duty += guide.evenRate;
    const RouteCost shortest = chooseBy(hurried);
    return guide.of(shortest) < guide.of(cheapest) ? shortest : cheapest;
}

RouteCost StepPricer::reload(int vehicle, const Route& route, const Guide& guide, const RouteTiming* timing,
                             std::vector<Gap>& gaps) {
    const RouteTimer& timer = timers_[vehicle];
    Timed& timed = routes_[vehicle];
    fillGaps(vehicle, route, gaps);
    timed.before.clear();
    if (route.empty()) {
        timed.timing = {};
        return {};
    }
    if (timing != nullptr) {
        timed.timing = *timing;
    } else if (!timesExactly()) {
        timed.timing = chooseTiming(vehicle, route, guide).timing;
    }
    PaperProgress progress = timer.setOut(route, timed.timing.start);
    for (int position = 0; position <= sizeOf(route); ++position) {
        timed.before.push_back(progress);
        timer.advance(progress, route, position, timed.timing.breakAfter == position);
    }
    timed.before.push_back(progress);
    RouteCost cost = timer.costSoFar(progress);
    cost.timing = timed.timing;
    return cost;
}

/// By the least that drives can take, with no break, and with each stop open from its first opening to its last close.
void StepPricer::fillGaps(int vehicle, const Route& route, std::vector<Gap>& gaps) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const DeliveryRules& rules = problem_.rules();
    const bool hard = rules.penalty == Penalty::hard;
    const double speed = problem_.travel().rushHours().leastFactor();
    const int length = sizeOf(route);
    gaps.resize(length + 1);
    const auto legTo = [&](int position) {
        if (position == length && !rules.returnToDepot) return 0.0;
        return speed * problem_.travel()(position == 0 ? shift.from : route[position - 1],
                                         position == length ? shift.to : route[position]);
    };
    const auto lastBegin = [&](const DeliveryProblem::Stop& stop) {
        return stop.closes() - (rules.deadlineOn == Deadline::finish ? stop.service.nominal : 0);
    };
    // Each gap's deadline is first that of its own entry. What is late already costs more from its present time on.
    const auto ownDeadline = [&](double closes, double reached, double rate) -> std::pair<double, double> {
        if (reached <= closes + kTolerance) return {closes, rate};
        return {rules.penalty == Penalty::perMiss ? kInfinity : reached, rate};
    };
    double clock = std::max(shift.start, goodsReadyFor(problem_, route));
    for (int position = 0; position <= length; ++position) {
        Gap& gap = gaps[position];
        gap.soonest = clock;
        clock += legTo(position);
        if (position == length) {
            std::tie(gap.deadline, gap.rate) = ownDeadline(shift.end, length == 0 ? 0 : clock, shift.overtimePenalty);
        } else if (problem_.isStop(route[position])) {
            const DeliveryProblem::Stop& stop = problem_.stops()[route[position]];
            if (rules.waitIfEarly) clock = std::max(clock, stop.earliest.nominal);
            std::tie(gap.deadline, gap.rate) = ownDeadline(lastBegin(stop), clock, stop.latePenalty);
            clock = (hard ? std::min(clock, lastBegin(stop)) : clock) + stop.service.nominal;
        } else {
            gap.deadline = kInfinity;
            clock = std::max(clock, legOf(problem_, route, position, false).goodsReady);
        }
    }
    for (int position = length - 1; position >= 0; --position) {
        const double stays = problem_.isStop(route[position]) ? problem_.stops()[route[position]].service.nominal : 0;
        const double forLater = gaps[position + 1].deadline - legTo(position + 1) - stays;
        if (forLater < gaps[position].deadline)
            std::tie(gaps[position].deadline, gaps[position].rate) = std::pair(forLater, gaps[position + 1].rate);
    }
}

std::optional<RouteCost> StepPricer::price(const Edit& edit, const Route& route, const Guide& guide, double cutoff) {
    const RouteTimer& timer = timers_[edit.vehicle];
    const Timed& timed = routes_[edit.vehicle];
    edit.applyTo(route, edited_);
    if (route.empty()) {
        const RouteCost alone = chooseTiming(edit.vehicle, edited_, guide);
        return guide.of(alone) < cutoff ? std::optional(alone) : std::nullopt;
    }
    const int added = sizeOf(edited_) - sizeOf(route);
    const int lastEdited = edit.tail == kNone ? edit.first : edit.second;
    Walk walk{edit.vehicle, edit.first, lastEdited + added, added, kNone, timed.timing.start};
    if (const std::optional<int> breakAfter = timed.timing.breakAfter) {
        walk.plannedBreak = *breakAfter + (*breakAfter > lastEdited   ? added
                                           : *breakAfter > edit.first ? edit.headLength
                                                                      : 0);
    }
    // When a trip's goods are ready depends on all its stops.
    if (problem_.rulesInUse().has(Rule::goodsReady)) {
        while (walk.position > 0 && problem_.isStop(edited_[--walk.position])) {
        }
    }
    PaperProgress progress = walk.position == 0 ? timer.setOut(edited_, walk.departure) : timed.before[walk.position];
    std::optional<RouteCost> best = finish(walk, progress, guide, cutoff);

    walk.departure = otherDeparture(edit, route, progress);
    if (!walk.departure) return best;
    walk.position = 0;
    progress = timer.setOut(edited_, walk.departure);
    const std::optional<RouteCost> other = finish(walk, progress, guide, best ? guide.of(*best) : cutoff);
    return other ? other : best;
}

std::optional<RouteCost> StepPricer::finish(const Walk& walk, PaperProgress& progress, const Guide& guide,
                                            double cutoff) const {
    const RouteTimer& timer = timers_[walk.vehicle];
    const std::vector<PaperProgress>& before = routes_[walk.vehicle].before;
    const PaperProgress& end = before.back();
    for (int position = walk.position; position <= sizeOf(edited_); ++position) {
        if (position > walk.rejoin) {
            const PaperProgress& old = before[position - walk.added];
            const bool asBefore = progress.at.clock == old.at.clock && progress.at.leave == old.at.leave &&
                                  progress.at.reloads == old.at.reloads &&
                                  (progress.breakAfter == kNone) == (old.breakAfter == kNone);
            if (asBefore) {
                progress.at.clock = end.at.clock;
                progress.at.driving += end.at.driving - old.at.driving;
                progress.at.chargedKm += end.at.chargedKm - old.at.chargedKm;
                progress.penalties += end.penalties - old.penalties;
                progress.violation += end.violation - old.violation;
                if (old.breakAfter == kNone && end.breakAfter != kNone)
                    progress.breakAfter = end.breakAfter + walk.added;
                break;
            }
            // What is left of the route is taken to cost no less than it did, apart from its penalties.
            const double charged = progress.penalties + guide.weights.violation * progress.violation;
            if (charged + timer.runningCost(end) >= cutoff && problem_.stopCount() > kFewStops) return std::nullopt;
        }
        timer.advanceResting(progress, edited_, position, position == walk.plannedBreak);
    }
    RouteCost cost = timer.costSoFar(progress);
    cost.timing = {walk.departure, progress.breakAfter == kNone ? std::nullopt : std::optional(progress.breakAfter)};
    return guide.of(cost) < cutoff ? std::optional(cost) : std::nullopt;
}

/// An earlier one by about the minutes that the edit adds, if it is a first stop or has made something worse.
std::optional<double> StepPricer::otherDeparture(const Edit& edit, const Route& route,
                                                 const PaperProgress& reached) const {
    const Timed& timed = routes_[edit.vehicle];
    const DeliveryProblem::Shift& shift = problem_.shifts()[edit.vehicle];
    if (!timed.timing.start || *timed.timing.start <= shift.start) return std::nullopt;
    const PaperProgress& end = timed.before.back();
    if (edit.first > 0 && reached.penalties <= end.penalties && reached.violation <= end.violation) return std::nullopt;
    const int next = std::min(edit.first + 1, sizeOf(route));
    const RouteTimer& timer = timers_[edit.vehicle];
    PaperProgress progress = edit.first == 0 ? timer.setOut(edited_, timed.timing.start) : timed.before[edit.first];
    double late = 0;
    for (int position = edit.first; position < next + edit.headLength; ++position)
        late = std::max(late, timer.advance(progress, edited_, position, false).late);
    const double sooner = std::max(late, progress.at.clock - timed.before[next].at.clock);
    if (sooner <= 0) return std::nullopt;
    return std::max(shift.start, *timed.timing.start - sooner);
}

}  // namespace steadyplan
