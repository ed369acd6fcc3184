// `auto` on paper for several crews a trade and no due dates, which is a hybrid flow shop. Prices from a Lagrangian
// relaxation (crew_prices.cpp) give the broad order, and annealing each brigade's queue (queue_annealing.cpp) the rest.

#include "solvers/construction/crews/shortest_crews.h"

#include "solvers/construction/crews/crew_prices.h"
#include "solvers/construction/crews/dispatch.h"
#include "solvers/construction/crews/queue_annealing.h"
#include "solvers/construction/pricing/flow_facts.h"

namespace steadyplan {
namespace {

constexpr int kRounds = 3;
/// Of a round. Prices have settled after kMostPricings.
constexpr double kPricingShare = 0.5;
constexpr int kMostPricings = 3000;
/// The prices aim this far below the best finish, and farther in the first round.
constexpr double kLeastAim = 0.005;
constexpr double kMostAim = 0.03;
constexpr double kFirstAim = 0.08;
constexpr double kHeadroom = 1.5;

Grid<double> beginsOf(const ConstructionProblem& problem, const Timeline& timeline) {
    Grid<double> begins(problem.stopCount(), problem.brigadeCount());
    for (const Visit& work : timeline.visits) begins[work.location][problem.crew(work.resource).brigade] = work.begin;
    return begins;
}

}  // namespace

void shortenCrews(const ConstructionProblem& problem, Incumbent& best, Budget budget, Random& random) {
    const double bound = leastMakespan(problem);
    for (int round = 0; round <= kRounds && !best.proven() && !budget.exhausted(); ++round) {
        Budget own = budget.take(1.0 / (kRounds + 1 - round));
        const Timeline shortest = problem.timer(best.plan())->time({});
        Grid<double> begins = beginsOf(problem, shortest);
        if (round < kRounds) {
            const double aim = round == 0 ? kFirstAim : kLeastAim + random.unit() * (kMostAim - kLeastAim);
            CrewPrices prices(problem, std::max(bound, (1 - aim) * shortest.finish));
            for (Budget pricing = own.take(kPricingShare).takeAtMost(kMostPricings); pricing.spend();) prices.iterate();
            begins = prices.meanBegins();
        }
        if (own.stopToken().stop_requested()) return;
        begins = annealQueues(problem, begins, kHeadroom * shortest.finish, own.take(1), random);
        const Plan plan = Dispatcher(problem).byBegins(begins);
        best.offer(plan, scoreOnPaper(problem, plan));
    }
}

}  // namespace steadyplan
