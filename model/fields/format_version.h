#pragma once

#include "model/project.h"

namespace steadyplan {

/// The version that brought further depots, kilometres, and plans with reloads, timings and stops left out.
constexpr int kVersionOfWorkingDays = 2;

/// The lowest version of the file format that can hold the project.
int formatVersionOf(const Project& project);

/// Whether some vehicle is paid by the kilometre.
bool chargesKm(const Project& project);

/// Whether Travel::km is part of the problem. The lengths of roads are only a record, until a cost uses them.
bool kmMatters(const Project& project);

}  // namespace steadyplan
