// Annealing of an order of sites on scenarios: `auto` under delays or three-point estimates, without crews, dates or
// costs. A site's new place is drawn from all places by their Boltzmann weights (the heat-bath rule), since Taillard's
// acceleration prices them all in one pass.

#include "solvers/construction/search/heat_bath.h"

#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/pricing/sampled_flow.h"
#include "solvers/construction/search/boltzmann.h"
#include "solvers/search/cooling.h"

namespace steadyplan {
namespace {

/// In mean durations of a work.
constexpr Cooling kHeatBathCooling{0.06, 0.004};

}  // namespace

void annealOrder(const ConstructionProblem& problem, const Round& round, Worker& worker) {
    const int first = sizeOf(problem.locks().front());
    Plan plan = round.start;
    Route& order = plan.front();
    if (sizeOf(order) - first < 2) return;
    SampledFlow flow(problem, round.sample, order, worker.budget.stopToken());
    const Cooling cooling = kHeatBathCooling.part(round.from, round.to);
    const double scale = meanDays(problem);
    for (bool stays = true; worker.budget.spend(); stays = false) {
        const int from = worker.random.between(first, sizeOf(order) - 1);
        const int site = order[from];
        order.erase(order.begin() + from);
        const std::span<const double> prices = flow.price(order, site);
        const double temperature = scale * cooling.at(worker.budget.progress());
        const int place = stays ? from : first + drawByPrice(prices.subspan(first), temperature, worker.random);
        order.insert(order.begin() + place, site);
        worker.best.offer(plan, {.value = flow.choose(place)});
    }
}

}  // namespace steadyplan
