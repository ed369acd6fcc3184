#include "model/deliveries/route_timing.h"

#include <cmath>

namespace steadyplan {
namespace {

constexpr int kSurveyedIntervals = 16;
constexpr double kFinestStep = 1e-3;  ///< minutes
constexpr int kStopsForAllBreaks = 10;
constexpr int kMostRefinements = 200;
/// A smaller delay of the departure is not worth a pass.
constexpr double kLeastDelay = 1e-4;

bool differ(double a, double b) {
    return std::abs(a - b) > 1e-10 * std::max(1.0, std::abs(a));
}

}  // namespace

bool RouteWeights::prefers(const RouteCost& a, const RouteCost& b) const {
    const double worth =
        violation * (a.violation - b.violation) + duty * (a.duty - b.duty) + driving * (a.driving - b.driving) + a.cost;
    if (differ(worth, b.cost)) return worth < b.cost;
    if (differ(a.duty, b.duty)) return a.duty < b.duty;
    return a.timing.start < b.timing.start;
}

RouteCost RouteTimer::cost(std::span<const int> route, const RouteTiming& timing) const {
    const bool costsOnce = problem_.rules().penalty == Penalty::perMiss;
    PaperProgress progress = setOut(route, timing.start);
    // Savelsbergh's forward slack: a later departure reaches a stop only by as much as the waits before it leave over.
    double waited = 0;
    double tooEarly = 0;
    double slack = shift_.latestStart - progress.at.leave;
    for (int position = 0; position <= sizeOf(route); ++position) {
        const bool rests = timing.breakAfter == position;
        const double left = progress.at.clock;
        const Call<double> call = advance(progress, route, position, rests);
        if (rests) slack = std::min(slack, waited + std::max(0.0, -breakLateness(*shift_.rest, left)));
        waited += call.begin - (left + call.driven + (rests ? shift_.rest->minutes : 0));
        tooEarly = std::max(tooEarly, waited + call.early);
        const bool lostAlready = costsOnce && call.late > kTolerance;
        if (position < sizeOf(route) && !lostAlready) slack = std::min(slack, waited + std::max(0.0, -call.late));
    }
    if (shift_.rest && !timing.breakAfter && needsBreak(*shift_.rest, progress.at.leave, progress.at.clock))
        progress.violation += progress.at.clock - shift_.rest->latest;
    RouteCost total = costSoFar(progress);
    total.timing = timing;
    total.usefulDelay = std::max(0.0, std::min(slack, std::max(waited, tooEarly)));
    return total;
}

std::vector<std::optional<int>> RouteTimer::breakChoices(std::span<const int> route, std::optional<double> departure,
                                                         bool all) const {
    if (!shift_.rest) return {std::nullopt};
    std::vector<std::optional<int>> choices;
    PaperProgress progress = setOut(route, departure);
    for (int position = 0; position <= sizeOf(route); ++position) {
        if (breakLateness(*shift_.rest, progress.at.clock) > kTolerance) break;
        const double arrive = advance(progress, route, position, false).arrive;
        if (!all && arrive <= shift_.rest->earliest) choices.clear();
        choices.emplace_back(position);
    }
    if (needsBreak(*shift_.rest, progress.at.leave, progress.at.clock)) return choices;
    if (!all) choices.clear();
    choices.insert(choices.begin(), std::nullopt);
    return choices;
}

RouteCost RouteTimer::withBestBreak(std::span<const int> route, std::optional<double> departure,
                                    const RouteWeights& weights) const {
    if (!shift_.rest) return cost(route, {departure});
    std::optional<RouteCost> best;
    // Being later can pay, by not being early or by missing a rush hour. The second is too slight to look for at
    // length.
    const bool all = !problem_.rules().waitIfEarly || problem_.stopCount() <= kStopsForAllBreaks;
    for (const std::optional<int> breakAfter : breakChoices(route, departure, all)) {
        const RouteCost own = cost(route, {departure, breakAfter});
        if (!best || weights.prefers(own, *best)) best = own;
    }
    return best.value();
}

std::optional<double> RouteTimer::soonestDeparture(std::span<const int> route) const {
    if (!shift_.choosesDeparture()) return std::nullopt;
    return std::clamp(goodsReadyFor(problem_, route), shift_.start, shift_.latestStart);
}

RouteCost RouteTimer::chooseQuickly(std::span<const int> route, const RouteWeights& weights,
                                    std::optional<double> hint) const {
    const std::optional<double> soonest = soonestDeparture(route);
    RouteCost best = withBestBreak(route, soonest, weights);
    if (!soonest) return best;
    const auto improves = [&](double departure) {
        const RouteCost own = withBestBreak(route, std::clamp(departure, *soonest, shift_.latestStart), weights);
        if (!weights.prefers(own, best)) return false;
        best = own;
        return true;
    };
    // Where a delay moves all times alike, the first one is exact. Elsewhere it may overshoot, or leave more to gain.
    constexpr RuleSet kUneven{Rule::rushHours, Rule::breaks, Rule::secondWindows};
    const bool even = !problem_.rulesInUse().hasAnyOf(kUneven) && problem_.rules().waitIfEarly;
    if (best.usefulDelay > kLeastDelay && !improves(*soonest + best.usefulDelay) && !even)
        improves(*soonest + best.usefulDelay / 2);
    if (even) return best;
    if (hint && differ(*hint, best.timing.start.value()) && *hint > *soonest) improves(*hint);
    if (best.usefulDelay > kLeastDelay) improves(best.timing.start.value() + best.usefulDelay);
    return best;
}

std::vector<RouteCost> RouteTimer::survey(std::span<const int> route) const {
    std::vector<RouteCost> found;
    const auto tryDeparture = [&](std::optional<double> departure) {
        for (const std::optional<int> breakAfter : breakChoices(route, departure, true)) {
            const RouteCost own = found.emplace_back(cost(route, {departure, breakAfter}));
            if (!departure || own.usefulDelay <= kLeastDelay) continue;
            found.push_back(cost(route, {std::min(*departure + own.usefulDelay, shift_.latestStart), breakAfter}));
        }
    };
    const std::optional<double> soonest = soonestDeparture(route);
    tryDeparture(soonest);
    if (!soonest) return found;
    for (int point = 1; point <= kSurveyedIntervals; ++point) {
        const double departure = std::lerp(shift_.start, shift_.latestStart, 1.0 * point / kSurveyedIntervals);
        if (departure > *soonest) tryDeparture(departure);
    }
    // From then on no break is due.
    if (shift_.rest && shift_.rest->latest > *soonest && shift_.rest->latest < shift_.latestStart)
        tryDeparture(shift_.rest->latest);
    return found;
}

RouteCost RouteTimer::choose(std::span<const int> route, const RouteWeights& weights) const {
    RouteCost best =
        std::ranges::min(survey(route), [&](const RouteCost& a, const RouteCost& b) { return weights.prefers(a, b); });
    const std::optional<double> soonest = soonestDeparture(route);
    if (!soonest) return best;
    const auto improves = [&](double change) {
        const double departure = std::clamp(best.timing.start.value() + change, *soonest, shift_.latestStart);
        const RouteCost own = cost(route, {departure, best.timing.breakAfter});
        if (!weights.prefers(own, best)) return false;
        best = own;
        return true;
    };
    double step = (shift_.latestStart - shift_.start) / kSurveyedIntervals / 2;
    for (int tries = 0; step > kFinestStep && tries < kMostRefinements; ++tries) {
        if (!improves(-step) && !improves(step)) step /= 2;
    }
    return best;
}

bool tidyTrips(const DeliveryProblem& problem, int vehicle, Route& route) {
    const DeliveryProblem::Shift& shift = problem.shifts()[vehicle];
    bool moved = false;
    std::size_t kept = 0;
    for (const int entry : route) {
        if (problem.isStop(entry)) {
            route[kept++] = entry;
        } else if (shift.mayReload() && kept > 0 && problem.isStop(route[kept - 1])) {
            moved = moved || entry != shift.from;
            route[kept++] = shift.from;
        }
    }
    if (kept > 0 && !problem.isStop(route[kept - 1])) --kept;
    const bool shortened = kept < route.size();
    route.resize(kept);
    return moved || shortened;
}

void DeliveryProblem::settle(Plan& plan, int route) const {
    tidyTrips(*this, route, plan[route]);
    plan.setTiming(route, plan[route].empty() ? RouteTiming() : RouteTimer(*this, route).choose(plan[route]).timing);
}

}  // namespace steadyplan
