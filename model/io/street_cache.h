#pragma once

#include "model/roads/long_task.h"
#include "model/roads/street_map.h"

namespace steadyplan {

/// Reads an .osm.pbf extract, or what was kept of it in the user's cache folder while the file is unchanged.
/// Throws InputError or SystemError, naming the file, and Cancelled.
std::shared_ptr<const StreetMap> loadStreets(const std::string& path, const LongTask& task = {});

}  // namespace steadyplan
