#include "ui/window/stray_map.h"

#include <QPainter>
#include <set>

#include "model/edits.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace steadyplan {

StrayMap::StrayMap() {
    setObjectName("strayMap");
    setAccessibleName(say("Map of the places that are probably wrong"));
    setFixedSize(300, 110);
}

void StrayMap::showPlaces(const TableImport& import) {
    dots_.clear();
    const std::set<LatLon> strays(import.doubts.strays.begin(), import.doubts.strays.end());
    for (const Location& location : strays.empty() ? std::vector<Location>() : locationsOf(import.project)) {
        const Place& place = location.place;
        if (place.onGlobe())
            dots_.push_back(
                {{*place.lon, -*place.lat}, qs(place.label.shown()), strays.contains({*place.lat, *place.lon})});
    }
    std::ranges::stable_sort(dots_, {}, &Dot::isStray);
    setVisible(!dots_.empty());
    update();
}

void StrayMap::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kMargin = 14;
    constexpr int kMostNamed = 6;
    const Theme theme(palette());
    QPainter painter(this);
    painter.setPen(theme.grid);
    painter.setBrush(theme.ground);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF points;
    for (const Dot& dot : dots_) points.append(dot.at);
    const QRectF bounds = points.boundingRect();
    const double scale = std::min((width() - 2 * kMargin) / std::max(bounds.width(), 0.01),
                                  (height() - 2 * kMargin) / std::max(bounds.height(), 0.01));
    for (int named = 0; const Dot& dot : dots_) {
        const QPointF at = QRectF(rect()).center() + (dot.at - bounds.center()) * scale;
        painter.setPen(Qt::NoPen);
        painter.setBrush(dot.isStray ? theme.alarm : theme.accent);
        painter.drawEllipse(at, 3.5, 3.5);
        if (!dot.isStray || ++named > kMostNamed) continue;
        const QString name = fontMetrics().elidedText(dot.name, Qt::ElideRight, width() / 2 - kMargin);
        const int length = fontMetrics().horizontalAdvance(name);
        painter.setPen(theme.ink);
        painter.drawText(at + QPointF(at.x() + 8 + length < width() ? 7 : -7 - length, 4), name);
    }
}

}  // namespace steadyplan
