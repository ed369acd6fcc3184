#pragma once

#include "model/construction/construction_problem.h"
#include "solvers/risk/scenario_rounds.h"

namespace steadyplan {

/// Anneals an order on a round's sample. An iteration takes out one site and draws its new place from all places, the
/// cheaper the likelier. Means over scenarios have few plateaus, which suits this better than iterated greedy.
void annealOrder(const ConstructionProblem& problem, const Round& round, Worker& worker);

}  // namespace steadyplan
