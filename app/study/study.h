#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "app/study/best_known.h"
#include "model/common/schedule_table.h"
#include "solvers/risk/stability.h"

namespace steadyplan::cli {

/// What one case measured, by column. A figure that does not exist is left out.
using Figures = std::map<std::string, double>;

/// How a study's cases run. Each takes one thread.
struct Trial {
    std::uint64_t seed = 1;
    int scenarios = StabilityOptions::kScenarios;
    std::optional<double> autoSeconds;
    std::optional<std::int64_t> autoIterations;
    std::stop_token stop;

    /// A published method with its paper's count, unless `options` has one; or `auto` with the study's budget.
    Solution solve(const Problem& problem, SolveOptions options) const;
    /// Re-solves with `algorithm`, for `iterations` or else its paper's count.
    std::vector<Stability> stability(const Problem& problem, const std::vector<Plan>& plans,
                                     const std::string& algorithm, std::optional<std::int64_t> iterations = {}) const;
};

struct StudyCase {
    std::string name;  ///< unique, without commas
    std::string group;
    std::function<Figures(const Trial&)> run;
};

struct CaseResult {
    std::string name;
    std::string group;
    Figures figures;
};

/// A table with a row for each group, whose cells are means over its cases.
struct Summary {
    struct Column {
        std::string title;
        std::string key;                          ///< of the figure; empty for a published one
        std::map<std::string, double> published;  ///< by group; "all" for the last row
    };

    std::string title;
    std::vector<Column> columns;
};

struct Study {
    std::vector<std::string> keys;  ///< of all figures, in the order of the results file
    std::vector<StudyCase> cases;
    std::vector<Summary> summaries;
    std::string note;
};

Study windowsStudy(const Folder& folder);
Study dueDatesStudy(const Folder& folder);
Study constructionStudy(const Folder& folder);
Study couriersStudy(const Folder& folder);

/// Groups appear in the order of their first result.
Table tabulate(const Summary& summary, const std::vector<CaseResult>& results);

/// Of the reference; a reference under 1 counts as 1.
double percentAbove(double value, double reference);

}  // namespace steadyplan::cli
