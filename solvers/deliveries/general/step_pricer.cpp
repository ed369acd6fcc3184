// Prices an edit for GeneralFleet by timing the route from there on. It is chosen wherever SegmentPricer's constant
// time will not do: soft windows, no waiting, rush hours, second windows or breaks.

#include "solvers/deliveries/general/step_pricer.h"

#include "solvers/deliveries/general/quantile_timer.h"

namespace steadyplan {
namespace {

/// A departure is not moved by less, in minutes.
constexpr double kLeastMove = 1e-7;

double departureWithin(const Stretch& whole, const DeliveryProblem::Shift& shift, double present) {
    const double nearest = std::min(std::max(present, whole.earliest), whole.latest);
    return std::abs(nearest - present) < kLeastMove ? present : std::clamp(nearest, shift.start, shift.latestStart);
}

/// The break, which follows a drive of `driven` minutes, and then the entry.
Stretch withBreak(const DeliveryProblem::BreakRule& rest, double driven, const Stretch& entry) {
    return Stretch::at(rest.earliest, rest.latest + driven, rest.minutes).then(0, entry);
}

/// Once waiting has absorbed an edit's delay, the route is in the state that it had there before (`old`), and goes on
/// as it did. Then this moves `progress` to the route's `end` without timing the rest. The edit has `added` entries.
bool skipsToEnd(PaperProgress& progress, const PaperProgress& old, const PaperProgress& end, int added) {
    const bool asBefore = progress.at.clock == old.at.clock && progress.at.leave == old.at.leave &&
                          progress.at.reloads == old.at.reloads &&
                          (progress.breakAfter == kNone) == (old.breakAfter == kNone);
    if (!asBefore) return false;
    progress.at.clock = end.at.clock;
    progress.at.driving += end.at.driving - old.at.driving;
    progress.at.chargedKm += end.at.chargedKm - old.at.chargedKm;
    progress.penalties += end.penalties - old.penalties;
    progress.violation += end.violation - old.violation;
    if (old.breakAfter == kNone && end.breakAfter != kNone) progress.breakAfter = end.breakAfter + added;
    return true;
}

/// On the slowest days nothing waits, so no delay is ever made up for.
bool skipsToEnd(QuantileTimer::State& /*progress*/, const QuantileTimer::State& /*old*/,
                const QuantileTimer::State& /*end*/, int /*added*/) {
    return false;
}

}  // namespace

template <class Timer>
StepPricer<Timer>::StepPricer(const DeliveryProblem& problem, std::vector<Timer> timers)
    : problem_(problem), timers_(std::move(timers)), routes_(problem.routeCount()) {}

template <class Timer>
bool StepPricer<Timer>::timesExactly() const {
    return !problem_.rulesInUse().hasAnyOf(kRulesOfTiming);
}

template <class Timer>
RouteCost StepPricer<Timer>::bestTiming(int vehicle, const Route& route, const Guide& guide) const {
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

template <class Timer>
RouteCost StepPricer<Timer>::reload(int vehicle, const Route& route, const Guide& /*guide*/, const RouteTiming* timing,
                                    std::vector<Gap>& gaps) {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    Timed& timed = routes_[vehicle];
    if (route.empty()) {
        timed.timing = {};
        gaps.assign(1, {.soonest = shift.start,
                        .deadline = shift.end,
                        .rate = problem_.rules().penalty == Penalty::hard ? 1 : shift.overtimePenalty});
        return {};
    }
    RouteTiming wanted = timing != nullptr ? *timing : timed.timing;
    if (timing == nullptr && shift.choosesDeparture() && !wanted.start) wanted.start = shift.start;
    time(vehicle, route, wanted, timing != nullptr);
    joinStretches(vehicle, route);
    if (timing == nullptr && wanted.start) {
        const Step& first = timed.steps.front();
        const double departure = departureWithin(first.before.then(first.driven, first.after), shift, *wanted.start);
        if (departure != *wanted.start) {
            time(vehicle, route, {departure}, false);
            joinStretches(vehicle, route);
        }
    }
    fillGaps(vehicle, route, gaps);
    RouteCost cost = timers_[vehicle].costSoFar(timed.end);
    cost.timing = timed.timing;
    return cost;
}

template <class Timer>
void StepPricer<Timer>::time(int vehicle, const Route& route, RouteTiming timing, bool isSettled) {
    const Timer& timer = timers_[vehicle];
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    Timed& timed = routes_[vehicle];
    const int length = sizeOf(route);
    timed.steps.resize(length + 1);
    State progress = timer.setOut(route, timing.start);
    for (int position = 0; position <= length; ++position) {
        Step& step = timed.steps[position];
        step.start = progress;
        bool planned = timing.breakAfter == position;
        if (!isSettled && shift.rest && position < length) {
            const double arrive = Timer::clockOf(progress) + problem_.travel()(progress.at.here, route[position]);
            planned = arrive + shift.rest->minutes / 2 >= timed.breakBegins;
        }
        const Call<double> call = isSettled ? timer.advance(progress, route, position, planned)
                                            : timer.advanceResting(progress, route, position, planned);
        if (progress.breakAfter == position) timed.breakBegins = call.arrive - shift.rest->minutes;
        step.driven = call.driven;
        step.own = stretchOf(vehicle, route, position, call);
        step.rate = position == length                 ? shift.overtimePenalty
                    : problem_.isStop(route[position]) ? problem_.stops()[route[position]].latePenalty
                                                       : 0;
    }
    timed.end = progress;
    timed.timing = {timing.start, progress.breakAfter == kNone ? std::nullopt : std::optional(progress.breakAfter)};
}

template <class Timer>
inline Stretch StepPricer<Timer>::stretchOf(int vehicle, const Route& route, int position,
                                            const Call<double>& call) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    if (position == sizeOf(route)) return {.latest = shift.end};
    if (!problem_.isStop(route[position]))
        return {.duration = shift.reloads.front().nominal,
                .earliest = legOf(problem_, route, position, false).goodsReady};
    const double service = problem_.stops()[route[position]].service.nominal;
    return Stretch::at(call.earliest, call.latest - (problem_.rules().deadlineOn == Deadline::finish ? service : 0),
                       service);
}

template <class Timer>
void StepPricer<Timer>::joinStretches(int vehicle, const Route& route) {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const Penalty penalty = problem_.rules().penalty;
    Timed& timed = routes_[vehicle];
    const int breakAfter = timed.end.breakAfter;
    const double goodsReady = goodsReadyFor(problem_, route);
    Stretch joined{.earliest = std::max(shift.start, goodsReady), .latest = std::max(shift.latestStart, goodsReady)};
    for (int position = 0; Step & step : timed.steps) {
        step.before = joined;
        const bool rests = position++ == breakAfter;
        double reached = joined.earliest + joined.elapsed() + step.driven;
        if (rests) reached = std::max(reached, shift.rest->earliest) + shift.rest->minutes;
        // A stop that is late at any departure gets a new deadline: its present time, past which it costs more, or none
        // if a miss is paid once.
        if (penalty != Penalty::hard && reached > step.own.latest + kTolerance)
            step.own.latest = penalty == Penalty::perMiss ? kInfinity : reached;
        joined = joined.then(step.driven, rests ? withBreak(*shift.rest, step.driven, step.own) : step.own);
    }
    for (int position = sizeOf(route); position >= 0; --position) {
        Step& step = timed.steps[position];
        const Step* next = position < sizeOf(route) ? &step + 1 : nullptr;
        step.after = next != nullptr ? step.own.then(next->driven, next->after) : step.own;
        if (position == breakAfter) step.after = withBreak(*shift.rest, step.driven, step.after);
    }
}

template <class Timer>
void StepPricer<Timer>::fillGaps(int vehicle, const Route& route, std::vector<Gap>& gaps) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const Timed& timed = routes_[vehicle];
    const RushHours& rushHours = problem_.travel().rushHours();
    const bool hard = problem_.rules().penalty == Penalty::hard;
    const int length = sizeOf(route);
    gaps.resize(length + 1);
    double rate = 0;
    for (int position = length; position >= 0; --position) {
        const Step& step = timed.steps[position];
        Stretch after = step.after;
        if (position == timed.end.breakAfter) {
            // A new stop may come on either side of the break.
            after = position < length ? step.own.then((&step + 1)->driven, (&step + 1)->after) : step.own;
            after = Stretch{.duration = shift.rest->minutes}.then(0, after);
        }
        // The rate is that of the entry whose closing sets the deadline.
        const double restMinutes = position == timed.end.breakAfter ? shift.rest->minutes : 0;
        if (after.latest + restMinutes + kTolerance >= step.own.latest) rate = step.rate;
        Gap& gap = gaps[position] = gapBetween(step.before, step.driven, after);
        gap.rate = hard ? 1 : rate;
        if (rushHours.apply()) gap.slowness = rushHours.factorAt(Timer::clockOf(step.start) + step.driven / 2);
    }
    if (problem_.rulesInUse().has(Rule::secondWindows)) allowForLaterWindows(vehicle, route, gaps);
    if (!problem_.rulesInUse().has(Rule::goodsReady)) return;
    double loadBy = timed.steps[0].after.latest - timed.steps[0].driven;
    for (int position = 0; position <= length; ++position) {
        gaps[position].loadBy = loadBy;
        if (position < length && !problem_.isStop(route[position])) loadBy = timed.steps[position].after.latest;
    }
}

