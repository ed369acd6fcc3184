#include "solvers/deliveries/fleet/rough_routes.h"

#include "solvers/deliveries/fleet/fleet.h"
#include "solvers/deliveries/fleet_annealing.h"
#include "solvers/deliveries/pricing/time_warp_pricer.h"
#include "solvers/routing/annealing_cycles.h"

namespace steadyplan {
namespace {

constexpr Cooling kRoughCooling{5, 0.15};

}  // namespace

void roughOutRoutes(const DeliveryProblem& problem, Budget budget, Worker& worker) {
    Fleet model(problem, Aim::value, TimeWarpPricer(problem, typicalRate(problem)));
    const auto passOn = [&](const Plan& plan, const Score&) {
        worker.best.offer(plan, scoreOf(problem.schedule(plan)));
    };
    Worker rough{worker.index, budget, Random(worker.random.bits()), Incumbent(passOn)};
    const WorkingPlan start(problem, worker.best.plan());
    model.reload(start, indices(start.routeCount()));
    model.cost(start);
    rough.best.offer(start.routes(), model.score());
    rough.best.raiseBound(0);
    annealInCycles(problem, model, fleetSettings(problem, kRoughCooling), std::move(budget), rough);
}

}  // namespace steadyplan
