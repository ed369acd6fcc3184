#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

/// A kind's two ways to the best plan at nominal times.
struct ProofMethod {
    void (*heuristic)(Search& search);
    /// Improves `best` and raises its bound, to infinity if no plan is valid.
    void (*prove)(const Problem& problem, Budget& budget, Incumbent& best);
    /// Up to this many free stops a proof is usually quick.
    int quickUpTo = 0;
    /// The same under any Rule.
    int quickWithRulesUpTo = 0;
};

/// A short heuristic search, whose plan lets the proof prune; the proof; and if that fails, the heuristic again.
void solveExactly(Search& search, const ProofMethod& method);

/// As solveExactly() with half the budget for the proof, if the problem is small; else the heuristic alone.
void solveHeuristically(Search& search, const ProofMethod& method);

}  // namespace steadyplan
