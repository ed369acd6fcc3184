#pragma once

#include "model/io/json_fields.h"
#include "model/project.h"

// Private to model/io: the "plans" of a project file.
namespace steadyplan {

SavedPlan readSavedPlan(JsonFields fields, Kind kind);

/// For a file of that format version.
Json savedPlanJson(const SavedPlan& plan, Kind kind, int version);

}  // namespace steadyplan
