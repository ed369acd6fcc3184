#include "ui/views/map_drop.h"

#include <algorithm>

namespace steadyplan {
namespace {

/// The visit that ends the leg from a stop; kNone for the last of a route that does not return.
int legFrom(const std::vector<Visit>& visits, int stop) {
    const auto found = std::ranges::find(visits, stop, &Visit::origin);
    return found == visits.end() ? kNone : static_cast<int>(found - visits.begin());
}

std::optional<MapDrop> dropAfterStop(const MapScene& scene, int stop, int anchor) {
    const std::vector<Visit>& visits = scene.plan()->schedule.visits;
    MapDrop drop{{scene.markers()[anchor].route, anchor, true}, {anchor}};
    const int leg = legFrom(visits, anchor);
    if (leg == kNone) return drop;
    if (visits[leg].location == stop) return std::nullopt;
    drop.neighbours.push_back(visits[leg].location);
    return drop;
}

std::optional<MapDrop> dropIntoLeg(const Schedule& schedule, int stop, const Visit& visit) {
    if (visit.origin == stop || visit.location == stop) return std::nullopt;
    const Placement placement = schedule.isStop(visit) ? Placement{visit.resource, visit.location}
                                : visit.reloads        ? Placement{visit.resource, visit.origin, true}
                                                       : Placement{visit.resource};
    return MapDrop{placement, {visit.origin, visit.location}};
}

}  // namespace

std::optional<MapDrop> dropOnMap(const MapPainter& map, int stop, QPointF point) {
    const MapScene& scene = map.scene();
    const int under = map.locationAt(point);
    if (scene.plan() == nullptr || stop >= sizeOf(scene.markers()) || under == stop) return std::nullopt;
    std::optional<MapDrop> drop;
    if (under != kNone && scene.markers()[under].route != kNone) {
        drop = dropAfterStop(scene, stop, under);
    } else if (const int leg = map.legAt(point, stop); leg != kNone) {
        drop = dropIntoLeg(scene.plan()->schedule, stop, scene.plan()->schedule.visits[leg]);
    }
    if (drop && scene.markers()[stop].leftOut != kNone) return MapDrop{{drop->placement.route, Placement::kBest}};
    return drop;
}

}  // namespace steadyplan
