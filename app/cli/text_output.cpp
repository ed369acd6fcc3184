#include "app/cli/text_output.h"

#include "model/common/phrase.h"

namespace steadyplan::cli {

void printSolution(const Console& console, const Problem& problem, const Solution& solution) {
    const Roster& roster = problem.roster();
    console.print(phrase("%1 (%2, %3, %4 s)", planTitle(solution.objective), solution.algorithm,
                         keyword(solution.objective), formatNumber(solution.seconds, 1)));
    std::string line =
        phrase("  %1 on paper: %2", roster.terms.value, formatValue(solution.schedule.value, roster.terms));
    const std::string gap = describeGap(solution.value, solution.lowerBound, solution.provenOptimal);
    console.print(gap.empty() ? line : line + ", " + gap);
    if (solution.objective != Objective::nominal) {
        console.print(phrase("  By the objective: %1", formatValue(solution.value, roster.terms)));
    }
    for (const auto& [name, figure] : solution.statistics) console.print(phrase("  %1: %2", name, figure));
    for (int route = 0; route < sizeOf(solution.plan); ++route) {
        if (solution.plan[route].empty()) continue;
        line = "  " + (roster.terms.travels ? roster.resources[route].shown() : phrase("Order")) + ": ";
        for (const char* arrow = ""; const int stop : solution.plan[route])
            line += std::exchange(arrow, " → ") + roster.nameOf(stop);
        console.print(line);
    }
}

void printRisks(const Console& console, const std::vector<NamedRisk>& plans) {
    const Terms& terms = plans.front().schedule.roster->terms;
    const std::string unit = terms.valueUnit.empty() ? "" : " (" + terms.valueUnit + ")";
    Table table{{{.title = phrase("%1%2 in %3 scenarios", terms.value, unit, plans.front().risk.values.size())}}};
    for (const char* title : {"On paper", "Mean", "SD", "P50", "P80", "P90", "P95"})
        table.columns.push_back({"", title, Table::Type::number});
    if (terms.hasWindows) table.columns.push_back({"", "Missed windows", Table::Type::number});
    for (const auto& [name, schedule, risk] : plans) {
        table.rows.push_back(
            {name, schedule.value, risk.mean, risk.sd, risk.p50, risk.p80, risk.p90, risk.p95, risk.missedStops});
    }
    console.print(table);
}

}  // namespace steadyplan::cli
