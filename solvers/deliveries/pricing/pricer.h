#pragma once

#include <concepts>

#include "model/deliveries/delivery_problem.h"
#include "solvers/deliveries/pricing/gap_index.h"

namespace steadyplan {

/// Those that the fleets, sequences and labels of the plain problem understand. The general search takes the rest.
constexpr RuleSet kRulesOfPlainFleets;

/// One stop put before the one now at `position`, with the minutes driven to it and from it.
struct Insertion {
    int vehicle = 0;
    int position = 0;
    int stop = 0;
    double legIn = 0;
    double legOut = 0;
};

/// `stops` take the place of a route's positions from `from` up to `to`.
struct Splice {
    int vehicle = 0;
    int from = 0;
    int to = 0;
    std::vector<int> stops;

    bool empties(const Route& route) const { return stops.empty() && to - from == sizeOf(route); }
};

/// What the times of all routes come to.
struct TimeCost {
    double penalty = 0;
    double violation = 0;  ///< minutes past the hard rules
};

/// Prices the windows and shifts of a fleet's routes; Fleet adds driving, fixed costs and loads.
///
/// `price` is the change in penalty + weight * violation. Once it is sure to reach `cutoff` it may return anything
/// as large. `floor` is a lower bound on the prices of one route. `refocus` says whether all routes need reloading.
template <class T>
concept Pricer = requires(T pricer, int vehicle, Route route, Insertion insertion, double weight, double cutoff) {
    pricer.reload(vehicle, route);
    { pricer.price(insertion, route, weight, cutoff) } -> std::same_as<double>;
    { pricer.floor(vehicle, weight) } -> std::same_as<double>;
    { pricer.total(0.0) } -> std::same_as<TimeCost>;
    { pricer.refocus() } -> std::same_as<bool>;
    { pricer.isAdditive() } -> std::same_as<bool>;
};

/// A pricer that can tell a GapIndex enough for a lower bound on each price. `newcomer` leaves the loads to Fleet.
template <class T>
concept IndexedPricer = Pricer<T> && requires(T pricer, int vehicle, int position, int stop, double weight) {
    { pricer.gapAt(vehicle, position) } -> std::same_as<Gap>;
    { pricer.newcomer(stop, weight) } -> std::same_as<GapIndex::Newcomer>;
};

}  // namespace steadyplan
