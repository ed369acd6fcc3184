#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

/// The tabu search of Bożejko, Rajba and Wodecki, "Problem dystrybucji w systemie JIT z losowymi parametrami": a
/// customer who is early or late swaps places with any other.
void runTabuSwap(Search& search);

std::vector<std::string> tabuSwapNeeds(const Problem& problem, Objective objective);

}  // namespace steadyplan
