#pragma once

#include "model/project.h"

namespace steadyplan {

/// For a project that goes by roads: its speeds, and that every place has times for where it now is.
void validateRoads(const Project& project, Validator& check);

}  // namespace steadyplan
