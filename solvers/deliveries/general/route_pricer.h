#pragma once

#include <array>
#include <memory>

#include "model/deliveries/route_timing.h"
#include "solvers/deliveries/pricing/gap_index.h"

namespace steadyplan {

/// Up to this many stops a search passes over nothing on the assumption that a detour is never quicker.
constexpr int kFewStops = 10;

/// Entries put into one route: `head` before the entry at `first`, and `tail`, if any, before the one at `second`.
struct Edit {
    int vehicle = kNone;
    int first = 0;
    int headLength = 0;
    std::array<int, 3> head{};  ///< a stop or a pair, perhaps with a reload before or after it
    int second = 0;             ///< at least `first`, and within the same trip
    int tail = kNone;           ///< the second stop of a pair

    std::span<const int> headEntries() const { return std::span(head).first(headLength); }

    void applyTo(const Route& route, Route& edited) const {
        const int middleEnd = tail == kNone ? first : second;
        edited.assign(route.begin(), route.begin() + first);
        edited.insert(edited.end(), head.begin(), head.begin() + headLength);
        edited.insert(edited.end(), route.begin() + first, route.begin() + middleEnd);
        if (tail != kNone) edited.push_back(tail);
        edited.insert(edited.end(), route.begin() + middleEnd, route.end());
    }
};

/// What the search pays for a route's times: its cost, and terms that guide the search.
struct Guide {
    RouteWeights weights;
    double evenRate = 0;  ///< for each minute of duty past `dutyTarget`
    double dutyTarget = 0;

    double of(const RouteCost& route) const {
        return weights.of(route) + evenRate * std::max(0.0, route.duty - dutyTarget);
    }
};

/// Prices the times of a fleet's routes, and of edits to them. Loads and skills are not its concern.
class RoutePricer {
public:
    virtual ~RoutePricer() = default;

    /// Takes in a vehicle's route, which may be empty, and fills in a gap for each place in it. Without a `timing`
    /// that was given for this very route, it adapts the vehicle's last one.
    virtual RouteCost reload(int vehicle, const Route& route, const Guide& guide, const RouteTiming* timing,
                             std::vector<Gap>& gaps) = 0;

    /// The route as it would be after the edit. Nothing once its guided cost is sure to reach `cutoff`.
    virtual std::optional<RouteCost> price(const Edit& edit, const Route& route, const Guide& guide, double cutoff) = 0;

    /// Whether reload() gives the best timing there is, with or without being told one.
    virtual bool timesExactly() const = 0;
    /// Looks further for the timing of a route that is not empty. Only needed unless timesExactly().
    virtual RouteCost bestTiming(int vehicle, const Route& route, const Guide& guide) const = 0;
};

/// The quickest pricer that understands the problem, which must outlive it.
std::unique_ptr<RoutePricer> pricerFor(const DeliveryProblem& problem);
/// The one that understands any.
std::unique_ptr<RoutePricer> stepPricerFor(const DeliveryProblem& problem);

class QuantileDays;

/// Prices the problem's routes on these days, for a search of `wary`, which is like their wary day. All must outlive
/// it.
std::unique_ptr<RoutePricer> quantilePricerFor(const DeliveryProblem& problem, const QuantileDays& days,
                                               const DeliveryProblem& wary);

}  // namespace steadyplan
