// Iterated greedy for the shortest order of sites: `auto` on paper under any flow that is no travelling salesman's
// tour. After Ruiz and Stützle, "A simple and effective iterated greedy algorithm for the permutation flowshop
// scheduling problem".

#include "solvers/construction/search/iterated_greedy.h"

#include "model/common/invariants.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/pricing/site_moves.h"
#include "solvers/search/cooling.h"
#include "solvers/search/order_moves.h"
#include "solvers/search/plan_checks.h"

namespace steadyplan {
namespace {

constexpr double kHeadroom = 1.25;
constexpr int kFewestRemoved = 2;
constexpr int kMostRemoved = 4;
/// In mean durations of a work.
constexpr Cooling kGreedyCooling{0.08, 0.03};

class IteratedGreedy {
public:
    IteratedGreedy(const ConstructionProblem& problem, Budget& budget, Worker& worker)
        : problem_(problem),
          budget_(budget),
          worker_(worker),
          moves_(problem, kHeadroom * worker.best.score().value),
          positionOf_(problem.stopCount()) {}

    void run() {
        const double scale = meanDays(problem_) / moves_.layout().tick;
        Route current = order_ = worker_.best.plan().front();
        int makespan = std::numeric_limits<int>::max();
        int record = makespan;
        for (bool first = true; !worker_.best.proven() && budget_.spend(); first = false) {
            if (!first) rebuild();
            const int reached = descend();
            const FlowLayout& layout = moves_.layout();
            // Rounded durations can hide a gain of a tick or two.
            const bool mayHideGain = !layout.exact && reached <= record + 1 && order_ != current;
            if (reached < record || mayHideGain) {
                record = std::min(record, reached);
                const double days = makespanOf(problem_, order_);
                STEADYPLAN_ASSERT(!layout.exact || agree(layout.toDays(reached), days));
                worker_.best.offer({order_}, {.value = days});
            }
            if (reached - makespan <= scale * allowance(kGreedyCooling.at(budget_.progress()), worker_.random)) {
                current = order_;
                makespan = reached;
            } else {
                order_ = current;
            }
        }
    }

private:
    int movable() const { return sizeOf(order_) - moves_.firstPlace(); }

    void rebuild() {
        removed_.clear();
        for (int count = std::min(movable(), worker_.random.between(kFewestRemoved, kMostRemoved)); count > 0;
             --count) {
            const auto site = order_.begin() + moves_.firstPlace() + worker_.random.below(movable());
            removed_.push_back(*site);
            order_.erase(site);
        }
        if (movable() > 1) descend();
        for (const int site : removed_) {
            moves_.priceInsertion(order_, site);
            order_.insert(order_.begin() + anyBestPlace(0), site);
        }
    }

    int anyBestPlace(int lane) {
        ties_.clear();
        for (int place = moves_.firstPlace(); place <= sizeOf(order_); ++place) {
            if (moves_.makespan(lane, place) == moves_.least(lane)) ties_.push_back(place);
        }
        return ties_[worker_.random.below(sizeOf(ties_))];
    }

    /// Moves single sites until none gains, and returns the makespan. The sites are priced a vector at a time, and the
    /// best of each vector moves even to an equally good place, which leads across plateaus.
    int descend() {
        turns_.assign(order_.begin() + moves_.firstPlace(), order_.end());
        worker_.random.shuffle(turns_);
        positions_.resize(std::min(moves_.lanes(), movable()));
        const int lanes = sizeOf(positions_);
        int makespan = 0;
        for (int next = 0, fruitless = 0; fruitless < movable();) {
            for (int position = 0; position < sizeOf(order_); ++position) positionOf_[order_[position]] = position;
            for (int& position : positions_) {
                position = positionOf_[turns_[next]];
                if (++next == sizeOf(turns_)) next = 0;
            }
            moves_.priceMoves(order_, positions_);
            int best = 0;
            for (int lane = 1; lane < lanes; ++lane) best = moves_.least(lane) < moves_.least(best) ? lane : best;
            makespan = moves_.least(best);
            const int from = positions_[best];
            fruitless = makespan < moves_.makespan(best, from) ? 0 : fruitless + lanes;
            const int place = anyBestPlace(best);
            moveItem(order_, from, place > from ? place - 1 : place);
            if (sizeOf(order_) > kLarge && budget_.interrupted()) break;
        }
        return makespan;
    }

    /// Below this many sites a descent is too short to be worth a look at the clock.
    static constexpr int kLarge = 100;

    const ConstructionProblem& problem_;
    Budget& budget_;
    Worker& worker_;
    SiteMoves moves_;
    Route order_;
    std::vector<int> removed_, turns_, positions_, positionOf_, ties_;
};

}  // namespace

void iterateGreedily(const ConstructionProblem& problem, Budget budget, Worker& worker) {
    if (problem.freeStops().size() > 1 && !worker.best.proven() && !budget.exhausted())
        IteratedGreedy(problem, budget, worker).run();
}

}  // namespace steadyplan
