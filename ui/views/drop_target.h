#pragma once

#include <QPointF>
#include <optional>

#include "solvers/review/hand_moves.h"

namespace steadyplan {

/// A view of the plan onto which a stop can be dragged from elsewhere in the window.
class DropTarget {
public:
    virtual ~DropTarget() = default;

    /// Marks where the stop would go if let go at that point of the screen, and says what that would do. Gives
    /// nothing, and drops its mark, if there is no place for it there.
    virtual std::optional<Placement> offerPlace(int stop, QPointF onScreen) = 0;
    virtual void withdrawPlace() = 0;
};

}  // namespace steadyplan
