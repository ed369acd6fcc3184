#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "model/common/plan.h"
#include "solvers/search/objective.h"
#include "solvers/search/parallel.h"

namespace steadyplan {

/// Whether a plan of deliveries may lack stops that ought to be served. They then add nothing to its value.
enum class LeaveOut {
    never,
    ifNeedBe,   ///< as few as the hard rules allow
    asInStart,  ///< just those that the plan to improve lacks
};

struct SolveOptions {
    static constexpr double kDefaultSeconds = 5;

    std::string algorithm = "auto";
    Objective objective = Objective::nominal;
    /// With neither, a published method runs its paper's count, and any other for kDefaultSeconds.
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;  ///< for each thread
    int threads = allCores();
    std::uint64_t seed = 1;
    std::map<std::string, double> parameters;  ///< by the names in the table of algorithms
    std::optional<Plan> start;                 ///< a plan to improve
    LeaveOut leaveOut = LeaveOut::never;

    double parameter(const std::string& name, double standard) const {
        const auto given = parameters.find(name);
        return given == parameters.end() ? standard : given->second;
    }
    int wholeParameter(const std::string& name, int standard) const {
        return static_cast<int>(parameter(name, standard));
    }
    bool flag(const std::string& name) const { return parameter(name, 0) != 0; }
};

}  // namespace steadyplan
