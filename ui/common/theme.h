#pragma once

#include <QColor>
#include <QPalette>

namespace steadyplan {

/// The colours of the charts, on a light or a dark ground. The series are those of Okabe and Ito and of Paul Tol,
/// which colour-blind readers can tell apart.
struct Theme {
    explicit Theme(const QPalette& palette);
    /// Black on white, for paper and files.
    static Theme forPrint();

    QColor resource(int index) const;
    QColor plan(int index) const;
    /// From the ground's colour for never late to `alarm` for always.
    QColor lateness(double chance) const;

    QColor ground, ink, faintInk, grid, shade, accent, alarm, caution;
    bool dark = false;
};

QColor mixed(const QColor& from, const QColor& to, double share);
QColor translucent(QColor colour, double opacity);
/// Black or white, whichever reads better.
QColor inkOn(const QColor& fill);

enum class Appearance { system, light, dark };

void applyAppearance(Appearance appearance);

}  // namespace steadyplan
