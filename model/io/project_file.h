#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/project.h"

// The .splan format; docs/file-format.md describes it.
namespace steadyplan {

/// The newest that this program reads.
constexpr int kFormatVersion = 2;

/// Checks the form of each field, but not its sense, so that an unfinished project opens again. Throws InputError.
Project parseProject(std::string_view json, std::vector<std::string>& warnings);

/// In the lowest version that can hold it.
std::string serializeProject(const Project& project);

/// {"order": [...]} or {"routes": [[...], ...]}, whichever `kind` takes, with any "departures" and "breaks". Other
/// fields are ignored, "unserved" too: only the project or the user can excuse a missing stop.
PlanIds parsePlan(std::string_view json, Kind kind);

}  // namespace steadyplan
