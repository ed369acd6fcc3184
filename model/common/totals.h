#pragma once

#include <span>

#include "model/common/schedule_table.h"

// What a plan of routes adds up to on paper.
namespace steadyplan {

struct PlanTotals {
    int routesUsed = 0;
    int stops = 0;
    int lateStops = 0;
    double hours = 0;  ///< on duty
    std::optional<double> km;
};

PlanTotals totalsOf(const Schedule& schedule);

/// The stops left out that ought to be served. They add nothing to the value, which then looks better than it is.
int countUnserved(const Schedule& schedule);

/// The units, as indices, in which anything is carried.
std::vector<int> unitsCarried(const Schedule& schedule);

/// "48 crates, 900 kg", of amounts by Roster::units; "0" for nothing.
std::string formatLoad(std::span<const double> amounts, const Roster& roster);

/// "312 km, 41.3 h, vehicles: 5 of 6".
std::string describeTotals(const Schedule& schedule);

/// "Driving 120, Late stops 30.5": the parts that are not 0. Empty for a value that has no parts.
std::string describeCosts(const Schedule& schedule);

/// "Rynek (12 min)" for each stop that is late, and for each route that is in overtime.
std::vector<std::string> lateStops(const Schedule& schedule);
std::vector<std::string> routesInOvertime(const Schedule& schedule);

/// Who is late, or that nobody is; then who works overtime. Nothing where there are no windows.
std::vector<std::string> describeLateness(const Schedule& schedule, std::size_t mostNamed);

/// The warning that goes with the value of a plan that has unserved stops; empty if it has none.
std::string describeUnserved(const Schedule& schedule);

/// People read a load against its capacity in one cell, and a spreadsheet wants two numbers.
enum class LoadCells { together, apart };

/// A row for each vehicle or courier.
Table routesTable(const Schedule& schedule, LoadCells loads = LoadCells::together);

/// A row for each stop left out. `reasons` is parallel to them.
Table leftOutTable(const Schedule& schedule, const std::vector<std::string>& reasons);

}  // namespace steadyplan
