#include "solvers/deliveries/auto_deliveries.h"

#include "solvers/deliveries/fleet/fleet.h"
#include "solvers/deliveries/fleet/rough_routes.h"
#include "solvers/deliveries/fleet/splice_annealing.h"
#include "solvers/deliveries/general/plan_generally.h"
#include "solvers/deliveries/pricing/forward_pricer.h"
#include "solvers/deliveries/pricing/scenario_pricer.h"
#include "solvers/deliveries/pricing/time_warp_pricer.h"
#include "solvers/deliveries/sequence/sequence.h"
#include "solvers/deliveries/sequence/sequence_breeding.h"
#include "solvers/risk/criteria.h"
#include "solvers/routing/annealing_cycles.h"

namespace steadyplan {
namespace {

constexpr double kNominalShare = 0.3;
constexpr double kRoughShare = 0.35;
constexpr double kTieBreakShare = 0.1;
constexpr int kTieBreakIterationsPerStop = 2000;
constexpr Cooling kNominalCooling{2, 0.05};
constexpr Cooling kSpliceCooling{4, 0.07};
constexpr Cooling kScenarioCooling{1, 0.03};
constexpr Cooling kScenarioSpliceCooling{1.3, 0.05};
/// In each interlude.
constexpr int kSplicesPerStop = 100;
constexpr int kScenarioSplicesPerStop = 200;
constexpr double kMeltingPerStopWithSplices = 50;

std::unique_ptr<RouteModel> nominalModel(const DeliveryProblem& problem, Aim aim) {
    if (problem.rules().penalty == Penalty::hard && problem.rules().waitIfEarly) {
        return std::make_unique<Fleet<TimeWarpPricer>>(problem, aim, TimeWarpPricer(problem));
    }
    return std::make_unique<Fleet<ForwardPricer>>(problem, aim, ForwardPricer(problem));
}

RuinSettings settingsWith(Cooling cooling) {
    return {.cooling = cooling, .mayReverse = true};
}

void offerFirstPlan(Search& search, const DeliveryProblem& problem) {
    Random random(search.options().seed);
    const Plan plan =
        nominalModel(problem, Aim::value)
            ->complete(problem, search.options().start.value_or(problem.locks()), search.budget(), random);
    search.best().offer(plan, scoreOf(problem.schedule(plan)));
}

bool hasSoftWindows(const DeliveryProblem& problem) {
    return problem.rules().penalty != Penalty::hard && std::ranges::any_of(problem.stops(), [](const auto& stop) {
               return std::isfinite(stop.earliest.nominal) || std::isfinite(stop.latest.nominal);
           });
}

void lowerSoftPenalties(const DeliveryProblem& problem, Worker& worker) {
    if (problem.rules().waitIfEarly) roughOutRoutes(problem, worker.budget.take(kRoughShare), worker);
    Fleet model(problem, Aim::value, ForwardPricer(problem));
    RuinSettings settings = settingsWith(kSpliceCooling);
    settings.meltingPerStop = kMeltingPerStopWithSplices;
    settings.interlude = splicesOn(model, kSplicesPerStop);
    annealInCycles(problem, model, settings, worker.budget.take(1), worker);
}

void lowerValue(Search& search, const DeliveryProblem& problem, double share) {
    search.race(search.budget().take(share), [&](Worker& worker) {
        worker.best.raiseBound(0);
        if (isSequencing(problem)) {
            breedSequences(problem, Objective::nominal, worker.budget, worker);
        } else if (hasSoftWindows(problem)) {
            lowerSoftPenalties(problem, worker);
        } else {
            annealInCycles(problem, *nominalModel(problem, Aim::value), settingsWith(kNominalCooling), worker.budget,
                           worker);
        }
    });
}

/// Where driving is free, many plans share the best value.
void lowerDriving(Search& search, const DeliveryProblem& problem) {
    const bool proven = search.best().proven();
    const std::int64_t enough = std::int64_t{kTieBreakIterationsPerStop} * problem.stopCount();
    const double bound = search.best().bound();
    search.best().forgetBound();
    search.race(proven ? search.budget().takeAtMost(enough) : search.budget().take(1), [&](Worker& worker) {
        ruinAndRecreate(problem, Plan(worker.best.plan()), *nominalModel(problem, Aim::lessDriving),
                        settingsWith(kNominalCooling), worker.budget, worker.random, worker.best);
    });
    search.best().raiseBound(bound);
}

void lowerW1(Search& search, const DeliveryProblem& problem) {
    const Plan start = search.best().plan();
    search.startOver();
    search.best().offer(start, sequenceScore(problem, start, Objective::expected));
    search.race(search.budget().take(1),
                [&](Worker& worker) { breedSequences(problem, Objective::expected, worker.budget, worker); });
}

void lowerOnScenarios(Search& search, const DeliveryProblem& problem) {
    const bool tail = search.options().objective != Objective::expected;
    const int most = std::clamp(16'000 / std::max(1, problem.stopCount()), 64, 512);
    const auto improve = [&](const Round& round, Worker& worker) {
        Fleet model(problem, Aim::value, ScenarioPricer(problem, round.sample));
        const bool soft = hasSoftWindows(problem);
        RuinSettings settings =
            settingsWith((soft ? kScenarioSpliceCooling : kScenarioCooling).part(round.from, round.to));
        if (soft) settings.interlude = splicesOn(model, kScenarioSplicesPerStop);
        ruinAndRecreate(problem, round.start, model, settings, worker.budget, worker.random, worker.best);
    };
    searchInRounds(
        search, {.fewestScenarios = tail ? 128 : 64, .mostScenarios = tail ? 4 * most : 2 * most, .improve = improve});
}

void planPlainly(Search& search, const DeliveryProblem& problem) {
    const Objective objective = search.options().objective;
    if (objective == Objective::nominal || !problem.isUncertain()) {
        const bool drivingIsFree = problem.rules().travelCost == 0 && search.best().score().driving > 0;
        lowerValue(search, problem, drivingIsFree ? 1 - kTieBreakShare : 1);
        if (drivingIsFree) lowerDriving(search, problem);
    } else if (objective == Objective::expected && isSequencing(problem) && isW1Exact(problem)) {
        lowerW1(search, problem);
    } else {
        if (!search.options().start) lowerValue(search, problem, kNominalShare);
        lowerOnScenarios(search, problem);
    }
}

}  // namespace

void planDeliveries(Search& search) {
    const auto& problem = search.problemAs<DeliveryProblem>();
    const bool plain = problem.rulesInUse().within(kRulesOfPlainFleets);
    const SolveOptions& options = search.options();
    if (plain && options.leaveOut != LeaveOut::asInStart) offerFirstPlan(search, problem);
    const Obligations obligations = settleObligations(search, problem);
    if (plain && options.leaveOut != LeaveOut::asInStart && obligations.excused.empty() && !obligations.mayDrop) {
        planPlainly(search, problem);
    } else {
        planGenerally(search, problem, obligations);
    }
}

}  // namespace steadyplan
