#pragma once

#include "ui/common/theme.h"
#include "ui/views/legend.h"
#include "ui/views/map_scene.h"

namespace steadyplan {

/// Which part of a map shows.
struct MapCamera {
    QPointF centre;
    double scale = 1;  ///< pixels in one of the map's units

    bool operator==(const MapCamera&) const = default;
};

struct MapFrame {
    QSizeF size;
    MapCamera camera;
    int selected = kNone;
    std::vector<bool> emphasised;  ///< by stop: the legs to the others fade. Empty for none
    int chosenRoute = kNone;       ///< the legs of the others fade
    int onlyRoute = kNone;         ///< the others are not drawn, nor are their stops
    std::optional<double> time;    ///< at which to show the vehicles
    bool showsLegend = true;
    /// Draws what lies under the routes, and returns the credit that it needs. May be empty.
    std::function<QString(QPainter&, const class MapPainter&)> background;
};

/// Draws the visible part of a scene, for the screen or for paper, and says what lies where.
class MapPainter {
public:
    /// All three must outlive the painter.
    MapPainter(const MapScene& scene, const MapFrame& frame, const Theme& theme, const QFont& font);

    void paint(QPainter& painter) const;

    /// The camera that shows everything.
    MapCamera fitted() const;
    QPointF toScreen(QPointF point) const {
        return (point - frame_.camera.centre) * frame_.camera.scale + plot_.center();
    }
    QPointF toMap(QPointF point) const { return (point - plot_.center()) / frame_.camera.scale + frame_.camera.centre; }
    /// The location must have a point.
    QPointF markerAt(int location) const;
    /// kNone if there is none.
    int locationAt(QPointF point) const;
    /// The scene's leg that passes nearest; kNone if none comes close. Those to and from `avoided` lose a tie.
    int legAt(QPointF point, int avoided) const;

    const QRectF& plot() const { return plot_; }
    const MapScene& scene() const { return scene_; }
    const Theme& theme() const { return theme_; }
    double scale() const { return frame_.camera.scale; }

private:
    bool shows(int route) const { return frame_.onlyRoute == kNone || frame_.onlyRoute == route; }
    /// The route that stands out, or kNone.
    int routeInFocus() const;
    QRectF bounds() const;
    /// Whether markers of that size would hide many of each other.
    bool crowds(double radius) const;
    void fillLegend();
    void paintLegs(QPainter& painter) const;
    void paintFirmLinks(QPainter& painter) const;
    void paintPairs(QPainter& painter) const;
    void paintMarker(QPainter& painter, int location) const;
    void paintLabels(QPainter& painter) const;
    void paintVehicles(QPainter& painter) const;
    void paintScale(QPainter& painter, const QString& credit) const;

    const MapScene& scene_;
    const MapFrame& frame_;
    const Theme& theme_;
    QFont font_;
    Legend legend_;
    QRectF plot_;
    std::vector<int> visible_;
    double radius_ = 1;  ///< of a marker; small where they crowd
};

}  // namespace steadyplan
