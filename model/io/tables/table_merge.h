#pragma once

#include "model/io/import_options.h"

// Putting what was imported into a project that has data of its own.
namespace steadyplan {

/// Puts the stops or sites of `imported` in place of the project's own, or after them. Its rules, vehicles and start
/// stay; for its locks, plans and matrix see settleReplacedStops(). Brigades are matched by name, loads by unit, and an
/// id that is taken gets a number. Both are of one kind. `mainUnit` is that of the imported loads.
Warnings mergeImport(Project& project, Project imported, bool replace, const std::string& mainUnit = "");

/// Puts the vehicles in place of the project's own, or after them. Locks and saved routes stay with a vehicle of the
/// same id. The new vehicles get what the old ones had of the working day, unless they say otherwise.
void mergeFleet(Project& project, std::vector<Vehicle> fleet, bool replace);

}  // namespace steadyplan
