// Simulated annealing by block moves and swaps, with which genetic_sequences.cpp improves its children where a missed
// window is paid once. That cost has no convex bound for a descent to screen its moves by.

#include "solvers/deliveries/sequence/sequence_annealing.h"

#include <cmath>

#include "solvers/deliveries/fleet/fleet_base.h"
#include "solvers/search/cooling.h"

namespace steadyplan {
namespace {

constexpr int kMovesPerIteration = 512;
constexpr int kSuccessors = 8;
constexpr double kMovesPerPair = 20;
constexpr Cooling kFounderCooling{0.3, 0.005};
constexpr Cooling kChildCooling{0.06, 0.005};
/// The share of accepted moves that may add more driving than the usual limit.
constexpr float kLongDetourShare = 0.01F;
constexpr std::array kBlockLengths{1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 8, 10, 13};

/// Takes `width` of the bits, for a number below `count`.
int roll(std::uint64_t& bits, int count, int width) {
    const std::uint64_t field = bits & ((1ULL << width) - 1);
    bits >>= width;
    return static_cast<int>(field * count >> width);
}

double missCost(const DeliveryProblem& problem) {
    double sum = 0;
    for (const DeliveryProblem::Stop& stop : problem.stops())
        sum += std::max(stop.latePenalty, std::isfinite(stop.earliest.nominal) ? stop.earlyPenalty : 0);
    return sum / problem.stopCount();
}

}  // namespace

SequenceAnnealing::SequenceAnnealing(const DeliveryProblem& problem, Sequence& sequence, double travelWeight,
                                     Random& random)
    : sequence_(sequence),
      random_(random),
      first_(1 + sizeOf(problem.locks().front())),
      end_(problem.stopCount() + 1),
      successors_(problem.depot() + 1, kSuccessors),
      travelWeight_(static_cast<float>(travelWeight)),
      typicalLeg_(static_cast<float>(typicalLeg(problem))),
      longDetour_(5 * typicalLeg_),
      scale_(missCost(problem) + 5 * travelWeight * typicalLeg_) {
    for (int i = 0; i < kAllowances; ++i) allowances_[i] = static_cast<float>(-std::log((i + 0.5) / kAllowances));
    for (int from = 0; from <= problem.depot(); ++from) {
        std::vector<int> others = indices(problem.stopCount());
        random.shuffle(others);
        std::erase(others, from);
        std::ranges::stable_sort(others, {}, [&](int to) { return problem.travel()(from, to); });
        for (int k = 0; k < kSuccessors; ++k) successors_[from][k] = others[k % sizeOf(others)];
    }
}

bool SequenceAnnealing::propose(std::uint64_t bits, Exchange& move) const {
    const int slot = first_ + roll(bits, end_ - first_ + 1, 14);
    const int style = roll(bits, 8, 3);
    const int pick = roll(bits, style < 2 ? end_ - first_ : kSuccessors, 14);
    const int from = style < 2 ? first_ + pick : sequence_.positionOf(successors_[sequence_.at(slot - 1)][pick]);
    const int to = from + kBlockLengths[roll(bits, sizeOf(kBlockLengths), 4)];
    const int displaced = (style & 1) * kBlockLengths[roll(bits, sizeOf(kBlockLengths), 4)];
    if (displaced == 0) {
        move = from > slot ? Exchange{slot, from, from, to} : Exchange{from, to, to, slot};
    } else {
        move = from > slot ? Exchange{slot, slot + displaced, from, to} : Exchange{from, to, slot, slot + displaced};
    }
    return move.a >= first_ && move.b <= move.c && move.c < move.d && move.d <= end_;
}

void SequenceAnnealing::tryMoves(float temperature) {
    for (int count = 0; count < kMovesPerIteration; ++count) {
        std::uint64_t bits = random_.bits();
        Exchange move;
        if (!propose(bits >> 16, move)) continue;
        Shifts shifts = sequence_.shiftsOf(move);
        const float detour = shifts.delay.back();
        if (detour > longDetour_ && roll(bits, 16, 4) > 0) continue;
        if (sequence_.price(move, shifts) + travelWeight_ * detour >
            temperature * allowances_[roll(bits, kAllowances, 10)])
            continue;
        longDetour_ += 0.02F * typicalLeg_ * (detour > longDetour_ ? 1 : -kLongDetourShare);
        sequence_.apply(move);
        if (cost() < bestCost_) std::tie(best_, bestCost_) = std::pair(sequence_.route(), cost());
    }
}

void SequenceAnnealing::anneal(bool fromScratch, Budget& budget) {
    best_ = sequence_.route();
    bestCost_ = cost();
    const int iterations = 1 + static_cast<int>(kMovesPerPair * end_ * end_ / kMovesPerIteration);
    for (int iteration = 0; iteration < iterations && budget.spend(); ++iteration) {
        tryMoves(static_cast<float>(
            scale_ * (fromScratch ? kFounderCooling : kChildCooling).at((iteration + 1.0) / iterations)));
    }
    sequence_.assign(best_);
}

}  // namespace steadyplan
