#include "app/study/study.h"

namespace steadyplan::cli {
namespace {

constexpr auto kAllGroups = "all";

Table::Cell cellOf(const Summary::Column& column, const std::string& group, const std::vector<const Figures*>& cases) {
    if (column.key.empty())
        return column.published.contains(group) ? Table::Cell(column.published.at(group)) : Table::Cell();
    double sum = 0;
    int count = 0;
    for (const Figures* figures : cases) {
        if (!figures->contains(column.key)) continue;
        sum += figures->at(column.key);
        ++count;
    }
    return count > 0 ? Table::Cell(sum / count) : Table::Cell();
}

}  // namespace

Solution Trial::solve(const Problem& problem, SolveOptions options) const {
    options.seed = seed;
    options.threads = 1;
    if (options.algorithm == "auto") {
        options.seconds = autoSeconds;
        options.iterations = autoIterations;
    }
    return steadyplan::solve(problem, options, {stop});
}

std::vector<Stability> Trial::stability(const Problem& problem, const std::vector<Plan>& plans,
                                        const std::string& algorithm, std::optional<std::int64_t> iterations) const {
    return measureStability(problem, plans, {scenarios, seed, 1, algorithm, iterations}, {stop});
}

Table tabulate(const Summary& summary, const std::vector<CaseResult>& results) {
    std::vector<std::string> groups;
    for (const CaseResult& result : results) {
        if (std::ranges::count(groups, result.group) == 0) groups.push_back(result.group);
    }
    if (groups.size() == 1 && groups.front() == kAllGroups) groups.clear();
    groups.emplace_back(kAllGroups);
    Table table{{{"group", "Group"}, {"cases", "Cases", Table::Type::number}}};
    for (int index = 0; const Summary::Column& column : summary.columns) {
        // A published figure stands right after ours.
        const std::string key =
            column.key.empty() && index > 0 ? summary.columns[index - 1].key + "_published" : column.key;
        table.columns.push_back({key, column.title, Table::Type::figure});
        ++index;
    }
    for (const std::string& group : groups) {
        std::vector<const Figures*> cases;
        for (const CaseResult& result : results) {
            if (group == kAllGroups || result.group == group) cases.push_back(&result.figures);
        }
        auto& row = table.rows.emplace_back(std::vector<Table::Cell>{group, static_cast<double>(cases.size())});
        for (const Summary::Column& column : summary.columns) row.push_back(cellOf(column, group, cases));
    }
    return table;
}

double percentAbove(double value, double reference) {
    return 100 * (value - reference) / std::max(reference, 1.0);
}

}  // namespace steadyplan::cli
