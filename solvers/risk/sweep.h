#pragma once

#include "model/project.h"
#include "solvers/risk/simulation.h"

namespace steadyplan {

/// Each plan's expected value as the project's variation (see model/variation.h) rises from 0 to 50%.
struct Sweep {
    std::vector<double> levels;
    std::vector<std::vector<double>> means;  ///< by plan, then level
    double ownLevel = 0;

    /// The level from which `plan` stays better than `other`, if there is one.
    std::optional<double> overtakes(int plan, int other) const;
};

/// If stopped, it has the levels that were finished.
Sweep sweepVariation(const Project& project, const std::vector<Plan>& plans, const SimulationOptions& options,
                     const std::stop_token& stop = {});

/// Where the second of two plans overtakes the first, or the first the second, in a sentence.
std::string describeOvertaking(const Sweep& sweep, const std::string& first, const std::string& second);

}  // namespace steadyplan
