#include "solvers/deliveries/fleet/fleet_base.h"

#include <cmath>

namespace steadyplan {
namespace {

/// Charges for a minute of free driving, as shares of the typical rate.
constexpr double kGuideShare = 0.1;
constexpr double kTieShare = 1e-4;

constexpr double kWantedFeasibleShare = 0.3;
constexpr double kWeightStep = 1.08;
constexpr double kPenaltyInScale = 0.5;

/// Minutes of driving, plus some of the wait or lateness that visiting one right after the other must bring.
double remoteness(const DeliveryProblem& problem, int a, int b) {
    constexpr double kWaitWeight = 0.2;
    const double leg = problem.travel()(a, b);
    const auto misfit = [&](const DeliveryProblem::Stop& first, const DeliveryProblem::Stop& second) {
        const double between = first.service.nominal + leg;
        return kWaitWeight * std::max(0.0, second.earliest.nominal - first.latest.nominal - between) +
               std::max(0.0, first.earliest.nominal + between - second.latest.nominal);
    };
    const auto& stops = problem.stops();
    return leg + std::min(misfit(stops[a], stops[b]), misfit(stops[b], stops[a]));
}

double overloadOf(const DeliveryProblem::Shift& shift, double load) {
    return load > shift.capacity + kTolerance ? load - shift.capacity : 0;
}

double meanOver(const DeliveryProblem& problem, const auto& figure) {
    double sum = 0;
    for (const DeliveryProblem::Stop& stop : problem.stops()) sum += std::invoke(figure, stop);
    return sum / std::max(1, problem.stopCount());
}

}  // namespace

double typicalLeg(const DeliveryProblem& problem) {
    constexpr int kSampled = 40;
    const int places = problem.depot() + 1;
    const int rank = std::min(3, places - 1);
    double sum = 0;
    int count = 0;
    for (int from = 0; from < places; from += 1 + places / kSampled, ++count) {
        const auto row = problem.travel().minutes().row(from);
        std::vector<double> legs(row.begin(), row.end());
        std::ranges::nth_element(legs, legs.begin() + rank);
        sum += legs[rank];
    }
    return sum > 0 ? sum / count : 1;
}

double typicalRate(const DeliveryProblem& problem) {
    const double rate = meanOver(problem, &DeliveryProblem::Stop::latePenalty);
    if (rate == 0) return 1;
    if (problem.rules().penalty != Penalty::perMiss) return rate;
    return rate / (typicalLeg(problem) + meanOver(problem, [](const auto& stop) { return stop.service.nominal; }));
}

FleetBase::FleetBase(const DeliveryProblem& problem, Aim aim)
    : problem_(problem),
      tours_(problem.routeCount()),
      travelWeight_(problem.rules().travelCost),
      blinks_(problem.stopCount()),
      aim_(aim),
      typicalLeg_(typicalLeg(problem)),
      neighbours_(problem.stopCount(), [&problem](int a, int b) { return remoteness(problem, a, b); }) {
    if (travelWeight_ == 0) travelWeight_ = (aim == Aim::value ? kGuideShare : kTieShare) * typicalRate(problem);
    const double demand = meanOver(problem, &DeliveryProblem::Stop::demand);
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

void FleetBase::orderForInsertion(std::vector<int>& stops, Random& random) {
    random.shuffle(stops);
    const auto sortBy = [&](const auto& key) {
        std::ranges::sort(stops, {}, [&](int stop) { return std::pair(key(stop, problem_.stops()[stop]), stop); });
    };
    const auto fromDepot = [&](int stop) { return problem_.travel()(problem_.depot(), stop); };
    const int choice = random.below(16);
    if (choice < 2) {
        sortBy([&](int stop, const auto&) { return -fromDepot(stop); });
    } else if (choice < 3) {
        sortBy([&](int stop, const auto&) { return fromDepot(stop); });
    } else if (choice < 6) {
        sortBy([](int, const auto& stop) { return -stop.demand; });
    } else if (choice < 8) {
        sortBy([](int, const auto& stop) { return stop.latest.nominal - stop.earliest.nominal; });
    } else if (choice < 9) {
        sortBy([](int, const auto& stop) { return stop.earliest.nominal; });
    } else if (choice < 10) {
        sortBy([](int, const auto& stop) { return -stop.latest.nominal; });
    }
}

}  // namespace steadyplan
