#pragma once

#include <cstddef>

#include "model/project.h"

namespace steadyplan {

/// About the bytes that `project` holds beyond those that it shares with `neighbour`, the undo step beside it.
std::size_t bytesBeyond(const Project& project, const Project& neighbour);

}  // namespace steadyplan
