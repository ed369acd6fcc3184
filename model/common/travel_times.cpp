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

std::vector<int> matrixRowsOf(const Travel& travel, const std::vector<Location>& locations) {
    std::unordered_map<std::string_view, int> rowOf;
    for (int row = 0; row < sizeOf(travel.ids); ++row) rowOf[travel.ids[row]] = row;
    std::vector<int> rows;
    rows.reserve(locations.size());
    for (const Location& location : locations) rows.push_back(rowOf.at(location.place.label.id));
    return rows;
}

Grid<double> fromMatrix(const Travel& travel, const std::vector<Location>& locations) {
    const std::vector<int> rows = matrixRowsOf(travel, locations);
    Grid<double> minutes(sizeOf(rows), sizeOf(rows));
    for (int from = 0; from < sizeOf(rows); ++from) {
        for (int to = 0; to < sizeOf(rows); ++to) minutes[from][to] = (*travel.matrix)[rows[from]][rows[to]];
    }
    return minutes;
}

double lineBetween(const Vector& a, const Vector& b) {
    const double dx = a[0] - b[0];
    const double dy = a[1] - b[1];
    const double dz = a[2] - b[2];
    return std::sqrt(dx * dx + dy * dy + dz * dz);
}

double radiansOf(double chord) {
    return 2 * std::asin(std::min(1.0, chord / 2));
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
        for (int to = 0; to < sizeOf(points); ++to)
            minutes[from][to] = minutesForLine(lineBetween(points[from], points[to]));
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
    return fromPositions(locations, onUnitSphere, [=](double chord) { return minutesPerRadian * radiansOf(chord); });
}

Grid<double> withParking(Grid<double> minutes, double parking) {
    for (int from = 0; from < minutes.rows() && parking > 0; ++from) {
        for (double& drive : std::span(minutes[from], minutes.columns())) drive += drive > 0 ? parking : 0;
    }
    return minutes;
}

std::shared_ptr<const Grid<double>> scaled(Grid<double> minutes, double factor) {
    for (int from = 0; from < minutes.rows(); ++from) {
        for (double& drive : std::span(minutes[from], minutes.columns())) drive *= factor;
    }
    return std::make_shared<Grid<double>>(std::move(minutes));
}

}  // namespace

bool Travel::operator==(const Travel& other) const {
    const auto same = [](const auto& a, const auto& b) { return a == b || (a && b && *a == *b); };
    const auto rest = [](const Travel& t) {
        return std::tie(t.ids, t.byHour, t.parking, t.speedKmh, t.detour, t.speed, t.roads, t.roadSpeeds, t.routed,
                        t.extras);
    };
    return rest(*this) == rest(other) && same(matrix, other.matrix) && same(km, other.km) && same(paths, other.paths);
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

Distances::Distances(const Travel& travel, const std::vector<Location>& locations) : given_(travel.km) {
    const auto allAre = [&](bool (Place::*placed)() const) {
        return std::ranges::all_of(locations, placed, &Location::place);
    };
    if (given_) {
        rows_ = matrixRowsOf(travel, locations);
    } else if (allAre(&Place::onPlane) && travelSource(travel, locations.back().place) != TravelSource::globe) {
        for (const Location& location : locations) points_.push_back(onPlane(location.place));
    } else if (allAre(&Place::onGlobe)) {
        for (const Location& location : locations) points_.push_back(onUnitSphere(location.place));
        kmPerRadian_ = kEarthRadiusKm * travel.detour.value_or(Travel::kDefaultDetour);
    }
}

double Distances::operator()(int from, int to) const {
    if (given_) return (*given_)[rows_[from]][rows_[to]];
    const double line = lineBetween(points_[from], points_[to]);
    return kmPerRadian_ ? *kmPerRadian_ * radiansOf(line) : line;
}

Distances Distances::among(const std::vector<int>& locations) const {
    Distances some = *this;
    some.rows_.clear();
    some.points_.clear();
    for (const int location : locations) {
        if (given_) some.rows_.push_back(rows_[location]);
        if (!points_.empty()) some.points_.push_back(points_[location]);
    }
    return some;
}

Grid<double> cellsAmong(const Grid<double>& all, const std::vector<int>& kept) {
    Grid<double> some(sizeOf(kept), sizeOf(kept));
    for (int from = 0; from < some.rows(); ++from) {
        for (int to = 0; to < some.columns(); ++to) some[from][to] = all[kept[from]][kept[to]];
    }
    return some;
}

TravelTimes::TravelTimes(const Travel& travel, const std::vector<Location>& locations, const Uncertainty& uncertainty)
    : minutes_(std::make_shared<Grid<double>>(withParking(nominalMinutes(travel, locations), travel.parking))),
      km_(std::make_shared<Distances>(travel, locations)),
      rushHours_(travel.byHour),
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

TravelTimes TravelTimes::padded(double factor) const {
    TravelTimes wary = *this;
    wary.minutes_ = scaled(*minutes_, factor);
    wary.legFactor_ = wary.traffic_ = Law{.nominal = 1};
    return wary;
}

TravelTimes TravelTimes::flattened(double factor) const {
    TravelTimes flat = *this;
    if (factor != 1) flat.minutes_ = scaled(*minutes_, factor);
    flat.rushHours_ = RushHours();
    return flat;
}

TravelTimes TravelTimes::among(const std::vector<int>& locations) const {
    TravelTimes some = *this;
    some.minutes_ = std::make_shared<Grid<double>>(cellsAmong(*minutes_, locations));
    some.km_ = std::make_shared<Distances>(km_->among(locations));
    return some;
}

void addRouteTotals(Schedule& schedule, const TravelTimes& travel, bool returns) {
    schedule.routes.assign(schedule.roster->resources.size(), {});
    if (travel.km().known()) {
        for (RouteTotals& route : schedule.routes) route.km = 0;
    }
    for (Visit& visit : schedule.visits) {
        RouteTotals& route = schedule.routes[visit.resource];
        if (route.trips == 0) route.leave = visit.ready;
        route.trips = visit.trip + 1;
        route.finish = visit.end;
        route.driving += visit.driving();
        route.waiting += visit.waiting();
        route.stops += schedule.isStop(visit) ? 1 : 0;
        route.lateStops += schedule.isStop(visit) && visit.late > 0 ? 1 : 0;
        if (!route.km) continue;
        visit.km = returns || !schedule.isReturn(visit) ? travel.km()(visit.origin, visit.location) : 0;
        *route.km += *visit.km;
    }
}

}  // namespace steadyplan
