#include "solvers/routing/reconnection.h"

#include <algorithm>

namespace steadyplan {
namespace {

constexpr int kPartners = 10;
constexpr double kOtherRouteShare = 0.1;

void reconnectWithin(WorkingPlan& plan, int route, int a, int b, bool mayReverse, Random& random) {
    const auto [near, far] = std::minmax(a, b);
    if (mayReverse && random.chance(0.5)) {
        const int side = random.below(2);
        plan.reverse(route, near + side, far + side);
    } else if (random.chance(0.5)) {
        plan.rotate(route, near + 1, far, random.between(far + 1, sizeOf(plan[route])));
    } else {
        plan.rotate(route, random.between(plan.locked(route), near), near + 1, far);
    }
}

/// Hands the route, or its tail, to another vehicle, which may be idle or of another size.
void handOver(WorkingPlan& plan, Slot own, Random& random) {
    const int other = random.below(plan.routeCount());
    if (other == own.route) return;
    if (random.chance(0.5)) {
        plan.swapTails({own.route, plan.locked(own.route)}, {other, plan.locked(other)});
    } else {
        plan.swapTails(own, {other, sizeOf(plan[other])});
    }
}

}  // namespace

void reconnect(WorkingPlan& plan, int seed, bool mayReverse, Neighbours& neighbours, Random& random) {
    const std::span<const int> near = neighbours.nearest(seed, kPartners);
    const Slot own = plan.slotOf(seed);
    if (near.empty() || random.chance(kOtherRouteShare)) {
        handOver(plan, own, random);
        return;
    }
    const int partner = near[random.below(sizeOf(near))];
    if (!plan.isMovable(partner)) return;
    const int route = plan.slotOf(partner).route;
    if (route == own.route) {
        reconnectWithin(plan, route, own.position, plan.slotOf(partner).position, mayReverse, random);
        return;
    }
    if (mayReverse && random.chance(0.5)) plan.reverse(route, plan.locked(route), sizeOf(plan[route]));
    const int side = random.below(2);
    plan.swapTails({own.route, own.position + side}, {route, plan.slotOf(partner).position + 1 - side});
}

}  // namespace steadyplan
