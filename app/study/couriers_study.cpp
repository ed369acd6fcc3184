// Dutkiewicz and Kucharska, "Algorytm planowania tras dostaw dla wielu komiwojażerów".

#include "app/study/study.h"
#include "model/common/phrase.h"
#include "model/io/input.h"
#include "solvers/search/random.h"

namespace steadyplan::cli {
namespace {

constexpr int kAssignments = 100;
constexpr int kMostBranches = 5;

/// The paper's firms are lost with its figure, so the cities are dealt into firms at random.
Project withFirms(Project project, Random random) {
    auto& data = std::get<Couriers>(project.data);
    const std::vector<Firm> cities = std::exchange(data.firms, {});
    std::vector<int> order = indices(sizeOf(cities));
    random.shuffle(order);
    for (int branches = 0; const int city : order) {
        if (branches-- > 0) {
            data.firms.back().branches.push_back(cities[city].headOffice);
        } else {
            data.firms.push_back(cities[city]);
            branches = random.between(0, kMostBranches);
        }
    }
    return project;
}

Figures measureCouriers(const Problem& problem, const Trial& trial) {
    Figures figures;
    for (const char* algorithm : {"substitution-1", "substitution-2", "nearest", "auto"}) {
        const Solution solution = trial.solve(problem, {.algorithm = algorithm});
        figures[algorithm] = solution.value;
        if (solution.lowerBound) figures["bound"] = *solution.lowerBound;
    }
    for (const std::string rule : {"substitution-1", "substitution-2", "auto"})
        figures[rule + "_wins"] = figures[rule] < figures["nearest"] ? 100 : 0;
    return figures;
}

}  // namespace

Study couriersStudy(const Folder& folder) {
    const Project cities = readInput(folder.require("bayg29.tsp"), {.kind = Kind::couriers, .couriers = 2}).project;
    Study study{
        .note = phrase(
            "Ours are means over random assignments of the cities to firms; the paper's are for its one assignment.")};
    for (int number = 1; number <= kAssignments; ++number) {
        const auto run = [cities, number](const Trial& trial) {
            return measureCouriers(*makeProblem(withFirms(cities, Random(scramble(trial.seed) + number))), trial);
        };
        study.cases.push_back({phrase("assignment %1", number), "all", run});
    }
    study.summaries = {{phrase("Time until both couriers are back")},
                       {phrase("Assignments on which it beats nearest (%)")}};
    for (const auto& [key, published] : std::vector<std::pair<std::string, double>>{
             {"substitution-1", 1183}, {"substitution-2", 1194}, {"nearest", 1430}, {"auto", 0}, {"bound", 841}}) {
        study.summaries[0].columns.push_back({key, study.keys.emplace_back(key)});
        if (published > 0) study.summaries[0].columns.push_back({phrase("paper"), "", {{"all", published}}});
        if (key != "nearest" && key != "bound")
            study.summaries[1].columns.push_back({key, study.keys.emplace_back(key + "_wins")});
    }
    return study;
}

}  // namespace steadyplan::cli
