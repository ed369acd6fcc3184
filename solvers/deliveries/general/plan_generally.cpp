#include "solvers/deliveries/general/plan_generally.h"

#include "model/deliveries/obstacles.h"
#include "solvers/deliveries/general/sampled_fleet.h"
#include "solvers/routing/annealing_cycles.h"

namespace steadyplan {
namespace {

constexpr double kProbeShare = 0.33;
constexpr int kProbeIterations = 2000;
constexpr double kNominalShare = 0.2;
constexpr double kPaddedShare = 0.35;
constexpr double kTieBreakShare = 0.1;
constexpr int kTieBreakIterationsPerStop = 2000;
constexpr Cooling kProbeCooling{1, 0.3};
constexpr Cooling kNominalCooling{2, 0.05};
constexpr Cooling kScenarioCooling{1, 0.03};

RuinSettings settingsFor(const DeliveryProblem& problem, Cooling cooling) {
    return {.cooling = cooling, .mayReverse = !problem.rulesInUse().has(Rule::pairs)};
}

std::vector<int> requiredStopsLacking(const DeliveryProblem& problem, const Plan& plan) {
    std::vector<int> stops = problem.missingStops(plan);
    std::erase_if(stops, [&](int stop) { return problem.isOptional(stop); });
    return stops;
}

/// Those that no valid plan can serve, with their partners.
std::vector<int> hopelessStops(const DeliveryProblem& problem) {
    const std::vector<int> free = requiredStopsLacking(problem, problem.locks());
    std::vector<int> stops;
    for (const Breach& proof : obstaclesAt(problem, free)) {
        const int partner = problem.partnerOf(proof.location);
        if (partner != kNone && !std::ranges::binary_search(free, partner)) continue;
        stops.push_back(proof.location);
        if (partner != kNone) stops.push_back(partner);
    }
    std::ranges::sort(stops);
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    return stops;
}

const Plan& planToBeginWith(Search& search) {
    if (!search.best().empty()) return search.best().plan();
    return search.options().start ? *search.options().start : search.problem().locks();
}

void offerFirstPlan(Search& search, const DeliveryProblem& problem, const Obligations& obligations) {
    Random random(search.options().seed);
    GeneralFleet model(problem, Aim::value, obligations);
    const Plan plan = model.complete(problem, planToBeginWith(search), search.budget(), random);
    search.best().offer(plan, model.score());
    // Completing chooses timings anew, and may not match those that the plan to improve came with.
    const std::optional<Plan>& start = search.options().start;
    if (!start || sizeOf(requiredStopsLacking(problem, *start)) > model.score().unserved) return;
    if (const Schedule given = problem.schedule(*start); given.feasible()) search.best().offer(*start, scoreOf(given));
}

void refineTimings(Search& search, const DeliveryProblem& problem) {
    if (!problem.rulesInUse().hasAnyOf({Rule::chosenDeparture, Rule::breaks}) ||
        search.budget().stopToken().stop_requested())
        return;
    const Plan plan = withBestTimings(problem, search.best().plan());
    search.best().offer(plan, scoreOf(problem.schedule(plan)));
}

void lowerValue(Search& search, const DeliveryProblem& problem, const Obligations& obligations, double share) {
    search.race(search.budget().take(share), [&](Worker& worker) {
        worker.best.raiseBound(0);
        GeneralFleet model(problem, Aim::value, obligations);
        annealInCycles(problem, model, settingsFor(problem, kNominalCooling), worker.budget, worker);
    });
    refineTimings(search, problem);
}

bool isDrivingFree(const DeliveryProblem& problem) {
    return std::ranges::all_of(problem.shifts(), [](const DeliveryProblem::Shift& shift) {
        return shift.travelCost == 0 && shift.dutyCost == 0 && shift.kmCost == 0;
    });
}

/// Where driving is free, many plans share the best value.
void lowerDriving(Search& search, const DeliveryProblem& problem, const Obligations& obligations) {
    const bool proven = search.best().proven();
    const std::int64_t enough = std::int64_t{kTieBreakIterationsPerStop} * problem.stopCount();
    const double bound = search.best().bound();
    search.best().forgetBound();
    search.race(proven ? search.budget().takeAtMost(enough) : search.budget().take(1), [&](Worker& worker) {
        GeneralFleet model(problem, Aim::lessDriving, obligations);
        ruinAndRecreate(problem, Plan(worker.best.plan()), model, settingsFor(problem, kNominalCooling), worker.budget,
                        worker.random, worker.best);
    });
    refineTimings(search, problem);
    search.best().raiseBound(bound);
}

/// About how much longer than planned a few stops in a row take on a bad day, as a share.
double typicalOverrun(const DeliveryProblem& problem) {
    constexpr double kStopsInARow = 4;
    double minutes = typicalLeg(problem) * problem.stopCount();
    double ownSpread = minutes * std::sqrt(problem.travel().legFactor().variance());
    const double sharedSpread = minutes * std::sqrt(problem.travel().traffic().variance());
    double skew = 0;
    for (const DeliveryProblem::Stop& stop : problem.stops()) {
        minutes += stop.service.nominal;
        ownSpread += std::sqrt(stop.service.variance());
        skew += stop.service.mean() - stop.service.nominal;
    }
    if (minutes == 0) return 0;
    return std::clamp((skew + std::hypot(ownSpread / std::sqrt(kStopsInARow), sharedSpread)) / minutes, 0.0, 1.0);
}

/// By thread: a good plan for the padded day, or none where that day breaks the hard rules. A search on paper makes
/// many more moves a second than one on scenarios, and the plan for the real day on paper has no slack anywhere.
std::vector<Plan> paddedPlans(Search& search, const DeliveryProblem& guide, const Obligations& obligations) {
    const Plan start = search.best().plan();
    return search.explore(search.budget().take(kPaddedShare), [&](Worker& worker) {
        GeneralFleet model(guide, Aim::value, obligations);
        const Plan retimed = model.complete(guide, start, worker.budget, worker.random);
        worker.best.offer(retimed, model.score());
        annealInCycles(guide, model, settingsFor(guide, kNominalCooling), worker.budget, worker);
        if (!worker.best.score().feasible()) worker.best = {};
    });
}

void lowerOnScenarios(Search& search, const DeliveryProblem& problem, const Obligations& obligations) {
    const bool tail = search.options().objective != Objective::expected;
    const DeliveryProblem guide = problem.padded(1 + (tail ? 1.5 : 1) * typicalOverrun(problem));
    const auto improve = [&](const Round& round, Worker& worker) {
        SampledFleet model(problem, guide, obligations, round.sample);
        ruinAndRecreate(problem, round.start, model, settingsFor(problem, kScenarioCooling.part(round.from, round.to)),
                        worker.budget, worker.random, worker.best);
        if (!problem.rulesInUse().hasAnyOf({Rule::chosenDeparture, Rule::breaks})) return;
        const Plan refined = model.refineTimings(worker.best.plan(), worker.budget.stopToken());
        worker.best.offer(refined, model.score());
    };
    if (search.budget().exhausted()) return;
    searchInRounds(search, {.fewestScenarios = tail ? 128 : 64, .mostScenarios = tail ? 512 : 256, .improve = improve},
                   paddedPlans(search, guide, obligations));
}

/// A stop that no vehicle may take is put on one all the same, so that the plan shows the rule that it breaks.
void serveAllRegardless(Search& search, const DeliveryProblem& problem) {
    Plan plan = search.best().plan();
    const std::vector<int> lacking = requiredStopsLacking(problem, plan);
    if (lacking.empty()) return;
    plan.front().insert(plan.front().end(), lacking.begin(), lacking.end());
    problem.settle(plan, 0);
    search.startOver();
    search.best().offer(plan, scoreOf(problem.schedule(plan)));
}

}  // namespace

Obligations settleObligations(Search& search, const DeliveryProblem& problem) {
    const SolveOptions& options = search.options();
    if (options.leaveOut == LeaveOut::never) return {};
    if (options.leaveOut == LeaveOut::asInStart) return {requiredStopsLacking(problem, options.start.value())};
    if (search.best().score().feasible() && search.best().score().unserved == 0) return {};
    Obligations obligations{hopelessStops(problem)};
    const auto servesAll = [&](const Score& score) {
        return score.feasible() && score.unserved <= sizeOf(obligations.excused);
    };
    if (servesAll(search.best().score())) return obligations;

    Random random(options.seed);
    GeneralFleet model(problem, Aim::value, obligations);
    Incumbent probed;
    const Plan first = model.complete(problem, planToBeginWith(search), search.budget(), random);
    probed.offer(first, model.score());
    const auto isOfWholeFleet = [](const Breach& proof) { return proof.location == kNone; };
    if (!servesAll(probed.score()) && std::ranges::none_of(problem.obstacles(), isOfWholeFleet)) {
        Budget budget = search.budget().take(kProbeShare);
        while (!servesAll(probed.score()) && !budget.exhausted() && !problem.freeStops().empty()) {
            Budget part = budget.takeAtMost(kProbeIterations);
            ruinAndRecreate(problem, Plan(probed.plan()), model, settingsFor(problem, kProbeCooling), part, random,
                            probed);
        }
    }
    search.best().offer(probed.plan(), probed.score());
    obligations.mayDrop = !servesAll(probed.score());
    return obligations;
}

void planGenerally(Search& search, const DeliveryProblem& problem, Obligations obligations) {
    offerFirstPlan(search, problem, obligations);
    if (search.options().objective == Objective::nominal || !problem.isUncertain()) {
        const bool tiesAbound = isDrivingFree(problem) && search.best().score().driving > 0;
        lowerValue(search, problem, obligations, tiesAbound ? 1 - kTieBreakShare : 1);
        if (tiesAbound) lowerDriving(search, problem, obligations);
    } else {
        if (!search.options().start || obligations.mayDrop) lowerValue(search, problem, obligations, kNominalShare);
        lowerOnScenarios(search, problem, {requiredStopsLacking(problem, search.best().plan())});
    }
    if (search.options().leaveOut == LeaveOut::never) serveAllRegardless(search, problem);
}

Plan withBestTimings(const DeliveryProblem& problem, Plan plan) {
    const double evenRate = problem.rules().longestDutyCost;
    std::vector<RouteCost> routes(plan.size());
    for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle) {
        if (!plan[vehicle].empty())
            routes[vehicle] = RouteTimer(problem, vehicle).cost(plan[vehicle], plan.timing(vehicle));
    }
    for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle) {
        if (plan[vehicle].empty()) continue;
        double longestOther = 0;
        for (int other = 0; other < sizeOf(plan); ++other)
            longestOther = std::max(longestOther, other == vehicle ? 0 : routes[other].duty);
        const auto withEvenDays = [&](RouteCost route) {
            route.cost += evenRate * std::max(longestOther, route.duty);
            return route;
        };
        for (const double dutyWeight : {0.0, evenRate}) {
            const RouteCost chosen = RouteTimer(problem, vehicle).choose(plan[vehicle], {.duty = dutyWeight});
            if (RouteWeights().prefers(withEvenDays(chosen), withEvenDays(routes[vehicle]))) routes[vehicle] = chosen;
            if (evenRate == 0) break;
        }
        plan.setTiming(vehicle, routes[vehicle].timing);
    }
    return plan;
}

}  // namespace steadyplan
