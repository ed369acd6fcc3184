#pragma once

#include "model/common/schedule.h"

namespace steadyplan {

/// What must stand beside anything drawn from street data.
constexpr auto kStreetCredit = "© OpenStreetMap contributors";

/// The place is on the globe.
inline LatLon latLonOf(const Place& place) {
    return {place.lat.value(), place.lon.value()};
}

/// A route that ends at its last stop may have a closing row, but no way home.
inline bool isDrivenTo(const Schedule& schedule, const Visit& visit) {
    return !schedule.isReturn(visit) || visit.driving() > kTolerance;
}

/// The ends of the leg that leads to a visit. Both are on the globe.
inline std::pair<LatLon, LatLon> legTo(const Schedule& schedule, int visit) {
    const std::vector<Location>& locations = schedule.roster->locations;
    return {latLonOf(locations[schedule.visits[visit].origin].place),
            latLonOf(locations[schedule.visits[visit].location].place)};
}

/// That leg with both its ends: by road where the project has the path, and else straight.
inline std::vector<LatLon> wayTo(const Travel& travel, const Schedule& schedule, int visit) {
    const auto leg = legTo(schedule, visit);
    std::vector<LatLon> way =
        travel.paths && travel.paths->contains(leg) ? travel.paths->at(leg) : std::vector<LatLon>();
    way.insert(way.begin(), leg.first);
    way.push_back(leg.second);
    return way;
}

}  // namespace steadyplan
