#include "model/common/travel_times.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <string_view>
#include <unordered_map>

namespace steadyplan {
namespace {

using Vector = std::array<double, 3>;

Grid<double> fromMatrix(const Travel& travel, const std::vector<Location>& locations) {
    std::unordered_map<std::string_view, int> rowOf;
    for (int row = 0; row < sizeOf(travel.ids); ++row) rowOf[travel.ids[row]] = row;
    std::vector<int> rows;
    rows.reserve(locations.size());
    for (const Location& location : locations) rows.push_back(rowOf.at(location.place.label.id));
    Grid<double> minutes(sizeOf(rows), sizeOf(rows));
    for (int from = 0; from < sizeOf(rows); ++from) {
        for (int to = 0; to < sizeOf(rows); ++to) minutes[from][to] = (*travel.matrix)[rows[from]][rows[to]];
    }
    return minutes;
}

Vector onUnitSphere(const Place& place) {
    const double lat = place.lat.value() * std::numbers::pi / 180;
    const double lon = place.lon.value() * std::numbers::pi / 180;
    return {std::cos(lat) * std::cos(lon), std::cos(lat) * std::sin(lon), std::sin(lat)};
}

Vector onPlane(const Place& place) {
    return {place.x.value(), place.y.value(), 0};
}

Grid<double> fromPositions(const std::vector<Location>& locations, Vector (*position)(const Place&),
                           const auto& minutesForLine) {
    std::vector<Vector> points;
    points.reserve(locations.size());
    for (const Location& location : locations) points.push_back(position(location.place));
    Grid<double> minutes(sizeOf(points), sizeOf(points));
    for (int from = 0; from < sizeOf(points); ++from) {
        for (int to = 0; to < sizeOf(points); ++to) {
            const double dx = points[from][0] - points[to][0];
            const double dy = points[from][1] - points[to][1];
            const double dz = points[from][2] - points[to][2];
            minutes[from][to] = minutesForLine(std::sqrt(dx * dx + dy * dy + dz * dz));
        }
    }
    return minutes;
}

Grid<double> nominalMinutes(const Travel& travel, const std::vector<Location>& locations) {
    const TravelSource source = travelSource(travel, locations.back().place);
    if (source == TravelSource::matrix) return fromMatrix(travel, locations);
    if (source == TravelSource::plane) {
        return fromPositions(locations, onPlane, [speed = travel.speed.value_or(1)](double d) { return d / speed; });
    }
    const double minutesPerRadian = 60 * kEarthRadiusKm * travel.detour.value_or(Travel::kDefaultDetour) /
                                    travel.speedKmh.value_or(Travel::kDefaultSpeedKmh);
    return fromPositions(locations, onUnitSphere,
                         [=](double chord) { return minutesPerRadian * 2 * std::asin(std::min(1.0, chord / 2)); });
}

}  // namespace

bool Travel::operator==(const Travel& other) const {
    const auto same = [](const auto& a, const auto& b) { return a == b || (a && b && *a == *b); };
    const auto rest = [](const Travel& t) {
        return std::tie(t.ids, t.speedKmh, t.detour, t.speed, t.roads, t.roadSpeeds, t.routed, t.extras);
    };
    return rest(*this) == rest(other) && same(matrix, other.matrix) && same(paths, other.paths);
}

std::optional<double> straightMinutes(const Travel& travel, const Place& depot, const Place& from, const Place& to) {
    const Travel formula{.speedKmh = travel.speedKmh, .detour = travel.detour, .speed = travel.speed};
    const auto placed = travelSource(formula, depot) == TravelSource::plane ? &Place::onPlane : &Place::onGlobe;
    if (!(from.*placed)() || !(to.*placed)() || !(depot.*placed)()) return std::nullopt;
    return nominalMinutes(formula, {{from}, {to}, {depot}})[0][1];
}

TravelSource travelSource(const Travel& travel, const Place& depot) {
    if (travel.matrix) return TravelSource::matrix;
    if (!travel.roads.empty()) return TravelSource::roads;
    if (travel.speedKmh || travel.detour) return TravelSource::globe;
    return travel.speed || depot.x || depot.y ? TravelSource::plane : TravelSource::globe;
}

TravelTimes::TravelTimes(const Travel& travel, const std::vector<Location>& locations, const Uncertainty& uncertainty)
    : minutes_(std::make_shared<Grid<double>>(nominalMinutes(travel, locations))),
      legFactor_(Law::around(1, uncertainty.travelCv, uncertainty.shape)),
      traffic_(Law::around(1, uncertainty.sharedCv, uncertainty.shape)) {}

TravelTimes TravelTimes::withHindsight(const Scenario& scenario) const {
    Grid<double> drawn = *minutes_;
    const double traffic = drawTraffic(scenario);
    for (int from = 0; from < drawn.rows(); ++from) {
        for (int to = 0; to < drawn.columns(); ++to) drawn[from][to] = traffic * drawLeg(scenario, from, to);
    }
    TravelTimes known = *this;
    known.minutes_ = std::make_shared<Grid<double>>(std::move(drawn));
    known.legFactor_ = known.traffic_ = Law{.nominal = 1};
    return known;
}

}  // namespace steadyplan
