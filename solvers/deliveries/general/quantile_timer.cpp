#include "solvers/deliveries/general/quantile_timer.h"

namespace steadyplan {
namespace {

/// Minutes by which a departure is moved. The mean cost is smooth in it, so finer steps gain little.
constexpr double kLongestStep = 32;
constexpr double kFinestStep = 3;
constexpr int kMostTries = 8;

}  // namespace

[[gnu::flatten]] RouteCost QuantileTimer::cost(std::span<const int> route, const RouteTiming& planned) const {
    State state = setOut(route, planned.start);
    for (int position = 0; position <= sizeOf(route); ++position)
        advanceResting(state, route, position, planned.breakAfter == position);
    RouteCost total = costSoFar(state);
    total.timing = {planned.start, state.breakAfter == kNone ? std::nullopt : std::optional(state.breakAfter)};
    return total;
}

RouteCost QuantileTimer::chooseQuickly(std::span<const int> route, const RouteWeights& weights,
                                       std::optional<double> hint) const {
    const RouteTimer onPaper(problem_, vehicle_);
    const std::optional<double> departure = hint ? hint : onPaper.chooseQuickly(route, weights).timing.start;
    std::optional<RouteCost> best;
    const auto improves = [&](const RouteTiming& timing) {
        const RouteCost own = cost(route, timing);
        if (best && weights.of(own) >= weights.of(*best)) return false;
        best = own;
        return true;
    };
    for (const std::optional<int> breakAfter : onPaper.breakChoices(route, departure, false))
        improves({departure, breakAfter});
    if (!departure) return best.value();
    // Further the same way while that gains, and else a shorter step back.
    double step = -2 * kFinestStep;
    for (int tries = 0, failures = 0; tries < kMostTries && failures < 3; ++tries) {
        const double present = best->timing.start.value();
        const double moved = std::clamp(present + step, shift_.start, shift_.latestStart);
        if (moved != present && improves({moved, best->timing.breakAfter})) {
            step = std::clamp(1.5 * step, -kLongestStep, kLongestStep);
        } else {
            step = std::copysign(std::max(kFinestStep, std::abs(step) / 2), -step);
            ++failures;
        }
    }
    return best.value();
}

}  // namespace steadyplan
