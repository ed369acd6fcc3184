#pragma once

#include <string_view>

namespace steadyplan {

/// Throws InputError, with the line, on a repeated key and on nesting or lists past the limits. The parser recurses on
/// nesting when it copies or writes a value, cannot recover from running out of memory, and keeps only the last of two
/// equal keys.
void checkStructure(std::string_view text);

}  // namespace steadyplan
