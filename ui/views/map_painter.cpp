#include "ui/views/map_painter.h"

#include "ui/common/text.h"
#include "ui/views/map_marks.h"
#include "ui/views/time_axis.h"

namespace steadyplan {
namespace {

constexpr int kMostNumbered = 250;
constexpr int kMostSmooth = 1200;
constexpr double kCrowdedRadius = 3;
/// Among more routes than this, that of the selected stop stands out.
constexpr int kMostRoutesAlike = 5;
/// With more pairs than this, only the selected one is linked.
constexpr int kMostLinkedPairs = 25;

double distanceTo(const QLineF& piece, QPointF point) {
    const QPointF along = piece.p2() - piece.p1();
    const double share =
        QPointF::dotProduct(point - piece.p1(), along) / std::max(QPointF::dotProduct(along, along), 1e-9);
    return QLineF(point, piece.pointAt(std::clamp(share, 0.0, 1.0))).length();
}

bool isSecondOfPair(const Location& location) {
    return location.pickupFrom != kNone;
}

}  // namespace

MapPainter::MapPainter(const MapScene& scene, const MapFrame& frame, const Theme& theme, const QFont& font)
    : scene_(scene), frame_(frame), theme_(theme), font_(font) {
    if (frame.showsLegend) fillLegend();
    plot_ =
        QRectF(0, 0, frame.size.width(), std::max(1.0, frame.size.height() - legend_.height(font, frame.size.width())));
    const QRectF reach = plot_.adjusted(-30, -30, 30, 30);
    for (int location = 0; location < sizeOf(scene.markers()); ++location) {
        const auto& at = scene.markers()[location].at;
        const bool shown = shows(scene.markers()[location].route) || scene.locations()[location].role == Role::depot;
        if (at && shown && reach.contains(toScreen(*at))) visible_.push_back(location);
    }
    const double room = std::sqrt(plot_.width() * plot_.height() / std::max(1, sizeOf(visible_)));
    const double numbered = 0.58 * QFontMetricsF(font).height();
    const bool few = sizeOf(visible_) <= kMostNumbered && room > 32;
    radius_ = !few ? std::clamp(room / 7, 1.5, 4.5) : crowds(numbered) ? kCrowdedRadius : numbered;
}

bool MapPainter::crowds(double radius) const {
    constexpr int kMostHidden = 40;
    Occupancy room(plot_.size());
    int hidden = 0;
    for (const int location : visible_) {
        const MapScene::Marker& marker = scene_.markers()[location];
        if (!marker.fan.isNull()) continue;
        const QRectF core(toScreen(marker.at.value()) - QPointF(radius, radius) / 2, QSizeF(radius, radius));
        if (!plot_.contains(core)) continue;
        if (!room.isFree(core)) ++hidden;
        room.take(core);
    }
    return hidden > kMostHidden;
}

int MapPainter::routeInFocus() const {
    if (frame_.chosenRoute != kNone) return frame_.chosenRoute;
    const bool many = scene_.plan() != nullptr && sizeOf(scene_.plan()->plan) > kMostRoutesAlike;
    return many && frame_.selected != kNone && frame_.emphasised.empty() ? scene_.markers()[frame_.selected].route
                                                                         : kNone;
}

QRectF MapPainter::bounds() const {
    if (frame_.onlyRoute == kNone) return scene_.bounds();
    QPolygonF points;
    for (int index = 0; const QPolygonF& leg : scene_.legs()) {
        if (shows(scene_.plan()->schedule.visits[index++].resource)) points += leg;
    }
    return points.boundingRect();
}

void MapPainter::fillLegend() {
    const Theme theme = theme_;
    const auto addShape = [&](const QString& text, Role role, const QColor& fill) {
        legend_.add(text, [=](QPainter& painter, const QRectF& box) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(theme.ink, 1.2));
            painter.setBrush(fill);
            drawShape(painter, role, box.center() + QPointF(4, 0), 5);
        });
    };
    addShape(say("depot"), Role::depot, theme.ink);
    if (std::ranges::count(scene_.locations(), Role::headOffice, &Location::role) > 0) {
        addShape(say("head office"), Role::headOffice, theme.ground);
        addShape(say("branch"), Role::branch, theme.ground);
    }
    if (std::ranges::any_of(scene_.locations(), isSecondOfPair)) {
        legend_.add(say("goods from stop to stop"), [=](QPainter& painter, const QRectF& box) {
            drawPairLink(painter, {box.left(), box.center().y(), box.right(), box.center().y()}, theme.faintInk, 1.2);
        });
    }
    if (scene_.plan() == nullptr) return;
    if (!scene_.plan()->schedule.leftOut.empty()) {
        legend_.add(say("left out"), [=](QPainter& painter, const QRectF& box) {
            painter.setRenderHint(QPainter::Antialiasing);
            drawLeftOut(painter, box.center() + QPointF(4, 0), 5.5, theme.ink, theme.ground);
        });
    }
    const Roster& roster = *scene_.plan()->schedule.roster;
    if (roster.terms.hasWindows) {
        addShape(say("late 1 day in 10"), Role::customer, theme.lateness(0.1));
        addShape(say("always late"), Role::customer, theme.lateness(1));
    }
    QStringList names;
    std::vector<int> used;
    for (int route = 0; route < sizeOf(scene_.plan()->plan); ++route) {
        if (scene_.plan()->plan[route].empty()) continue;
        names.append(qs(roster.resources[route].shown()));
        used.push_back(route);
    }
    legend_.addColours(names, [&](int index) { return theme.resource(used[index]); });
}

