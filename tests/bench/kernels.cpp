// Vector lanes beside the plain timing function, and two threads beside one. Arguments 0 to 2 are the kinds.
#include <benchmark/benchmark.h>

#include "solvers/construction/pricing/sampled_flow.h"
#include "solvers/risk/simulation.h"
#include "solvers/solve.h"
#include "tests/support/projects.h"

namespace steadyplan {
namespace {

/// 100 stops on five routes, or 100 sites for 20 brigades.
struct Case {
    explicit Case(Kind kind, bool certain = false) {
        Project project = plainProject(kind, 100, kind == Kind::construction ? 20 : 5);
        if (certain) project.uncertainty = {};
        problem = makeProblem(project);
        Random random(1);
        plan = randomPlan(*problem, random);
    }

    std::shared_ptr<const Problem> problem;
    Plan plan;
};

void simulatePlainly(benchmark::State& state) {
    const Case own(static_cast<Kind>(state.range(0)));
    const ScenarioFamily family(1, Stream::report);
    const auto timer = own.problem->timer(own.plan);
    for (int number = 0; state.KeepRunning();) benchmark::DoNotOptimize(timer->time({family, number++}).value);
    state.SetItemsProcessed(state.iterations());
}
BENCHMARK(simulatePlainly)->DenseRange(0, 2)->ArgName("kind");

void simulateOnLanes(benchmark::State& state) {
    const Case own(static_cast<Kind>(state.range(0)));
    while (state.KeepRunning()) simulate(*own.problem, own.plan, {.threads = static_cast<int>(state.range(1))});
    state.SetItemsProcessed(state.iterations() * SimulationOptions().scenarios);
}
BENCHMARK(simulateOnLanes)->ArgsProduct({{0, 1, 2}, {1, 2}})->ArgNames({"kind", "threads"})->UseRealTime();

/// With no draws to make.
void timeFlowPlainly(benchmark::State& state) {
    const Case own(Kind::construction, true);
    const auto timer = own.problem->timer(own.plan);
    while (state.KeepRunning()) benchmark::DoNotOptimize(timer->time({}).value);
    state.SetItemsProcessed(state.iterations());
}
BENCHMARK(timeFlowPlainly);

/// One pass times the order in every scenario of a sample, and prices every place for one site too.
void timeFlowOnLanes(benchmark::State& state) {
    constexpr int kScenarios = 128;
    const Case own(Kind::construction);
    SampledFlow flow(dynamic_cast<const ConstructionProblem&>(*own.problem), {{1, Stream::search}, 0, kScenarios},
                     own.plan[0]);
    const Route rest(own.plan[0].begin() + 1, own.plan[0].end());
    while (state.KeepRunning()) benchmark::DoNotOptimize(flow.price(rest, own.plan[0][0]).front());
    state.SetItemsProcessed(state.iterations() * kScenarios);
    state.counters["cells"] = {100.0 * 20 * kScenarios, benchmark::Counter::kIsIterationInvariantRate};
}
BENCHMARK(timeFlowOnLanes);

/// Each thread runs the same count of iterations.
void search(benchmark::State& state) {
    constexpr int kIterations = 20'000;
    const Case own(static_cast<Kind>(state.range(0)));
    const int threads = static_cast<int>(state.range(1));
    for (std::uint64_t seed = 0; state.KeepRunning(); ++seed)
        solve(*own.problem, {.iterations = kIterations, .threads = threads, .seed = seed});
    state.SetItemsProcessed(state.iterations() * kIterations * threads);
}
BENCHMARK(search)->Iterations(5)->ArgsProduct({{0, 1, 2}, {1, 2}})->ArgNames({"kind", "threads"})->UseRealTime();

}  // namespace
}  // namespace steadyplan
