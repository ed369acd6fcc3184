#include "model/io/tables/position_doubts.h"

#include <algorithm>
#include <cmath>

#include "model/common/phrase.h"
#include "model/common/travel_times.h"

namespace steadyplan {
namespace {

/// A place is far if it is this many kilometres from the middle, and this many times further than most.
constexpr double kFarKm = 100;
constexpr double kFarFactor = 10;

double kmBetween(LatLon a, LatLon b) {
    return kmByAir({.lat = a.lat, .lon = a.lon}, {.lat = b.lat, .lon = b.lon});
}

/// The point nearest to all others, among a sample. Unlike a mean, it minds neither strays nor the 180th meridian.
LatLon middleOf(const std::vector<LatLon>& points) {
    constexpr std::size_t kSampled = 50;
    std::vector<LatLon> sample;
    for (std::size_t at = 0; at < points.size(); at += points.size() / kSampled + 1) sample.push_back(points[at]);
    return std::ranges::min(sample, {}, [&](LatLon own) {
        double sum = 0;
        for (const LatLon other : sample) sum += kmBetween(own, other);
        return sum;
    });
}

void doubtGlobe(const std::vector<Place>& places, TableDoubts& doubts, Warnings& warnings) {
    std::vector<LatLon> points;
    for (const Place& place : places) {
        if (place.onGlobe() && (place.lat != 0.0 || place.lon != 0.0)) points.push_back({*place.lat, *place.lon});
    }
    const LatLon middle = points.empty() ? LatLon() : middleOf(points);
    std::vector<double> distances;
    std::ranges::transform(points, std::back_inserter(distances), [&](LatLon own) { return kmBetween(own, middle); });
    std::ranges::sort(distances);
    const double far = std::max(kFarKm, points.empty() ? 0 : kFarFactor * distances[(distances.size() - 1) / 2]);
    std::vector<std::string> zeros, swapped, strays;
    for (const Place& place : places) {
        if (!place.onGlobe()) continue;
        const std::string name = "“" + place.label.shown() + "”";
        const double km = kmBetween({*place.lat, *place.lon}, middle);
        if (place.lat == 0.0 && place.lon == 0.0) {
            if (!points.empty() && km <= kFarKm) continue;
            zeros.push_back(name);
        } else if (km <= far) {
            continue;
        } else if (std::abs(*place.lon) <= 90 && kmBetween({*place.lon, *place.lat}, middle) <= far) {
            swapped.push_back(name);
        } else {
            strays.push_back(name + " (" + formatNumber(km, 0) + " km)");
        }
        doubts.strays.push_back({*place.lat, *place.lon});
    }
    if (!zeros.empty())
        warnings.push_back(
            phrase("at 0, 0, which usually stands for an address that was not found: %1", formatList(zeros)));
    if (!swapped.empty())
        warnings.push_back(
            phrase("latitude and longitude look swapped, compared with the other places: %1", formatList(swapped)));
    if (!strays.empty()) warnings.push_back(phrase("far from all the other places: %1", formatList(strays)));
}

/// Points of one region differ only in their decimals, and lie well away from the origin.
bool planeLooksLikeDegrees(const std::vector<Place>& places) {
    constexpr double kRegion = 6;
    std::vector<double> xs, ys;
    for (const Place& place : places) {
        if (place.onGlobe()) return false;
        if (!place.onPlane() || (place.x == 0.0 && place.y == 0.0)) continue;
        xs.push_back(*place.x);
        ys.push_back(*place.y);
    }
    if (xs.size() < 2) return false;
    const auto [left, right] = std::ranges::minmax(xs);
    const auto [bottom, top] = std::ranges::minmax(ys);
    const double spread = std::max(right - left, top - bottom);
    const double furthest = std::max({-left, right, -bottom, top});
    const auto isFine = [](double value) { return 2 * value != std::round(2 * value); };
    return spread < kRegion && furthest > 3 * spread && furthest <= 180 && std::ranges::any_of(xs, isFine) &&
           std::ranges::any_of(ys, isFine);
}

}  // namespace

void doubtPositions(const std::vector<Place>& places, TableDoubts& doubts, Warnings& warnings) {
    doubtGlobe(places, doubts, warnings);
    doubts.planeInDegrees = planeLooksLikeDegrees(places);
    if (doubts.planeInDegrees)
        warnings.push_back(
            phrase("x and y look like degrees, but are read as minutes of driving on a plane; if they are degrees, "
                   "make these columns the longitude and the latitude"));
}

}  // namespace steadyplan
