#pragma once

#include <vector>

namespace steadyplan {

/// What happens to one row of a schedule over many scenarios.
struct VisitRisk {
    double onTime = 1;    ///< the share of scenarios in which it is neither early nor late
    double critical = 0;  ///< the share in which it is on the critical path

    /// Tables flag the others. For a site, that is one whose P80 date is past its due date.
    bool isReliable() const { return onTime >= 0.8; }
};

/// A plan's outcomes over many scenarios.
struct Risk {
    std::vector<double> values;  ///< by scenario number, so that two plans can be paired
    double mean = 0;
    double sd = 0;
    double p50 = 0;
    double p80 = 0;
    double p90 = 0;
    double p95 = 0;
    double worstTenth = 0;          ///< the mean of the worst tenth of scenarios
    double missedStops = 0;         ///< early or late stops in a scenario, on average
    std::vector<VisitRisk> visits;  ///< parallel to Timeline::visits
    std::vector<double> finishes;   ///< of construction: when the last work ends, by scenario number
};

}  // namespace steadyplan
