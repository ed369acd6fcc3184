#include "ui/views/map_marks.h"

#include <algorithm>

#include "ui/common/theme.h"

namespace steadyplan {

void drawShape(QPainter& painter, Role role, QPointF at, double radius) {
    const QRectF box(at - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    if (role == Role::depot) {
        const auto corner = [&](double x, double y) { return at + radius * QPointF(x, y); };
        painter.drawPolygon(QPolygonF({corner(0, -1.3), corner(1.2, -0.2), corner(0.85, -0.2), corner(0.85, 1),
                                       corner(-0.85, 1), corner(-0.85, -0.2), corner(-1.2, -0.2)}));
    } else if (role == Role::headOffice) {
        painter.drawRect(box);
    } else {
        painter.drawEllipse(box);
    }
}

void drawArrow(QPainter& painter, const QLineF& piece, const QColor& colour) {
    const QPointF along = (piece.p2() - piece.p1()) / piece.length() * 5;
    const QPointF across(-along.y() * 0.8, along.x() * 0.8);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({piece.center() + along, piece.center() - along + across, piece.center() - along - across}));
}

void drawPairLink(QPainter& painter, const QLineF& link, const QColor& colour, double width) {
    painter.setPen(QPen(colour, width, Qt::DashLine));
    painter.drawLine(link);
    // Off the middle, where a route between the same two places has its own arrow.
    if (link.length() > 0) drawArrow(painter, {link.pointAt(0.3), link.p2()}, colour);
}

void drawLeftOut(QPainter& painter, QPointF at, double radius, const QColor& colour, const QColor& ground) {
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(ground);
    painter.drawEllipse(at, radius, radius);
    for (const QPointF arm : {QPointF(0.45, 0.45), QPointF(0.45, -0.45)})
        painter.drawLine(at - radius * arm, at + radius * arm);
}

Occupancy::Occupancy(QSizeF size)
    : taken_(static_cast<int>(std::max(0.0, size.height()) / kCell) + 1,
             static_cast<int>(std::max(0.0, size.width()) / kCell) + 1) {}

QRect Occupancy::cellsOf(const QRectF& box) const {
    return QRectF(box.topLeft() / kCell, box.size() / kCell).toAlignedRect() &
           QRect(0, 0, taken_.columns(), taken_.rows());
}

bool Occupancy::isFree(const QRectF& box) const {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        if (std::count(taken_[row] + cells.left(), taken_[row] + cells.right() + 1, 1) > 0) return false;
    }
    return true;
}

void Occupancy::take(const QRectF& box) {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) std::fill_n(taken_[row] + cells.left(), cells.width(), 1);
}

void drawHaloed(QPainter& painter, const QRectF& box, const QString& text, const QColor& ink, const QColor& ground) {
    painter.fillRect(box, translucent(ground, 0.75));
    painter.setPen(ink);
    painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine | Qt::TextDontClip, text);
}

}  // namespace steadyplan
