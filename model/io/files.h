#pragma once

#include <string>
#include <string_view>

// Whole files in and out. Paths are UTF-8, and every error names its path.
namespace steadyplan {

/// Throws InputError for a missing file, a folder or one past the size limit, and SystemError if reading fails.
std::string readFile(const std::string& path);

/// Replaces the file in one step: after any failure, or a kill, the old one is whole. A pipe or a device is written
/// to as it is. Throws SystemError.
void writeFile(const std::string& path, std::string_view bytes);

/// "plans/monday.splan" gives "monday".
std::string stemOf(const std::string& path);

/// "plans/monday.CSV" gives "csv".
std::string endingOf(const std::string& path);

}  // namespace steadyplan
