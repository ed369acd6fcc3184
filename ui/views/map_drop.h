#pragma once

#include <optional>
#include <vector>

#include "solvers/review/hand_moves.h"
#include "ui/views/map_painter.h"

namespace steadyplan {

struct MapDrop {
    Placement placement;
    std::vector<int> neighbours;  ///< the locations that it would go between; none if its place is left open
};

/// Where a stop would go if let go at that point: after the stop or into the leg that is there. One that is left out
/// takes its best place in that route. Nothing if no route is near, or if the stop is there already.
std::optional<MapDrop> dropOnMap(const MapPainter& map, int stop, QPointF point);

}  // namespace steadyplan
