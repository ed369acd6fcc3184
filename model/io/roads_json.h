#pragma once

#include "model/io/json_fields.h"

// Private to model/io: what "travel" holds in a project that goes by roads.
namespace steadyplan {

/// Call it once the matrix has been read: times that were worked out for other speeds are dropped.
void readRoadFields(JsonFields& fields, Travel& travel);
void writeRoadFields(Json& object, const Travel& travel);

}  // namespace steadyplan
