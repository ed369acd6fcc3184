#include "solvers/deliveries/exact/label_bounds.h"

#include <algorithm>
#include <bit>

namespace steadyplan {
namespace {

std::vector<double> shortestLegsInto(const DeliveryProblem& problem) {
    std::vector<double> shortest(problem.stopCount(), kInfinity);
    for (int from = 0; from <= problem.depot(); ++from) {
        for (int to = 0; to < problem.stopCount(); ++to) {
            if (from != to) shortest[to] = std::min(shortest[to], problem.travel()(from, to));
        }
    }
    return shortest;
}

}  // namespace

double leastValue(const DeliveryProblem& problem) {
    if (problem.stopCount() == 0) return 0;
    const std::vector<double> legs = shortestLegsInto(problem);
    return problem.rules().travelCost * std::accumulate(legs.begin(), legs.end(), 0.0) +
           std::ranges::min(problem.shifts(), {}, &DeliveryProblem::Shift::fixedCost).fixedCost;
}

LabelBounds::LabelBounds(const DeliveryProblem& problem, const std::vector<int>& free)
    : problem_(problem),
      free_(free),
      hard_(problem.rules().penalty == Penalty::hard),
      quickest_(problem.travel().minutes()),
      shortestIn_(shortestLegsInto(problem)),
      laterCapacity_(problem.routeCount()),
      laterStart_(problem.routeCount(), kInfinity) {
    for (int via = 0; via < problem.stopCount(); ++via) {
        for (int from = 0; from <= problem.depot(); ++from) {
            const double leave = quickest_[from][via] + problem.stops()[via].service.nominal;
            for (int to = 0; to <= problem.depot(); ++to)
                quickest_[from][to] = std::min(quickest_[from][to], leave + quickest_[via][to]);
        }
    }
    for (int vehicle = problem.routeCount() - 1; vehicle > 0; --vehicle) {
        laterCapacity_[vehicle - 1] = laterCapacity_[vehicle] + problem.shifts()[vehicle].capacity;
        laterStart_[vehicle - 1] = std::min(laterStart_[vehicle], problem.shifts()[vehicle].start);
    }
}

LabelBounds::Least LabelBounds::leastTotal(const PartialPlan& plan) const {
    const DeliveryRules& rules = problem_.rules();
    const DeliveryProblem::Shift& shift = problem_.shifts()[plan.vehicle];
    double cost = plan.cost;
    const auto charge = [&](double minutes, double rate) {
        if (minutes > kTolerance) cost += hard_ ? kInfinity : problem_.charge(minutes, rate);
    };
    double driving = 0;
    double demand = plan.load;
    for (std::uint64_t left = plan.left; left != 0; left &= left - 1) {
        const int index = free_[std::countr_zero(left)];
        const DeliveryProblem::Stop& stop = problem_.stops()[index];
        double judged = std::min(plan.clock + quickest_[plan.last][index],
                                 laterStart_[plan.vehicle] + quickest_[problem_.depot()][index]);
        if (rules.waitIfEarly) judged = std::max(judged, stop.earliest.nominal);
        if (rules.deadlineOn == Deadline::finish) judged += stop.service.nominal;
        charge(judged - stop.latest.nominal, stop.latePenalty);
        driving += shortestIn_[index];
        demand += stop.demand;
    }
    if (plan.last != problem_.depot()) {
        charge(plan.clock + (rules.returnToDepot ? quickest_[plan.last][problem_.depot()] : 0) - shift.end,
               shift.overtimePenalty);
    }
    if (demand > shift.capacity + laterCapacity_[plan.vehicle] + kTolerance * problem_.routeCount()) cost = kInfinity;
    return {cost + rules.travelCost * driving, plan.driving + driving};
}

/// The most that the rest can cost more for standing there at `plan.clock` and not at `otherClock`.
double LabelBounds::mostForBeingAt(const PartialPlan& plan, double otherClock) const {
    const double delay = plan.clock - otherClock;
    if (delay == 0 || (delay < 0 && problem_.rules().waitIfEarly)) return 0;
    double rates = 0;
    const auto count = [&](double rate) { rates += hard_ ? kInfinity : rate; };
    for (std::uint64_t left = plan.left; left != 0; left &= left - 1) {
        const int index = free_[std::countr_zero(left)];
        const DeliveryProblem::Stop& stop = problem_.stops()[index];
        if (delay > 0 && stop.latest.nominal < kInfinity) count(stop.latePenalty);
        if (delay < 0 && plan.clock + quickest_[plan.last][index] < stop.earliest.nominal) count(stop.earlyPenalty);
    }
    const DeliveryProblem::Shift& shift = problem_.shifts()[plan.vehicle];
    if (delay > 0 && shift.end < kInfinity) count(shift.overtimePenalty);
    return problem_.rules().penalty == Penalty::perMiss ? rates : rates * std::abs(delay);
}

bool LabelBounds::dominates(const PartialPlan& plan, const PartialPlan& other) const {
    if (plan.cost > other.cost + 1e-9) return false;
    if (plan.load > other.load + 1e-9 && problem_.shifts()[plan.vehicle].capacity < kInfinity) return false;
    const double worst = plan.cost + mostForBeingAt(plan, other.clock);
    return worst < other.cost - 1e-9 || (worst <= other.cost + 1e-9 && plan.driving <= other.driving + 1e-9);
}

}  // namespace steadyplan
