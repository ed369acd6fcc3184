#pragma once

#include "model/io/tables/table_times.h"

// Private to model/io/tables: on which day an order's windows lie, seen from the start. Each guess is a warning.
namespace steadyplan {

/// The depot's opening, or else 8:00 or the first opening if that is sooner. A window of the whole day does not count.
double usualStart(TableReader& table, const TableTimes& times, const std::vector<int>& rows, int depotRow);

/// Gives the customers, who come from `rows`, their windows.
void setWindows(TableReader& table, const TableTimes& times, const std::vector<int>& rows, Deliveries& data);

}  // namespace steadyplan
