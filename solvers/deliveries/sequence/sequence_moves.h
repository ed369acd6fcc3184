#pragma once

#include "solvers/deliveries/sequence/sequence.h"
#include "solvers/search/search.h"
#include "solvers/search/tabu.h"

namespace steadyplan {

/// What the two tabu searches for one vehicle share: the route, and the pricing of a move as an Exchange.
class SequenceMoves : public Neighbourhood {
public:
    /// Starts from the options' plan, or else from `standardStart`.
    SequenceMoves(Search& search, const Route& standardStart);

    const Route& order() const override { return order_; }
    double value() const override { return score_.value; }
    void apply(Move move) override;

    /// Runs the search with the options' parameters, and offers its records to the search.
    void run(bool barReturn);

protected:
    /// Moves count positions from 0, and a Sequence from 1.
    virtual Exchange exchangeOf(Move move) const = 0;

    void offer(MoveChoice& choice, Move move) const;

    Search& search_;
    const DeliveryProblem& problem_;
    int firstFree_;
    Route order_;
    Sequence sequence_;
    Score score_;
};

}  // namespace steadyplan
