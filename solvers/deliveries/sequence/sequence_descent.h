#pragma once

#include "solvers/deliveries/sequence/block_move_lanes.h"
#include "solvers/deliveries/sequence/sequence.h"
#include "solvers/search/budget.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// Local search on one vehicle's route, with charges per minute: blocks move past each other, and stops swap.
class SequenceDescent {
public:
    /// `travelWeight` is what a minute's driving counts for beside the charges. The sequence must outlive it.
    SequenceDescent(const DeliveryProblem& problem, Sequence& sequence, double travelWeight);

    /// Until no move gains, or the budget ends. It spends an iteration for every few stops.
    void descend(Budget& budget, Random& random);

private:
    struct Choice {
        Exchange move;
        float price = 0;
        float detour = 0;
    };

    double cost() const { return sequence_.charges() + travelWeight_ * sequence_.driving(); }
    void refresh(int from, int to);
    void consider(const Exchange& move, Choice& best) const;
    void findBlockMove(int first, float longestDetour, Choice& best);
    void findSwap(int first, float longestDetour, Choice& best) const;

    Sequence& sequence_;
    int firstFree_;
    int end_;  ///< the position of the return
    float travelWeight_;
    float typicalLeg_;
    float longDetour_;  ///< few gains add more driving than this, so most descents do not look further
    ScreenKernel screen_ = screenKernel();
    ScreenLanes lanes_;
    std::vector<BlockMove> moves_;
    Route laidOut_;  ///< the nodes by position, as `lanes_.legs` has them
};

}  // namespace steadyplan
