// Heat-bath annealing of one order of sites: `auto` on paper for one crew a trade with releases or due dates.
// Taillard's acceleration does not hold with dates, so the places for a site are timed side by side on vector lanes.

#include "solvers/construction/costs/order_annealing.h"

#include "solvers/construction/costs/dated_order.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/search/boltzmann.h"
#include "solvers/search/cooling.h"
#include "solvers/search/order_moves.h"

namespace steadyplan {
namespace {

constexpr double kHeadroom = 2;
/// In what it costs to delay every site by a mean work.
constexpr Cooling kOrderCooling{0.05, 0.007};
/// The rest cools on from the best order, to where a single late site counts.
constexpr double kMainShare = 0.9;
constexpr double kFarShare = 0.3;
constexpr int kStepsPerIteration = 8;

class OrderAnnealing {
public:
    OrderAnnealing(const ConstructionProblem& problem, Route order, Random& random)
        : problem_(problem),
          random_(random),
          firstPlace_(sizeOf(problem.firstSites())),
          longest_(kHeadroom * problem.timer({order})->time({}).finish),
          best_(std::move(order)) {}

    void cool(Cooling cooling, Budget budget) {
        if (budget.exhausted()) return;
        DatedOrder order(problem_, best_, longest_);
        LaneMoves moves{.from = firstPlace_};
        while (least_ > 0 && budget.spend()) {
            const double temperature = cooling.at(budget.progress());
            for (int step = 0; step < kStepsPerIteration; ++step) {
                // Going along the order, each step finds most of what comes before its site already timed.
                if (++moves.from == sizeOf(best_)) moves.from = firstPlace_;
                const int count = aim(moves);
                const std::span<const float> prices = order.price(moves).first(count);
                keepIfBest(order, moves, prices);
                order.move(moves.from, moves.targets[drawByPrice(prices, temperature, random_)]);
            }
        }
    }

    const Route& best() const { return best_; }

private:
    int aim(LaneMoves& moves) {
        if (sizeOf(best_) - firstPlace_ <= kMoveLanes || !random_.chance(kFarShare))
            return moves.aimNear(firstPlace_, sizeOf(best_));
        for (Ticks& target : moves.targets)
            target = static_cast<Ticks>(random_.between(firstPlace_, sizeOf(best_) - 1));
        moves.targets.front() = static_cast<Ticks>(moves.from);
        moves.first = std::ranges::min(moves.targets);
        moves.last = std::ranges::max(moves.targets);
        return kMoveLanes;
    }

    void keepIfBest(const DatedOrder& order, const LaneMoves& moves, std::span<const float> prices) {
        const auto cheapest = std::ranges::min_element(prices);
        if (*cheapest >= least_) return;
        least_ = *cheapest;
        best_ = order.order();
        moveItem(best_, moves.from, moves.targets[cheapest - prices.begin()]);
    }

    const ConstructionProblem& problem_;
    Random& random_;
    int firstPlace_;
    double longest_;
    Route best_;
    double least_ = kNever;
};

}  // namespace

Route annealDatedOrder(const ConstructionProblem& problem, Route order, Budget budget, Random& random) {
    double allRates = problem.dayCost();
    double leastRate = allRates > 0 ? allRates : kNever;
    for (int site = 0; site < problem.stopCount(); ++site) {
        const double penalty = problem.dates(site).latePenalty;
        allRates += penalty;
        if (penalty > 0) leastRate = std::min(leastRate, penalty);
    }
    if (sizeOf(order) - sizeOf(problem.firstSites()) < 2 || allRates == 0) return order;
    const double days = meanDays(problem);
    OrderAnnealing annealing(problem, std::move(order), random);
    annealing.cool({kOrderCooling.first * days * allRates, kOrderCooling.last * days * allRates},
                   budget.take(kMainShare));
    annealing.cool({kOrderCooling.last * days * allRates, kOrderCooling.last * days * leastRate}, budget.take(1));
    return annealing.best();
}

}  // namespace steadyplan
