#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace steadyplan::cli {

/// Carries out one command line, given without the program's name, and returns the exit status.
int run(const std::vector<std::string>& words, std::ostream& out, std::ostream& err);

}  // namespace steadyplan::cli