MapCamera MapPainter::fitted() const {
    constexpr double kMargin = 36;
    const QRectF bounds = this->bounds();
    const bool globe = scene_.space() == MapScene::Space::globe;
    // One point alone gets some ten kilometres, or units, around it.
    const double least = (bounds.size().isNull() ? 10 : globe ? 0.05 : 1e-6) / scene_.lengthOfUnit(bounds.center());
    const auto scaleFor = [&](double pixels, double length) {
        return std::max(pixels - 2 * kMargin, 20.0) / std::max(length, least);
    };
    return {bounds.center(),
            std::min(scaleFor(plot_.width() - 2 * kMargin, bounds.width()), scaleFor(plot_.height(), bounds.height()))};
}

QPointF MapPainter::markerAt(int location) const {
    const MapScene::Marker& marker = scene_.markers()[location];
    return toScreen(marker.at.value()) + marker.fan * 2 * radius_;
}

int MapPainter::locationAt(QPointF point) const {
    int found = kNone;
    double nearest = std::max(radius_ + 2, 6.0);
    for (const int location : visible_) {
        const double distance = QLineF(point, markerAt(location)).length();
        if (distance < nearest) std::tie(nearest, found) = std::pair(distance, location);
    }
    return found;
}

int MapPainter::legAt(QPointF point, int avoided) const {
    int found = kNone;
    double nearest = 16;
    for (int index = 0; index < sizeOf(scene_.legs()); ++index) {
        const QPolygonF& leg = scene_.legs()[index];
        const Visit& visit = scene_.plan()->schedule.visits[index];
        const double handicap = visit.origin == avoided || visit.location == avoided ? 1 : 0;
        for (int end = 1; end < leg.size(); ++end) {
            const double distance = handicap + distanceTo({toScreen(leg[end - 1]), toScreen(leg[end])}, point);
            if (distance < nearest) std::tie(nearest, found) = std::pair(distance, index);
        }
    }
    return found;
}

