#include "ui/window/import_map.h"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <set>

#include "model/common/ways.h"
#include "model/edits.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/views/map_scene.h"

namespace steadyplan {
namespace {

constexpr int kMargin = 14;
/// Of the map's units: some 400 m at the equator.
constexpr double kLeastSpan = 1e-5;

}  // namespace

ImportMap::ImportMap(const char* name, const QString& title) {
    setObjectName(name);
    setAccessibleName(title);
}

void ImportMap::showStrays(const TableImport& import) {
    std::vector<Dot> dots;
    const std::set<LatLon> strays(import.doubts.strays.begin(), import.doubts.strays.end());
    for (const Location& location : strays.empty() ? std::vector<Location>() : locationsOf(import.project)) {
        const Place& place = location.place;
        if (!place.onGlobe()) continue;
        const bool isStray = strays.contains(latLonOf(place));
        dots.push_back({mercator(latLonOf(place)), isStray ? qs(place.label.shown()) : "", isStray});
    }
    std::ranges::stable_sort(dots, {}, &Dot::isStray);
    showDots(std::move(dots));
}

void ImportMap::showStops(const std::vector<LatLon>& stops, std::optional<LatLon> depot) {
    std::vector<Dot> dots;
    dots.reserve(stops.size());
    for (const LatLon stop : stops) dots.push_back({mercator(stop)});
    const auto before =
        std::exchange(depot_, depot ? std::optional(Dot{mercator(*depot), say("Depot")}) : std::nullopt);
    // The view stays as it is under a click, and is fitted anew for a depot that was typed.
    if (depot_ != before && !(depot_ && QRectF(rect()).contains(toScreen(depot_->at)))) dots_.clear();
    showDots(std::move(dots));
}

void ImportMap::showDots(std::vector<Dot> dots) {
    if (dots != dots_) {
        dots_ = std::move(dots);
        QPolygonF points;
        for (const Dot& dot : dots_) points.append(dot.at);
        if (depot_) points.append(depot_->at);
        view_ = points.boundingRect();
    }
    setVisible(!dots_.empty());
    update();
}

double ImportMap::scale() const {
    return std::min((width() - 2 * kMargin) / std::max(view_.width(), kLeastSpan),
                    (height() - 2 * kMargin) / std::max(view_.height(), kLeastSpan));
}

QPointF ImportMap::toScreen(QPointF point) const {
    return QRectF(rect()).center() + (point - view_.center()) * scale();
}

QPointF ImportMap::toMap(QPointF point) const {
    return view_.center() + (point - QRectF(rect()).center()) / scale();
}

void ImportMap::mousePressEvent(QMouseEvent* event) {
    if (onClicked && event->button() == Qt::LeftButton) onClicked(fromMercator(toMap(event->position())));
}

void ImportMap::wheelEvent(QWheelEvent* event) {
    const QSizeF shown = QSizeF(width() - 2 * kMargin, height() - 2 * kMargin) / scale();
    const double factor = std::clamp(std::pow(1.3, -event->angleDelta().y() / 120.0),
                                     kLeastSpan / std::min(shown.width(), shown.height()), 8 / shown.width());
    const QPointF fixed = toMap(event->position());
    const QPointF centre = fixed + (view_.center() - fixed) * factor;
    view_.setSize(shown * factor);
    view_.moveCenter(centre);
    update();
}

void ImportMap::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kMostNamed = 6;
    const Theme theme(palette());
    QPainter painter(this);
    painter.setPen(theme.grid);
    painter.setBrush(theme.ground);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setRenderHint(QPainter::Antialiasing);
    int named = 0;
    const auto draw = [&](const Dot& dot, const QColor& colour, double radius) {
        const QPointF at = toScreen(dot.at);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(at, radius, radius);
        if (dot.name.isEmpty() || ++named > kMostNamed) return;
        const QString name = fontMetrics().elidedText(dot.name, Qt::ElideRight, width() / 2 - kMargin);
        const int length = fontMetrics().horizontalAdvance(name);
        painter.setPen(theme.ink);
        painter.drawText(at + QPointF(at.x() + 8 + length < width() ? 7 : -7 - length, 4), name);
    };
    for (const Dot& dot : dots_) draw(dot, dot.isStray ? theme.alarm : theme.accent, 3.5);
    if (depot_) draw(*depot_, theme.ink, 5);
}

}  // namespace steadyplan
