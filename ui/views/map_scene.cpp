#include "ui/views/map_scene.h"

#include <QLineF>
#include <map>
#include <numbers>

#include "model/common/travel_times.h"
#include "model/common/ways.h"
#include "model/edits.h"
#include "ui/views/schematic.h"

namespace steadyplan {
namespace {

constexpr double kPi = std::numbers::pi;
constexpr double kFarthestLatitude = 85.05112878;

std::function<double(int, int)> matrixDistance(const Travel& travel, const std::vector<Location>& locations) {
    std::map<std::string_view, int> rowOf;
    for (int row = 0; row < sizeOf(travel.ids); ++row) rowOf[travel.ids[row]] = row;
    std::vector<int> rows;
    rows.reserve(locations.size());
    for (const Location& location : locations) rows.push_back(rowOf.at(location.place.label.id));
    return [&matrix = *travel.matrix, rows](int a, int b) {
        return a == b ? 0 : (matrix[rows[a]][rows[b]] + matrix[rows[b]][rows[a]]) / 2;
    };
}

QPointF pointAlong(const QPolygonF& way, double share) {
    double length = 0;
    for (int index = 1; index < way.size(); ++index) length += QLineF(way[index - 1], way[index]).length();
    double left = share * length;
    for (int index = 1; index < way.size(); ++index) {
        const QLineF piece(way[index - 1], way[index]);
        if (left < piece.length()) return piece.pointAt(left / piece.length());
        left -= piece.length();
    }
    return way.back();
}

}  // namespace

QPointF mercator(LatLon point) {
    const double latitude = std::clamp(point.lat, -kFarthestLatitude, kFarthestLatitude) * kPi / 180;
    return {point.lon / 360 + 0.5, 0.5 - std::asinh(std::tan(latitude)) / (2 * kPi)};
}

LatLon fromMercator(QPointF point) {
    return {std::atan(std::sinh((0.5 - point.y()) * 2 * kPi)) * 180 / kPi,
            std::remainder((point.x() - 0.5) * 360, 360)};
}

MapScene::MapScene(const Review& review, std::shared_ptr<const Appraisal> plan) : plan_(std::move(plan)) {
    if (travelOf(*review.project) == nullptr) return;
    // A search under way may still be working on older data.
    locations_ = plan_ ? plan_->schedule.roster->locations : locationsOf(*review.project);
    markers_.resize(locations_.size());
    placeMarkers(review);
    QPolygonF points;
    for (const Marker& marker : markers_) {
        if (marker.at) points.append(*marker.at);
    }
    if (points.isEmpty()) space_ = Space::none;
    if (points.size() < sizeOf(markers_)) plan_ = nullptr;
    fanOut();
    if (plan_) followPlan(review);
    for (const QPolygonF& leg : legs_) points += leg;
    bounds_ = points.boundingRect();
}

/// Longitudes are taken near the depot's, so that a round across the date line stays in one piece.
QPointF MapScene::pointOf(LatLon point) const {
    return mercator({point.lat, middleLongitude_ + std::remainder(point.lon - middleLongitude_, 360)});
}

void MapScene::placeMarkers(const Review& review) {
    const Travel& travel = *travelOf(*review.project);
    const auto all = [&](bool (Place::*has)() const) {
        return std::ranges::all_of(locations_, [&](const Location& own) { return (own.place.*has)(); });
    };
    const TravelSource source = travelSource(travel, locations_.back().place);
    space_ = source == TravelSource::plane ? Space::plane : Space::globe;
    if (source == TravelSource::matrix && travel.roads.empty() && !locations_.back().place.onGlobe())
        space_ = Space::plane;
    const bool complete = all(space_ == Space::globe ? &Place::onGlobe : &Place::onPlane);
    if (source == TravelSource::matrix && !complete && review.problem &&
        (!plan_ || plan_->schedule.roster->locations.size() == review.problem->roster().locations.size())) {
        space_ = Space::schematic;
        for (int index = 0; const auto& [x, y] : schematicLayout(
                                sizeOf(locations_), matrixDistance(travel, review.problem->roster().locations)))
            markers_[index++].at = QPointF(x, y);
        return;
    }
    for (const Location& location : locations_) middleLongitude_ = location.place.lon.value_or(middleLongitude_);
    for (int index = 0; index < sizeOf(locations_); ++index) {
        const Place& own = locations_[index].place;
        if (space_ == Space::globe && own.onGlobe()) markers_[index].at = pointOf({*own.lat, *own.lon});
        if (space_ == Space::plane && own.onPlane()) markers_[index].at = QPointF(*own.x, -*own.y);
    }
}

/// On a sunflower's spiral, which spaces any number evenly. The depot keeps the middle.
void MapScene::fanOut() {
    constexpr double kGoldenAngle = 2.399963;
    std::map<std::pair<double, double>, int> seen;
    for (auto marker = markers_.rbegin(); marker != markers_.rend(); ++marker) {
        if (!marker->at) continue;
        const int rank = seen[{marker->at->x(), marker->at->y()}]++;
        if (rank > 0)
            marker->fan =
                0.72 * std::sqrt(rank + 1.5) * QPointF(std::cos(rank * kGoldenAngle), std::sin(rank * kGoldenAngle));
    }
}

void MapScene::followPlan(const Review& review) {
    const std::vector<Visit>& visits = plan_->schedule.visits;
    for (int index = 0; const LeftOut& stop : plan_->schedule.leftOut) markers_[stop.location].leftOut = index++;
    std::vector<int> calls(plan_->plan.size());
    for (int index = 0; index < sizeOf(visits); ++index) {
        const Visit& visit = visits[index];
        QPolygonF& leg = legs_.emplace_back(QPolygonF({*markers_[visit.origin].at, *markers_[visit.location].at}));
        if (space_ == Space::globe) {
            leg.clear();
            for (const LatLon point : wayTo(*travelOf(*review.project), plan_->schedule, index))
                leg.append(pointOf(point));
        }
        if (!isDrivenTo(plan_->schedule, visit)) leg.resize(1);
        if (!plan_->schedule.isStop(visit)) continue;
        Marker& marker = markers_[visit.location];
        marker.number = ++calls[visit.resource];
        marker.route = visit.resource;
        marker.missChance = plan_->risk ? 1 - plan_->risk->visits[index].onTime : visit.onTime() ? 0 : 1;
    }
}

double MapScene::lengthOfUnit(QPointF at) const {
    return space_ == Space::globe ? 2 * kPi * kEarthRadiusKm * std::cos(fromMercator(at).lat * kPi / 180) : 1;
}

void MapScene::place(Place& place, QPointF at) const {
    const auto rounded = [](double value, double steps) { return std::round(value * steps) / steps; };
    if (space_ == Space::plane) {
        const double steps = std::max(
            100.0, std::pow(10, std::ceil(3 - std::log10(std::max({bounds_.width(), bounds_.height(), 1e-3})))));
        std::tie(place.x, place.y) = std::pair(rounded(at.x(), steps), rounded(-at.y(), steps));
    } else {
        std::tie(place.lat, place.lon) =
            std::pair(rounded(fromMercator(at).lat, 1e6), rounded(fromMercator(at).lon, 1e6));
    }
}

std::vector<std::pair<int, QPointF>> MapScene::vehiclesAt(double time) const {
    std::vector<std::pair<int, QPointF>> vehicles;
    for (int index = 0; index < sizeOf(legs_); ++index) {
        const Visit& visit = plan_->schedule.visits[index];
        if (vehicles.empty() || vehicles.back().first != visit.resource)
            vehicles.emplace_back(visit.resource, legs_[index].front());
        if (time >= visit.arrive) {
            vehicles.back().second = legs_[index].back();
        } else if (time > visit.setOut && visit.driving() > 0) {
            const Rest rest = visit.rest.value_or(Rest());
            const double halts = rest.begin - rest.waited;
            const double halted = std::clamp(time, halts, rest.end) - halts;
            vehicles.back().second = pointAlong(legs_[index], (time - visit.setOut - halted) / visit.driving());
        }
    }
    return vehicles;
}

}  // namespace steadyplan
