#pragma once

#include <span>

#include "model/deliveries/deliveries.h"

namespace steadyplan {

/// The units that a project counts in: first those that some vehicle limits, each group in the order met.
std::vector<std::string> unitsOf(const Deliveries& deliveries);

/// Each stop is in one group.
using StopGroups = std::vector<std::vector<int>>;

/// What each stop does to the load on board, by unit. A trip leaves the depot with what is `loaded` for its stops.
class Cargo {
public:
    Cargo(const Deliveries& deliveries, const Roster& roster);
    /// With each group of stops as one.
    Cargo(const Cargo& whole, const StopGroups& groups);

    int units() const { return loaded_.columns(); }
    /// The units before this one bind somewhere; the rest are only counted.
    int limitedUnits() const { return limitedUnits_; }

    /// Taken on at the depot for this stop.
    const double* loaded(int stop) const { return loaded_[stop]; }
    /// What the load rises by at this stop; negative for a plain delivery.
    const double* change(int stop) const { return change_[stop]; }
    /// The least that is on board just before or after this stop, whatever else the trip holds.
    double ownLoad(int stop, int unit) const { return own_[stop][unit]; }

    /// The most that is on board at any moment of a trip.
    double peak(std::span<const int> trip, int unit) const;

private:
    Grid<double> loaded_, change_, own_;
    int limitedUnits_ = 0;
};

/// Calls `visit(trip)` for the stops between a route's reloads, which are its entries from `stopCount` up.
void forEachTrip(std::span<const int> route, int stopCount, const auto& visit) {
    std::size_t first = 0;
    for (std::size_t entry = 0; entry <= route.size(); ++entry) {
        if (entry < route.size() && route[entry] < stopCount) continue;
        visit(route.subspan(first, entry - first));
        first = entry + 1;
    }
}

}  // namespace steadyplan
