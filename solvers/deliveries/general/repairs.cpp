#include "solvers/deliveries/general/repairs.h"

#include "model/deliveries/route_timing.h"

namespace steadyplan {
namespace {

constexpr int kNearStops = 20;
constexpr int kTriesForAnotherSort = 8;

/// The positions of the first stop of a trip and after its last.
std::pair<int, int> tripAround(const DeliveryProblem& problem, const Route& route, int position) {
    int first = position;
    int last = position;
    while (first > 0 && problem.isStop(route[first - 1])) --first;
    while (last < sizeOf(route) && problem.isStop(route[last])) ++last;
    return {first, last};
}

bool hasItsPartner(const DeliveryProblem& problem, const WorkingPlan& plan, int stop) {
    const int partner = problem.partnerOf(stop);
    if (partner == kNone) return true;
    const Slot own = plan.slotOf(stop);
    const Slot other = plan.slotOf(partner);
    if (other.route != own.route || (other.position < own.position) != problem.isSecondOfPair(stop)) return false;
    if (!problem.rulesInUse().has(Rule::reloads)) return true;
    const auto [first, last] = tripAround(problem, plan[own.route], own.position);
    return other.position >= first && other.position < last;
}

/// The route of a stop near `seed` half the time, and else any.
int someRoute(const WorkingPlan& plan, int seed, Neighbours& neighbours, Random& random) {
    const std::span<const int> near = neighbours.nearest(seed, kNearStops);
    const int route = !near.empty() && random.chance(0.5) ? plan.slotOf(near[random.below(sizeOf(near))]).route : kNone;
    return route != kNone ? route : random.below(plan.routeCount());
}

}  // namespace

void repairRoute(const DeliveryProblem& problem, WorkingPlan& plan, int vehicle, std::vector<int>& removed) {
    const RuleSet rules = problem.rulesInUse();
    const auto removeWhere = [&](const auto& misplaced) {
        for (int position = sizeOf(plan[vehicle]) - 1; position >= plan.locked(vehicle); --position) {
            const int entry = plan[vehicle][position];
            if (problem.isStop(entry) && misplaced(entry)) plan.remove({vehicle, position}, 1, removed);
        }
    };
    if (rules.has(Rule::skills)) removeWhere([&](int stop) { return !problem.mayServe(vehicle, stop); });
    if (rules.has(Rule::pairs)) removeWhere([&](int stop) { return !hasItsPartner(problem, plan, stop); });
    if (std::ranges::all_of(plan[vehicle], [&](int entry) { return problem.isStop(entry); })) return;
    Route tidy = plan[vehicle];
    if (tidyTrips(problem, vehicle, tidy)) plan.assign(vehicle, tidy);
}

void emptyRoute(WorkingPlan& plan, int vehicle, std::vector<int>& removed) {
    plan.remove({vehicle, plan.locked(vehicle)}, sizeOf(plan[vehicle]) - plan.locked(vehicle), removed);
}

void moveTrip(const DeliveryProblem& problem, WorkingPlan& plan, int seed, Neighbours& neighbours, Random& random) {
    const auto [giver, position] = plan.slotOf(seed);
    const int taker = someRoute(plan, seed, neighbours, random);
    const auto [first, last] = tripAround(problem, plan[giver], position);
    if (first < plan.locked(giver) || !problem.shifts()[taker].mayReload()) return;
    const int depot = problem.shifts()[taker].from;
    Route source = plan[giver];
    Route trip(source.begin() + first, source.begin() + last);
    source.erase(source.begin() + first, source.begin() + last);
    Route target = taker == giver ? source : plan[taker];
    const auto [from, to] = tripAround(problem, target, random.between(plan.locked(taker), sizeOf(target)));
    const bool mayGoBefore = from >= plan.locked(taker);
    if (taker != giver && mayGoBefore && random.chance(0.5)) {
        source.insert(source.begin() + first, target.begin() + from, target.begin() + to);
        target.erase(target.begin() + from, target.begin() + to);
        target.insert(target.begin() + from, trip.begin(), trip.end());
    } else {
        trip.insert(trip.begin(), depot);
        trip.push_back(depot);
        target.insert(target.begin() + (mayGoBefore && random.chance(0.5) ? from : to), trip.begin(), trip.end());
    }
    if (taker != giver) plan.assign(giver, source);
    plan.assign(taker, target);
}

void dropReload(const DeliveryProblem& problem, WorkingPlan& plan, int vehicle, Random& random) {
    Route route = plan[vehicle];
    const int end = tripAround(problem, route, random.between(plan.locked(vehicle), sizeOf(route))).second;
    if (end == sizeOf(route)) return;
    route.erase(route.begin() + end);
    plan.assign(vehicle, route);
}

void addReload(const DeliveryProblem& problem, WorkingPlan& plan, int vehicle, Random& random) {
    plan.insert(problem.shifts()[vehicle].from, {vehicle, random.between(plan.locked(vehicle), sizeOf(plan[vehicle]))});
}

void changeVehicle(const DeliveryProblem& problem, WorkingPlan& plan, int seed, Neighbours& neighbours,
                   Random& random) {
    const int own = plan.slotOf(seed).route;
    for (int tries = 0; tries < kTriesForAnotherSort; ++tries) {
        const int other = someRoute(plan, seed, neighbours, random);
        if (problem.shifts()[other] == problem.shifts()[own]) continue;
        plan.swapTails({own, plan.locked(own)}, {other, plan.locked(other)});
        return;
    }
}

}  // namespace steadyplan
