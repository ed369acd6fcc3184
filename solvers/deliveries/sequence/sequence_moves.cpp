#include "solvers/deliveries/sequence/sequence_moves.h"

namespace steadyplan {

SequenceMoves::SequenceMoves(Search& search, const Route& standardStart)
    : search_(search),
      problem_(search.problemAs<DeliveryProblem>()),
      firstFree_(sizeOf(problem_.locks().front())),
      order_(search.options().start ? search.options().start->front() : standardStart),
      sequence_(problem_, search.options().objective, order_),
      score_(sequenceScore(problem_, {order_}, search.options().objective)) {}

void SequenceMoves::offer(MoveChoice& choice, Move move) const {
    const Exchange exchange = exchangeOf(move);
    Shifts shifts = sequence_.shiftsOf(exchange);
    const double base = score_.value + problem_.rules().travelCost * shifts.delay.back();
    if (sequence_.isConvex() && base + sequence_.leastPrice(shifts) >= choice.cutoff()) return;
    choice.offer(move, base + sequence_.price(exchange, shifts));
}

void SequenceMoves::apply(Move move) {
    sequence_.apply(exchangeOf(move));
    order_ = sequence_.route();
    score_ = sequenceScore(problem_, {order_}, search_.options().objective);
}

void SequenceMoves::run(bool barReturn) {
    const TabuRules rules{.listLength = search_.options().wholeParameter("list-length", sizeOf(order_)),
                          .barReturn = barReturn};
    tabuSearch(*this, rules, search_.budget(), [&] { search_.best().offer({order_}, score_); });
}

}  // namespace steadyplan
