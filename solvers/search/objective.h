#pragma once

#include <array>
#include <span>

#include "model/common/keywords.h"

namespace steadyplan {

enum class Objective { nominal, expected, cautious, meanPlusSpread, fuzzy };

template <>
struct Keywords<Objective> {
    static constexpr std::array kWords{"nominal", "expected", "cautious", "mean-plus-spread", "fuzzy"};
};

/// One figure for a plan's values in equally likely scenarios: the mean of the worst tenth for `cautious`, the mean
/// plus the standard deviation for `meanPlusSpread`, and else the mean. May reorder `values`, which is not empty.
double summarise(Objective objective, std::span<double> values);
double summarise(Objective objective, std::span<float> values);

}  // namespace steadyplan
