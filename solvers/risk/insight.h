#pragma once

#include <stop_token>

#include "model/common/problem.h"
#include "model/common/risk.h"

// What lies behind a plan's risk. All of it comes from the first of the scenarios that simulate() reports on.
namespace steadyplan {

/// One uncertain time, and the share of an outcome's variance that it explains by itself.
struct Driver {
    std::string what;
    int location = kNone;
    double share = 0;
};

class Insight {
public:
    /// `risk` is the plan's, simulated with `seed`. If stopped, the insight is unfinished and must be dropped.
    Insight(const Problem& problem, const Plan& plan, const Risk& risk, std::uint64_t seed,
            const std::stop_token& stop = {});

    /// The time by which a visit has arrived, or a work has finished, in that share of scenarios.
    double moment(int visit, double share) const;

    /// Of the plan's value, the greatest first. Shares too small to tell from noise are left out.
    const std::vector<Driver>& drivers() const { return drivers_; }

    /// In a few sentences: when a visit happens, why it may be late, and what could be promised.
    std::string explain(const Problem& problem, const Schedule& schedule, const Risk& risk, int visit) const;

private:
    std::uint64_t seed_;
    Grid<double> moments_;  ///< by visit, then scenario
    Grid<double> sorted_;
    std::vector<Driver> drivers_;
};

}  // namespace steadyplan
