#pragma once

#include <span>
#include <vector>

#include "model/common/problem.h"

namespace steadyplan {

/// A place in a route: before the stop now at `position`, or at the end.
struct Slot {
    int route = kNone;
    int position = 0;
};

/// Routes under search: it knows where each stop is, and can take back all changes since the last commit().
class WorkingPlan {
public:
    /// `plan` keeps the problem's locks, and may leave other stops out.
    WorkingPlan(const Problem& problem, const Plan& plan);

    const Plan& routes() const { return routes_; }
    const Route& operator[](int route) const { return routes_[route]; }
    int routeCount() const { return sizeOf(routes_); }
    /// The number of stops, which is also the depot where there is only one.
    int depot() const { return stops_; }
    /// The route is kNone for a stop that is left out.
    Slot slotOf(int stop) const { return slots_[stop]; }
    /// How many stops at the front of the route may not move.
    int locked(int route) const { return locked_[route]; }
    bool isMovable(int stop) const {
        return slots_[stop].route != kNone && slots_[stop].position >= locked_[slots_[stop].route];
    }

    /// The locations on either side of a slot; the depot at the ends.
    int before(Slot slot) const { return slot.position == 0 ? depot() : routes_[slot.route][slot.position - 1]; }
    int after(Slot slot) const {
        const Route& route = routes_[slot.route];
        return slot.position == sizeOf(route) ? depot() : route[slot.position];
    }

    void insert(int stop, Slot slot) { insert({&stop, 1}, slot); }
    void insert(std::span<const int> stops, Slot slot);
    /// Takes out the stops among `count` entries, and appends them to `removed`. Reloads stay.
    void remove(Slot from, int count, std::vector<int>& removed);
    /// Replaces a route. Each stop that it loses must be put in another before the plan is read.
    void assign(int route, const Route& entries);
    /// The slots are on different routes.
    void swapTails(Slot a, Slot b);
    void reverse(int route, int from, int to);
    /// Swaps the stops from `from` to `middle` with those from `middle` to `to`.
    void rotate(int route, int from, int middle, int to);

    /// The routes changed since the last commit(); rollBack() leaves the list standing.
    std::span<const int> touched() const { return touched_; }
    /// For a route that is touched(): whether it is back as it was.
    bool isAsBefore(int route) const { return routes_[route] == saved_[route]; }
    /// `newcomers` holds at least the stops that were in no route at the last commit(), and are now.
    void rollBack(std::span<const int> newcomers = {});
    void commit();

private:
    Route& edit(int route);
    void index(int route, int from);

    Plan routes_;
    int stops_;
    std::vector<Slot> slots_;  ///< by location; those of depots mean nothing
    std::vector<int> locked_;
    Plan saved_;
    std::vector<int> touched_;
    std::vector<char> isTouched_;
};

}  // namespace steadyplan
