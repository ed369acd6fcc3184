#pragma once

#include <string>
#include <vector>

#include "model/common/schedule.h"

namespace steadyplan {

struct Tick {
    double at = 0;
    std::string label;
};

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
double niceStep(double least);

/// Round clock times, days or dates between two points of a Gantt chart's axis, at least `leastStep` apart.
std::vector<Tick> ticksBetween(const Roster& roster, double from, double to, double leastStep);

}  // namespace steadyplan
