#include "solvers/routing/route_model.h"

namespace steadyplan {

Plan dealOutTheRest(const Problem& problem, Plan plan) {
    for (int turn = 0; const int stop : problem.missingStops(plan)) plan[turn++ % sizeOf(plan)].push_back(stop);
    return plan;
}

Plan SlotModel::complete(const Problem& problem, const Plan& partial, const Budget& budget, Random& random) {
    WorkingPlan plan(problem, partial);
    if (reload(plan, indices(plan.routeCount()))) {
        std::vector<int> order = problem.missingStops(partial);
        orderForInsertion(order, random);
        for (auto stop = order.begin(); stop != order.end() && !budget.interrupted(); ++stop) {
            const Slot slot = cheapestSlot(plan, *stop, random).slot;
            if (slot.route == kNone) continue;
            plan.insert(*stop, slot);
            noteInsertion(plan, slot);
        }
    }
    return dealOutTheRest(problem, plan.routes());
}

bool SlotModel::recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) {
    orderForInsertion(removed, random);
    double room = pricesAddUp() ? limit - cost(plan) : kNever;
    for (const int stop : removed) {
        const auto [slot, price] = cheapestSlot(plan, stop, random);
        if (slot.route == kNone || price > room) return false;
        room -= price;
        plan.insert(stop, slot);
        noteInsertion(plan, slot);
    }
    return true;
}

}  // namespace steadyplan
