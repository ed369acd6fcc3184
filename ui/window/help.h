#pragma once

class QWidget;

namespace steadyplan {

/// A short guide that can stay open beside the window.
void showGuide(QWidget& parent);
void showAbout(QWidget& parent);

}  // namespace steadyplan
