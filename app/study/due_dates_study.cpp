// Bożejko, Walczyński and Wodecki, "Problem dystrybucji z terminami dostaw".

#include "app/study/study.h"
#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/input.h"

namespace steadyplan::cli {
namespace {

constexpr int kInstances = 120;
constexpr int kGroupSize = 40;  ///< loose, medium and tight due dates
constexpr auto kOldRecords = "best_known_in_2009";

Figures measureDueDates(const std::string& path, const BestKnown& known, const Trial& trial) {
    const auto problem = makeProblem(readInput(path).project);
    const std::map<std::string, SolveOptions> methods{
        {"blocks", {.algorithm = "tabu-insert"}},
        {"plain", {.algorithm = "tabu-insert", .parameters = {{"no-blocks", 1}}}},
        {"auto", {}}};
    Figures figures;
    for (const auto& [key, options] : methods) {
        const Solution solution = trial.solve(*problem, options);
        figures[key] = solution.value;
        figures[key + "_seconds"] = solution.seconds;
        if (key == "blocks") figures["skipped"] = solution.statistics.at("moves_skipped_percent");
        // There is no percentage of a record of 0.
        if (known.number() > 0) figures[key + "_error"] = percentAbove(solution.value, known.number());
        if (known.has(kOldRecords) && known.number(kOldRecords) > 0)
            figures[key + "_error_2009"] = percentAbove(solution.value, known.number(kOldRecords));
    }
    return figures;
}

}  // namespace

Study dueDatesStudy(const Folder& folder) {
    Study study{.keys = {"skipped"},
                .note = phrase("Errors are in per cent, and leave out the instances whose record is 0. The paper's are "
                               "against the records of 2008, and its time is on a 1.8 GHz Pentium 4.")};
    for (const std::string method : {"blocks", "plain", "auto"}) {
        for (const char* figure : {"", "_seconds", "_error", "_error_2009"}) study.keys.push_back(method + figure);
    }
    const auto records = folder.bestKnown();
    for (int number = 1; number <= kInstances; ++number) {
        const std::string name = phrase("wt_sds_%1", number);
        const std::string path = folder.find(name);
        if (path.empty()) continue;
        if (!records.contains(name))
            throw InputError(phrase("%1: no best_known.csv beside it gives its best-known value", path));
        const int first = (number - 1) / kGroupSize * kGroupSize + 1;
        study.cases.push_back(
            {name, phrase("%1-%2", first, first + kGroupSize - 1),
             [path, known = records.at(name)](const Trial& trial) { return measureDueDates(path, known, trial); }});
    }
    if (study.cases.empty()) folder.require("wt_sds_1.instance");
    study.summaries = {
        {phrase("Error against the records of 2009"),
         {{phrase("blocks"), "blocks_error_2009"},
          {phrase("paper"), "", {{"all", 3.81}}},
          {phrase("no blocks"), "plain_error_2009"},
          {"auto", "auto_error_2009"}}},
        {phrase("Error against the optima"),
         {{phrase("blocks"), "blocks_error"}, {phrase("no blocks"), "plain_error"}, {"auto", "auto_error"}}},
        {phrase("Effort"),
         {{phrase("% skipped"), "skipped"},
          {phrase("paper"), "", {{"all", 40}}},
          {phrase("seconds"), "blocks_seconds"},
          {phrase("paper"), "", {{"all", 16.3}}},
          {phrase("seconds, no blocks"), "plain_seconds"}}},
    };
    return study;
}

}  // namespace steadyplan::cli
