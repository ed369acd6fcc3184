#pragma once

#include "model/common/schedule_table.h"
#include "solvers/review/review.h"
#include "solvers/risk/stability.h"

// A review in words and tables, for the window and the reports alike.
namespace steadyplan {

/// A few short lines on one plan.
std::vector<std::string> summarisePlan(const Review& review, int plan);

/// Which of two plans to use; empty unless both have been simulated.
std::string adviceOn(const Review& review, int plan, int rival);

/// A row for each plan. `stabilityOf` may be empty, and may give null.
Table plansTable(const Review& review, const std::function<const Stability*(int)>& stabilityOf = {});

/// A row for each figure of the outcome, and a column for each of `plans`, which have been simulated.
Table outcomesTable(const Review& review, const std::vector<int>& plans);

Table driversTable(const Insight& insight);

}  // namespace steadyplan
