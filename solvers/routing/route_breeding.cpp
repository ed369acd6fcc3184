#include "solvers/routing/route_breeding.h"

#include "solvers/review/plan_changes.h"
#include "solvers/search/breeding.h"

namespace steadyplan {
namespace {

constexpr double kChildIterationsPerStop = 15;
constexpr double kFounderLength = 3;  ///< in children
constexpr double kFewestChildren = 150;
constexpr double kChildrenPerStop = 0.6;
constexpr double kGenerations = 30;
constexpr int kLargestPopulation = 60;
/// Where in the whole cooling each annealing begins.
constexpr double kFounderFrom = 0;
constexpr double kChildFrom = 0.3;
constexpr double kRouteSpread = 0.2;

int usedRoutes(const Plan& plan) {
    return static_cast<int>(std::ranges::count_if(plan, [](const Route& route) { return !route.empty(); }));
}

double childLength(const Problem& problem) {
    return kChildIterationsPerStop * problem.stopCount();
}

/// Up to half of the routes that are in use: those that pass nearest to a random stop.
std::vector<int> neighbouringRoutes(const Problem& problem, const Plan& plan, Neighbours& neighbours, Random& random) {
    const std::vector<int> owners = routesByStop(problem, plan);
    const int wanted = random.between(1, std::max(1, usedRoutes(plan) / 2));
    const int seed = random.below(problem.stopCount());
    std::vector<int> routes;
    const auto add = [&](int stop) {
        if (owners[stop] != kNone && sizeOf(routes) < wanted && std::ranges::count(routes, owners[stop]) == 0)
            routes.push_back(owners[stop]);
    };
    add(seed);
    std::ranges::for_each(neighbours.of(seed), add);
    return routes;
}

/// Each of the father's `given` routes replaces the mother's that is most like it, and takes its stops out of her
/// other routes. What the replaced routes leave over is missing from the child.
Plan cross(const Problem& problem, Plan child, const Plan& father, const std::vector<int>& given) {
    std::vector<int> owners = routesByStop(problem, child);
    std::vector<bool> replaced(child.size());
    for (const int route : given) {
        std::vector<int> shared(child.size());
        for (const int stop : father[route]) {
            if (!problem.isStop(stop) || owners[stop] == kNone) continue;
            ++shared[owners[stop]];
            if (!replaced[owners[stop]]) std::erase(child[owners[stop]], stop);
        }
        int heir = kNone;
        for (int other = 0; other < sizeOf(child); ++other) {
            const bool fits = !replaced[other] && (other == route || areAlike(problem, other, route));
            if (fits && (heir == kNone || shared[other] > shared[heir])) heir = other;
        }
        child[heir] = father[route];
        replaced[heir] = true;
    }
    return child;
}

}  // namespace

bool breedingPays(const Problem& problem, const Plan& plan, double iterations) {
    return usedRoutes(plan) > 1 &&
           iterations >= std::max(kFewestChildren, kChildrenPerStop * problem.stopCount()) * childLength(problem);
}

void breedRoutes(const Problem& problem, RouteModel& model, const RuinSettings& settings, double iterations,
                 Budget budget, Worker& worker) {
    const Plan start = worker.best.plan();
    const auto improve = [&](const Plan& plan, double length, double from) {
        RuinSettings part = settings;
        part.cooling = settings.cooling.part(from, 1);
        Budget own = budget.aside(static_cast<std::int64_t>(length * childLength(problem)));
        Incumbent best([&](const Plan& better, const Score& score) { worker.best.offer(better, score); });
        ruinAndRecreate(problem, plan, model, part, own, worker.random, best);
        for (std::int64_t left = own.spent(); budget.spend() && left > 1;) --left;
        // Couriers from two plans can deadlock.
        if (best.empty()) return Individual{start};
        const Score& score = best.score();
        const bool servesAsMany = score.unserved <= worker.best.score().unserved;
        return Individual{best.plan(), score.feasible() && servesAsMany ? score.value : kNever};
    };
    const auto found = [&](int /*number*/) { return improve(start, kFounderLength, kFounderFrom); };
    const auto child = [&](const Plan& mother, const Plan& father) {
        const std::vector<int> given = neighbouringRoutes(problem, father, model.neighbours(), worker.random);
        return improve(model.complete(problem, cross(problem, mother, father, given), budget, worker.random), 1,
                       kChildFrom);
    };
    const double population =
        std::clamp<double>(iterations / childLength(problem) / kGenerations, 4, kLargestPopulation);
    breed({.population = static_cast<int>(population), .spread = kRouteSpread, .found = found, .child = child}, budget,
          worker);
}

}  // namespace steadyplan
