#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

constexpr double kStandardTheta = 0.3;

/// The tabu search of Bożejko, Walczyński and Wodecki, "Problem dystrybucji z terminami dostaw": a customer moves to
/// another position, but not within a block. Reports "moves_skipped_percent".
void runTabuInsert(Search& search);

std::vector<std::string> tabuInsertNeeds(const Problem& problem, Objective objective);

}  // namespace steadyplan
