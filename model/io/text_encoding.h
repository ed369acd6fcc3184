#pragma once

#include <string>
#include <vector>

namespace steadyplan {

/// A text file as UTF-8 with "\n" line ends and no byte-order mark. Bytes that are not Unicode are read in the code
/// page `encoding`, or else in a guessed one, with a warning. Throws InputError if they are not text.
std::string decodeText(std::string bytes, const std::string& encoding, std::vector<std::string>& warnings);

/// For files in which accented letters do not matter.
std::string decodeText(std::string bytes);

}  // namespace steadyplan
