#pragma once

#include <array>

#include "solvers/solve.h"

namespace steadyplan {

/// The plans of one problem that are held against each other.
struct Rivals {
    Solution onPaper;
    Solution underDelays;
    std::optional<Solution> padded;  ///< for deliveries with a valid plan; see solve_padded.h
};

using SecondSearchCallback = std::function<void(const Solution& onPaper)>;

/// The best plan on paper, then the best under delays, within the one budget of `options`. The second objective is
/// that of `options` unless that is `nominal`. An algorithm that knows only nominal times leaves the second plan to
/// `auto`. `onSecond`, which may be empty, is called when the first plan is done.
std::array<Solution, 2> solveBoth(const Problem& problem, const SolveOptions& options, const SolveControl& control = {},
                                  const SecondSearchCallback& onSecond = {});

/// As solveBoth(), with the padded plan made from the same budget. A plan for delays by `auto` begins from it, and is
/// no worse.
Rivals solveRivals(const Problem& problem, const SolveOptions& options, const SolveControl& control = {},
                   const SecondSearchCallback& onSecond = {});

}  // namespace steadyplan
