#include "solvers/review/new_stops.h"

#include "solvers/construction/pricing/flow_criterion.h"
#include "solvers/couriers/pricing/linked_tours.h"
#include "solvers/deliveries/general/general_fleet.h"

namespace steadyplan {
namespace {

Plan withNewSites(const ConstructionProblem& problem, const Plan& partial) {
    FlowCriterion makespan(problem, {});
    Route order = partial.front();
    for (const int site : problem.missingStops(partial)) {
        makespan.priceInsertion(order, site);
        int best = sizeOf(order);
        for (int place = best - 1; place >= sizeOf(problem.locks().front()); --place) {
            if (makespan.price(0, place) < makespan.price(0, best)) best = place;
        }
        order.insert(order.begin() + best, site);
    }
    return {order};
}

}  // namespace

Plan withNewStops(const Problem& problem, const Plan& partial) {
    if (problem.missingStops(partial).empty()) return partial;
    if (const auto* construction = dynamic_cast<const ConstructionProblem*>(&problem))
        return withNewSites(*construction, partial);
    const Budget unlimited({}, {});
    Random random(1);
    if (const auto* deliveries = dynamic_cast<const DeliveryProblem*>(&problem))
        return GeneralFleet(*deliveries, Aim::value, {}).complete(problem, partial, unlimited, random);
    const auto& couriers = dynamic_cast<const CourierProblem&>(problem);
    const Schedule schedule = problem.schedule(partial);
    const CourierProblem guide =
        couriers.withoutRushHours(couriers.travel().rushHours().meanFactor(problem.roster().start, schedule.finish));
    LinkedTours model(guide);
    model.adapt(scoreOf(schedule), 1);
    return model.complete(guide, partial, unlimited, random);
}

}  // namespace steadyplan
