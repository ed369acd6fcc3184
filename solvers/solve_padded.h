#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/solve.h"

// What a dispatcher does about delays: add a share to every time, and plan on paper. It is the fair rival of a plan
// made for delays.
namespace steadyplan {

/// The plan on paper, as that with a padding of 0%.
Solution unpadded(const Solution& onPaper);

/// Tries several paddings, and gives the plan of the one that fares best under `options.objective`. The plan is valued
/// on the problem's own times. `onPaper` is the valid plan with no padding, which stands if none beats it.
Solution solvePadded(const DeliveryProblem& problem, const Solution& onPaper, const SolveOptions& options,
                     const SolveControl& control);

/// Goes on with the search for `padded` from another good plan, so that the rival does not lose by luck or by having
/// had less time. Gives `padded` itself unless that fares better.
Solution improvePadded(const DeliveryProblem& problem, const Solution& padded, const Plan& lead,
                       const SolveOptions& options, const SolveControl& control);

}  // namespace steadyplan
