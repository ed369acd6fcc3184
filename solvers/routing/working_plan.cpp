#include "solvers/routing/working_plan.h"

#include <algorithm>

namespace steadyplan {

WorkingPlan::WorkingPlan(const Problem& problem, const Plan& plan)
    : routes_(plan.routes()),
      stops_(problem.stopCount()),
      slots_(problem.roster().locations.size()),
      saved_(plan.size()),
      isTouched_(plan.size()) {
    for (int route = 0; route < routeCount(); ++route) {
        locked_.push_back(sizeOf(problem.locks()[route]));
        index(route, 0);
    }
}

Route& WorkingPlan::edit(int route) {
    if (isTouched_[route] == 0) {
        isTouched_[route] = 1;
        touched_.push_back(route);
        saved_[route] = routes_[route];
    }
    return routes_[route];
}

void WorkingPlan::index(int route, int from) {
    const int* stops = routes_[route].data();
    const int length = sizeOf(routes_[route]);
    for (int position = from; position < length; ++position) slots_[stops[position]] = {route, position};
}

void WorkingPlan::insert(std::span<const int> stops, Slot slot) {
    Route& route = edit(slot.route);
    route.insert(route.begin() + slot.position, stops.begin(), stops.end());
    index(slot.route, slot.position);
}

void WorkingPlan::remove(Slot from, int count, std::vector<int>& removed) {
    Route& route = edit(from.route);
    const auto first = route.begin() + from.position;
    auto kept = first;
    for (auto entry = first; entry != first + count; ++entry) {
        if (*entry >= stops_) {
            *kept++ = *entry;
            continue;
        }
        removed.push_back(*entry);
        slots_[*entry] = {};
    }
    route.erase(kept, first + count);
    index(from.route, from.position);
}

void WorkingPlan::assign(int route, const Route& entries) {
    edit(route) = entries;
    index(route, 0);
}

void WorkingPlan::swapTails(Slot a, Slot b) {
    Route& first = edit(a.route);
    Route& second = edit(b.route);
    const int firstLength = sizeOf(first);
    first.insert(first.end(), second.begin() + b.position, second.end());
    second.resize(b.position);
    second.insert(second.end(), first.begin() + a.position, first.begin() + firstLength);
    first.erase(first.begin() + a.position, first.begin() + firstLength);
    index(a.route, a.position);
    index(b.route, b.position);
}

void WorkingPlan::reverse(int route, int from, int to) {
    const auto begin = edit(route).begin();
    std::reverse(begin + from, begin + to);
    index(route, from);
}

void WorkingPlan::rotate(int route, int from, int middle, int to) {
    const auto begin = edit(route).begin();
    std::rotate(begin + from, begin + middle, begin + to);
    index(route, from);
}

void WorkingPlan::rollBack(std::span<const int> newcomers) {
    for (const int stop : newcomers) slots_[stop] = {};
    for (const int route : touched_) {
        routes_[route].swap(saved_[route]);
        index(route, 0);
    }
}

void WorkingPlan::commit() {
    for (const int route : touched_) isTouched_[route] = 0;
    touched_.clear();
}

}  // namespace steadyplan
