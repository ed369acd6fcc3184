#pragma once

#include "model/project.h"

// One dial for all of a project's uncertainty.
namespace steadyplan {

/// The largest of its coefficients of variation: of travel, of windows, of the shared factor, and of its durations
/// taken together. 0 if nothing varies.
double variationOf(const Project& project);

/// The project with every spread scaled in proportion, so that its variation is `level`. Three-point durations stretch
/// around their likely value, but not below 0. Where nothing varies, travel, service and work get that level.
Project withVariation(Project project, double level);

}  // namespace steadyplan
