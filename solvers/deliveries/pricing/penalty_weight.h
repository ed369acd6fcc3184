#pragma once

#include <algorithm>
#include <cmath>

namespace steadyplan {

/// The factor on the price of breaking a hard rule, after a run of iterations of which `keptShare` kept it. A search
/// moves best while some of its plans break the rules. On a large day one breach anywhere makes a plan invalid and
/// takes long to be found again, so there the price moves slowly and stays higher.
inline double penaltyWeightStep(int stops, double keptShare) {
    const double largeness = std::clamp((stops - 200) / 600.0, 0.0, 1.0);
    const double step = std::lerp(1.08, 1.03, largeness);
    return keptShare < std::lerp(0.35, 0.8, largeness) ? step : 1 / step;
}

}  // namespace steadyplan
