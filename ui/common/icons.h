#pragma once

#include <QIcon>

namespace steadyplan {

enum class Glyph {
    none = -1,
    blank,
    open,
    save,
    exportFile,
    undo,
    redo,
    play,
    stop,
    add,
    remove,
    duplicate,
    up,
    down,
    zoomIn,
    zoomOut,
    fit,
    lock,
    improve,
    warning,
    pin,
    van,
    house,
    parcel,
    table
};

/// A line drawing in the palette's text colour, sharp at any scale.
QIcon iconOf(Glyph glyph);

/// A dot, as a plan's or a vehicle's key.
QIcon swatch(const QColor& colour);

}  // namespace steadyplan
