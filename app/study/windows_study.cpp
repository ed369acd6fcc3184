// Bożejko, Rajba and Wodecki, "Problem dystrybucji w systemie JIT z losowymi parametrami".

#include "app/study/study.h"
#include "model/common/phrase.h"
#include "model/io/input.h"
#include "solvers/search/random.h"

namespace steadyplan::cli {
namespace {

constexpr int kInstancesInFile = 125;

struct Variant {
    const char* key;
    const char* title;
    Objective objective;
};
constexpr std::array kVariants{Variant{"ad", "AD", Objective::nominal}, Variant{"ap1", "AP*", Objective::expected},
                               Variant{"ap2", "AP**", Objective::meanPlusSpread}};

/// By iteration count and variant: n = 40, 50, 100, and all.
constexpr std::array<std::array<std::array<double, 4>, 3>, 2> kPublished{{
    {{{0.39, 0.40, 0.50, 0.43}, {0.32, 0.34, 0.37, 0.34}, {0.33, 0.34, 0.37, 0.35}}},
    {{{0.50, 0.50, 0.58, 0.53}, {0.37, 0.41, 0.48, 0.42}, {0.40, 0.42, 0.47, 0.43}}},
}};
constexpr std::array kCounts{"half_", "full_"};

/// Adds the openings, their penalties and the travel that OR-Library's instances lack.
Project withWindows(Project project, double cv, Random random) {
    auto& data = std::get<Deliveries>(project.data);
    data.rules = {.penalty = Penalty::perMiss, .waitIfEarly = false, .returnToDepot = false};
    for (Customer& customer : data.customers) {
        customer.earliest = random.between(0, static_cast<int>(customer.latest.value() / 2));
        customer.earlyPenalty = random.between(1, 10);
    }
    Grid<double> travel = *data.travel.matrix;
    for (int a = 0; a < travel.rows(); ++a) {
        for (int b = 0; b < a; ++b) travel[a][b] = travel[b][a] = random.between(1, 100);
    }
    data.travel.matrix = std::make_shared<Grid<double>>(std::move(travel));
    project.uncertainty = {.travelCv = cv, .serviceCv = cv, .windowCv = cv};
    return project;
}

Figures measureWindows(const Problem& problem, const Trial& trial) {
    Figures figures;
    const Plan strongest = trial.solve(problem, {.objective = Objective::expected}).plan;
    for (int full = 0; full < 2; ++full) {
        const int iterations = problem.stopCount() / (2 - full);
        std::vector<Plan> plans;
        std::vector<std::string> keys;
        for (const Variant& variant : kVariants) {
            plans.push_back(
                trial
                    .solve(problem,
                           {.algorithm = "tabu-swap", .objective = variant.objective, .iterations = iterations})
                    .plan);
            keys.emplace_back(variant.key);
        }
        plans.push_back(strongest);
        keys.emplace_back("auto");
        for (int index = 0; const Stability& stability : trial.stability(problem, plans, "tabu-swap", iterations)) {
            if (stability.ownPercent) figures[kCounts[full] + keys[index]] = *stability.ownPercent / 100;
            if (full == 1) figures["cost_" + keys[index]] = stability.meanValue;
            ++index;
        }
    }
    return figures;
}

}  // namespace

Study windowsStudy(const Folder& folder) {
    Study study{
        .note = phrase("Stability is a ratio (0.43 is 43%) against each plan's own re-solve by AD; lower is better.")};
    std::vector<int> percents = indices(21);
    percents.erase(percents.begin());
    percents.insert(percents.end(), {30, 40, 50});
    for (const int size : {40, 50, 100}) {
        const std::string path = folder.require(phrase("wt%1.txt", size));
        for (int instance = 1; instance <= kInstancesInFile; ++instance) {
            for (const int percent : percents) {
                const auto run = [=](const Trial& trial) {
                    const Project plain = readInput(path, {.instance = std::to_string(instance)}).project;
                    const Random random(scramble(trial.seed) + static_cast<std::uint64_t>(size) * kInstancesInFile +
                                        instance);
                    return measureWindows(*makeProblem(withWindows(plain, percent / 100.0, random)), trial);
                };
                study.cases.push_back(
                    {phrase("wt%1-%2 cv %3", size, instance, percent / 100.0), phrase("n=%1", size), run});
            }
        }
    }
    study.summaries = {{phrase("Stability after n/2 iterations")},
                       {phrase("Stability after n iterations")},
                       {phrase("Mean penalty in the scenarios, after n iterations")}};
    for (int table = 0; table < sizeOf(study.summaries); ++table) {
        const std::string prefix = table < 2 ? kCounts[table] : "cost_";
        auto& columns = study.summaries[table].columns;
        for (int variant = 0; variant < sizeOf(kVariants); ++variant) {
            columns.push_back({kVariants[variant].title, study.keys.emplace_back(prefix + kVariants[variant].key)});
            if (table == 2) continue;
            const auto& paper = kPublished[table][variant];
            columns.push_back({phrase("paper"),
                               "",
                               {{"n=40", paper[0]}, {"n=50", paper[1]}, {"n=100", paper[2]}, {"all", paper[3]}}});
        }
        columns.push_back({"auto", study.keys.emplace_back(prefix + "auto")});
    }
    return study;
}

}  // namespace steadyplan::cli
