#include "solvers/search/objective.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace steadyplan {
namespace {

/// Summed as differences from the first value, so that equal values have exactly that mean.
template <class T>
double meanOf(std::span<T> values) {
    const double first = values.front();
    double sum = 0;
    for (const double value : values) sum += value - first;
    return first + sum / sizeOf(values);
}

template <class T>
double summariseValues(Objective objective, std::span<T> values) {
    if (objective == Objective::cautious) {
        const int worst = (sizeOf(values) + 9) / 10;
        std::ranges::nth_element(values, values.begin() + worst - 1, std::greater());
        return meanOf(values.first(worst));
    }
    const double mean = meanOf(values);
    if (objective != Objective::meanPlusSpread) return mean;
    double squares = 0;
    for (const double value : values) squares += (value - mean) * (value - mean);
    return mean + std::sqrt(squares / sizeOf(values));
}

}  // namespace

double summarise(Objective objective, std::span<double> values) {
    return summariseValues(objective, values);
}
double summarise(Objective objective, std::span<float> values) {
    return summariseValues(objective, values);
}

}  // namespace steadyplan
