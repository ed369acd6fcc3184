#pragma once

#include <QWidget>
#include <functional>
#include <optional>
#include <vector>

#include "model/io/tables/table_import.h"

namespace steadyplan {

/// A small map of an import's places. The wheel zooms it. It is hidden while it has nothing to show.
class ImportMap : public QWidget {
public:
    ImportMap(const char* name, const QString& title);

    /// All places, if any are probably wrong; those are named.
    void showStrays(const TableImport& import);
    void showStops(const std::vector<LatLon>& stops, std::optional<LatLon> depot);

    /// May be empty.
    std::function<void(LatLon)> onClicked;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Dot {
        QPointF at;    ///< in Web Mercator
        QString name;  ///< only for one that stands out
        bool isStray = false;

        bool operator==(const Dot&) const = default;
    };

    void showDots(std::vector<Dot> dots);
    /// Pixels in one of the map's units.
    double scale() const;
    QPointF toScreen(QPointF point) const;
    QPointF toMap(QPointF point) const;

    std::vector<Dot> dots_;  ///< strays last, so that they are drawn on top
    std::optional<Dot> depot_;
    QRectF view_;  ///< the part of the map that must show
};

}  // namespace steadyplan
