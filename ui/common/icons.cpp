#include "ui/common/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <array>

namespace steadyplan {
namespace {

constexpr double kGrid = 24;

/// In the order of Glyph. Strokes are parted by ";": the corners of a line, or a circle's centre and radius.
constexpr std::array kDrawings{
    "6 3 14 3 19 8 19 21 6 21 6 3; 14 3 14 8 19 8",
    "3 19 3 5 9 5 11 8 19 8 19 11; 3 19 6 11 22 11 19 19 3 19",
    "4 4 17 4 20 7 20 20 4 20 4 4; 8 4 8 9 15 9 15 4; 8 20 8 14 16 14 16 20",
    "4 14 4 20 20 20 20 14; 12 15 12 3; 7 8 12 3 17 8",
    "9 4 4 9 9 14; 4 9 15 9 18 10 20 14 18 18 15 19 9 19",
    "15 4 20 9 15 14; 20 9 9 9 6 10 4 14 6 18 9 19 15 19",
    "7 4 20 12 7 20 7 4",
    "6 6 18 6 18 18 6 18 6 6",
    "12 5 12 19; 5 12 19 12",
    "4 7 20 7; 9 7 9 4 15 4 15 7; 6 7 7 21 17 21 18 7",
    "9 9 20 9 20 20 9 20 9 9; 5 15 4 15 4 4 15 4 15 5",
    "12 20 12 4; 6 10 12 4 18 10",
    "12 4 12 20; 6 14 12 20 18 14",
    "10 10 7; 15 15 21 21; 7 10 13 10; 10 7 10 13",
    "10 10 7; 15 15 21 21; 7 10 13 10",
    "4 9 4 4 9 4; 15 4 20 4 20 9; 20 15 20 20 15 20; 9 20 4 20 4 15",
    "5 11 19 11 19 21 5 21 5 11; 8 11 8 6 10 3 14 3 16 6 16 11",
    "3 18 9 11 13 15 21 6; 15 6 21 6 21 12",
    "12 3 22 20 2 20 12 3; 12 9 12 14; 12 17 0.3",
    "12 9 6; 7 13 12 22 17 13; 12 9 1.5",
    "4 17 2 17 2 6 14 6 14 17 9 17; 14 9 19 9 22 13 22 17 20 17; 6.5 17.5 2; 17.5 17.5 2",
    "2 12 12 3 22 12; 5 10 5 21 19 21 19 10; 10 21 10 14 14 14 14 21",
    "12 2 21 7 21 17 12 22 3 17 3 7 12 2; 3 7 12 12 21 7; 12 12 12 22",
    "3 4 21 4 21 20 3 20 3 4; 3 9 21 9; 3 14.5 21 14.5; 10 4 10 20",
};

class Engine final : public QIconEngine {
public:
    using Drawing = std::function<void(QPainter&, QIcon::Mode)>;

    explicit Engine(Drawing drawing) : drawing_(std::move(drawing)) {}

    QIconEngine* clone() const override { return new Engine(drawing_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const double side = std::min(rect.width(), rect.height());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center() - QPointF(side, side) / 2);
        painter->scale(side / kGrid, side / kGrid);
        drawing_(*painter, mode);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    Drawing drawing_;
};

}  // namespace

QIcon iconOf(Glyph glyph) {
    return QIcon(new Engine([glyph](QPainter& painter, QIcon::Mode mode) {
        const QColor ink = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        painter.setPen(QPen(ink, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        const bool solid = glyph == Glyph::play || glyph == Glyph::stop;
        painter.setBrush(solid ? QBrush(ink) : QBrush());
        for (const QString& stroke : QString(kDrawings[static_cast<int>(glyph)]).split(';')) {
            const QStringList numbers = stroke.split(' ', Qt::SkipEmptyParts);
            QPolygonF points;
            for (int index = 0; index + 1 < numbers.size(); index += 2)
                points.append({numbers[index].toDouble(), numbers[index + 1].toDouble()});
            if (numbers.size() == 3) {
                painter.drawEllipse(points.front(), numbers[2].toDouble(), numbers[2].toDouble());
            } else if (solid) {
                painter.drawPolygon(points);
            } else {
                painter.drawPolyline(points);
            }
        }
    }));
}

QIcon swatch(const QColor& colour) {
    return QIcon(new Engine([colour](QPainter& painter, QIcon::Mode /*mode*/) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(QPointF(kGrid, kGrid) / 2, 8, 8);
    }));
}

}  // namespace steadyplan
