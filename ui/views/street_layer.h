#pragma once

#include "ui/views/map_painter.h"

namespace steadyplan {

struct StreetMap;

/// Draws water, streets and their names, quietly, with less detail the more is in sight. Returns the credit.
QString paintStreets(QPainter& painter, const MapPainter& map, const StreetMap& streets);

}  // namespace steadyplan
