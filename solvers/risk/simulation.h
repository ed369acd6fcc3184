#pragma once

#include <memory>
#include <optional>
#include <stop_token>

#include "model/common/problem.h"
#include "model/common/risk.h"
#include "solvers/search/objective.h"

namespace steadyplan {

class BlockTimer;

struct SimulationOptions {
    int scenarios = 10'000;
    std::uint64_t seed = 1;
    int threads = 1;  ///< has no effect on the figures
    Stream stream = Stream::report;
};

/// Runs the plan through scenarios 0, 1, 2... of the options' family. Gives nothing if stopped.
std::optional<Risk> simulate(const Problem& problem, const Plan& plan, const SimulationOptions& options,
                             const std::stop_token& stop = {});

/// The objective's figure from as many of `options.scenarios` as can be timed in some ten milliseconds. The count
/// depends on the problem's size alone, so the figure is repeatable. Once `hurry` is set, a sixteenth of them must do.
double estimate(const Problem& problem, const Plan& plan, Objective objective, SimulationOptions options,
                const std::stop_token& hurry = {});

/// Interpolates between neighbours. `sorted` is ascending and not empty; `share` runs from 0 to 1.
double percentile(std::span<const double> sorted, double share);

std::unique_ptr<BlockTimer> blockTimerFor(const Problem& problem, const Plan& plan);

}  // namespace steadyplan
