#pragma once

#include <string>

#include "model/io/import_options.h"

namespace steadyplan {

struct Input {
    Project project;  ///< not yet validated
    bool isProjectFile = false;
    Warnings warnings;
};

/// Whether the bytes are a workbook, or text that is neither JSON nor a benchmark layout.
bool isTable(const std::string& bytes);

/// Reads any file the product knows, told by its content. `name` names a project that has no name of its own.
/// Throws InputError.
Input parseInput(std::string bytes, const std::string& name, const ImportOptions& options);

/// As parseInput(), with the path before each line of an error or warning, and with the fleet, matrix or roads that the
/// options name. Also throws SystemError.
Input readInput(const std::string& path, const ImportOptions& options = {});

PlanIds readPlan(const std::string& path, Kind kind);

/// Puts `place` and a colon before each line.
std::string locate(const std::string& place, const std::string& message);

}  // namespace steadyplan
