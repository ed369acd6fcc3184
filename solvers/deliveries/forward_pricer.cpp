#include "solvers/deliveries/forward_pricer.h"

namespace steadyplan {

ForwardPricer::ForwardPricer(const DeliveryProblem& problem)
    : problem_(problem),
      hard_(problem.rules().penalty == Penalty::hard),
      waits_(problem.rules().waitIfEarly),
      gaps_(problem.routeCount()) {
    for (const DeliveryProblem::Stop& stop : problem.stops()) {
        const double service = stop.service.nominal;
        const double closes = stop.latest.nominal - (problem.rules().deadlineOn == Deadline::finish ? service : 0);
        stops_.push_back(
            {stop.earliest.nominal, closes, service, hard_ ? 1 : stop.earlyPenalty, hard_ ? 1 : stop.latePenalty});
    }
    for (const DeliveryProblem::Shift& shift : problem.shifts()) {
        returns_.push_back({.opens = -kInfinity, .closes = shift.end, .lateRate = hard_ ? 1 : shift.overtimePenalty});
    }
}

void ForwardPricer::reload(int vehicle, const Route& route) {
    const int length = sizeOf(route);
    std::vector<Gap>& gaps = gaps_[vehicle];
    gaps.resize(length + 1);
    double clock = problem_.shifts()[vehicle].start;
    gaps[0] = {.leave = clock};
    if (length == 0) return;

    const auto termsAt = [&](int position) -> const Terms& {
        return position < length ? stops_[route[position]] : returns_[vehicle];
    };
    for (int position = 0, here = problem_.depot(); position <= length; ++position) {
        const int next = position < length ? route[position] : problem_.depot();
        Gap& gap = gaps[position] = {clock, problem_.leg(here, next)};
        clock += gap.leg;
        gap.later = serve(termsAt(position), clock);
        here = next;
    }
    Gap after;
    for (int position = length; position >= 0; --position) {
        Gap& gap = gaps[position];
        const Terms& terms = termsAt(position);
        const double arrive = gap.leave + gap.leg;
        const bool early = terms.opens - arrive > kTolerance;
        const bool late = arrive - terms.closes > kTolerance;
        gap.later += after.later;
        gap.laterEarly = after.laterEarly + (early && !waits_ ? terms.earlyRate : 0);
        gap.slope = early && waits_ ? 0 : after.slope + (late ? terms.lateRate : 0) - (early ? terms.earlyRate : 0);
        after = gap;
    }
}

double ForwardPricer::price(const Insertion& at, const Route& route, double weight, double cutoff) const {
    const Gap* gaps = gaps_[at.vehicle].data();
    const double rate = hard_ ? weight : 1;
    const bool convex = problem_.rules().penalty != Penalty::perMiss;
    const int length = sizeOf(route);
    double clock = gaps[at.position].leave + at.legIn;
    double change = serve(stops_[at.stop], clock);
    clock += at.legOut;
    for (int position = at.position; position < length; ++position) {
        const Gap& gap = gaps[position];
        const double delay = clock - (gap.leave + gap.leg);
        if (delay == 0) return rate * change;
        const double least = convex ? delay * gap.slope : -(delay > 0 ? gap.laterEarly : gap.later);
        if (rate * (change + least) >= cutoff) return kInfinity;
        change += serve(stops_[route[position]], clock) - (gap.later - gaps[position + 1].later);
        clock += gaps[position + 1].leg;
    }
    return rate * (change + serve(returns_[at.vehicle], clock) - gaps[length].later);
}

TimeCost ForwardPricer::total(double /*driving*/) const {
    double sum = 0;
    for (const auto& gaps : gaps_) sum += gaps.front().later;
    return hard_ ? TimeCost{.violation = sum} : TimeCost{.penalty = sum};
}

}  // namespace steadyplan
