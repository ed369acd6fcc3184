#include "solvers/construction/search/iterative_beam.h"

#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/search/beam.h"

namespace steadyplan {
namespace {

/// From idle time first to the bound first. Which is best depends on the project, so they race on narrow beams.
constexpr std::array kIdleWeights{1.0, 0.1, 0.01, 1e-4};
constexpr double kRaceShare = 0.08;
constexpr double kGrowth = 4;

}  // namespace

void widenBeams(const ConstructionProblem& problem, Budget budget, Worker& worker) {
    if (problem.freeStops().size() < 2 || worker.best.proven()) return;
    Beam beam(problem);
    double sharePerWidth = 0;
    const auto run = [&](int width, double idleWeight, double toBeat) {
        const double before = budget.progress();
        const Beam::Outcome outcome = beam.pass(width, idleWeight, toBeat, budget);
        sharePerWidth = (budget.progress() - before) / width;
        const double makespan = outcome.order ? makespanOf(problem, *outcome.order) : toBeat;
        if (outcome.order) worker.best.offer({*outcome.order}, {.value = makespan});
        worker.best.raiseBound(outcome.bound);
        return makespan;
    };
    const auto goesOn = [&] { return !worker.best.proven() && !budget.exhausted(); };

    const double loose = worker.best.score().value * 1.01;
    std::array<double, kIdleWeights.size()> standing{};
    int width = 1 + worker.index % 2;
    for (; goesOn() && budget.progress() < kRaceShare && width <= beam.widest(); width *= 3) {
        for (int entry = 0; entry < sizeOf(standing) && goesOn(); ++entry) {
            standing[entry] = standing[entry] / 2 + run(width, kIdleWeights[entry], loose);
        }
    }
    std::vector<int> ranking = indices(sizeOf(standing));
    std::ranges::stable_sort(ranking, {}, [&](int entry) { return standing[entry]; });
    const double idleWeight = kIdleWeights[ranking[worker.index % 2]] / (1 + static_cast<int>(worker.index / 2));

    for (int last = 0; goesOn(); width = static_cast<int>(kGrowth * last)) {
        const double fits =
            std::min<double>(beam.widest(), 0.9 * (1 - budget.progress()) / std::max(sharePerWidth, 1e-12));
        // A pass that would leave too little for a wider one might as well take it all.
        if (fits < kGrowth * width) width = static_cast<int>(fits);
        if (width <= last) return;
        run(last = width, idleWeight, worker.best.score().value);
    }
}

}  // namespace steadyplan
