#pragma once

#include "model/fields/field_table.h"

namespace steadyplan {

/// The phone, the order number and the notes. They are also among the fields of a place.
const FieldTable<StopNotes>& driverFields();

bool isForDriver(std::string_view key);

}  // namespace steadyplan
