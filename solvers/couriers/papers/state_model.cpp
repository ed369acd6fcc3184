#include "solvers/couriers/papers/state_model.h"

#include <algorithm>

#include "solvers/search/incumbent.h"

namespace steadyplan {

StateModel::State StateModel::initial() const {
    return {0, std::vector(problem_.stopCount(), Progress::unassigned),
            std::vector(problem_.routeCount(), Courier{.target = problem_.depot()}), Plan(problem_.routeCount())};
}

bool StateModel::allHome(const State& state) {
    return std::ranges::count(state.couriers, Doing::home, &Courier::doing) == sizeOf(state.couriers);
}

bool StateModel::allServed(const State& state) {
    return std::ranges::count(state.stops, Progress::served) == sizeOf(state.stops);
}

bool StateModel::isReleased(const State& state, int stop) const {
    const int office = problem_.headOffice(stop);
    return office == kNone || state.stops[office] == Progress::served;
}

int StateModel::nextLock(const State& state, int courier) const {
    const Route& locked = problem_.locks()[courier];
    const std::size_t taken = state.routes[courier].size();
    return taken < locked.size() ? locked[taken] : kNone;
}

bool StateModel::allows(const State& state, int courier, int location) const {
    const int lock = nextLock(state, courier);
    if (location == problem_.depot()) return lock == kNone;
    if (lock == kNone ? isLocked(location) : location != lock) return false;
    return state.stops[location] == Progress::unassigned && (problem_.mayDriveAhead() || isReleased(state, location));
}

bool StateModel::advance(State& state, const Decision& decision) const {
    const auto isTimed = [](const Courier& courier) {
        return courier.doing == Doing::driving || courier.doing == Doing::serving;
    };
    double step = kNever;
    for (int index = 0; index < sizeOf(decision); ++index) {
        Courier& courier = state.couriers[index];
        const int target = decision[index];
        if (courier.doing == Doing::free && target != kWait) {
            courier = {Doing::driving, target,
                       courier.target == target ? 0 : problem_.travel()(courier.target, target)};
            if (target != problem_.depot()) {
                state.stops[target] = Progress::assigned;
                state.routes[index].push_back(target);
            }
        }
        if (isTimed(courier)) step = std::min(step, courier.remaining);
    }
    if (step == kNever) return false;

    state.time += step;
    for (Courier& courier : state.couriers) {
        if (!isTimed(courier) || (courier.remaining -= step) > 0) continue;
        if (courier.doing == Doing::serving) {
            state.stops[courier.target] = Progress::served;
            courier.doing = Doing::free;
        } else {
            courier.doing = courier.target == problem_.depot() ? Doing::home : Doing::waitingAtBranch;
        }
    }
    // A service of no length ends with the arrival, as in the paper, and may release others at once.
    for (bool released = true; std::exchange(released, false);) {
        for (Courier& courier : state.couriers) {
            if (courier.doing != Doing::waitingAtBranch || !isReleased(state, courier.target)) continue;
            courier.remaining = problem_.service(courier.target).nominal;
            courier.doing = courier.remaining > 0 ? Doing::serving : Doing::free;
            if (courier.doing == Doing::serving) continue;
            state.stops[courier.target] = Progress::served;
            released = true;
        }
    }
    return true;
}

}  // namespace steadyplan
