// What each objective is worth, and which plan it chooses, on cases worked on paper.
#include "solvers/risk/criteria.h"
#include "solvers/search/objective.h"
#include "solvers/solve.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

double summaryOfOneTo(int count, Objective objective) {
    std::vector<double> values;
    for (int value = 1; value <= count; ++value) values.push_back(value);
    return summarise(objective, std::span(values));
}

TEST(Objectives, TheWorstTenthIsRoundedUpToWholeScenarios) {
    EXPECT_EQ(summaryOfOneTo(3, Objective::cautious), 3);
    EXPECT_EQ(summaryOfOneTo(10, Objective::cautious), 10);
    EXPECT_EQ(summaryOfOneTo(11, Objective::cautious), 10.5);
    EXPECT_EQ(summaryOfOneTo(30, Objective::cautious), 29);
    EXPECT_EQ(summaryOfOneTo(7, Objective::expected), 4);
    EXPECT_EQ(summaryOfOneTo(7, Objective::meanPlusSpread), 4 + 2);
}

TEST(Objectives, WhereW1IsExactTheSearchFindsItsLeast) {
    int unlikeOnPaper = 0;
    for (int seed = 1; seed <= 4; ++seed) {
        Project project = plainProject(Kind::deliveries, 7, 1, seed);
        project.uncertainty = {.travelCv = 0.2, .serviceCv = 0.2};
        auto& rules = std::get<Deliveries>(project.data).rules;
        rules.penalty = Penalty::perMiss;
        rules.waitIfEarly = false;
        const auto made = makeProblem(project);
        const auto& problem = dynamic_cast<const DeliveryProblem&>(*made);
        ASSERT_TRUE(isW1Exact(problem));
        const auto expectedCost = [&](const Plan& plan) {
            const WindowRisk risk = windowRisk(problem, plan);
            return risk.w1 + risk.otherCosts;
        };
        const auto solvedFor = [&](Objective objective) {
            return expectedCost(solve(problem, {.objective = objective, .iterations = 2000, .threads = 1}).plan);
        };
        Plan order{indices(7)};
        double least = expectedCost(order);
        while (std::ranges::next_permutation(order[0]).found) least = std::min(least, expectedCost(order));
        EXPECT_NEAR(solvedFor(Objective::expected), least, 1e-3 * least) << seed;
        unlikeOnPaper += solvedFor(Objective::nominal) > 1.001 * least ? 1 : 0;
    }
    EXPECT_GT(unlikeOnPaper, 0);
}

/// The one random time of each case, X. Its worst tenth has a mean of 20 + 1.755 · 6 = 30.53.
Duration erratic() {
    return Duration::meanSd(20, 6);
}

struct Choice {
    Plan plan;
    double value = 0;
};

/// Routes are sorted, since couriers are alike and the order of stops at one place is of no account.
void expectChosen(const Project& project, Objective objective, const Choice& best) {
    SCOPED_TRACE(keyword(objective));
    const auto problem = makeProblem(project);
    Solution solution = solve(*problem, {.objective = objective, .iterations = 600, .threads = 1});
    if (problem->kind() == Kind::couriers) {
        for (Route& route : solution.plan) std::ranges::sort(route);
        std::sort(solution.plan.begin(), solution.plan.end());
    }
    EXPECT_EQ(solution.plan, best.plan);
    // Three standard errors of the worst tenth of X in 10,000 scenarios.
    EXPECT_NEAR(solution.value, best.value, 0.35);
}

TEST(Objectives, CautiousDeliveriesPayASureMinuteToAvoidALongDelay) {
    Project project = projectFrom(Kind::deliveries, R"("depot": {"id": "d", "x": 0, "y": 0},
        "rules": {"travel_cost": 0, "return_to_depot": false},
        "customers": [{"id": "A", "x": 10, "y": 0, "latest": 10, "late_penalty": 1},
                      {"id": "B", "x": 10, "y": 0, "latest": 36, "late_penalty": 1, "service": 1}])");
    std::get<Deliveries>(project.data).customers[0].service = erratic();
    // After A, B is late by X - 26 if at all: 0.50 on average, and 4.53 in the worst tenth. After B, A is late by 1.
    expectChosen(project, Objective::expected, {{{0, 1}}, 0.5});
    expectChosen(project, Objective::cautious, {{{1, 0}}, 1});
}

TEST(Objectives, CautiousWorksPutTheErraticOneBesideALongOne) {
    Project project = projectFrom(Kind::construction, R"("brigades": [{"id": "a"}, {"id": "b"}],
        "sites": [{"id": "P", "durations": [19, 20]}, {"id": "Q", "durations": [20, 19]}])");
    std::get<Construction>(project.data).sites[0].durations[1] = erratic();
    // P first takes 38 + max(X, 20), with a mean of 60.39, and Q first 39 + X.
    expectChosen(project, Objective::expected, {{{1, 0}}, 39 + 20});
    expectChosen(project, Objective::cautious, {{{0, 1}}, 38 + 30.53});
}

TEST(Objectives, CautiousCouriersLeaveTheErraticStopARouteOfItsOwn) {
    Project project = projectFrom(Kind::couriers, R"("depot": {"id": "d", "x": 0, "y": 0},
        "couriers": [{"id": "1"}, {"id": "2"}], "firms": [{"head_office": {"id": "X", "x": 1, "y": 0}},
        {"head_office": {"id": "Y", "x": 1, "y": 0, "service": 22}}, {"head_office": {"id": "Z", "x": 1, "y": 0, "service": 4}}])");
    std::get<Couriers>(project.data).firms[0].headOffice.service = erratic();
    // With Z beside X the day takes 2 + max(X + 4, 22), and with Z beside Y 2 + max(X, 26), whose mean is 28.5.
    expectChosen(project, Objective::expected, {{{0, 2}, {1}}, 27.53});
    expectChosen(project, Objective::cautious, {{{0}, {1, 2}}, 2 + 30.53});
}

}  // namespace
}  // namespace steadyplan
