#pragma once

#include "ui/editors/sheets/field.h"

// Cells that also take a value for their neighbour.
namespace steadyplan {

/// Lets either field take a whole window, such as "8-12". Several windows go to the field "windows", if it is there.
/// Does nothing unless both keys are among the fields.
void pairTimes(std::vector<Field>& fields, const std::string& opensKey, const std::string& closesKey);

/// Pairs the hours, shifts, breaks and coordinates among a record's fields, whose keys begin with `prefix`.
void pairFields(std::vector<Field>& fields, const std::string& prefix);

}  // namespace steadyplan
