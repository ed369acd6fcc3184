// The papers' methods and criteria.
#include "solvers/construction/papers/critical_blocks.h"
#include "solvers/construction/papers/evolution.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/couriers/papers/state_model.h"
#include "solvers/risk/criteria.h"
#include "solvers/risk/simulation.h"
#include "solvers/search/order_moves.h"
#include "solvers/search/tabu.h"
#include "solvers/solve.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;

Project windowsProject(int seed) {
    Project project = plainProject(Kind::deliveries, 15, 1, seed);
    std::get<Deliveries>(project.data).rules = {
        .penalty = Penalty::perMiss, .waitIfEarly = false, .returnToDepot = false};
    project.uncertainty.windowCv = 0.1;
    return project;
}

TEST(W1, IsTheSimulatedMean) {
    for (int seed = 0; seed < 10; ++seed) {
        const auto problem = makeProblem(windowsProject(seed));
        const Plan plan = solve(*problem, {.iterations = 50, .threads = 1}).plan;
        const Risk risk = simulate(*problem, plan, {40'000}).value();
        EXPECT_NEAR(criteriaOf(*problem, plan).at("w1"), risk.mean, 4 * risk.sd / 200) << seed;
    }
}

TEST(W2, CountsEachChanceAsATimesTwoLessA) {
    // The arrival is centred on the closing time, so the chance of being late is a half.
    const auto problem = makeProblem(
        projectFrom(Kind::deliveries, R"("depot": {"id": "d", "x": 0, "y": 0}, "uncertainty": {"travel_cv": 0.1},
        "rules": {"penalty": "per_miss", "wait_if_early": false}, "customers": [{"id": "a", "x": 10, "y": 0, "latest": 10, "late_penalty": 8}])"));
    EXPECT_NEAR(criteriaOf(*problem, {{0}}).at("w1"), 8 * 0.5, 1e-4);
    EXPECT_NEAR(criteriaOf(*problem, {{0}}).at("w2"), 8 * 0.5 * 1.5, 1e-4);
}

TEST(FlowCriteria, MatchTheirFormulas) {
    const auto problem = makeProblem(projectFrom(Kind::construction, R"("brigades": [{"id": "a"}, {"id": "b"}],
        "sites": [{"id": "P", "durations": [12, {"min": 1, "likely": 5, "max": 7}]}])"));
    EXPECT_DOUBLE_EQ(criteriaOf(*problem, {{0}}).at("fp"), 17 + 0.25 * 13);  // the root of 144 + 25
    EXPECT_DOUBLE_EQ(criteriaOf(*problem, {{0}}).at("fn"), ((10 + 1) + 2 * 17 + (16 + 7)) / 4.0);  // 12 is 10/12/16
}

TEST(Pmx, FollowsTheMappingOfTheMiddles) {
    // The middles 3 4 5 and 0 5 7 map 0 to 3, and 7 by way of 5 to 4.
    EXPECT_THAT(crossPmx({0, 1, 2, 3, 4, 5, 6, 7}, {2, 6, 4, 0, 5, 7, 1, 3}, 3, 6),
                ElementsAre(3, 1, 2, 0, 5, 7, 6, 4));
}

TEST(TabuList, ForgetsTheOldestFirst) {
    TabuList list(3, 2);
    list.add(0, 1, 10);
    list.add(0, 1, 20);
    EXPECT_EQ(list.queued(0, 1), 10);
    list.add(2, 0, 5);
    EXPECT_EQ(list.queued(0, 1), 20);
    EXPECT_EQ(list.queued(1, 1), kNever);
}

TEST(CriticalBlocks, NoSkippedMoveWouldHaveShortenedTheFreeFlow) {
    int skipped = 0;
    for (int seed = 0; seed < 200; ++seed) {
        Project project = randomProject(Kind::construction, 12, seed);
        std::get<Construction>(project.data).rules.flow = Flow::free;
        const ConstructionProblem problem(std::get<Construction>(project.data), {});
        Random random(seed);
        const Route order = randomPlan(problem, random).front();
        CriticalBlocks blocks(problem);
        blocks.find(order);
        for (int move = 0; move < 12 * 12; ++move) {
            if (move / 12 == move % 12 || !blocks.sameInterior(move / 12, move % 12)) continue;
            Route moved = order;
            moveItem(moved, move / 12, move % 12);
            ASSERT_GE(makespanOf(problem, moved), makespanOf(problem, order)) << seed;
            ++skipped;
        }
    }
    EXPECT_GT(skipped, 1000);
}

TEST(Neh, InsertsTheLongestSitesFirst) {
    // R is placed first; P before it gives 10 and after it 9; Q then gives 11, 10 and 10, and takes the first of the
    // best.
    const auto problem =
        makeProblem(projectFrom(Kind::construction, R"("brigades": [{"id": "a"}, {"id": "b"}], "sites": [
        {"id": "P", "durations": [2, 2]}, {"id": "Q", "durations": [2, 1]}, {"id": "R", "durations": [1, 6]}])"));
    EXPECT_EQ(problem->idsOf(solve(*problem, {.algorithm = "neh"}).plan), (PlanIds{{"R", "Q", "P"}}));
}

TEST(PublishedSearches, ImproveOnWhereTheyStart) {
    const auto windows = makeProblem(windowsProject(1));
    EXPECT_LT(solve(*windows, {.algorithm = "tabu-swap"}).value, windows->schedule({indices(15)}).value);
    const auto flow = makeProblem(plainProject(Kind::construction, 20, 8));
    const auto valueOf = [&](const char* algorithm) { return solve(*flow, {.algorithm = algorithm}).value; };
    EXPECT_LT(valueOf("tabu"), valueOf("neh"));
    EXPECT_LT(valueOf("memetic"), valueOf("genetic"));
    EXPECT_LT(valueOf("genetic"), flow->schedule({indices(20)}).value);
}

TEST(TabuInsert, SkipsMovesInsideBlocksUnlessToldNotTo) {
    Project project = plainProject(Kind::deliveries, 25, 1);
    auto& data = std::get<Deliveries>(project.data);
    data.rules = {.deadlineOn = Deadline::finish, .returnToDepot = false};
    for (Customer& customer : data.customers) customer.earliest.reset();
    const auto skipped = [&](const std::map<std::string, double>& parameters) {
        return solve(*makeProblem(project), {.algorithm = "tabu-insert", .iterations = 50, .parameters = parameters})
            .statistics.at("moves_skipped_percent");
    };
    EXPECT_GT(skipped({{"theta", 1}}), skipped({{"theta", 0}}));
    EXPECT_EQ(skipped({{"no-blocks", 1}}), 0);
}

TEST(PublishedSearches, SayWhichRuleTheyNeed) {
    const auto fleet = makeProblem(plainProject(Kind::deliveries, 5, 2));
    EXPECT_THAT(refusalOf([&] { solve(*fleet, {.algorithm = "tabu-swap"}); }),
                Says("one vehicle", "per_miss", "wait_if_early"));
    EXPECT_THAT(refusalOf([&] { solve(*fleet, {.algorithm = "neh"}); }), Says("tabu-insert"));
}

TEST(DecisionRules, FollowTheTrajectoriesWorkedOnPaper) {
    const auto problem = makeProblem(
        projectFrom(Kind::couriers, R"("depot": {"id": "d", "x": 0, "y": 0}, "couriers": [{"id": "1"}, {"id": "2"}],
        "firms": [{"head_office": {"id": "A", "x": -6.5, "y": 0}},
        {"head_office": {"id": "B", "x": 10, "y": 0}, "branches": [{"id": "b1", "x": 12, "y": 0}, {"id": "b2", "x": 14, "y": 0}]},
        {"head_office": {"id": "C", "x": -6, "y": 0}, "branches": [{"id": "c1", "x": -7, "y": 0}]}])"));
    const auto follow = [&](const char* rule) {
        const Solution solution = solve(*problem, {.algorithm = rule});
        return std::pair(problem->idsOf(solution.plan), solution.value);
    };
    // At 0 the priorities are B 2/10, C 1/6 and A 0. At 6 one courier is free, so only C's branch is a goal...
    EXPECT_EQ(follow("substitution-1"), std::pair(PlanIds{{"C", "c1", "A", "b1"}, {"B", "b2"}}, 10 + 18.5 + 12));
    // ...unless there is a goal for each courier, and A is nearer. Either way the first courier then waits until B is
    // reached at 10, and has the first choice of its branches.
    EXPECT_EQ(follow("substitution-2"), std::pair(PlanIds{{"C", "A", "c1", "b1"}, {"B", "b2"}}, 10.0 + 19 + 12));
    // Both go west. B is reached at 23, and only then can the first courier leave c1 for b1.
    EXPECT_EQ(follow("nearest"), std::pair(PlanIds{{"C", "c1", "b1"}, {"A", "B", "b2"}}, 23.0 + 19 + 12));
}

/// Tries every decision for the couriers from `courier` on, and returns the soonest finish.
double explore(const StateModel& model, const StateModel::State& state, StateModel::Decision decision, int courier) {
    if (courier == sizeOf(decision)) {
        StateModel::State next = state;
        const bool moved = model.advance(next, decision);
        if (model.isGoal(next)) return next.time;
        return moved && !model.isInadmissible(next)
                   ? explore(model, next, std::vector(decision.size(), StateModel::kWait), 0)
                   : kNever;
    }
    double best = explore(model, state, decision, courier + 1);
    for (int location = 0; location <= model.problem().depot(); ++location) {
        const bool taken = location != model.problem().depot() && std::ranges::count(decision, location) > 0;
        if (taken || state.couriers[courier].doing != StateModel::Doing::free ||
            !model.allows(state, courier, location))
            continue;
        decision[courier] = location;
        best = std::min(best, explore(model, state, decision, courier + 1));
    }
    return best;
}

TEST(StateModel, SearchedExhaustivelyGivesTheOptimum) {
    for (int seed = 0; seed < 25; ++seed) {
        const CourierProblem problem(std::get<Couriers>(randomProject(Kind::couriers, 3, seed).data), {});
        const StateModel model(problem);
        EXPECT_NEAR(explore(model, model.initial(), std::vector(problem.routeCount(), StateModel::kWait), 0),
                    bruteForce(problem).value, 1e-9)
            << seed;
    }
}

}  // namespace
}  // namespace steadyplan