void MapPainter::paint(QPainter& painter) const {
    painter.save();
    painter.setFont(font_);
    painter.fillRect(QRectF({}, frame_.size), theme_.ground);
    painter.setClipRect(plot_);
    const QString credit =
        frame_.background && scene_.space() == MapScene::Space::globe ? frame_.background(painter, *this) : "";
    painter.setRenderHint(QPainter::Antialiasing, sizeOf(visible_) <= kMostSmooth);
    paintLegs(painter);
    paintFirmLinks(painter);
    paintPairs(painter);
    for (const int location : visible_) paintMarker(painter, location);
    painter.setFont(font_);
    paintLabels(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    if (frame_.time) paintVehicles(painter);
    paintScale(painter, credit);
    painter.setClipping(false);
    painter.fillRect(QRectF(0, plot_.bottom(), plot_.width(), 1), theme_.grid);
    legend_.paint(painter, QRectF(plot_.bottomLeft(), QPointF(frame_.size.width(), frame_.size.height())),
                  theme_.faintInk);
    painter.restore();
}

void MapPainter::paintLegs(QPainter& painter) const {
    const bool roomy = sizeOf(visible_) <= kMostNumbered;
    const int chosen = routeInFocus();
    QPolygonF way;
    for (int index = 0; index < sizeOf(scene_.legs()); ++index) {
        const Visit& visit = scene_.plan()->schedule.visits[index];
        if (!shows(visit.resource)) continue;
        way.clear();
        for (const QPointF& point : scene_.legs()[index]) way.append(toScreen(point));
        if (way.size() < 2 || !way.boundingRect().adjusted(-2, -2, 2, 2).intersects(plot_)) continue;
        const bool returns = scene_.plan()->schedule.isReturn(visit);
        const bool common = !frame_.emphasised.empty() &&
                            (!scene_.plan()->schedule.isStop(visit) || !frame_.emphasised[visit.location]);
        const bool fades = common || (chosen != kNone && chosen != visit.resource);
        const QColor colour = mixed(theme_.resource(visit.resource), theme_.ground, fades ? 0.65 : 0);
        // Lines of one pixel take a far quicker path through Qt.
        const bool thin = !roomy || sizeOf(scene_.legs()) > kMostSmooth;
        const bool light = chosen != visit.resource && (returns || radius_ <= kCrowdedRadius);
        painter.setPen(QPen(colour, thin ? 0 : light ? 1.4 : 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(way);
        if (!roomy || QLineF(way.front(), way.back()).length() < 2 * radius_ + 14) continue;
        const auto middle = (way.size() - 1) / 2;
        const QLineF piece(way[middle], way[middle + 1]);
        if (piece.length() > 0) drawArrow(painter, piece, colour);
    }
}

void MapPainter::paintFirmLinks(QPainter& painter) const {
    if (frame_.selected == kNone) return;
    painter.setPen(QPen(theme_.ink, 1.5, Qt::DashLine));
    for (int branch = 0; branch < sizeOf(scene_.locations()); ++branch) {
        const int office = scene_.locations()[branch].headOffice;
        if (office == kNone || (branch != frame_.selected && office != frame_.selected)) continue;
        if (scene_.markers()[branch].at && scene_.markers()[office].at)
            painter.drawLine(markerAt(branch), markerAt(office));
    }
}

void MapPainter::paintPairs(QPainter& painter) const {
    const bool few = std::ranges::count_if(scene_.locations(), isSecondOfPair) <= kMostLinkedPairs;
    for (int second = 0; second < sizeOf(scene_.locations()); ++second) {
        const int first = scene_.locations()[second].pickupFrom;
        if (first == kNone || !scene_.markers()[first].at || !scene_.markers()[second].at) continue;
        if (!shows(scene_.markers()[first].route)) continue;
        const bool chosen = first == frame_.selected || second == frame_.selected;
        if (chosen || few)
            drawPairLink(painter, {markerAt(first), markerAt(second)}, chosen ? theme_.ink : theme_.faintInk,
                         chosen ? 2 : 1.2);
    }
}

void MapPainter::paintMarker(QPainter& painter, int location) const {
    const MapScene::Marker& marker = scene_.markers()[location];
    const Role role = scene_.locations()[location].role;
    const QPointF at = markerAt(location);
    const bool fades = routeInFocus() != kNone && routeInFocus() != marker.route;
    const QColor rim =
        marker.route == kNone ? theme_.faintInk : mixed(theme_.resource(marker.route), theme_.ground, fades ? 0.6 : 0);
    const QColor fill = role == Role::depot ? theme_.ink : theme_.lateness(marker.missChance);
    const bool dot = radius_ < 5 && role != Role::depot;
    if (location == frame_.selected) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(translucent(theme_.accent, 0.45));
        painter.drawEllipse(at, radius_ + 7, radius_ + 7);
    }
    if (marker.leftOut != kNone) {
        const bool optional = scene_.plan()->schedule.leftOut[marker.leftOut].penalty.has_value();
        return drawLeftOut(painter, at, std::max(radius_, 5.5), optional ? theme_.ink : theme_.alarm, theme_.ground);
    }
    if (dot && sizeOf(visible_) > kMostSmooth) {
        painter.fillRect(QRectF(at.x() - radius_, at.y() - radius_, 2 * radius_, 2 * radius_),
                         marker.missChance > 0.1 ? fill : rim);
        return;
    }
    painter.setPen(QPen(theme_.faintInk, 0));
    if (!marker.fan.isNull()) painter.drawLine(toScreen(*marker.at), at);
    painter.setPen(role == Role::depot ? QPen(theme_.ground, 1) : QPen(rim, dot ? 0 : 2));
    painter.setBrush(dot && marker.missChance <= 0.1 ? rim : fill);
    drawShape(painter, role, at, role == Role::depot ? std::max(radius_, 8.0) : radius_);
    if (dot || marker.number == 0) return;
    QFont small = font_;
    small.setPixelSize(std::max(10, qRound(radius_ * (marker.number < 100 ? 1.2 : 1))));
    painter.setFont(small);
    painter.setPen(inkOn(fill));
    painter.drawText(QRectF(at, at), Qt::AlignCenter | Qt::TextDontClip, QString::number(marker.number));
}

/// The selected place, the depots, and the stops left out or most at risk get their room first. The rest may get none.
void MapPainter::paintLabels(QPainter& painter) const {
    std::vector<int> order = visible_;
    if (sizeOf(order) > kMostNumbered) std::erase_if(order, [&](int location) { return location != frame_.selected; });
    Occupancy room(plot_.size());
    for (const int location : order)
        room.take(
            QRectF(markerAt(location), QSizeF(0, 0)).adjusted(2 - radius_, 2 - radius_, radius_ - 2, radius_ - 2));
    std::ranges::stable_sort(order, std::greater(), [&](int location) {
        return std::tuple(location == frame_.selected, scene_.locations()[location].role,
                          scene_.markers()[location].leftOut != kNone, scene_.markers()[location].missChance);
    });
    const QFontMetricsF metrics(font_);
    for (const int location : order) {
        const QString text = metrics.elidedText(qs(scene_.locations()[location].place.label.shown()).simplified(),
                                                Qt::ElideRight, 24 * metrics.averageCharWidth());
        const QSizeF size(metrics.horizontalAdvance(text) + 2, metrics.height() - 3);
        const QPointF reach(size.width() / 2 + radius_ + 3, size.height() / 2 + radius_ + 3);
        for (const QPointF side : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, -1), QPointF(0, 1), QPointF(0.85, -0.85),
                                   QPointF(-0.85, 0.85), QPointF(0.85, 0.85), QPointF(-0.85, -0.85)}) {
            QRectF box({}, size);
            box.moveCenter(markerAt(location) + QPointF(side.x() * reach.x(), side.y() * reach.y()));
            if (!plot_.contains(box) || (!room.isFree(box) && location != frame_.selected)) continue;
            room.take(box);
            drawHaloed(painter, box, text, location == frame_.selected ? theme_.ink : theme_.faintInk, theme_.ground);
            break;
        }
    }
}

