#pragma once

#include <map>
#include <optional>
#include <stop_token>
#include <string>

#include "model/project.h"
#include "solvers/search/budget.h"
#include "solvers/search/incumbent.h"
#include "solvers/search/options.h"

namespace steadyplan {

struct Solution {
    Plan plan;
    Schedule schedule;  ///< with breaches if no valid plan was found; the plan is then the least bad
    std::string algorithm;
    Objective objective = Objective::nominal;
    double value = 0;  ///< of the objective
    double seconds = 0;
    bool provenOptimal = false;
    bool provenImpossible = false;  ///< the search showed that no plan keeps the hard rules
    std::optional<double> lowerBound;
    std::map<std::string, double> statistics;
    std::optional<double> paddedPercent;  ///< as in SavedPlan
};

/// How a caller follows and ends a search. The callbacks may be empty; they are called from the searching threads.
struct SolveControl {
    std::stop_token stop;
    ProgressCallback onProgress;
    ImprovementCallback onImprovement;
};

/// For a search that is the stretch of a whole job between two shares of it. `control` must outlive the result.
SolveControl partOf(const SolveControl& control, double from, double to);

/// Throws InputError if the options do not suit the problem. A stop request still gives a complete plan.
Solution solve(const Problem& problem, const SolveOptions& options, const SolveControl& control = {});

/// What planners call a plan made for this objective: "Allowing for delays".
std::string planTitle(Objective objective);
std::string planTitle(const Solution& solution);

/// `fingerprint` is that of the project whose problem was solved.
SavedPlan toSavedPlan(const Solution& solution, const Problem& problem, const std::string& fingerprint);

/// Why a solution is invalid: the stops that no plan can serve if there are any, and else its own breaches.
std::string explainInfeasibility(const Problem& problem, const Solution& leastBad);

/// "at most 1.2% from the best possible", "proven the best possible", or nothing.
std::string describeGap(double value, std::optional<double> lowerBound, bool proven);

}  // namespace steadyplan
