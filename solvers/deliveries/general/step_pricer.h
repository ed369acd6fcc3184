#pragma once

#include "solvers/deliveries/general/route_pricer.h"
#include "solvers/deliveries/general/stretch.h"

namespace steadyplan {

/// Prices by the step of time itself, from the edit to the end of the route, and so knows every rule. A price is that
/// of a real timing, if not of the best: gaps and departures are worked out from stretches, as though each drive's
/// minutes, each stop's window and the break's place stayed as they are.
///
/// `Timer` is RouteTimer or QuantileTimer.
template <class Timer>
class StepPricer final : public RoutePricer {
public:
    /// With a timer for each vehicle. `problem` has the times of the day whose clock they tell.
    StepPricer(const DeliveryProblem& problem, std::vector<Timer> timers);

    RouteCost reload(int vehicle, const Route& route, const Guide& guide, const RouteTiming* timing,
                     std::vector<Gap>& gaps) override;
    std::optional<RouteCost> price(const Edit& edit, const Route& route, const Guide& guide, double cutoff) override;
    bool timesExactly() const override;
    RouteCost bestTiming(int vehicle, const Route& route, const Guide& guide) const override;

private:
    using State = typename Timer::State;

    /// An entry of a route, or its end, as it was last timed.
    struct Step {
        State start;  ///< before the drive to it
        double driven = 0;
        double rate = 0;  ///< for being late there
        Stretch own;      ///< without a break
        Stretch before;   ///< the route up to the drive
        Stretch after;    ///< from the end of the drive, with the break if it is taken there
    };

    struct Timed {
        RouteTiming timing;
        double breakBegins = kInfinity;
        std::vector<Step> steps;
        State end;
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

    /// Unless the break `isSettled`, it goes where it begins at about the time that it did.
    // GCC drops an attribute on the definition if the class has been instantiated before it.
    [[gnu::flatten]] void time(int vehicle, const Route& route, RouteTiming timing, bool isSettled);
    Stretch stretchOf(int vehicle, const Route& route, int position, const Call<double>& call) const;
    void joinStretches(int vehicle, const Route& route);
    void fillGaps(int vehicle, const Route& route, std::vector<Gap>& gaps) const;
    /// Puts off the deadlines that a stop could meet in a later window.
    void allowForLaterWindows(int vehicle, const Route& route, std::vector<Gap>& gaps) const;

    /// The departure nearest to the present one at which the edited route waits least and is least late.
    std::optional<double> departureFor(const Edit& edit, const Route& route) const;
    int plannedBreakFor(const Edit& edit, const Route& route) const;
    [[gnu::flatten]] std::optional<RouteCost> finish(const Walk& walk, State progress, const Guide& guide,
                                                     double cutoff) const;

    const DeliveryProblem& problem_;
    std::vector<Timer> timers_;
    std::vector<Timed> routes_;
    Route edited_;
};

}  // namespace steadyplan
