#pragma once

#include <array>
#include <functional>
#include <vector>

namespace steadyplan {

/// Points in a plane whose distances are close to `distance`, which is symmetric. Each point is fitted to a few dozen
/// far-flung landmarks, so the time grows with the number of points and not with its square.
std::vector<std::array<double, 2>> schematicLayout(int count, const std::function<double(int, int)>& distance);

}  // namespace steadyplan