template <class Timer>
void StepPricer<Timer>::allowForLaterWindows(int vehicle, const Route& route, std::vector<Gap>& gaps) const {
    const Timed& timed = routes_[vehicle];
    for (int position = sizeOf(route) - 1; position >= 0; --position) {
        const Step& step = timed.steps[position];
        const double forTheRest = gaps[position + 1].deadline - timed.steps[position + 1].driven - step.own.duration;
        double lastBegin = std::min(step.own.latest, forTheRest);
        if (problem_.isStop(route[position])) {
            const double sooner = problem_.rules().deadlineOn == Deadline::finish ? step.own.duration : 0;
            for (const DeliveryProblem::Opening& window : problem_.stops()[route[position]].laterWindows) {
                if (window.earliest.nominal <= forTheRest)
                    lastBegin = std::max(lastBegin, std::min(window.latest.nominal - sooner, forTheRest));
            }
        }
        if (position == timed.end.breakAfter) lastBegin -= problem_.shifts()[vehicle].rest->minutes;
        Gap& gap = gaps[position];
        gap.deadline = std::max(gap.deadline, lastBegin);
        gap.excused = std::max(0.0, gap.soonest + step.driven - gap.deadline);
    }
}

template <class Timer>
std::optional<double> StepPricer<Timer>::departureFor(const Edit& edit, const Route& route) const {
    const Timed& timed = routes_[edit.vehicle];
    if (!timed.timing.start) return std::nullopt;
    const DeliveryProblem::Shift& shift = problem_.shifts()[edit.vehicle];
    const Step& first = timed.steps[edit.first];
    const RushHours& rushHours = problem_.travel().rushHours();
    const double slowness = rushHours.apply() ? rushHours.factorAt(Timer::clockOf(first.start)) : 1;
    const int rejoin = edit.tail == kNone ? edit.first : edit.second;
    const int added = sizeOf(edited_) - sizeOf(route);
    const auto legTo = [&](int position) {
        if (position == sizeOf(edited_) && !problem_.rules().returnToDepot) return 0.0;
        return slowness * problem_.travel()(position == 0 ? shift.from : edited_[position - 1],
                                            position == sizeOf(edited_) ? shift.to : edited_[position]);
    };
    const Stretch& rest = timed.steps[rejoin].after;
    Stretch joined = first.before;
    for (int position = edit.first; position < rejoin + added; ++position) {
        if (!problem_.isStop(edited_[position])) {
            joined = joined.then(legTo(position), {.duration = shift.reloads.front().nominal});
            continue;
        }
        const DeliveryProblem::Stop& stop = problem_.stops()[edited_[position]];
        const double service = stop.service.nominal;
        const double sooner = problem_.rules().deadlineOn == Deadline::finish ? service : 0;
        const auto through = [&](const auto& window) {
            return joined.then(legTo(position),
                               Stretch::at(window.earliest.nominal, window.latest.nominal - sooner, service));
        };
        const auto rank = [&](const Stretch& own) {
            const Stretch whole = own.then(legTo(rejoin + added), rest);
            return std::pair(whole.warp, whole.duration);
        };
        Stretch best = through(stop);
        for (const DeliveryProblem::Opening& window : stop.laterWindows) {
            if (const Stretch later = through(window); rank(later) < rank(best)) best = later;
        }
        joined = best;
    }
    return departureWithin(joined.then(legTo(rejoin + added), rest), shift, *timed.timing.start);
}

