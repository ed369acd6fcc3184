#pragma once

#include "model/io/import_options.h"

namespace steadyplan {

/// For a project whose stops have just replaced those of `before`. An id says little from one day to the next, so what
/// referred to the old stops stays only for the same place: one with the same position, or failing that the same
/// address, or failing that the same name. Locks never stay. Returns what was dropped.
Warnings settleReplacedStops(Project& project, const Project& before);

}  // namespace steadyplan
