#pragma once

#include <cmath>

#include "solvers/search/random.h"

namespace steadyplan {

/// A geometric annealing schedule.
struct Cooling {
    double first = 1;
    double last = 1;

    double at(double progress) const { return first * std::pow(last / first, progress); }
    /// The stretch between two points of progress.
    Cooling part(double from, double to) const { return {at(from), at(to)}; }
};

/// How much worse than the current plan the next one may be, by Metropolis's rule.
inline double allowance(double temperature, Random& random) {
    return -temperature * std::log(random.unit());
}

}  // namespace steadyplan
