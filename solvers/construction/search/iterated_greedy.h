#pragma once

#include "model/construction/construction_problem.h"
#include "solvers/search/search.h"

namespace steadyplan {

/// Improves the worker's best order at nominal times, after Ruiz and Stützle, "A simple and effective iterated greedy
/// algorithm for the permutation flowshop scheduling problem". An iteration removes a few sites, improves the rest,
/// puts each back at its best place, and improves the whole.
void iterateGreedily(const ConstructionProblem& problem, Budget budget, Worker& worker);

}  // namespace steadyplan
