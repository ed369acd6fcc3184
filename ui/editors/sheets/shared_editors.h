#pragma once

#include "ui/editors/sheets/field_makers.h"

// The parts of the editors that kinds share.
namespace steadyplan {

Form::Section projectSection(std::string targetTitle, std::string targetHelp);
Form::Section depotSection(const Project& project, const Access<Place>& depot, Access<double> start);
Form::Section travelSection(const Project& project);
Form delaysForm(Kind kind);

/// The minutes between all places. Editing a time that follows from coordinates turns them all into a matrix.
Sheet matrixSheet();

Editors deliveryEditors();
Editors constructionEditors();
Editors courierEditors();

}  // namespace steadyplan
