#include "model/roads/road_access.h"

#include <algorithm>

namespace steadyplan {
namespace {

constexpr double kOnHouseMetres = 2;
constexpr double kOtherStreetMetres = 30;
constexpr double kTunnelMetres = 60;
constexpr double kFastRoadMetres = 60;
constexpr double kBridgeMetres = 150;
/// A road this near across water may have a footbridge to the door, and so is a last resort.
constexpr double kFootbridgeMetres = 50;
constexpr double kLastResortMetres = 500;
/// Smaller water can be walked round.
constexpr double kPondMetres = 200;

bool isLeftOf(LatLon from, LatLon to, LatLon point) {
    return (to.lon - from.lon) * (point.lat - from.lat) > (to.lat - from.lat) * (point.lon - from.lon);
}

int crossingsOf(std::span<const MapPoint> line, LatLon from, LatLon to) {
    int count = 0;
    for (int index = 1; index < sizeOf(line); ++index) {
        const LatLon a = line[index - 1].degrees();
        const LatLon b = line[index].degrees();
        if (isLeftOf(from, to, a) != isLeftOf(from, to, b) && isLeftOf(a, b, from) != isLeftOf(a, b, to)) ++count;
    }
    return count;
}

}  // namespace

RoadAccess::RoadAccess(const StreetMap& map, LatLon place) : map_(map), place_(place) {
    const auto& houses = map.data.houses;
    const auto latitudeOf = [](const StreetData::House& house) { return house.at.degrees().lat; };
    const GeoBox box = GeoBox::around(place, kOnHouseMetres);
    for (auto house = std::ranges::lower_bound(houses, box.low.lat, {}, latitudeOf);
         house != houses.end() && latitudeOf(*house) <= box.high.lat; ++house) {
        if (box.contains(house->at.degrees())) street_ = house->street;
    }
}

std::optional<double> RoadAccess::countedMetres(const StreetData::Road& road, LatLon at) const {
    const RoadRules& rules = road.rules;
    if (rules.noStopping) return std::nullopt;
    const double metres = metresBetween(place_, at);
    const double counted = metres + (rules.tunnel ? kTunnelMetres : 0) + (rules.bridge ? kBridgeMetres : 0);
    if (street_ != 0 && road.name == street_) return counted;
    const bool acrossWater = isAcrossWater(at);
    if (acrossWater && metres > kFootbridgeMetres) return std::nullopt;
    const bool fast = rules.type == RoadClass::trunk && (rules.link || rules.open[0] != rules.open[1]);
    return counted + (street_ != 0 ? kOtherStreetMetres : 0) + (fast ? kFastRoadMetres : 0) +
           (acrossWater ? kLastResortMetres : 0);
}

/// One shore alone is no obstacle, since a place on a pier lies beyond it.
bool RoadAccess::isAcrossWater(LatLon at) const {
    using Form = StreetData::Water::Form;
    GeoBox between;
    between.cover(place_);
    between.cover(at);
    int shores = 0;
    for (const int index : map_.waters.within(between)) {
        const StreetData::Water& water = map_.data.waters[index];
        const int crossings = crossingsOf(map_.data.pointsOf(water.line), place_, at);
        if (crossings == 0) continue;
        if (water.form == Form::river) {
            if (crossings % 2 == 1) return true;
            continue;
        }
        const GeoBox box = map_.data.boxOf(water.line);
        if (water.form == Form::coast || metresBetween(box.low, box.high) > kPondMetres) shores += crossings;
    }
    return shores >= 2;
}

}  // namespace steadyplan
