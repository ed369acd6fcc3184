#include "solvers/deliveries/doors.h"

#include "model/deliveries/route_timing.h"

namespace steadyplan {
namespace {

/// A search copes with fewer stops as they are.
constexpr int kFewestStops = 30;
constexpr double kLargestShareLeft = 0.9;
/// A joined stop must stay small enough to be packed, and to fit its window.
constexpr double kShareOfVehicle = 0.5;
constexpr double kShareOfWindow = 0.5;
constexpr double kShareOfShift = 0.25;

bool shareDoor(const DeliveryProblem& problem, int a, int b) {
    const TravelTimes& travel = problem.travel();
    const int depot = problem.depot();
    return travel(a, b) == 0 && travel(b, a) == 0 && travel(depot, a) == travel(depot, b) && travel(depot, a) > 0;
}

bool askTheSame(const DeliveryProblem& problem, int a, int b) {
    const auto& locations = problem.roster().locations;
    return locations[a].windows == locations[b].windows && problem.stops()[a].ready == problem.stops()[b].ready &&
           problem.isOptional(a) == problem.isOptional(b) && problem.needsOf(a) == problem.needsOf(b);
}

double mostTakenOn(const Cargo& cargo, int stop) {
    return std::max(0.0, *std::max_element(cargo.change(stop), cargo.change(stop) + cargo.units()));
}

/// What more a door's group may take.
class Room {
public:
    Room(const DeliveryProblem& problem, int stop) : problem_(problem), loads_(problem.cargo().units(), kInfinity) {
        for (const DeliveryProblem::Shift& shift : problem.shifts()) {
            minutes_ = std::min(minutes_, kShareOfShift * std::min(shift.end - shift.start, shift.maxDuty));
            for (int unit = 0; unit < sizeOf(loads_); ++unit) {
                if (shift.capacities[unit] > 0)
                    loads_[unit] = std::min(loads_[unit], kShareOfVehicle * shift.capacities[unit]);
            }
        }
        for (const Window& window : problem.roster().locations[stop].windows) {
            const double opens = window.earliest.value_or(problem.roster().start);
            minutes_ = std::min(minutes_, kShareOfWindow * (window.latest.value_or(kInfinity) - opens));
        }
        take(stop);
    }

    bool fits(int stop) const {
        for (int unit = 0; unit < sizeOf(loads_); ++unit) {
            if (problem_.cargo().ownLoad(stop, unit) > loads_[unit]) return false;
        }
        return problem_.stops()[stop].service.nominal <= minutes_;
    }

    void take(int stop) {
        minutes_ -= problem_.stops()[stop].service.nominal;
        for (int unit = 0; unit < sizeOf(loads_); ++unit) loads_[unit] -= problem_.cargo().ownLoad(stop, unit);
    }

private:
    const DeliveryProblem& problem_;
    double minutes_ = kInfinity;
    std::vector<double> loads_;
};

StopGroups groupByDoor(const DeliveryProblem& problem, std::span<const int> apart) {
    enum class State : char { alone, free, taken };
    std::vector<State> states(problem.stopCount(), State::alone);
    for (const int stop : problem.freeStops())
        states[stop] = problem.partnerOf(stop) == kNone ? State::free : State::alone;
    for (const int stop : apart) states[stop] = State::alone;
    StopGroups groups;
    for (int first = 0; first < problem.stopCount(); ++first) {
        if (states[first] == State::taken) continue;
        std::vector<int>& group = groups.emplace_back(1, first);
        std::optional<Room> room;
        for (int other = first + 1; other < problem.stopCount() && states[first] == State::free; ++other) {
            if (!shareDoor(problem, first, other) || states[other] != State::free) continue;
            if (!room) room.emplace(problem, first);
            if (!askTheSame(problem, first, other) || !room->fits(other)) continue;
            room->take(other);
            group.push_back(other);
            states[other] = State::taken;
        }
        // Goods come off before others are collected, so that the load at the door is never above that on either side.
        if (problem.cargo().units() > 0)
            std::ranges::stable_sort(group, {}, [&](int stop) { return mostTakenOn(problem.cargo(), stop); });
    }
    return groups;
}

}  // namespace

std::optional<Doors> Doors::of(const DeliveryProblem& problem, std::span<const int> apart) {
    if (problem.stopCount() < kFewestStops) return std::nullopt;
    StopGroups groups = groupByDoor(problem, apart);
    if (sizeOf(groups) > kLargestShareLeft * problem.stopCount()) return std::nullopt;
    return Doors(problem, std::move(groups));
}

Doors::Doors(const DeliveryProblem& whole, StopGroups groups)
    : whole_(&whole), groups_(std::move(groups)), joined_(whole.withStopsJoined(groups_)) {}

Plan Doors::shrink(const Plan& plan) const {
    std::vector<int> doorOf(whole_->roster().locations.size(), kNone);
    for (int door = 0; door < sizeOf(groups_); ++door) doorOf[groups_[door].front()] = door;
    for (int depot = whole_->stopCount(); depot < sizeOf(doorOf); ++depot)
        doorOf[depot] = depot - whole_->depot() + joined_.depot();
    Plan shrunk(plan.size());
    for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle) {
        for (const int entry : plan[vehicle]) {
            if (doorOf[entry] != kNone) shrunk[vehicle].push_back(doorOf[entry]);
        }
        joined_.settle(shrunk, vehicle);
    }
    return shrunk;
}

Plan Doors::expand(const Plan& plan) const {
    Plan expanded(plan.size());
    for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle) {
        Route& route = expanded[vehicle];
        RouteTiming timing{plan.timing(vehicle).start};
        const std::optional<int> breakAfter = plan.timing(vehicle).breakAfter;
        if (breakAfter == 0) timing.breakAfter = 0;
        for (int taken = 0; const int entry : plan[vehicle]) {
            if (joined_.isStop(entry)) {
                route.insert(route.end(), groups_[entry].begin(), groups_[entry].end());
            } else {
                route.push_back(entry - joined_.depot() + whole_->depot());
            }
            if (breakAfter == ++taken) timing.breakAfter = sizeOf(route);
        }
        expanded.setTiming(vehicle, timing);
    }
    return expanded;
}

}  // namespace steadyplan
