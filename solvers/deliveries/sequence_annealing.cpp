#include "solvers/deliveries/sequence_annealing.h"

#include <cmath>

#include "solvers/deliveries/fleet_base.h"
#include "solvers/deliveries/sequence.h"
#include "solvers/search/cooling.h"

namespace steadyplan {
namespace {

constexpr int kMostStops = 300;
constexpr int kMovesPerIteration = 512;
constexpr int kAllowances = 1024;
constexpr int kSuccessors = 8;
constexpr double kProbeShare = 0.02;
constexpr double kMovesPerCube = 150;
constexpr double kGuideShare = 0.1;
constexpr double kHot = 3e-3;
constexpr double kCold = 2e-5;
constexpr std::array kBlockLengths{1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 8, 10, 13};

/// Hands out the bits of one random word.
struct Dice {
    std::uint64_t bits;

    int below(int count, int width) {
        const std::uint64_t field = bits & ((1ULL << width) - 1);
        bits >>= width;
        return static_cast<int>(field * count >> width);
    }
};

class Annealer {
public:
    Annealer(const DeliveryProblem& problem, Objective objective, Worker& worker)
        : problem_(problem),
          objective_(objective),
          worker_(worker),
          sequence_(problem, objective, worker.best.plan().front()),
          first_(1 + sizeOf(problem.locks().front())),
          end_(problem.stopCount() + 1),
          successors_(problem.depot() + 1, kSuccessors),
          typicalLeg_(static_cast<float>(typicalLeg(problem))),
          longDetour_(typicalLeg_),
          temperature_(typicalRate(problem) * typicalLeg_) {
        const double travelCost = problem.rules().travelCost;
        travelWeight_ = static_cast<float>(travelCost > 0 ? travelCost : kGuideShare * typicalRate(problem));
        for (int i = 0; i < kAllowances; ++i) allowances_[i] = static_cast<float>(-std::log((i + 0.5) / kAllowances));
        for (int from = 0; from <= problem.depot(); ++from) {
            std::vector<int> others = indices(problem.stopCount());
            worker.random.shuffle(others);
            std::erase(others, from);
            std::ranges::stable_sort(others, {}, [&](int to) { return problem.travel()(from, to); });
            for (int k = 0; k < kSuccessors; ++k) successors_[from][k] = others[k % sizeOf(others)];
        }
    }

    /// Steers the temperature so that the share of moves that go uphill follows `uphill`, whatever the units.
    double run(Budget budget, Cooling uphill) {
        while (!worker_.best.proven() && budget.spend()) {
            const double wanted = uphill.at(budget.progress()) * kMovesPerIteration;
            const int climbed = tryMoves();
            temperature_ *= std::exp(std::clamp(0.01 * (wanted - climbed), -0.05, 0.05));
            temperature_ = std::min(temperature_, 1e15);
        }
        return static_cast<double>(budget.spent()) * kMovesPerIteration;
    }

private:
    /// Puts a block after the visit at `before`; most often a block whose first stop is near that visit.
    bool propose(Dice& dice, Exchange& move) const {
        const int before = first_ - 1 + dice.below(end_ - first_ + 1, 14);
        const int style = dice.below(8, 3);
        const int pick = dice.below(style < 2 ? end_ - first_ : kSuccessors, 14);
        const int from = style < 2 ? first_ + pick : sequence_.positionOf(successors_[sequence_.at(before)][pick]);
        const int to = from + kBlockLengths[dice.below(sizeOf(kBlockLengths), 4)];
        const int displaced = (style & 1) * kBlockLengths[dice.below(sizeOf(kBlockLengths), 4)];
        const int slot = before + 1;
        if (displaced == 0) {
            move = from > slot ? Exchange{slot, from, from, to} : Exchange{from, to, to, slot};
        } else {
            move =
                from > slot ? Exchange{slot, slot + displaced, from, to} : Exchange{from, to, slot, slot + displaced};
        }
        return move.a >= first_ && move.b <= move.c && move.c < move.d && move.d <= end_;
    }

    int tryMoves() {
        int climbed = 0;
        const auto temperature = static_cast<float>(temperature_);
        for (int count = 0; count < kMovesPerIteration; ++count) {
            Dice dice{worker_.random.bits()};
            Exchange move;
            if (!propose(dice, move)) continue;
            Shifts shifts = sequence_.shiftsOf(move);
            const float detour = shifts.delay.back();
            if (detour > longDetour_ && dice.below(8, 3) > 0) continue;
            const float limit = temperature * allowances_[dice.below(kAllowances, 10)] - travelWeight_ * detour;
            if (sequence_.isConvex() && sequence_.leastPrice(shifts) > limit) continue;
            const float price = sequence_.price(move, shifts);
            if (price > limit) continue;
            if (price + travelWeight_ * detour > 0.5F * temperature) ++climbed;
            longDetour_ += typicalLeg_ * (detour > longDetour_ ? 0.02F : -0.0002F);
            sequence_.apply(move);
            offerIfPromising();
        }
        return climbed;
    }

    void offerIfPromising() {
        const double rough = sequence_.charges() + problem_.rules().travelCost * sequence_.driving();
        if (rough >= record_) return;
        record_ = rough;
        const Plan plan{sequence_.route()};
        worker_.best.offer(plan, sequenceScore(problem_, plan, objective_));
    }

    const DeliveryProblem& problem_;
    Objective objective_;
    Worker& worker_;
    Sequence sequence_;
    int first_;  ///< the first position that may move
    int end_;    ///< the position of the return
    Grid<int> successors_;
    std::array<float, kAllowances> allowances_{};
    float typicalLeg_;
    float longDetour_;  ///< few accepted moves add more driving, so most such moves are not priced
    float travelWeight_ = 0;
    double temperature_;
    double record_ = kNever;
};

}  // namespace

bool isSequencing(const DeliveryProblem& problem) {
    const auto closes = [](const DeliveryProblem::Stop& stop) { return std::isfinite(stop.latest.nominal); };
    return problem.routeCount() == 1 && problem.rules().penalty != Penalty::hard && !mayWait(problem) &&
           problem.freeStops().size() > 2 && problem.stopCount() <= kMostStops &&
           std::ranges::any_of(problem.stops(), closes);
}

void annealSequence(const DeliveryProblem& problem, Objective objective, Budget budget, Worker& worker) {
    Annealer annealer(problem, objective, worker);
    const Cooling uphill{kHot, kCold};
    const double moves = annealer.run(budget.take(kProbeShare), uphill) / kProbeShare;
    const int cycles =
        static_cast<int>(std::clamp(moves / (kMovesPerCube * std::pow(problem.stopCount(), 3)), 1.0, 200.0));
    for (int left = cycles; left > 0; --left) annealer.run(budget.take(1.0 / left), uphill);
}

}  // namespace steadyplan
