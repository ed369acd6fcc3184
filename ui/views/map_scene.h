#pragma once

#include <QPolygonF>

#include "solvers/review/review.h"

namespace steadyplan {

/// Web Mercator, which keeps angles and local shapes true. The whole world spans 0 to 1, with y running south.
QPointF mercator(LatLon point);
LatLon fromMercator(QPointF point);

/// A project's places, and a plan's routes, in the map's own coordinates.
class MapScene {
public:
    enum class Space { none, globe, plane, schematic };

    struct Marker {
        std::optional<QPointF> at;
        QPointF fan;     ///< a direction in which to step aside from others at the same point, in marker sizes
        int number = 0;  ///< in its route
        int route = kNone;
        double missChance = 0;
        int leftOut = kNone;  ///< its place among the schedule's, if the plan leaves it out
    };

    MapScene() = default;
    /// `plan` may be null.
    MapScene(const Review& review, std::shared_ptr<const Appraisal> plan);

    Space space() const { return space_; }
    const std::vector<Location>& locations() const { return locations_; }
    const std::vector<Marker>& markers() const { return markers_; }
    const Appraisal* plan() const { return plan_.get(); }
    /// The way to each of the schedule's visits.
    const std::vector<QPolygonF>& legs() const { return legs_; }
    QRectF bounds() const { return bounds_; }

    /// Kilometres, x/y units or minutes in one of the map's units at that point.
    double lengthOfUnit(QPointF at) const;
    /// Gives a place the coordinates of a point of the map, which is no schematic one.
    void place(Place& place, QPointF at) const;
    QPointF pointOf(LatLon point) const;
    /// Where each vehicle that has a route is at that time.
    std::vector<std::pair<int, QPointF>> vehiclesAt(double time) const;

private:
    void placeMarkers(const Review& review);
    void fanOut();
    void followPlan(const Review& review);

    Space space_ = Space::none;
    std::vector<Location> locations_;
    std::vector<Marker> markers_;
    std::shared_ptr<const Appraisal> plan_;
    std::vector<QPolygonF> legs_;
    QRectF bounds_;
    double middleLongitude_ = 0;
};

}  // namespace steadyplan