void MapPainter::paintVehicles(QPainter& painter) const {
    constexpr double kSize = 11;
    for (const auto& [route, point] : scene_.vehiclesAt(*frame_.time)) {
        const QPointF at = toScreen(point);
        painter.setPen(QPen(theme_.ink, 1.5));
        painter.setBrush(theme_.resource(route));
        painter.drawPolygon(QPolygonF(
            {at + QPointF(kSize, 0), at + QPointF(0, kSize), at - QPointF(kSize, 0), at - QPointF(0, kSize)}));
    }
}

void MapPainter::paintScale(QPainter& painter, const QString& credit) const {
    const QFontMetricsF metrics(font_);
    const auto write = [&](const QString& text, QPointF corner, double side) {
        const double width = metrics.horizontalAdvance(text) + 6;
        if (!text.isEmpty())
            drawHaloed(painter, QRectF(corner.x() - side * width, corner.y(), width, metrics.height()), text,
                       theme_.faintInk, theme_.ground);
    };
    const double perPixel = scene_.lengthOfUnit(frame_.camera.centre) / frame_.camera.scale;
    const double length = niceStep(std::max(50 * perPixel, 1e-12));
    QString text = qs(formatNumber(length, 6));
    if (scene_.space() == MapScene::Space::globe) text = length < 1 ? say("%1 m", 1000 * length) : say("%1 km", length);
    if (scene_.space() == MapScene::Space::schematic) {
        text = say("about %1 min", length);
        write(say("Schematic: laid out from the travel times, not from positions"), {4, 2}, 0);
    }
    const QPointF left = plot_.bottomLeft() + QPointF(8, -6);
    const QPointF right = left + QPointF(length / perPixel, 0);
    write(text, {right.x() + 3, plot_.bottom() - metrics.height() - 1}, 0);
    painter.setPen(QPen(theme_.ink, 1.2));
    painter.drawPolyline(QPolygonF({left - QPointF(0, 5), left, right, right - QPointF(0, 5)}));
    write(credit, plot_.bottomRight() - QPointF(0, metrics.height()), 1);
}

}  // namespace steadyplan
