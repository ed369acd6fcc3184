#pragma once

#include "solvers/deliveries/general/route_pricer.h"

namespace steadyplan {

/// Prices by the step of time itself, from the edit to the end of the route, and so knows every rule. An edit keeps the
/// route's departure and break unless they no longer suit it; its price is that of a real timing, if not the best.
class StepPricer final : public RoutePricer {
public:
    explicit StepPricer(const DeliveryProblem& problem);

    RouteCost reload(int vehicle, const Route& route, const Guide& guide, const RouteTiming* timing,
                     std::vector<Gap>& gaps) override;
    std::optional<RouteCost> price(const Edit& edit, const Route& route, const Guide& guide, double cutoff) override;
    bool timesExactly() const override;

private:
    struct Timed {
        RouteTiming timing;
        std::vector<PaperProgress> before;  ///< each entry, the end, and last after the end
    };

    /// The timing of `edited_` from `position` on. Its entries from `rejoin` are the route's own, `added` places later.
    struct Walk {
        int vehicle = 0;
        int position = 0;
        int rejoin = 0;
        int added = 0;
        int plannedBreak = kNone;
        std::optional<double> departure;
    };

    RouteCost chooseTiming(int vehicle, const Route& route, const Guide& guide) const;
    void fillGaps(int vehicle, const Route& route, std::vector<Gap>& gaps) const;
    std::optional<RouteCost> finish(const Walk& walk, PaperProgress& progress, const Guide& guide, double cutoff) const;
    std::optional<double> otherDeparture(const Edit& edit, const Route& route, const PaperProgress& reached) const;

    const DeliveryProblem& problem_;
    std::vector<RouteTimer> timers_;
    std::vector<Timed> routes_;
    Route edited_;
};

}  // namespace steadyplan
