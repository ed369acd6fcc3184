#include "model/variation.h"
#include "solvers/review/plan_changes.h"
#include "solvers/review/review.h"
#include "solvers/risk/difference.h"
#include "solvers/risk/drivers.h"
#include "solvers/risk/insight.h"
#include "solvers/risk/stability.h"
#include "solvers/risk/sweep.h"
#include "solvers/search/parallel.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

/// The drive to A takes 100 ± 10 minutes, and A closes at 110.
Project oneDrive() {
    return projectFrom(Kind::deliveries, R"("depot": {"id": "d", "x": 0, "y": 0}, "uncertainty": {"travel_cv": 0.1},
        "rules": {"travel_cost": 1, "return_to_depot": false}, "customers": [{"id": "A", "x": 100, "y": 0, "latest": 110, "late_penalty": 0}])");
}

TEST(Simulation, GivesTheFiguresOfANormalDrive) {
    const Risk risk = simulate(*makeProblem(oneDrive()), {{0}}, {100'000}).value();
    EXPECT_NEAR(risk.mean, 100, 0.1);
    EXPECT_NEAR(risk.sd, 10, 0.1);
    EXPECT_NEAR(risk.p80, 108.42, 0.2);
    EXPECT_NEAR(risk.p90, 112.82, 0.2);
    EXPECT_NEAR(risk.worstTenth, 117.55, 0.2);
    EXPECT_NEAR(risk.visits.at(0).onTime, 0.8413, 0.005);
}

TEST(Simulation, OneSharedFactorDoesNotAverageOut) {
    Project project = plainProject(Kind::construction, 30, 1);
    project.uncertainty = {.sharedCv = 0.1};
    const Risk risk = simulate(*makeProblem(project), {indices(30)}, {}).value();
    EXPECT_NEAR(risk.sd / risk.mean, 0.1, 0.003);
}

TEST(Simulation, TwoEqualRoutesAreEachCriticalHalfTheTime) {
    const auto problem = makeProblem(
        projectFrom(Kind::couriers, R"("depot": {"id": "d", "x": 0, "y": 0}, "uncertainty": {"travel_cv": 0.2},
        "couriers": [{"id": "1"}, {"id": "2"}], "firms": [{"head_office": {"id": "a", "x": 9, "y": 0}}, {"head_office": {"id": "b", "x": 0, "y": 9}}])"));
    const Risk risk = simulate(*problem, {{0}, {1}}, {}).value();
    for (const VisitRisk& visit : risk.visits) EXPECT_NEAR(visit.critical, 0.5, 0.02);
}

TEST(Simulation, DoesNotDependOnThreadsAndKeepsItsDaysFromTheSearch) {
    for (const Kind kind : kAllKinds) {
        const auto problem = makeProblem(plainProject(kind, 20, 3));
        Random random(1);
        const Plan plan = randomPlan(*problem, random);
        const Risk one = simulate(*problem, plan, {3001, 4, 1}).value();
        const Risk many = simulate(*problem, plan, {3001, 4, 5}).value();
        EXPECT_EQ(one.values, many.values);
        EXPECT_EQ(std::tie(one.mean, one.sd, one.visits[2].critical),
                  std::tie(many.mean, many.sd, many.visits[2].critical));
        EXPECT_NE(one.values, simulate(*problem, plan, {3001, 4, 1, Stream::search})->values);
    }
}

TEST(Difference, IsPairedByScenario) {
    const Difference difference = differenceOf({.values = {10, 200, 3000}}, {.values = {9, 198, 2997}});
    EXPECT_DOUBLE_EQ(difference.mean, -2);
    EXPECT_NEAR(difference.ciHigh, -2 + 4.303 / std::sqrt(3), 0.01);  // Student's t with two degrees of freedom
    EXPECT_EQ(difference.secondBetter, 1);
    EXPECT_TRUE(difference.isNoise());
}

TEST(Stability, IsToldInThePlannersUnits) {
    const Terms terms = makeProblem(plainProject(Kind::couriers, 3, 1))->roster().terms;
    const Stability stability{
        .regrets = {6, 18, 0}, .percents = {4, 6}, .regret = 8, .percent = 5, .percentRadius = 1.5, .meanValue = 200};
    EXPECT_EQ(describeStability(stability, terms),
              "On average 8 min worse than a plan made with hindsight: 5% (± 1.5). In 1 of 3 scenarios hindsight costs "
              "nothing; those give no percentage.");
    EXPECT_EQ(describeStability({.regret = 0.01, .percent = 0.005, .meanValue = 200}, terms),
              "On average no worse than a plan made with hindsight.");
}

TEST(Stability, IsTheRegretAgainstTheBestWithHindsight) {
    // Two sites with no uncertainty: one order takes 11 days, and the other 7.
    const auto problem = makeProblem(projectFrom(Kind::construction, R"("brigades": [{"id": "a"}, {"id": "b"}],
        "sites": [{"id": "P", "durations": [5, 1]}, {"id": "Q", "durations": [1, 5]}])"));
    const auto results = measureStability(*problem, {{{0, 1}}, {{1, 0}}}, {.scenarios = 5});
    EXPECT_NEAR(results[0].percent.value(), 100 * 4 / 7.0, 1e-9);
    EXPECT_EQ(results[1].regret, 0);
}

TEST(Stability, CountsTheScenariosInWhichHindsightCostsNothing) {
    Project project = oneDrive();
    auto& data = std::get<Deliveries>(project.data);
    data.rules.travelCost = 0;
    data.customers[0].latePenalty = 1;
    const Stability stability = measureStability(*makeProblem(project), {{{0}}}, {}).front();
    EXPECT_NEAR(stability.leftOut(), 84, 12);
    EXPECT_EQ(stability.percent, 0);
}

TEST(Stability, AWeakResolveDoesNotFlatterABadPlan) {
    const auto problem = makeProblem(plainProject(Kind::construction, 15, 5));
    const std::vector<Plan> plans{{indices(15)}, solve(*problem, {.iterations = 300, .threads = 1}).plan};
    const auto results = measureStability(*problem, plans, {.scenarios = 20, .algorithm = "tabu", .iterations = 1});
    EXPECT_GT(results[0].percent.value(), results[0].ownPercent.value());
    EXPECT_EQ(results[0].regrets, measureStability(*problem, plans, {20, 1, 3, "tabu", 1})[0].regrets);
}

TEST(Sweep, StartsFromTheValueOnPaperAndRises) {
    const Project project = plainProject(Kind::construction, 10, 5);
    const Sweep sweep = sweepVariation(project, {{indices(10)}}, {2000});
    EXPECT_EQ(std::pair(sweep.levels.front(), sweep.levels.back()), std::pair(0.0, 0.5));
    EXPECT_NEAR(sweep.means[0].front(), makeProblem(project)->schedule({indices(10)}).value, 1e-6);
    EXPECT_TRUE(std::ranges::is_sorted(sweep.means[0]));
    EXPECT_NEAR(variationOf(withVariation(project, 0.35)), 0.35, 1e-9);
}

TEST(Insight, FindsTheOneDriveThatMattersAndWhatCanBePromised) {
    Project project = oneDrive();
    project.plans = {{"Plan", {{"A"}}}};
    Review review = reviewOnPaper(std::make_shared<const Project>(project));
    completeReview(review, 10'000, 1, 2);
    const Appraisal& plan = *review.plans.front();
    EXPECT_THAT(plan.drivers->ranked.at(0).what, Says("drive from d to A"));
    EXPECT_NEAR(plan.insight->moment(0, 0.9), 112.8, 1.5);
    EXPECT_THAT(plan.insight->explain(*review.problem, plan.schedule, *plan.risk, 0, 0.9), Says("90% confidence"));
    EXPECT_NEAR(chanceOfMeeting(*plan.risk, 100), 0.5, 0.02);
}

TEST(PlanChanges, SalvageDropsWhatIsGoneAndPutsWhatIsNewInItsBestPlace) {
    const auto problem = makeProblem(plainProject(Kind::construction, 3, 2));
    const std::vector choices{Plan{{2, 0, 1}}, Plan{{2, 1, 0}}, Plan{{1, 2, 0}}};
    EXPECT_EQ(salvage(*problem, {{"s3", "gone", "s1"}}),
              std::ranges::min(choices, {}, [&](const Plan& plan) { return problem->schedule(plan).value; }));
    EXPECT_EQ(keepOwners(*makeProblem(plainProject(Kind::deliveries, 3, 2)), {{0}, {1, 2}}, {{2, 1}, {0}}),
              (Plan{{0}, {2, 1}}));
}

TEST(Threads, AFailureReturnsToTheCaller) {
    const auto task = [](int index, int) {
        if (index == 17) throw InputError("row 17");
    };
    EXPECT_EQ(refusalOf([&] { forEachIndex(50, 3, task); }), "row 17");
}

}  // namespace
}  // namespace steadyplan
