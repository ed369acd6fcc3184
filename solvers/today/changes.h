#pragma once

#include "model/common/risk.h"
#include "model/today/day_under_way.h"

// How a new plan for a day under way differs from the one being followed.
namespace steadyplan {

/// The stops that go to another vehicle or courier than was planned, in the plan's order. For construction: as few
/// sites as explain the new order.
std::vector<int> movedStops(const DayUnderWay& day, const Plan& plan);

/// What one driver has to be told, or for construction all brigades.
struct RouteChange {
    std::string who;
    std::vector<std::string> lines;
};

/// Only of the routes that change.
std::vector<RouteChange> describeChanges(const DayUnderWay& day, const Plan& plan);

/// A plan for the day, on paper and simulated.
struct Outlook {
    const Schedule& schedule;
    const Risk& risk;
};

/// A line for each figure that differs. Both have met the same scenarios.
std::vector<std::string> describeGains(const DayUnderWay& day, const Outlook& kept, const Outlook& proposed);

/// Whether a visit that is not over is late on paper, or on time too seldom. `risk` may be null.
bool isAtRisk(const DayUnderWay& day, const Schedule& schedule, const Risk* risk, int visit);

/// "At risk: Clinic (35% on time)"; empty if no stop is.
std::string describeStopsAtRisk(const DayUnderWay& day, const Schedule& schedule, const Risk* risk);

/// When the last work ends, at P50 and P80, beside what the first plan gave. `first` may be null.
std::string describeFinish(const DayUnderWay& day, const Risk& risk, const Risk* first);

}  // namespace steadyplan
