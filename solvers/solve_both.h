#pragma once

#include <array>

#include "solvers/solve.h"

namespace steadyplan {

/// The best plan on paper, then the best under delays, within the one budget of `options`. The second objective is
/// that of `options` unless that is `nominal`. An algorithm that knows only nominal times leaves the second plan to
/// `auto`. `onSecond`, which may be empty, gets the first plan when the second search begins.
std::array<Solution, 2> solveBoth(const Problem& problem, const SolveOptions& options, const SolveControl& control = {},
                                  const std::function<void(const Solution&)>& onSecond = {});

}  // namespace steadyplan
