// Simulated annealing of whole plans, with each move priced in full: `auto` for construction wherever no faster search
// knows all the rules, as with idle costs, or with crews and due dates together. plan_moves.cpp has the moves.

#include "solvers/construction/costs/plan_annealing.h"

#include "solvers/search/cooling.h"

namespace steadyplan {
namespace {

/// In what a small move for the worse adds, which is measured, as costs come in any size.
constexpr Cooling kPlanCooling{0.5, 0.01};
constexpr int kTrialMoves = 100;
constexpr double kSmallShare = 0.25;
/// An iteration is as many moves as time about this many works, within limits.
constexpr int kWorksPerIteration = 4000;
constexpr int kMostMovesPerIteration = 32;

class PlanAnnealing {
public:
    PlanAnnealing(const ConstructionProblem& problem, PlanPricer& pricer, const Plan& start, PlanMoves::Scope scope,
                  Random& random)
        : pricer_(pricer),
          random_(random),
          moves_(problem, scope, pricer.paidCrews(), random),
          movesPerIteration_(std::clamp(kWorksPerIteration / (1 + problem.stopCount() * problem.brigadeCount()), 1,
                                        kMostMovesPerIteration)),
          current_(moves_.draftOf(start)),
          starts_(problem.crewCount()),
          best_(start),
          least_(pricer.price(start, startsOf(problem, start))) {
        current_.leeways = pricer.leewaysOf(start);
        price_ = priceOf(current_);
    }

    Plan run(Cooling cooling, Budget& budget) {
        const double scale = smallLoss(budget);
        while (least_ > 0 && budget.spend()) {
            const double temperature = scale * cooling.at(budget.progress());
            for (int count = 0; count < movesPerIteration_; ++count) {
                const double price = tryMove();
                if (price > price_ + allowance(temperature, random_)) continue;
                std::swap(current_, trial_);
                price_ = price;
            }
        }
        return std::move(best_);
    }

private:
    double priceOf(const DraftPlan& draft) {
        const double price = pricer_.priceWithLeeways(draft.plan, draft.leeways, starts_);
        if (price < least_ - kTolerance) {
            least_ = price;
            best_ = pricer_.withStarts(draft.plan, starts_);
        }
        return price;
    }

    double tryMove() {
        trial_ = current_;
        moves_.change(trial_);
        return priceOf(trial_);
    }

    double smallLoss(const Budget& budget) {
        std::vector<double> losses;
        for (int count = 0; count < kTrialMoves && !budget.interrupted(); ++count) {
            if (const double loss = tryMove() - price_; loss > kTolerance) losses.push_back(loss);
        }
        std::ranges::sort(losses);
        return losses.empty() ? kTolerance : losses[static_cast<int>(kSmallShare * sizeOf(losses))];
    }

    PlanPricer& pricer_;
    Random& random_;
    PlanMoves moves_;
    int movesPerIteration_;
    DraftPlan current_, trial_;
    double price_ = 0;
    std::vector<double> starts_;
    Plan best_;
    double least_;
};

}  // namespace

Plan annealPlan(const ConstructionProblem& problem, PlanPricer& pricer, const Plan& start, PlanMoves::Scope scope,
                double from, double to, Budget budget, Random& random) {
    if (budget.exhausted()) return start;
    return PlanAnnealing(problem, pricer, start, scope, random).run(kPlanCooling.part(from, to), budget);
}

}  // namespace steadyplan
