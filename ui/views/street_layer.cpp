#include "ui/views/street_layer.h"

#include <set>

#include "model/common/ways.h"
#include "model/roads/street_map.h"
#include "ui/common/text.h"
#include "ui/views/map_marks.h"

namespace steadyplan {
namespace {

using Form = StreetData::Water::Form;

/// By tier: the metres to a pixel up to which it shows, its width in metres, and how dark it is.
struct TierStyle {
    double farthest, metres, ink;
};
constexpr std::array<TierStyle, StreetMap::kTiers> kStyles{
    {{2000, 12, 0.24}, {90, 9, 0.2}, {25, 6, 0.15}, {6, 3, 0.11}}};
/// A tier with more roads in sight is left out, and a few more than half as many are drawn thin.
constexpr int kMostRoads = 12'000;
constexpr int kMostWide = 1200;
constexpr double kNamesUpTo = 4;
constexpr int kMostNames = 60;

class StreetPainter {
public:
    StreetPainter(QPainter& painter, const MapPainter& map, const StreetMap& streets)
        : painter_(painter),
          map_(map),
          streets_(streets),
          theme_(map.theme()),
          metresPerPixel_(1000 * map.scene().lengthOfUnit(map.toMap(map.plot().center())) / map.scale()) {
        sight_.cover(fromMercator(map.toMap(map.plot().topLeft())));
        sight_.cover(fromMercator(map.toMap(map.plot().bottomRight())));
    }

    void paint() {
        std::array<std::vector<int>, StreetMap::kTiers> roads;
        int count = 0;
        for (int tier = 0; tier < StreetMap::kTiers && metresPerPixel_ <= kStyles[tier].farthest; ++tier) {
            std::vector<int> own = streets_.roads[tier].within(sight_);
            if (tier > 0 && count + sizeOf(own) > kMostRoads) break;
            own.resize(std::min(sizeOf(own), 2 * kMostRoads));
            count += sizeOf(own);
            roads[tier] = std::move(own);
        }
        const bool wide = count <= kMostWide;
        painter_.setRenderHint(QPainter::Antialiasing, count <= kMostRoads / 3);
        paintWater();
        for (int tier = StreetMap::kTiers - 1; tier >= 0; --tier) {
            const double width = std::min(kStyles[tier].metres / metresPerPixel_, 9.0);
            painter_.setPen(QPen(mixed(theme_.ground, theme_.ink, kStyles[tier].ink * (wide && width > 2 ? 0.7 : 1)),
                                 wide && width > 1.5 ? width : 0, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
            for (const int road : roads[tier]) painter_.drawPolyline(onScreen(streets_.data.roads[road].line));
        }
        if (metresPerPixel_ <= kNamesUpTo) paintNames(roads);
    }

private:
    /// Without the points that would fall on the one before.
    const QPolygonF& onScreen(StreetData::Line line, double least = 2) {
        points_.clear();
        const auto all = streets_.data.pointsOf(line);
        for (const MapPoint& point : all) {
            const QPointF at = map_.toScreen(map_.scene().pointOf(point.degrees()));
            if (points_.isEmpty() || &point == &all.back() || (at - points_.back()).manhattanLength() >= least)
                points_.append(at);
        }
        return points_;
    }

    void paintWater() {
        const QColor water = mixed(theme_.ground, QColor(0x4a9fd8), 0.3);
        painter_.setBrush(water);
        for (const int index :
             metresPerPixel_ <= kStyles[0].farthest ? streets_.waters.within(sight_) : std::vector<int>()) {
            const StreetData::Water& own = streets_.data.waters[index];
            const GeoBox box = streets_.data.boxOf(own.line);
            if (own.form == Form::area && metresBetween(box.low, box.high) < 4 * metresPerPixel_) continue;
            painter_.setPen(own.form == Form::area ? QPen(Qt::NoPen)
                                                   : QPen(water, own.form == Form::coast ? 5 : 2, Qt::SolidLine,
                                                          Qt::FlatCap, Qt::BevelJoin));
            own.form == Form::area ? painter_.drawPolygon(onScreen(own.line))
                                   : painter_.drawPolyline(onScreen(own.line, 4));
        }
    }

    /// The longest stretch in sight that is nearly straight.
    QLineF straightestStretch(StreetData::Line line) {
        const QPolygonF& points = onScreen(line, 4);
        QLineF best;
        for (int first = 0; first + 1 < points.size(); ++first) {
            double length = 0;
            for (int last = first + 1; last < points.size(); ++last) {
                length += QLineF(points[last - 1], points[last]).length();
                const QLineF chord(points[first], points[last]);
                if (length > chord.length() + 0.6) break;
                if (chord.length() > best.length() && map_.plot().contains(chord.center())) best = chord;
            }
        }
        return best.dx() < 0 ? QLineF(best.p2(), best.p1()) : best;
    }

    void paintNames(const std::array<std::vector<int>, StreetMap::kTiers>& roads) {
        QFont font = painter_.font();
        font.setPixelSize(10);
        painter_.setFont(font);
        painter_.setPen(mixed(theme_.ground, theme_.ink, 0.55));
        const QFontMetricsF metrics(font);
        Occupancy room(map_.plot().size());
        std::set<int> written{0};
        for (const std::vector<int>& tier : roads) {
            for (const int index : tier) {
                const StreetData::Road& road = streets_.data.roads[index];
                if (written.contains(road.name) || road.rules.tunnel || sizeOf(written) > kMostNames) continue;
                const QString name = qs(streets_.data.names[road.name]);
                const QLineF stretch = straightestStretch(road.line);
                const QRectF box(-metrics.horizontalAdvance(name) / 2, -metrics.height() / 2,
                                 metrics.horizontalAdvance(name), metrics.height());
                const QTransform place =
                    QTransform::fromTranslate(stretch.center().x(), stretch.center().y()).rotate(-stretch.angle());
                if (stretch.length() < 0.7 * box.width() || !room.isFree(place.mapRect(box))) continue;
                room.take(place.mapRect(box));
                written.insert(road.name);
                painter_.save();
                painter_.setTransform(place, true);
                painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, name);
                painter_.restore();
            }
        }
    }

    QPainter& painter_;
    const MapPainter& map_;
    const StreetMap& streets_;
    const Theme& theme_;
    double metresPerPixel_;
    GeoBox sight_;
    QPolygonF points_;
};

}  // namespace

QString paintStreets(QPainter& painter, const MapPainter& map, const StreetMap& streets) {
    painter.save();
    StreetPainter(painter, map, streets).paint();
    painter.restore();
    return kStreetCredit;
}

}  // namespace steadyplan
