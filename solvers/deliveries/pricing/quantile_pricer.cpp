#include "solvers/deliveries/pricing/quantile_pricer.h"

namespace steadyplan {
namespace {

/// Stands for an edge that is not set; infinity would turn a rate of 0 into NaN.
constexpr double kFarOff = 1e15;

Octet finite(const Octet& clock) {
    return smaller(larger(clock, Octet(-kFarOff)), Octet(kFarOff));
}

}  // namespace

QuantilePricer::QuantilePricer(const DeliveryProblem& problem, Objective objective)
    : problem_(problem), gaps_(problem.routeCount()), totals_(problem.routeCount()) {
    if (problem.rules().penalty == Penalty::hard) hardRules_.emplace(problem);
    const QuantileDays days(problem, objective);
    const Octet& weights = days.penaltyWeights();
    driveFactors_ = days.driveFactors();
    for (int index = 0; const DeliveryProblem::Stop& stop : problem.stops()) {
        const Octet service = days.draw(stop.service, Quantity::service, index++, 0);
        const Octet closes = finite(days.closing(stop.latest));
        const Terms& terms =
            terms_.emplace_back(Terms{finite(Octet(stop.earliest.nominal)),
                                      problem.rules().deadlineOn == Deadline::finish ? closes - service : closes,
                                      service, weights * stop.latePenalty});
        boundingHours_.push_back({terms.opens[kBoundingDay], terms.closes[kBoundingDay]});
    }
    for (int day = kBoundingDay; day < Octet::kCount; ++day) boundingWeight_ += weights[day] / weights[kBoundingDay];
    for (const DeliveryProblem::Shift& shift : problem.shifts()) {
        terms_.push_back(
            {Octet(-kFarOff), finite(days.closing({.nominal = shift.end})), Octet(0), weights * shift.overtimePenalty});
    }
}

void QuantilePricer::reload(int vehicle, const Route& route) {
    if (hardRules_) hardRules_->reload(vehicle, route);
    const int length = sizeOf(route);
    std::vector<Split>& gaps = gaps_[vehicle];
    gaps.resize(length + 1);
    Octet clock(problem_.shifts()[vehicle].start);
    for (int position = 0, here = problem_.depot(); position <= length; ++position) {
        const int next = position < length ? route[position] : problem_.depot();
        const Terms& terms = termsAt(vehicle, route, position);
        Split& gap = gaps[position];
        gap.leg = static_cast<float>(problem_.leg(std::exchange(here, next), next));
        gap.leave = clock;
        gap.arrive = clock + driveFactors_ * gap.leg;
        clock = larger(gap.arrive, terms.opens) + terms.service;
    }
    const Octet none(0);
    Octet slope = none;
    Octet slack(kFarOff);
    Octet steeper = none;
    Octet later = none;
    for (int position = length; position >= 0 && length > 0; --position) {
        Split& gap = gaps[position];
        const Terms& terms = termsAt(vehicle, route, position);
        const Octet wait = larger(terms.opens - gap.arrive, none);
        const Octet late = gap.arrive + wait - terms.closes;
        const Octet ownSlack = ifOver(late, 0, Octet(kFarOff), none - late);
        later = later + terms.rates * larger(late, none);
        slope = slope + ifOver(late, 0, terms.rates, none);
        steeper = ifOver(slack - ownSlack, 0, terms.rates, steeper);
        slack = smaller(slack, ownSlack);
        // Up to a wait a delay costs nothing, and past it all that was late is later still.
        const Octet lateAfterWait = ifOver(wait, 0, slope, none);
        gap.steeper = steeper = ifOver(lateAfterWait, 0, slope, steeper);
        gap.slack = slack = wait + ifOver(lateAfterWait, 0, none, slack);
        gap.slope = slope = slope - lateAfterWait;
        gap.later = later;
    }
    if (length == 0) gaps[0].slope = gaps[0].slack = gaps[0].steeper = gaps[0].later = none;
    totals_[vehicle] = later.sum();
}

double QuantilePricer::follow(int vehicle, const Route& route, int position, Octet clock, Octet charges) const {
    const Split* gaps = gaps_[vehicle].data();
    charges = charges - gaps[position].later;
    for (;; ++position) {
        const Terms& terms = termsAt(vehicle, route, position);
        clock = larger(clock, terms.opens);
        charges = charges + terms.rates * larger(clock - terms.closes, Octet(0));
        if (position == sizeOf(route)) return charges.sum();
        clock = clock + (terms.service + driveFactors_ * gaps[position + 1].leg);
    }
}

TimeCost QuantilePricer::total(double driving) const {
    TimeCost cost = hardRules_ ? hardRules_->total(driving) : TimeCost();
    for (const double own : totals_) cost.penalty += own;
    return cost;
}

}  // namespace steadyplan
