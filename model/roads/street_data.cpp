#include "model/roads/street_data.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "model/common/travel_times.h"

namespace steadyplan {
namespace {

constexpr double kRadian = std::numbers::pi / 180;
constexpr double kMetresPerDegree = 1000 * kEarthRadiusKm * kRadian;

}  // namespace

void GeoBox::cover(LatLon point) {
    low = {std::min(low.lat, point.lat), std::min(low.lon, point.lon)};
    high = {std::max(high.lat, point.lat), std::max(high.lon, point.lon)};
}

GeoBox GeoBox::around(LatLon centre, double metres) {
    const double north = metres / kMetresPerDegree;
    const double east = north / std::max(std::cos(centre.lat * kRadian), 0.01);
    return {{centre.lat - north, centre.lon - east}, {centre.lat + north, centre.lon + east}};
}

double metresBetween(LatLon a, LatLon b) {
    const double east = std::remainder(a.lon - b.lon, 360) * std::cos((a.lat + b.lat) / 2 * kRadian);
    return kMetresPerDegree * std::sqrt(east * east + (a.lat - b.lat) * (a.lat - b.lat));
}

void StreetData::House::fillFrom(const House& other) {
    if (street == 0) street = other.street;
    if (town == 0) town = other.town;
    if (postcode == 0) postcode = other.postcode;
}

GeoBox StreetData::boxOf(Line line) const {
    GeoBox box;
    for (const MapPoint point : pointsOf(line)) box.cover(point.degrees());
    return box;
}

}  // namespace steadyplan
