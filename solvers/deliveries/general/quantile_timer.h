#pragma once

#include "model/deliveries/route_timing.h"
#include "solvers/deliveries/pricing/quantile_days.h"

namespace steadyplan {

/// As RouteTimer, for soft windows under delays: it runs the step of time on QuantileDays, and its costs are weighted
/// means. The break must be in time on the day on paper. Single times, and the duty, are those of the wary day.
class QuantileTimer {
public:
    struct State {
        Progress<Octet> at;
        double penalties = 0;
        double violation = 0;
        int breakAfter = kNone;  ///< once it has been taken
    };

    /// The problem and the days must outlive it.
    QuantileTimer(const DeliveryProblem& problem, const QuantileDays& days, int vehicle)
        : problem_(problem), shift_(problem.shifts()[vehicle]), days_(days), vehicle_(vehicle) {}

    static double clockOf(const State& state) { return state.at.clock[QuantileDays::kWary]; }

    State setOut(std::span<const int> route, std::optional<double> departure) const {
        return {stepper().setOut(route, departure)};
    }

    Call<double> advance(State& state, std::span<const int> route, int position, bool rests) const {
        if (rests) {
            state.breakAfter = position;
            state.violation += std::max(0.0, breakLateness(*shift_.rest, paperClock(state)));
        }
        const Call<Octet> call = stepper().advance(state.at, legOf(problem_, route, position, rests));
        state.penalties += (call.penalty * days_.penaltyWeights()).sum();
        constexpr int kDay = QuantileDays::kWary;
        return {.driven = call.driven[kDay],
                .arrive = call.arrive[kDay],
                .earliest = call.earliest[kDay],
                .latest = call.latest[kDay]};
    }

    Call<double> advanceResting(State& state, std::span<const int> route, int position, bool planned) const {
        return restingInTime(*this, shift_.rest, state, route, position, planned);
    }

    double runningCost(const State& state) const { return (stepper().runningCost(state.at) * days_.weights()).sum(); }

    RouteCost costSoFar(const State& state) const {
        return {.cost = state.penalties + runningCost(state),
                .violation = state.violation,
                .duty = clockOf(state) - state.at.leave,
                .driving = state.at.driving[QuantileDays::kOnPaper],
                .penalties = state.penalties};
    }

    /// A timing near the departure `hint`, or without one near the best on paper.
    RouteCost chooseQuickly(std::span<const int> route, const RouteWeights& weights,
                            std::optional<double> hint = {}) const;
    RouteCost choose(std::span<const int> route, const RouteWeights& weights) const {
        return chooseQuickly(route, weights);
    }

    /// A little late, so that single precision never passes a break that the true timer would not.
    static double paperClock(const State& state) { return state.at.clock[QuantileDays::kOnPaper] + 0.01; }

private:
    Stepper<QuantileDays> stepper() const { return {problem_, days_, vehicle_}; }
    /// The break comes sooner than planned if it must.
    RouteCost cost(std::span<const int> route, const RouteTiming& planned) const;

    const DeliveryProblem& problem_;
    const DeliveryProblem::Shift& shift_;
    const QuantileDays& days_;
    int vehicle_;
};

}  // namespace steadyplan
