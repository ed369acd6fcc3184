#pragma once

#include "model/project.h"

// A file names its road extract relative to itself. In memory the path is absolute, so that saving elsewhere works.
namespace steadyplan {

void anchorRoadsAt(Project& project, const std::string& projectPath);

/// The bytes of the project as a file at that path. Throws InputError if that file would be too large to open.
std::string serializeFor(Project project, const std::string& projectPath);

std::string absolutePath(const std::string& path);

}  // namespace steadyplan
