#include "solvers/review/plan_changes.h"

#include <map>

#include "model/deliveries/delivery_problem.h"
#include "solvers/routing/ruin_recreate.h"

namespace steadyplan {

bool areAlike(const Problem& problem, int a, int b) {
    const auto* deliveries = dynamic_cast<const DeliveryProblem*>(&problem);
    return problem.locks()[a].empty() && problem.locks()[b].empty() &&
           (deliveries == nullptr || deliveries->shifts()[a] == deliveries->shifts()[b]);
}

std::optional<Plan> salvage(const Problem& problem, const PlanIds& ids) {
    std::map<std::string_view, int> unplaced;
    for (const int stop : problem.freeStops()) unplaced[problem.roster().locations[stop].place.label.id] = stop;
    Plan plan = problem.locks();
    for (int route = 0; route < std::min(sizeOf(ids), sizeOf(plan)); ++route) {
        for (const std::string& id : ids[route]) {
            if (const auto entry = unplaced.extract(id)) plan[route].push_back(entry.mapped());
        }
    }
    plan = dealOutTheRest(problem, std::move(plan));
    if (std::ranges::count(problem.schedule(plan).breaches, Breach::Rule::headOffice, &Breach::rule) > 0)
        return std::nullopt;
    return plan;
}

std::vector<int> routesByStop(const Problem& problem, const Plan& plan) {
    std::vector<int> routes(problem.roster().locations.size(), kNone);
    for (int route = 0; route < sizeOf(plan); ++route) {
        for (const int stop : plan[route]) routes[stop] = route;
    }
    routes.resize(problem.stopCount());
    return routes;
}

Plan keepOwners(const Problem& problem, const Plan& before, Plan after) {
    const std::vector<int> owners = routesByStop(problem, before);
    const auto kept = [&](const Route& route, int owner) {
        return std::ranges::count_if(route, [&](int entry) { return problem.isStop(entry) && owners[entry] == owner; });
    };
    for (bool traded = true; std::exchange(traded, false);) {
        for (int a = 0; a < sizeOf(after); ++a) {
            for (int b = 0; b < a; ++b) {
                if (!areAlike(problem, a, b) ||
                    kept(after[a], b) + kept(after[b], a) <= kept(after[a], a) + kept(after[b], b))
                    continue;
                after.swapRoutes(a, b);
                traded = true;
            }
        }
    }
    return after;
}

std::vector<bool> stopsThatDiffer(const Problem& problem, const Plan& a, const Plan& b) {
    const auto placesIn = [&](const Plan& plan) {
        std::vector<std::pair<int, int>> places(problem.roster().locations.size(), {kNone, kNone});
        for (int route = 0; route < sizeOf(plan); ++route) {
            for (int previous = kNone; const int stop : plan[route])
                places[stop] = {route, std::exchange(previous, stop)};
        }
        places.resize(problem.stopCount());
        return places;
    };
    std::vector<bool> differs;
    std::ranges::transform(placesIn(a), placesIn(b), std::back_inserter(differs), std::not_equal_to());
    return differs;
}

Plan withStopMoved(Plan plan, int stop, Placement placement) {
    if (placement.anchor == stop) return plan;
    for (Route& route : plan) std::erase(route, stop);
    Route& route = plan[placement.route];
    const auto anchor = std::ranges::find(route, placement.anchor);
    route.insert(anchor != route.end() && placement.after ? anchor + 1 : anchor, stop);
    return plan;
}

}  // namespace steadyplan
