#include "solvers/deliveries/pricing/forward_pricer.h"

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
    std::vector<Split>& gaps = gaps_[vehicle];
    gaps.resize(length + 1);
    double clock = problem_.shifts()[vehicle].start;
    gaps[0] = {.leave = clock};
    if (length == 0) return;

    const auto termsAt = [&](int position) -> const Terms& {
        return position < length ? stops_[route[position]] : returns_[vehicle];
    };
    for (int position = 0, here = problem_.depot(); position <= length; ++position) {
        const int next = position < length ? route[position] : problem_.depot();
        Split& gap = gaps[position] = {clock, problem_.leg(here, next)};
        clock += gap.leg;
        gap.later = serve(termsAt(position), clock);
        here = next;
    }
    Split after;
    for (int position = length; position >= 0; --position) {
        Split& gap = gaps[position];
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
    const double rate = hard_ ? weight : 1;
    double clock = gaps_[at.vehicle][at.position].leave + at.legIn;
    const double change = serve(stops_[at.stop], clock);
    return rate * follow(at.vehicle, route, at.position, clock + at.legOut, change, cutoff / rate);
}

double ForwardPricer::price(const Splice& splice, const Route& route, double cutoff) const {
    const Split* gaps = gaps_[splice.vehicle].data();
    double change = -gaps[splice.from].later;
    if (splice.empties(route)) return change;
    double clock = gaps[splice.from].leave;
    int here = splice.from > 0 ? route[splice.from - 1] : problem_.depot();
    for (const int stop : splice.stops) {
        clock += problem_.travel()(std::exchange(here, stop), stop);
        change += serve(stops_[stop], clock);
        if (change >= cutoff) return kInfinity;
    }
    clock += problem_.leg(here, splice.to < sizeOf(route) ? route[splice.to] : problem_.depot());
    return follow(splice.vehicle, route, splice.to, clock, change + gaps[splice.to].later, cutoff);
}

inline double ForwardPricer::follow(int vehicle, const Route& route, int position, double clock, double change,
                                    double cutoff) const {
    const Split* gaps = gaps_[vehicle].data();
    const bool convex = problem_.rules().penalty != Penalty::perMiss;
    const int length = sizeOf(route);
    for (; position < length; ++position) {
        const Split& gap = gaps[position];
        const double delay = clock - (gap.leave + gap.leg);
        if (delay == 0) return change;
        const double least = convex ? delay * gap.slope : -(delay > 0 ? gap.laterEarly : gap.later);
        if (change + least >= cutoff) return kInfinity;
        change += serve(stops_[route[position]], clock) - (gap.later - gaps[position + 1].later);
        clock += gaps[position + 1].leg;
    }
    return change + serve(returns_[vehicle], clock) - gaps[length].later;
}

TimeCost ForwardPricer::total(double /*driving*/) const {
    double sum = 0;
    for (const auto& gaps : gaps_) sum += gaps.front().later;
    return hard_ ? TimeCost{.violation = sum} : TimeCost{.penalty = sum};
}

}  // namespace steadyplan
