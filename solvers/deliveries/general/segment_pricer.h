#pragma once

#include "solvers/deliveries/general/route_pricer.h"
#include "solvers/deliveries/general/stretch.h"

namespace steadyplan {

/// Hard windows with waiting, in constant time: a route is joined from segments whose Stretch is known.
class SegmentPricer final : public RoutePricer {
public:
    static constexpr RuleSet kUnderstood{Rule::severalUnits,    Rule::collections,   Rule::pairs,         Rule::skills,
                                         Rule::goodsReady,      Rule::optionalStops, Rule::severalDepots, Rule::reloads,
                                         Rule::chosenDeparture, Rule::dutyLimit,     Rule::dutyCost,      Rule::kmCost,
                                         Rule::ownTravelCost,   Rule::evenDays};

    static bool understands(const DeliveryProblem& problem);

    explicit SegmentPricer(const DeliveryProblem& problem);

    RouteCost reload(int vehicle, const Route& route, const Guide& guide, const RouteTiming* timing,
                     std::vector<Gap>& gaps) override;
    std::optional<RouteCost> price(const Edit& edit, const Route& route, const Guide& guide, double cutoff) override;
    bool timesExactly() const override { return true; }
    RouteCost bestTiming(int vehicle, const Route& route, const Guide& guide) const override;

private:
    /// Consecutive entries.
    struct Segment {
        Stretch times;
        double driving = 0;
        double km = 0;
        int first = 0;  ///< locations; both are kRouteEnd for the end of a route that does not return
        int last = 0;
    };

    /// For the place before an entry, or before the end.
    struct Split {
        Segment before;          ///< from the route's start
        Segment after;           ///< to its end
        double readyBefore = 0;  ///< the goods of this trip's stops on either side
        double readyAfter = 0;
        int tripStart = 0;  ///< the position of the trip's first stop
    };

    Segment join(const Segment& a, const Segment& b) const;
    Segment departure(int vehicle, double goodsReady) const;
    Segment reloading(int vehicle, double goodsReady) const;
    /// The route up to `position`, were the goods of that trip ready at this time.
    Segment headFor(int vehicle, const Route& route, int position, double goodsReady) const;
    RouteCost costOf(int vehicle, const Segment& whole) const;

    const DeliveryProblem& problem_;
    const Grid<double>& minutes_;
    bool chargesKm_;
    std::vector<Segment> stops_;
    std::vector<std::vector<Split>> splits_;
};

}  // namespace steadyplan
