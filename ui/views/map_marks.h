#pragma once

#include <QPainter>

#include "model/common/indexing.h"
#include "model/common/schedule.h"

// The signs that a map and its legend are drawn with. Sizes are in pixels.
namespace steadyplan {

/// A house for a depot, a square for a head office and else a ring, in the painter's pen and brush.
void drawShape(QPainter& painter, Role role, QPointF at, double radius);
/// In the middle of the piece, which must have a length.
void drawArrow(QPainter& painter, const QLineF& piece, const QColor& colour);
void drawPairLink(QPainter& painter, const QLineF& link, const QColor& colour, double width);
void drawLeftOut(QPainter& painter, QPointF at, double radius, const QColor& colour, const QColor& ground);
/// Text that stays readable over lines.
void drawHaloed(QPainter& painter, const QRectF& box, const QString& text, const QColor& ink, const QColor& ground);

/// Keeps labels off each other, on a coarse grid.
class Occupancy {
public:
    explicit Occupancy(QSizeF size);

    bool isFree(const QRectF& box) const;
    void take(const QRectF& box);

private:
    static constexpr double kCell = 4;

    QRect cellsOf(const QRectF& box) const;

    Grid<char> taken_;
};

}  // namespace steadyplan
