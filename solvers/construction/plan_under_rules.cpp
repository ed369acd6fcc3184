// `auto` for construction with crews, dates or costs. The fastest search that understands most of the rules proposes a
// plan (crews/ or costs/), and annealing under all the rules, which prices each move in full, takes it from there.

#include "solvers/construction/plan_under_rules.h"

#include "model/common/invariants.h"
#include "solvers/construction/auto_construction.h"
#include "solvers/construction/costs/call_ins.h"
#include "solvers/construction/costs/order_annealing.h"
#include "solvers/construction/costs/plan_annealing.h"
#include "solvers/construction/crews/shortest_crews.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/three_points.h"
#include "solvers/search/plan_checks.h"

namespace steadyplan {
namespace {

using Scope = PlanMoves::Scope;

constexpr double kNominalShareUnderRules = 0.15;
/// The fast search's share of the time if it understands all the problem's rules, and if it leaves some out.
constexpr double kShareOfFullView = 0.97;
constexpr double kShareOfPartView = 0.3;
/// Of the rest: the share in which all crews keep one order of sites.
constexpr double kShareOfCrews = 0.55;
/// Up to this many works annealing tries every plan of interest, some of which no proposal can express.
constexpr int kFewWorks = 60;
/// A plan that is to be improved is not heated beyond this stretch of the cooling.
constexpr double kWarmFrom = 0.5;
/// Works times scenarios in the largest sample that is annealed on, and in the one for the call-in days.
constexpr double kSampledWorks = 30'000;
constexpr double kTunedWorks = 1'000'000;
constexpr double kTuningShare = 0.1;

int workCount(const ConstructionProblem& problem) {
    return std::max(1, problem.stopCount() * problem.brigadeCount());
}

int scenariosFor(const ConstructionProblem& problem, double works, int most) {
    return kSampleStep * std::clamp(static_cast<int>(works / workCount(problem) / kSampleStep), 1, most / kSampleStep);
}

/// The better of two simple orders: by due day, and by release with the sites that are quick to start first.
Plan firstPlanUnderRules(const ConstructionProblem& problem) {
    const auto frontLoad = [&](int site) {
        double load = 0;
        for (const auto& work : problem.works(site))
            load += work.days.nominal * (problem.brigadeCount() - 1 - 2 * work.brigade);
        return load;
    };
    Incumbent best;
    const auto offerSortedBy = [&](const auto& keyOf) {
        std::vector<std::pair<double, double>> keys;
        for (int site = 0; site < problem.stopCount(); ++site)
            keys.emplace_back(keyOf(problem.dates(site)), frontLoad(site));
        Route order = indices(problem.stopCount());
        std::ranges::stable_sort(order, {}, [&](int site) { return keys[site]; });
        problem.putLockedFirst(order);
        const Plan plan = dispatch(problem, order);
        best.offer(plan, scoreOnPaper(problem, plan));
    };
    offerSortedBy([](const auto& dates) { return dates.release; });
    if (problem.rulesInUse().has(Rule::dueDates))
        offerSortedBy([](const auto& dates) { return dates.due.value_or(kNever); });
    return best.plan();
}

/// What every plan must pay for its days. With whole days everywhere, the finish is whole too.
double leastValue(const ConstructionProblem& problem) {
    double finish = leastMakespan(problem);
    const bool whole =
        grainOf(problem) == 1 && problem.rulesInUse().within({Rule::crews, Rule::dueDates, Rule::dayCost}) &&
        std::ranges::all_of(indices(problem.crewCount()), [&](int crew) { return problem.crew(crew).knownPace == 1; });
    if (whole) finish = std::ceil(finish - kTolerance);
    return problem.dayCost() * finish;
}

class PaperSearch {
public:
    PaperSearch(const ConstructionProblem& problem, Worker& worker)
        : problem_(problem), worker_(worker), pricer_(problem) {}

    void run() {
        const bool hasCrews = problem_.hasSeveralCrews();
        const bool hasFastSearch = hasCrews
                                       ? problem_.flow() == Flow::free && !problem_.rulesInUse().has(Rule::dueDates)
                                       : problem_.flow() != Flow::continuousBrigades;
        const bool isProposalEnough =
            hasFastSearch && pricer_.paidCrews().empty() && hasEqualCrews() && workCount(problem_) > kFewWorks;
        const double share = isProposalEnough ? kShareOfFullView : kShareOfPartView;
        if (hasFastSearch) {
            hasCrews ? proposeShortest(share) : proposeOrder(share);
        } else {
            anneal(Scope::order, 0, share);
        }
        // Annealing from a high temperature would only undo a proposal that has heeded every rule.
        if (!isProposalEnough) anneal(Scope::crews, 0, kShareOfCrews);
        anneal(Scope::works, workCount(problem_) <= kFewWorks ? 0 : kWarmFrom, 1);
    }

private:
    bool hasEqualCrews() const {
        return std::ranges::all_of(indices(problem_.crewCount()), [this](int index) {
            const ConstructionProblem::Crew& crew = problem_.crew(index);
            return crew.knownPace == 1 && crew.available == firstAvailable(problem_, crew.brigade);
        });
    }

    void offer(const Plan& plan, const Budget& budget) {
        const Plan tuned = tuneCallIns(problem_, pricer_, plan, budget);
        const Score score = scoreOnPaper(problem_, tuned);
        STEADYPLAN_ASSERT(isWhole(problem_, tuned));
        STEADYPLAN_ASSERT(agree(problem_.timer(tuned)->time({}).value, score.value));
        worker_.best.offer(tuned, score);
    }

