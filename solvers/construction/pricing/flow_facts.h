#pragma once

#include "model/construction/construction_problem.h"

namespace steadyplan {

/// The free flow with no skipped trade: the textbook flow shop. Its lags add a constant to every order's makespan.
bool isPlainFlow(const ConstructionProblem& problem);

/// That constant.
double sumOfLags(const ConstructionProblem& problem);

/// A step, in days, of which every nominal duration and lag, and so every makespan, is a multiple; or 0.
double grainOf(const ConstructionProblem& problem);

/// No order ends sooner at nominal times, under any flow rule: a site takes its works in turn, and a brigade must
/// wait for its first site, do all its work, and see its last site finished.
double leastMakespan(const ConstructionProblem& problem);

/// The mean nominal duration of a work; above 0.
double meanDays(const ConstructionProblem& problem);

/// The locked sites, then the others with the longest first: the order in which NEH inserts them.
Route longestFirst(const ConstructionProblem& problem);

inline double makespanOf(const ConstructionProblem& problem, const Route& order) {
    return problem.timer({order})->time({}).value;
}

}  // namespace steadyplan
