#pragma once

#include "ui/editors/sheets/table_fields.h"

// The parts of the editors that kinds share.
namespace steadyplan {

Form::Section projectSection(const Project& project, std::string targetTitle, std::string targetHelp);
/// As fieldsFrom().
std::vector<Field> depotFields(const Project& project, const Access<Place>& depot, int count,
                               const std::string& prefix);
Form::Section depotSection(const Project& project, const Access<Place>& depot, std::vector<Field> dayFields);
Form::Section travelSection(const Project& project);
Form::Section rushHoursSection(const Project& project);
Form delaysForm();

/// The minutes between all places. Editing a time that follows from coordinates turns them all into a matrix.
Sheet matrixSheet();
/// The same for distances.
Sheet kmSheet();

Editors deliveryEditors();
Editors constructionEditors();
Editors courierEditors();

}  // namespace steadyplan
