#pragma once

#include <algorithm>

#include "solvers/deliveries/pricing/gap_index.h"

namespace steadyplan {

/// The times of consecutive entries of a route. Begun from `earliest` to `latest`, they take the least `duration`, and
/// the least `warp`: minutes by which a late vehicle would have to be set back (Vidal, Crainic, Gendreau and Prins, "A
/// hybrid genetic algorithm with adaptive diversity management for a large class of vehicle routing problems with
/// time-windows").
struct Stretch {
    double duration = 0;
    double warp = 0;
    double earliest = -kInfinity;
    double latest = kInfinity;

    /// One stop, whose service may begin between these times.
    static Stretch at(double opens, double closes, double service) {
        return {service, std::max(0.0, opens - closes), opens, std::max(opens, closes)};
    }

    /// Minutes of the clock from its beginning to its end.
    double elapsed() const { return duration - warp; }

    /// This, a drive of `leg` minutes, and `next`.
    Stretch then(double leg, const Stretch& next) const {
        const double reach = elapsed() + leg;
        const double wait = std::max(next.earliest - reach - latest, 0.0);
        const double late = std::max(earliest + reach - next.latest, 0.0);
        return {.duration = duration + leg + wait + next.duration,
                .warp = warp + late + next.warp,
                .earliest = std::max(next.earliest - reach, earliest) - wait,
                .latest = std::min(next.latest - reach, latest) + late};
    }
};

/// Between the start of a route and its rest, which are a drive of `leg` minutes apart.
inline Gap gapBetween(const Stretch& before, double leg, const Stretch& after) {
    const double soonest = before.earliest + before.elapsed();
    return {.soonest = soonest,
            .deadline = after.latest,
            .excused = std::max(0.0, soonest + leg - after.latest),
            .latestLeave = before.latest + before.elapsed(),
            .earliestArrival = after.earliest};
}

}  // namespace steadyplan
