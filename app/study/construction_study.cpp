// Bożejko, Hejducki, Rajba and Wodecki, "Algorytmy memetyczne dla pewnego problemu potokowego w budownictwie".

#include "app/study/study.h"
#include "app/study/taillard.h"
#include "model/common/phrase.h"
#include "model/io/input.h"

namespace steadyplan::cli {
namespace {

constexpr double kVariation = 0.1;
constexpr std::array kGroups{"20x5", "20x10", "20x20", "50x5", "50x10", "50x20", "all"};

struct FlowVariant {
    const char* key;
    const char* title;
    const char* algorithm;
    Objective objective;
    std::array<double, kGroups.size()> error, stability;  ///< as published
};

constexpr std::array<FlowVariant, 5> kFlowVariants{{
    {"am",
     "AM",
     "memetic",
     Objective::nominal,
     {1.8, 8.7, 6.5, 5.8, 5.3, 6.1, 5.7},
     {16.1, 17.8, 21.3, 13.4, 15.7, 15.1, 16.6}},
    {"pam",
     "PAM",
     "memetic",
     Objective::meanPlusSpread,
     {3.4, 10.6, 9.9, 8.7, 9.1, 10.2, 8.6},
     {6.8, 5.4, 6.1, 8.3, 7.4, 9.2, 7.2}},
    {"ram",
     "RAM",
     "memetic",
     Objective::fuzzy,
     {6.6, 11.3, 13.0, 10.4, 9.8, 14.2, 11.0},
     {8.4, 11.0, 7.9, 8.4, 12.1, 9.1, 9.5}},
    {"auto", "auto", "auto", Objective::nominal},
    {"auto_expected", "auto, expected", "auto", Objective::expected},
}};

Figures measureFlowShop(Project project, std::optional<double> record, const Trial& trial) {
    project.uncertainty.workCv = kVariation;
    const auto problem = makeProblem(project);
    std::vector<Plan> plans;
    std::vector<double> makespans;
    for (const FlowVariant& variant : kFlowVariants) {
        const Solution solution =
            trial.solve(*problem, {.algorithm = variant.algorithm, .objective = variant.objective});
        plans.push_back(solution.plan);
        makespans.push_back(solution.schedule.value);
    }
    Figures figures;
    for (int index = 0; const Stability& stability : trial.stability(*problem, plans, "tabu")) {
        const std::string key = kFlowVariants[index].key;
        figures[key + "_error"] = percentAbove(makespans[index++], record.value_or(std::ranges::min(makespans)));
        figures[key + "_stability"] = stability.ownPercent.value_or(0);
    }
    return figures;
}

}  // namespace

Study constructionStudy(const Folder& folder) {
    Study study{
        .note = phrase(
            "All figures are in per cent. Stability is against each plan's own re-solve by tabu; lower is better.")};
    const auto records = folder.bestKnown();
    if (!records.contains("ta001"))
        study.note += " " + phrase("With no best_known.csv, errors are against the best of the five plans.");
    for (int number = 1; number <= kGeneratedInstances; ++number) {
        const std::string name = phrase(number < 10 ? "ta00%1" : "ta0%1", number);
        const auto record = records.contains(name) ? std::optional(records.at(name).number()) : std::nullopt;
        const auto run = [number, record, path = folder.find(name)](const Trial& trial) {
            return measureFlowShop(path.empty() ? taillardInstance(number) : readInput(path).project, record, trial);
        };
        study.cases.push_back({name, kGroups[(number - 1) / 10], run});
    }
    const auto summarise = [&](const std::string& title, const char* ending, const auto published) {
        Summary summary{title};
        for (const FlowVariant& variant : kFlowVariants) {
            summary.columns.push_back({variant.title, study.keys.emplace_back(std::string(variant.key) + ending)});
            if ((variant.*published).front() == 0) continue;
            summary.columns.push_back({phrase("paper")});
            for (int group = 0; group < sizeOf(kGroups); ++group)
                summary.columns.back().published[kGroups[group]] = (variant.*published)[group];
        }
        study.summaries.push_back(std::move(summary));
    };
    summarise(phrase("Error of the nominal makespan"), "_error", &FlowVariant::error);
    summarise(phrase("Stability"), "_stability", &FlowVariant::stability);
    return study;
}

}  // namespace steadyplan::cli
