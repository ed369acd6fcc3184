#pragma once

#include <optional>

#include "solvers/solve.h"

namespace steadyplan {

struct StabilityOptions {
    static constexpr int kScenarios = 100;
    static constexpr std::int64_t kIterations = 1000;

    int scenarios = kScenarios;
    std::uint64_t seed = 1;
    int threads = 1;  ///< has no effect on the figures
    /// Plans again with hindsight, starting from each plan. A count of iterations keeps the figures repeatable.
    std::string algorithm = "auto";
    std::optional<std::int64_t> iterations = kIterations;
};

/// How much worse one plan is than the best found with hindsight, in the same scenario. That best is taken over the
/// re-solves from all the plans, since a plan's own re-solve flatters a plan that is hard to improve.
struct Stability {
    std::vector<double> regrets;   ///< by scenario, in the value's units
    std::vector<double> percents;  ///< of the best, for the scenarios in which that is above 0
    double regret = 0;
    double regretRadius = 0;        ///< half the width of a 95% confidence interval
    std::optional<double> percent;  ///< the papers' coefficient; none if every scenario is left out
    double percentRadius = 0;
    std::optional<double> ownPercent;  ///< against the plan's own re-solve, as the papers have it
    double meanValue = 0;

    int leftOut() const { return sizeOf(regrets) - sizeOf(percents); }
};

/// One for each plan. If stopped, it covers the scenarios that were finished, and is empty if none was.
std::vector<Stability> measureStability(const Problem& problem, const std::vector<Plan>& plans,
                                        const StabilityOptions& options, const SolveControl& control = {});

/// In a planner's words.
std::string describeStability(const Stability& stability, const Terms& terms);

}  // namespace steadyplan
