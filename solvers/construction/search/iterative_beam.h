#pragma once

#include "model/construction/construction_problem.h"
#include "solvers/search/search.h"

namespace steadyplan {

/// Improves the worker's best order, and its bound, with ever wider beams. For the plain flow. It returns early once
/// a wider beam would not fit in the budget or in memory.
void widenBeams(const ConstructionProblem& problem, Budget budget, Worker& worker);

}  // namespace steadyplan
