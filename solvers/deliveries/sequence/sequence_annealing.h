#pragma once

#include "solvers/deliveries/sequence/sequence.h"
#include "solvers/search/budget.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// Short annealings of one vehicle's route over block moves and swaps, where charges are for each miss.
class SequenceAnnealing {
public:
    /// `travelWeight` is what a minute's driving counts for beside the charges. The references must outlive it.
    SequenceAnnealing(const DeliveryProblem& problem, Sequence& sequence, double travelWeight, Random& random);

    /// Leaves the best route that it met in the sequence. A few hundred moves spend one iteration.
    void anneal(bool fromScratch, Budget& budget);

private:
    static constexpr int kAllowances = 1024;

    /// Puts a block after a visit, most often one whose first stop is near it. False if that is no move.
    bool propose(std::uint64_t bits, Exchange& move) const;
    void tryMoves(float temperature);
    double cost() const { return sequence_.charges() + travelWeight_ * sequence_.driving(); }

    Sequence& sequence_;
    Random& random_;
    int first_;  ///< the first position that may move
    int end_;    ///< the position of the return
    Grid<int> successors_;
    std::array<float, kAllowances> allowances_{};
    float travelWeight_;
    float typicalLeg_;
    float longDetour_;  ///< few accepted moves add more driving, so most such moves are not priced
    double scale_;      ///< of temperatures: about what one miss costs
    Route best_;
    double bestCost_ = 0;
};

}  // namespace steadyplan
