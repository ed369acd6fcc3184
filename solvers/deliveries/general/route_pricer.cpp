#include "solvers/deliveries/general/route_pricer.h"

#include "solvers/deliveries/general/segment_pricer.h"
#include "solvers/deliveries/general/step_pricer.h"

namespace steadyplan {

std::unique_ptr<RoutePricer> pricerFor(const DeliveryProblem& problem) {
    if (SegmentPricer::understands(problem)) return std::make_unique<SegmentPricer>(problem);
    return std::make_unique<StepPricer>(problem);
}

}  // namespace steadyplan
