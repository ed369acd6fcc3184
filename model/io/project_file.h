#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/project.h"

// The .splan format; docs/file-format.md describes it.
namespace steadyplan {

constexpr int kFormatVersion = 1;

/// Checks the form of each field, but not its sense, so that an unfinished project opens again. Throws InputError.
Project parseProject(std::string_view json, std::vector<std::string>& warnings);

std::string serializeProject(const Project& project);

/// {"order": [...]} or {"routes": [[...], ...]}, whichever `kind` takes. Other fields are ignored.
PlanIds parsePlan(std::string_view json, Kind kind);

}  // namespace steadyplan
