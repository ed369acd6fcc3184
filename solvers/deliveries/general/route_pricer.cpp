#include "solvers/deliveries/general/route_pricer.h"

#include "solvers/deliveries/general/quantile_timer.h"
#include "solvers/deliveries/general/segment_pricer.h"
#include "solvers/deliveries/general/step_pricer.h"

namespace steadyplan {

std::unique_ptr<RoutePricer> pricerFor(const DeliveryProblem& problem) {
    return SegmentPricer::understands(problem) ? std::make_unique<SegmentPricer>(problem) : stepPricerFor(problem);
}

std::unique_ptr<RoutePricer> stepPricerFor(const DeliveryProblem& problem) {
    std::vector<RouteTimer> timers;
    for (int vehicle = 0; vehicle < problem.routeCount(); ++vehicle) timers.emplace_back(problem, vehicle);
    return std::make_unique<StepPricer<RouteTimer>>(problem, std::move(timers));
}

std::unique_ptr<RoutePricer> quantilePricerFor(const DeliveryProblem& problem, const QuantileDays& days,
                                               const DeliveryProblem& wary) {
    std::vector<QuantileTimer> timers;
    for (int vehicle = 0; vehicle < problem.routeCount(); ++vehicle) timers.emplace_back(problem, days, vehicle);
    return std::make_unique<StepPricer<QuantileTimer>>(wary, std::move(timers));
}

}  // namespace steadyplan
