#pragma once

#include <string>

namespace steadyplan {

/// Zips a workbook that is given as text, in which a line "@@ NAME" begins each part. Mutations of a zip file would
/// only ever test its checksums.
std::string zipParts(const std::string& parts);

}  // namespace steadyplan
