#include "solvers/deliveries/fleet/fleet_base.h"

#include <cmath>

#include "solvers/search/understood_rules.h"

namespace steadyplan {
namespace {

constexpr double kWantedFeasibleShare = 0.3;
constexpr double kWeightStep = 1.08;
constexpr double kPenaltyInScale = 0.5;

double overloadOf(const DeliveryProblem::Shift& shift, double load) {
    return load > shift.capacity + kTolerance ? load - shift.capacity : 0;
}

}  // namespace

FleetBase::FleetBase(const DeliveryProblem& problem, Aim aim)
    : problem_(problem),
      tours_(problem.routeCount()),
      travelWeight_(problem.rules().travelCost),
      blinks_(problem.stopCount()),
      aim_(aim),
      typicalLeg_(typicalLeg(problem)),
      neighbours_(problem.stopCount(), [&problem](int a, int b) { return remoteness(problem, a, b); }) {
    requireUnderstood(problem.rulesInUse(), kRulesOfPlainFleets);
    if (travelWeight_ == 0) travelWeight_ = freeDrivingWeight(problem, aim);
    double demand = 0;
    for (const DeliveryProblem::Stop& stop : problem.stops()) demand += stop.demand;
    demand /= std::max(1, problem.stopCount());
    if (demand > 0) minutesPerLoad_ = 2 * typicalLeg_ / demand;
    scale_ = travelWeight_ * typicalLeg_;

    double dearestVehicle = 0;
    for (int vehicle = 0; vehicle < problem.routeCount(); ++vehicle) {
        const DeliveryProblem::Shift& shift = problem.shifts()[vehicle];
        const auto sort = std::ranges::find(sorts_, shift, [&](const auto& s) { return problem.shifts()[s.front()]; });
        (sort == sorts_.end() ? sorts_.emplace_back() : *sort).push_back(vehicle);
        dearestVehicle = std::max(dearestVehicle, shift.fixedCost);
    }
    // High at first, so that the first plan keeps the rules if it can.
    violationWeight_ = 100 * (travelWeight_ + typicalRate(problem) + dearestVehicle / typicalLeg_);
}

void FleetBase::reloadTour(int vehicle, const Route& route) {
    Tour& tour = tours_[vehicle];
    tour.legs.resize(route.size() + 1);
    double driving = 0;
    double load = 0;
    int here = problem_.depot();
    for (double* leg = tour.legs.data(); const int stop : route) {
        driving += * leg++ = problem_.travel()(here, stop);
        load += problem_.stops()[stop].demand;
        here = stop;
    }
    tour.legs.back() = route.empty() ? 0 : problem_.leg(here, problem_.depot());
    tour.driving = driving + tour.legs.back();
    tour.load = load;
}

double FleetBase::untimedPrice(const WorkingPlan& plan, const Splice& splice) const {
    const Route& route = plan[splice.vehicle];
    const Tour& tour = tours_[splice.vehicle];
    const DeliveryProblem::Shift& shift = problem_.shifts()[splice.vehicle];
    const bool used = !splice.empties(route);
    double driving = -tour.legs[splice.to];
    double load = tour.load;
    for (int position = splice.from; position < splice.to; ++position) {
        driving -= tour.legs[position];
        load -= problem_.stops()[route[position]].demand;
    }
    int here = plan.before({splice.vehicle, splice.from});
    for (const int stop : splice.stops) {
        driving += problem_.travel()(std::exchange(here, stop), stop);
        load += problem_.stops()[stop].demand;
    }
    if (used) driving += problem_.leg(here, plan.after({splice.vehicle, splice.to}));
    const double overload = overloadOf(shift, load) - overloadOf(shift, tour.load);
    return travelWeight_ * driving + violationWeight_ * minutesPerLoad_ * overload + (used ? shift.fixedCost : 0) -
           (route.empty() ? 0 : shift.fixedCost);
}

double FleetBase::totalDriving() const {
    double driving = 0;
    for (const Tour& tour : tours_) driving += tour.driving;
    return driving;
}

double FleetBase::combine(TimeCost times, double driving) {
    double fixed = 0;
    double overload = 0;
    for (int vehicle = 0; vehicle < sizeOf(tours_); ++vehicle) {
        if (tours_[vehicle].legs.size() == 1) continue;
        const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
        fixed += shift.fixedCost;
        overload += overloadOf(shift, tours_[vehicle].load);
    }
    penalty_ = times.penalty;
    score_ = {times.violation + overload, times.penalty + fixed + problem_.rules().travelCost * driving, driving};
    return times.penalty + fixed + travelWeight_ * driving +
           violationWeight_ * (times.violation + minutesPerLoad_ * overload);
}

void FleetBase::retune(const Score& best, double feasibleShare) {
    const double stops = problem_.stopCount() + 1;
    const double leg = best.driving > 0 && best.driving < kNever ? best.driving / stops : typicalLeg_;
    const double penalty = aim_ == Aim::value ? kPenaltyInScale * std::max(0.0, penalty_) / stops : 0;
    scale_ += 0.1 * (travelWeight_ * leg + penalty - scale_);
    const double step = feasibleShare < kWantedFeasibleShare ? kWeightStep : 1 / kWeightStep;
    violationWeight_ = std::clamp(violationWeight_ * step, 0.05 * scale_ / leg, 1e9 * scale_ / leg);
}

std::span<const int> FleetBase::idleVehicles(const WorkingPlan& plan) {
    idle_.clear();
    for (const std::vector<int>& sort : sorts_) {
        const auto found = std::ranges::find_if(sort, [&](int vehicle) { return plan[vehicle].empty(); });
        if (found != sort.end()) idle_.push_back(*found);
    }
    return idle_;
}

}  // namespace steadyplan
