#pragma once

#include "model/deliveries/deliveries.h"
#include "model/io/benchmarks/tsplib_sections.h"

// VRPLIB, in the dialect of PyVRP: what a file says of its customers, depots and vehicles.
namespace steadyplan {

/// Whether the file has more than a tour's data.
bool describesFleet(const TsplibSections& file);

/// `nodes` are in the file's order, with their numbers as ids. Travel is left to the caller. Throws InputError, also
/// for a rule that a project cannot hold.
Deliveries readVrplib(const TsplibSections& file, const std::vector<Place>& nodes);

}  // namespace steadyplan
