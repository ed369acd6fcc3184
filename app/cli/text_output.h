#pragma once

#include "app/cli/console.h"
#include "solvers/solve.h"

// What the commands print for people.
namespace steadyplan::cli {

void printSolution(const Console& console, const Problem& problem, const Solution& solution);

/// The cost by parts, the totals, who is late or left out, and a row for each vehicle. Nothing for construction.
void printTotals(const Console& console, const Schedule& schedule);

struct NamedRisk {
    std::string name;
    const Schedule& schedule;
    const Risk& risk;
};

/// A row for each plan.
void printRisks(const Console& console, const std::vector<NamedRisk>& plans);

}  // namespace steadyplan::cli
