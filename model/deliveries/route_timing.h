#pragma once

#include "model/deliveries/step.h"

// A route's departure and break are worked out from its order, here, and not searched for blindly.
namespace steadyplan {

/// One route on paper.
struct RouteCost {
    RouteTiming timing;
    double cost = 0;       ///< its part of the value, without the penalties that hard rules forbid
    double violation = 0;  ///< minutes past hard windows and shifts, and past the break's time
    double duty = 0;
    double driving = 0;
    double penalties = 0;    ///< within `cost`
    double usefulDelay = 0;  ///< by how much a later departure would cut waiting and make no stop later than it may be
};

/// How routes rank: by their cost plus these multiples of the rest.
struct RouteWeights {
    double violation = 1e12;
    double duty = 0;
    double driving = 0;

    double of(const RouteCost& route) const {
        return route.cost + violation * route.violation + duty * route.duty + driving * route.driving;
    }
    /// Of equal routes the shorter duty is better, and then the earlier departure.
    bool prefers(const RouteCost& a, const RouteCost& b) const;
};

/// A vehicle part of the way through its route on paper.
struct PaperProgress {
    Progress<double> at;
    double penalties = 0;
    double violation = 0;
    int breakAfter = kNone;  ///< once it has been taken
};

/// The timer's advance(), with the break if it is `planned` here and still in time, or cannot be put off any longer.
template <class Timer>
Call<double> restingInTime(const Timer& timer, const std::optional<DeliveryProblem::BreakRule>& rest,
                           typename Timer::State& state, std::span<const int> route, int position, bool planned) {
    if (!rest || state.breakAfter != kNone || breakLateness(*rest, Timer::paperClock(state)) > kTolerance)
        return timer.advance(state, route, position, false);
    if (planned) return timer.advance(state, route, position, true);
    const typename Timer::State before = state;
    const Call<double> call = timer.advance(state, route, position, false);
    if (!needsBreak(*rest, state.at.leave, Timer::paperClock(state))) return call;
    state = before;
    return timer.advance(state, route, position, true);
}

/// Times one vehicle's routes on paper, which are not empty, and chooses their timing. Under hard windows a late
/// vehicle is set back to the closing time, so that one delay counts once; no valid route is changed by that.
class RouteTimer {
public:
    using State = PaperProgress;

    /// The problem must outlive it.
    RouteTimer(const DeliveryProblem& problem, int vehicle)
        : problem_(problem),
          shift_(problem.shifts()[vehicle]),
          day_{&problem.travel()},
          vehicle_(vehicle),
          hard_(problem.rules().penalty == Penalty::hard) {}

    static double clockOf(const PaperProgress& progress) { return progress.at.clock; }
    static double paperClock(const PaperProgress& progress) { return progress.at.clock; }

    PaperProgress setOut(std::span<const int> route, std::optional<double> departure) const {
        return {stepper().setOut(route, departure)};
    }

    /// Takes the leg to `position`, with the break if `rests`.
    Call<double> advance(PaperProgress& progress, std::span<const int> route, int position, bool rests) const {
        if (rests) {
            progress.breakAfter = position;
            progress.violation += beyondTolerance(breakLateness(*shift_.rest, progress.at.clock));
        }
        const Call<double> call = stepper().advance(progress.at, legOf(problem_, route, position, rests));
        if (!hard_) {
            progress.penalties += call.penalty;
        } else if (call.early > kTolerance || call.late > kTolerance) {
            progress.violation += beyondTolerance(call.early) + beyondTolerance(call.late);
            if (position < sizeOf(route))
                progress.at.clock = std::max(progress.at.leave, progress.at.clock - beyondTolerance(call.late));
        }
        return call;
    }

    Call<double> advanceResting(PaperProgress& progress, std::span<const int> route, int position, bool planned) const {
        return restingInTime(*this, shift_.rest, progress, route, position, planned);
    }

    /// What the vehicle costs so far, apart from penalties.
    double runningCost(const PaperProgress& progress) const { return stepper().runningCost(progress.at); }

    /// The route as far as it has come.
    RouteCost costSoFar(const PaperProgress& progress) const {
        return {.cost = progress.penalties + runningCost(progress),
                .violation = progress.violation,
                .duty = progress.at.duty(),
                .driving = progress.at.driving,
                .penalties = progress.penalties};
    }

    /// With just this timing.
    RouteCost cost(std::span<const int> route, const RouteTiming& timing) const;

    /// The places for the break that are in time for this departure; none stands for no break, where that is allowed.
    /// Unless `all` is set, those are left out that wait for the break when the next leg would too.
    std::vector<std::optional<int>> breakChoices(std::span<const int> route, std::optional<double> departure,
                                                 bool all) const;

    /// A good timing in a few passes, for use within a search. `hint` is a departure that is tried too.
    RouteCost chooseQuickly(std::span<const int> route, const RouteWeights& weights,
                            std::optional<double> hint = {}) const;

    /// Timings across all departures, and with the break in every place. The best break is always among them.
    std::vector<RouteCost> survey(std::span<const int> route) const;

    /// The best of survey(), with its departure refined.
    RouteCost choose(std::span<const int> route, const RouteWeights& weights = {}) const;

    /// The soonest departure that is not before the first trip's goods; none if the vehicle has no choice.
    std::optional<double> soonestDeparture(std::span<const int> route) const;

private:
    static double beyondTolerance(double minutes) { return minutes > kTolerance ? minutes : 0; }
    Stepper<NominalDay> stepper() const { return {problem_, day_, vehicle_}; }

    RouteCost withBestBreak(std::span<const int> route, std::optional<double> departure,
                            const RouteWeights& weights) const;

    const DeliveryProblem& problem_;
    const DeliveryProblem::Shift& shift_;
    NominalDay day_;
    int vehicle_;
    bool hard_;
};

/// The route without empty trips, and with its reloads at the vehicle's own depot, or none if it may not reload.
/// Says whether that changed it.
bool tidyTrips(const DeliveryProblem& problem, int vehicle, Route& route);

}  // namespace steadyplan
