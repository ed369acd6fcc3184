#pragma once

#include "model/construction/construction_problem.h"
#include "solvers/search/incumbent.h"

namespace steadyplan {

/// The free flow with no skipped trade: the textbook flow shop. Its lags add a constant to every order's makespan.
bool isPlainFlow(const ConstructionProblem& problem);

/// That constant.
double sumOfLags(const ConstructionProblem& problem);

/// A step, in days, of which every nominal duration and lag, and so every makespan, is a multiple; or 0.
double grainOf(const ConstructionProblem& problem);

/// No plan ends sooner at nominal times, under any rules: a site takes its works in turn, and a brigade must wait for
/// its first site, share out all its work, and see its last site finished.
double leastMakespan(const ConstructionProblem& problem);

/// The day from which the first of a brigade's crews can work.
double firstAvailable(const ConstructionProblem& problem, int brigade);

/// The mean nominal duration of a work; above 0.
double meanDays(const ConstructionProblem& problem);

/// The locked sites, then the others with the longest first: the order in which NEH inserts them.
Route longestFirst(const ConstructionProblem& problem);

/// Of plans with equal values, the one that ends sooner ranks first.
Score scoreOnPaper(const ConstructionProblem& problem, const Plan& plan);

inline double makespanOf(const ConstructionProblem& problem, const Route& order) {
    return problem.timer({order})->time({}).value;
}

/// By brigade and site; negative where the brigade skips the site.
Grid<double> nominalDaysOf(const ConstructionProblem& problem);

}  // namespace steadyplan
