#include "solvers/construction/search/heat_bath.h"

#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/pricing/sampled_flow.h"
#include "solvers/search/cooling.h"

namespace steadyplan {
namespace {

/// In mean durations of a work.
constexpr Cooling kCooling{0.06, 0.004};
/// Places this many temperatures above the best are never drawn.
constexpr double kReach = 12;

/// The least price after Gumbel noise is a draw from Boltzmann's distribution.
int drawPlace(std::span<const double> prices, int first, double temperature, Random& random) {
    const double reach = *std::min_element(prices.begin() + first, prices.end()) + kReach * temperature;
    int chosen = first;
    double least = kNever;
    for (int place = first; place < sizeOf(prices); ++place) {
        if (prices[place] > reach) continue;
        const double noisy = prices[place] + temperature * std::log(allowance(1, random));
        if (noisy < least) std::tie(least, chosen) = std::pair(noisy, place);
    }
    return chosen;
}

}  // namespace

void annealOrder(const ConstructionProblem& problem, const Round& round, Worker& worker) {
    const int first = sizeOf(problem.locks().front());
    Plan plan = round.start;
    Route& order = plan.front();
    if (sizeOf(order) - first < 2) return;
    SampledFlow flow(problem, round.sample, order);
    const Cooling cooling = kCooling.part(round.from, round.to);
    const double scale = meanDays(problem);
    for (bool stays = true; worker.budget.spend(); stays = false) {
        const int from = worker.random.between(first, sizeOf(order) - 1);
        const int site = order[from];
        order.erase(order.begin() + from);
        const std::span<const double> prices = flow.price(order, site);
        const double temperature = scale * cooling.at(worker.budget.progress());
        const int place = stays ? from : drawPlace(prices, first, temperature, worker.random);
        order.insert(order.begin() + place, site);
        worker.best.offer(plan, {.value = flow.choose(place)});
    }
}

}  // namespace steadyplan
