#pragma once

#include "app/cli/console.h"
#include "solvers/solve.h"

// What the commands print for people.
namespace steadyplan::cli {

void printSolution(const Console& console, const Problem& problem, const Solution& solution);

struct NamedRisk {
    std::string name;
    const Schedule& schedule;
    const Risk& risk;
};

/// A row for each plan.
void printRisks(const Console& console, const std::vector<NamedRisk>& plans);

}  // namespace steadyplan::cli
