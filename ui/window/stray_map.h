#pragma once

#include <QWidget>

#include "model/io/tables/table_import.h"

namespace steadyplan {

/// A small map of an import's places, on which those that are probably wrong are named. Hidden while there are none.
class StrayMap : public QWidget {
public:
    StrayMap();

    void showPlaces(const TableImport& import);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Dot {
        QPointF at;  ///< degrees east and south
        QString name;
        bool isStray = false;
    };

    std::vector<Dot> dots_;  ///< strays last, so that they are drawn on top
};

}  // namespace steadyplan
