#pragma once

#include "solvers/search/search.h"

// The genetic and memetic algorithms of Bożejko, Hejducki, Rajba and Wodecki. An iteration is a generation.
namespace steadyplan {

constexpr double kStandardMutation = 0.2;

/// Goldberg's partially mapped crossover: `outer` with the positions [from, to) taken from `middle`. An item that
/// would then appear twice is replaced by following the mapping between the two middles.
Route crossPmx(const Route& outer, const Route& middle, int from, int to);

/// Some children have two sites swapped.
void runGenetic(Search& search);

/// Every child is improved by tabu search.
void runMemetic(Search& search);

}  // namespace steadyplan