template <class Timer>
int StepPricer<Timer>::plannedBreakFor(const Edit& edit, const Route& route) const {
    const Timed& timed = routes_[edit.vehicle];
    const int breakAfter = timed.end.breakAfter;
    if (breakAfter < edit.first) return breakAfter;
    if (breakAfter > (edit.tail == kNone ? edit.first : edit.second))
        return breakAfter + sizeOf(edited_) - sizeOf(route);
    if (breakAfter > edit.first || !problem_.isStop(edit.head[0])) return breakAfter + edit.headLength;
    // In the break's own gap, the new stop goes first unless it would wait for its window.
    const Step& step = timed.steps[edit.first];
    const double arrive = Timer::clockOf(step.start) + problem_.travel()(step.start.at.here, edit.head[0]);
    const double halfBreak = problem_.shifts()[edit.vehicle].rest->minutes / 2;
    return problem_.stops()[edit.head[0]].earliest.nominal > arrive + halfBreak ? breakAfter
                                                                                : breakAfter + edit.headLength;
}

template <class Timer>
std::optional<RouteCost> StepPricer<Timer>::price(const Edit& edit, const Route& route, const Guide& guide,
                                                  double cutoff) {
    const Timed& timed = routes_[edit.vehicle];
    edit.applyTo(route, edited_);
    if (route.empty() || (problem_.stopCount() <= kFewStops && !timesExactly())) {
        const RouteCost own = timers_[edit.vehicle].chooseQuickly(edited_, guide.weights, timed.timing.start);
        return guide.of(own) < cutoff ? std::optional(own) : std::nullopt;
    }
    const int added = sizeOf(edited_) - sizeOf(route);
    const int lastEdited = edit.tail == kNone ? edit.first : edit.second;
    Walk walk{
        edit.vehicle, edit.first, lastEdited + added, added, plannedBreakFor(edit, route), departureFor(edit, route)};
    if (walk.departure != timed.timing.start) walk.position = 0;
    // When a trip's goods are ready depends on all its stops.
    if (problem_.rulesInUse().has(Rule::goodsReady)) {
        while (walk.position > 0 && problem_.isStop(edited_[--walk.position])) {
        }
    }
    const bool fromStart = walk.position == 0;
    return finish(walk,
                  fromStart ? timers_[edit.vehicle].setOut(edited_, walk.departure) : timed.steps[walk.position].start,
                  guide, cutoff);
}

