// Local search on the children of genetic_sequences.cpp where each minute early or late is charged. Such charges are
// convex in a delay, so a tangent bounds a move's price from below, and few moves are priced in full.

#include "solvers/deliveries/sequence/sequence_descent.h"

#include "model/common/invariants.h"
#include "solvers/deliveries/fleet/fleet_base.h"
#include "solvers/search/plan_checks.h"

namespace steadyplan {
namespace {

constexpr int kLongestBlock = 20;
constexpr int kFullLookOneIn = 16;
/// Most descents skip moves with a long detour. The limit is tuned so that it hides about this share of the gains.
constexpr float kHiddenGainShare = 0.1F;
constexpr int kLooksPerIteration = 32;
/// Of the cost and the length of the route: how far off a price in single precision may be.
constexpr double kRoundingShare = 1e-2;

}  // namespace

SequenceDescent::SequenceDescent(const DeliveryProblem& problem, Sequence& sequence, double travelWeight)
    : sequence_(sequence),
      firstFree_(1 + sizeOf(problem.locks().front())),
      end_(problem.stopCount() + 1),
      travelWeight_(static_cast<float>(travelWeight)),
      typicalLeg_(static_cast<float>(typicalLeg(problem))),
      longDetour_(10 * typicalLeg_),
      lanes_{LaneRows<float>(ScreenLanes::kRows, end_ + 1 + kLanesOf<float>),
             LaneRows<float>(end_, end_ + 1 + kLanesOf<float>)},
      moves_(static_cast<std::size_t>(end_) * end_),
      laidOut_(end_ + 1, kNone) {}

void SequenceDescent::refresh(int from, int to) {
    const int* nodes = sequence_.nodes();
    for (; from < to && laidOut_[from] == nodes[from];) ++from;
    for (; from < to && laidOut_[to - 1] == nodes[to - 1];) --to;
    std::copy(nodes + from, nodes + to, laidOut_.begin() + from);
    for (int node = 0; node < end_; ++node) {
        const float* legs = sequence_.legsFrom(node);
        float* row = lanes_.legs[node];
        for (int position = from; position < to; ++position) row[position] = legs[nodes[position]];
    }
    float charges = 0;
    for (int position = end_; position > 0; --position) {
        lanes_.rows[ScreenLanes::arrive][position] = sequence_.arrival(position);
        lanes_.rows[ScreenLanes::leaveBefore][position] = sequence_.departure(position - 1);
        lanes_.rows[ScreenLanes::slopeFrom][position] = sequence_.slopeFrom(position);
        lanes_.rows[ScreenLanes::chargesFrom][position] = charges += sequence_.chargeAt(position);
    }
}

void SequenceDescent::consider(const Exchange& move, Choice& best) const {
    Shifts shifts = sequence_.shiftsOf(move);
    const float driving = travelWeight_ * shifts.delay.back();
    if (sequence_.leastPrice(shifts) + driving >= best.price) return;
    const float price = sequence_.price(move, shifts) + driving;
    if (price < best.price) best = {move, price, shifts.delay.back()};
}

void SequenceDescent::findBlockMove(int first, float longestDetour, Choice& best) {
    float* legToFirst = lanes_.rows[ScreenLanes::legToFirst];
    const int* nodes = sequence_.nodes();
    for (int position = first + 2; position <= end_; ++position)
        legToFirst[position] = lanes_.legs[nodes[position - 1]][first];
    const int count =
        screen_({lanes_, sequence_.lanes(), nodes, first, kLongestBlock, longestDetour, travelWeight_}, moves_.data());
    for (const BlockMove& move : std::span(moves_).first(count)) {
        if (move.leastPrice < best.price) consider({first, move.middle, move.middle, move.end}, best);
    }
}

void SequenceDescent::findSwap(int first, float longestDetour, Choice& best) const {
    const int* nodes = sequence_.nodes();
    const float* arrive = lanes_.rows[ScreenLanes::arrive];
    const float* leave = lanes_.rows[ScreenLanes::leaveBefore];
    const float* legToFirst = lanes_.rows[ScreenLanes::legToFirst];
    const float* fromBefore = lanes_.legs[nodes[first - 1]];
    const float* fromOwn = lanes_.legs[nodes[first]];
    const float saved = arrive[first] - leave[first] + arrive[first + 1] - leave[first + 1];
    for (int other = first + 2; other < end_; ++other) {
        const float added =
            fromBefore[other] + lanes_.legs[nodes[other]][first + 1] + legToFirst[other] + fromOwn[other + 1];
        const float detour = added - saved - (arrive[other] - leave[other] + arrive[other + 1] - leave[other + 1]);
        if (detour <= longestDetour) consider({first, first + 1, other, other + 1}, best);
    }
}

void SequenceDescent::descend(Budget& budget, Random& random) {
    if (!budget.spend()) return;
    const bool fullLook = random.below(kFullLookOneIn) == 0;
    const int starts = end_ - 1 - firstFree_;
    refresh(1, end_ + 1);
    for (int first = firstFree_ + random.below(starts), fruitless = 0, looks = 1; fruitless < starts; ++fruitless) {
        if (looks++ % kLooksPerIteration == 0 && !budget.spend()) return;
        const float longest = fullLook ? std::numeric_limits<float>::max() : longDetour_;
        const double before = cost();
        Choice best{.price = static_cast<float>(-1e-3 - 1e-6 * before)};
        findBlockMove(first, longest, best);
        findSwap(first, longest, best);
        if (best.move.a == 0) {
            if (--first < firstFree_) first = end_ - 2;
            continue;
        }
        if (fullLook)
            longDetour_ += typicalLeg_ * 0.2F * (best.detour > longDetour_ ? 1 - kHiddenGainShare : -kHiddenGainShare);
        sequence_.apply(best.move);
        STEADYPLAN_ASSERT(agree(cost() - before, best.price, kRoundingShare * (before + double{typicalLeg_} * end_)));
        refresh(best.move.a, best.move.d);
        // Rounding could otherwise lead round in a circle.
        if (cost() >= before) return;
        fruitless = -1;
    }
}

}  // namespace steadyplan