    void proposeShortest(double share) {
        const ConstructionProblem plain = problem_.withoutCosts();
        Incumbent shortest(
            [&](const Plan& plan, const Score& /*score*/) { worker_.best.offer(plan, scoreOnPaper(problem_, plan)); });
        const Plan start(worker_.best.plan().routes());
        shortest.offer(start, scoreOnPaper(plain, start));
        shortest.raiseBound(leastValue(plain));
        shortenCrews(plain, shortest, worker_.budget.take(share), worker_.random);
        if (!pricer_.paidCrews().empty()) offer(shortest.plan(), worker_.budget.take(kTuningShare));
    }

    void proposeOrder(double share) {
        const Route order =
            annealDatedOrder(problem_, worker_.best.plan().front(), worker_.budget.take(share), worker_.random);
        offer({order}, worker_.budget.take(kTuningShare));
    }

    void anneal(Scope scope, double from, double share) {
        if (worker_.best.proven() || worker_.budget.exhausted()) return;
        Budget own = worker_.budget.take(share);
        const double annealing = pricer_.paidCrews().empty() ? 1 : 1 - kTuningShare;
        offer(annealPlan(problem_, pricer_, worker_.best.plan(), scope, from, 1, own.take(annealing), worker_.random),
              own);
    }

    const ConstructionProblem& problem_;
    Worker& worker_;
    PlanPricer pricer_;
};

void planOnPaper(Search& search, const ConstructionProblem& problem, double share) {
    search.best().raiseBound(leastValue(problem));
    search.race(search.budget().take(share), [&](Worker& worker) {
        if (!worker.best.proven() && !worker.budget.exhausted()) PaperSearch(problem, worker).run();
    });
}

void improveOnSample(const ConstructionProblem& problem, const Round& round, Worker& worker) {
    const auto warm = [](double progress) { return kWarmFrom + (1 - kWarmFrom) * progress; };
    PlanPricer pricer(problem, round.sample);
    const double annealing = pricer.paidCrews().empty() ? 1 : 1 - kTuningShare;
    const Plan found = annealPlan(problem, pricer, round.start, Scope::works, warm(round.from), warm(round.to),
                                  worker.budget.take(annealing), worker.random);
    worker.best.offer(tuneCallIns(problem, pricer, found, worker.budget), {});
}

void planForThreePoints(Search& search, const ConstructionProblem& problem) {
    const auto improve = [&](const Round& round, Worker& worker) { improveOnSample(problem, round, worker); };
    lowerFuzzyFinish(search, problem, {.lanes = kSampleStep, .improve = improve});
}

void planForDelays(Search& search, const ConstructionProblem& problem) {
    const SolveOptions& options = search.options();
    const bool choosesStarts = problem.rulesInUse().has(Rule::idleCost);
    const int most = scenariosFor(problem, kSampledWorks, 1024);
    Budget rounds = search.budget().take(choosesStarts ? 1 - kTuningShare : 1);
    std::swap(rounds, search.budget());
    const auto improve = [&](const Round& round, Worker& worker) { improveOnSample(problem, round, worker); };
    searchInRounds(search,
                   {.fewestScenarios = std::max(kSampleStep, most / 4), .mostScenarios = most, .improve = improve});
    std::swap(rounds, search.budget());
    if (!choosesStarts || search.budget().exhausted()) return;
    // A small sample is enough to choose the routes, but not the call-in days. Those are tuned on a large one.
    constexpr int kFirstUnseen = 1 << 24;
    PlanPricer pricer(
        problem,
        Sample{
            {options.seed, Stream::search}, kFirstUnseen, scenariosFor(problem, kTunedWorks, 4096), options.objective});
    const Plan tuned = tuneCallIns(problem, pricer, search.best().plan(), search.budget());
    if (!search.budget().stopToken().stop_requested())
        search.best().offer(tuned, scoreUnderDelays(problem, tuned, options));
}

/// A cost of each day and nothing else only scales the value, so the searches for the shortest plan apply.
void planAsShortest(Search& search, const ConstructionProblem& problem) {
    const ConstructionProblem plain = problem.withoutCosts();
    SolveOptions options = search.options();
    if (options.start) options.start = Plan(options.start->routes());
    Search inner(plain, options, search.budget().take(1), [&](const Plan& plan, const Score& score) {
        if (search.best().empty() || options.objective == Objective::nominal)
            search.best().offer(plan, {.value = problem.dayCost() * score.value});
    });
    planConstruction(inner);
    // Under delays the first score was on paper, and cannot be held against the last.
    if (options.objective != Objective::nominal && (options.objective == Objective::fuzzy || problem.isUncertain()))
        search.startOver();
    search.best().offer(inner.best().plan(), {.value = problem.dayCost() * inner.best().score().value});
    search.best().raiseBound(problem.dayCost() * std::max(0.0, inner.best().bound()));
}

}  // namespace

void planUnderRules(Search& search, const ConstructionProblem& problem) {
    if (problem.rulesInUse() == RuleSet{Rule::dayCost}) return planAsShortest(search, problem);
    const SolveOptions& options = search.options();
    const Plan first = options.start ? *options.start : firstPlanUnderRules(problem);
    search.best().offer(first, scoreOnPaper(problem, first));
    const bool fuzzy = options.objective == Objective::fuzzy;
    if (options.objective == Objective::nominal || (!fuzzy && !problem.isUncertain()))
        return planOnPaper(search, problem, 1);
    if (!options.start) planOnPaper(search, problem, kNominalShareUnderRules);
    if (fuzzy) {
        planForThreePoints(search, problem);
    } else {
        planForDelays(search, problem);
    }
}

}  // namespace steadyplan