template <class Timer>
std::optional<RouteCost> StepPricer<Timer>::finish(const Walk& walk, State progress, const Guide& guide,
                                                   double cutoff) const {
    const Timer& timer = timers_[walk.vehicle];
    const Timed& timed = routes_[walk.vehicle];
    const State& end = timed.end;
    // The edited route is taken to cost no less than it did, apart from its penalties.
    const double spare = problem_.stopCount() > kFewStops ? cutoff - timer.runningCost(end) : kInfinity;
    for (int position = walk.position; position <= sizeOf(edited_); ++position) {
        if (position > walk.rejoin) {
            if (skipsToEnd(progress, timed.steps[position - walk.added].start, end, walk.added)) break;
            if (progress.penalties + guide.weights.violation * progress.violation >= spare) return std::nullopt;
        }
        timer.advanceResting(progress, edited_, position, position == walk.plannedBreak);
    }
    RouteCost cost = timer.costSoFar(progress);
    cost.timing = {walk.departure, progress.breakAfter == kNone ? std::nullopt : std::optional(progress.breakAfter)};
    return guide.of(cost) < cutoff ? std::optional(cost) : std::nullopt;
}

template class StepPricer<RouteTimer>;
template class StepPricer<QuantileTimer>;

}  // namespace steadyplan
