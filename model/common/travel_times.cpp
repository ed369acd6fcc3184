#include "model/common/travel_times.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <unordered_map>

#include "model/common/drawn_day.h"
#include "model/common/invariants.h"
#include "model/learning/learned_times.h"
#include "model/matrix_rows.h"

namespace steadyplan {
namespace {

using Vector = std::array<double, 3>;

Grid<double> fromMatrix(const Travel& travel, const std::vector<Location>& locations) {
    const std::vector<int> rows = matrixRowsOf(travel, locations);
    STEADYPLAN_ASSERT(std::ranges::count(rows, kNone) == 0);
    return cellsAmong(*travel.matrix, rows);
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

double kmByAir(const Place& from, const Place& to) {
    return kEarthRadiusKm * radiansOf(lineBetween(onUnitSphere(from), onUnitSphere(to)));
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
        STEADYPLAN_ASSERT(std::ranges::count(rows_, kNone) == 0);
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

CommonFactors CommonFactors::merged() const {
    const auto product = [](const Distribution& one, const Distribution& other) {
        if (!other.isRandom()) return one;
        return Distribution::around(1, std::sqrt((1 + one.variance()) * (1 + other.variance()) - 1), Shape::lognormal);
    };
    return {.traffic = product(traffic, pace),
            .servicesByTraffic = product(servicesByTraffic, servicesByPace),
            .servicePace = servicePace};
}

TravelTimes::TravelTimes(const Travel& travel, const std::vector<Location>& locations, const Uncertainty& uncertainty,
                         std::span<const Duration> services)
    : km_(std::make_shared<Distances>(travel, locations)),
      rushHours_(travel.byHour),
      legFactor_(Distribution::around(1, uncertainty.travelCv, uncertainty.shape)),
      common_{.traffic = Distribution::around(1, uncertainty.sharedCv, uncertainty.shape)},
      learned_(uncertainty.learned.delays) {
    if (uncertainty.learned.inUse() != nullptr && learned_->drives)
        takeLearned(travel, locations, uncertainty.learned, services);
    if (!minutes_)
        minutes_ = std::make_shared<Grid<double>>(withParking(nominalMinutes(travel, locations), travel.parking));
}

void TravelTimes::takeLearned(const Travel& travel, const std::vector<Location>& locations, const Learned& learned,
                              std::span<const Duration> services) {
    const LearnedDrives& drives = learned_->drives.value();
    const std::vector<const LearnedPlace*> places = learnedPlacesOf(*learned_, locations);
    rushHours_ = RushHours(drives.byHour);
    std::unordered_map<const LearnedPlace*, std::shared_ptr<const RushHours>> ownHours;
    for (int to = 0; to < sizeOf(places); ++to) {
        if (places[to] == nullptr || places[to]->byHour.empty()) continue;
        auto& hours = ownHours[places[to]];
        if (!hours) hours = std::make_shared<RushHours>(places[to]->byHour);
        rushInto_.resize(places.size());
        rushInto_[to] = hours;
    }
    for (auto band = drives.bands.rbegin(); band != drives.bands.rend(); ++band)
        bands_.push_back({band->from, Distribution::tabled(1, band->spread)});
    bands_.back().from = 0;
    legFactor_ = legFactor(drives.minutesFor(drives.typicalPlanned));
    common_ = commonFactorsOf(*learned_);
    // What was learned against times by air says nothing of how long drives take against times by road.
    const DriveBasis basis = basisOf(travel, locations.back().place);
    if (basis.source != drives.basis.source) return;
    minutes_ =
        std::make_shared<Grid<double>>(learnedMinutes(nominalMinutes(travel, locations), basis, *learned_, places,
                                                      learned.replacesServices ? services.first(0) : services));
}

double TravelTimes::leastFactor() const {
    double least = rushHours_.leastFactor();
    for (const auto& own : rushInto_) least = own ? std::min(least, own->leastFactor()) : least;
    return least;
}

void TravelTimes::makeCertain() {
    legFactor_ = {.nominal = 1};
    bands_.clear();
    common_ = {};
}

TravelTimes TravelTimes::withHindsight(const Scenario& scenario) const {
    Grid<double> drawn = *minutes_;
    const DrawnDay day(*this, scenario, 0);
    for (int from = 0; from < drawn.rows(); ++from) {
        for (int to = 0; to < drawn.columns(); ++to) drawn[from][to] = day.leg(from, to);
    }
    TravelTimes known = *this;
    known.minutes_ = std::make_shared<Grid<double>>(std::move(drawn));
    known.makeCertain();
    return known;
}

TravelTimes TravelTimes::padded(double factor) const {
    TravelTimes wary = *this;
    wary.minutes_ = scaled(*minutes_, factor);
    wary.makeCertain();
    return wary;
}

TravelTimes TravelTimes::flattened(double factor) const {
    TravelTimes flat = *this;
    if (factor != 1) flat.minutes_ = scaled(*minutes_, factor);
    for (Band& band : flat.bands_) band.from *= factor;
    flat.rushHours_ = RushHours();
    flat.rushInto_.clear();
    return flat;
}

TravelTimes TravelTimes::among(const std::vector<int>& locations) const {
    TravelTimes some = *this;
    some.minutes_ = std::make_shared<Grid<double>>(cellsAmong(*minutes_, locations));
    some.km_ = std::make_shared<Distances>(km_->among(locations));
    if (rushInto_.empty()) return some;
    some.rushInto_.clear();
    for (const int location : locations) some.rushInto_.push_back(rushInto_[location]);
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
