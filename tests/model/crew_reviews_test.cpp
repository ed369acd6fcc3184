// Hand moves, locks, cards and advice where there are crews and costs.
#include "model/io/project_file.h"
#include "solvers/review/hand_moves.h"
#include "solvers/review/plan_changes.h"
#include "solvers/review/plan_locks.h"
#include "solvers/review/summaries.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"
#include "tests/support/two_crews.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;
using testing::Not;

enum { kA, kB, kC };

Review reviewOf(const nlohmann::json& file, double variation = 0) {
    std::vector<std::string> warnings;
    Project project = parseProject(file.dump(), warnings);
    project.uncertainty.workCv = variation;
    Review review = reviewOnPaper(std::make_shared<const Project>(project));
    completeReview(review, 500, 1, 1);
    return review;
}

TEST(CrewMoves, AWorkChangesCrewAndTheRestOfThePlanStays) {
    const Review review = reviewOf(twoCrews());
    const Problem& problem = *review.problem;
    const Plan& before = review.plans[0]->plan;
    const Plan moved = withStopMoved(problem, before, kA, {1, kB});
    EXPECT_THAT(moved.routes(), ElementsAre(Route{kC}, Route{kA, kB}, Route{kA, kB}));
    EXPECT_EQ(moved.timing(2).start, 6);
    EXPECT_EQ(describeChangedWorks(problem, before, moved),
              "Sites that now follow another one: 2. Works that changed crew: 1.");
    EXPECT_EQ(withStopMoved(problem, before, kC, {2}), before) << "the roofers have no work at C";
    EXPECT_THAT(withStopMoved(problem, before, kA, {Placement::kEveryCrew, kB, true}).routes(),
                ElementsAre(Route{kC, kA}, Route{kB}, Route{kB, kA}));
}

TEST(CrewMoves, SitesDifferByWhereCrewsComeFromAndWhenTheyAreCalledIn) {
    const Review review = reviewOf(twoCrews());
    const Plan& plan = review.plans[0]->plan;
    Plan other = plan;
    other.swapRoutes(0, 1);
    EXPECT_THAT(stopsThatDiffer(*review.problem, plan, other), ElementsAre(false, false, false));
    other.setTiming(2, {7});
    EXPECT_THAT(stopsThatDiffer(*review.problem, plan, other), ElementsAre(true, false, false));
    EXPECT_THAT(stopsThatDiffer(*review.problem, plan, withStopMoved(*review.problem, plan, kC, {1})),
                ElementsAre(false, false, true));
}

TEST(CrewMoves, AMoveGivesAValidPlanExactlyWhenItKeepsTheLocks) {
    int refused = 0;
    for (int seed = 1; seed <= 60; ++seed) {
        const auto problem = makeProblem(randomWorks(6, seed));
        Random random(seed);
        const Plan plan = randomPlan(*problem, random);
        for (int route = 0; route < sizeOf(plan); ++route) {
            for (int site = 0; site < problem->stopCount(); ++site) {
                const Plan moved = withStopMoved(*problem, plan, site, {route, (site + seed) % 6});
                const std::string refusal =
                    refusalOf([&] { EXPECT_EQ(problem->resolve(problem->idsOf(moved)), moved); });
                EXPECT_EQ(refusal.empty(), keepsLocks(*problem, moved)) << seed << ": " << refusal;
                refused += refusal.empty() ? 0 : 1;
            }
        }
    }
    EXPECT_GT(refused, 0);
}

TEST(CrewMoves, ALockHoldsWhatAnyCrewDoesFirstUnlessTheCrewsDisagree) {
    const Review review = reviewOf(twoCrews());
    EXPECT_EQ(firstSitesUpTo(*review.problem, review.plans[0]->plan, kB), (Route{kA, kB}));
    EXPECT_EQ(firstSitesUpTo(*review.problem, {{kC, kA}, {kB}, {kA, kB}}, kB), (Route{kC, kA, kB}));
    EXPECT_EQ(firstSitesUpTo(*review.problem, {{kC}, {kB, kA}, {kA, kB}}, kB), std::nullopt);
}

TEST(CrewCards, HaveTheCostByPartsTheFinishAndBothTargets) {
    EXPECT_THAT(
        summarisePlan(reviewOf(twoCrews()), 0),
        ElementsAre("On paper: 256 PLN", "· Days until the end: 15 PLN", "· Late handovers: 201 PLN",
                    "· Idle crews: 40 PLN", "Ends on paper: Fri 19 Mar 2027", "Meets the target, Fri 19 Mar 2027: 100%",
                    "Meets the target, 250 PLN: 0%", "Sites late on paper: 2"));
    const Review uncertain = reviewOf(twoCrews(), 0.1);
    EXPECT_THAT(summarisePlan(uncertain, 0), testing::Contains("· P80: Mon 22 Mar 2027"));
    EXPECT_THAT(summarisePlan(uncertain, 0), testing::Each(Not(Says("done by"))));
    for (const auto& row : outcomesTable(uncertain, {0}).rows) {
        const bool ofFinish = std::get<std::string>(row[0]).starts_with("Finish");
        EXPECT_EQ(std::get<std::string>(row[1]).find("2027") != std::string::npos, ofFinish);
    }
}

/// Between a plan that always comes to about `whole`, and one that is always better by `gain`.
std::string adviceFor(Kind kind, double whole, double gain, double tailGain = 0) {
    const auto problem = makeProblem(plainProject(kind, 3, 1));
    Random random(1);
    const Schedule schedule = problem->schedule(randomPlan(*problem, random));
    const auto riskOf = [](double mean, double worstTenth) {
        return Risk{.values = {mean - 0.1, mean, mean + 0.1}, .mean = mean, .sd = 0.1, .worstTenth = worstTenth};
    };
    return adviceBetween({"Paper", schedule, riskOf(whole, 2 * whole)},
                         {"Delays", schedule, riskOf(whole - gain, 2 * whole - tailGain)}, true);
}

TEST(Advice, ExplainsAWinnerThatLosesOnMostDays) {
    const auto problem = makeProblem(plainProject(Kind::deliveries, 3, 1));
    Random random(1);
    const Schedule schedule = problem->schedule(randomPlan(*problem, random));
    const auto adviceIfPaperCosts = [&](double usually) {
        Risk paper{.values = std::vector(100, usually), .mean = 0.7 * usually + 0.3 * 200};
        std::fill_n(paper.values.begin(), 30, 200);
        return verdict({"Paper", schedule, paper},
                       {"Safe", schedule, {.values = std::vector(100, 100.0), .mean = 100}});
    };
    EXPECT_THAT(adviceIfPaperCosts(95), Says("Use “Safe”", "better on 30 days", "worse on 70", "rarer"));
    EXPECT_THAT(adviceIfPaperCosts(105), testing::AllOf(Says("Use “Safe”"), Not(Says("rarer"))));
}

TEST(Advice, NamesOnlyGainsThatMatterAndInWholeUnits) {
    for (const Kind kind : kAllKinds) {
        for (const auto& [whole, gain] : {std::pair(130.0, 0.01), {130.0, 0.4}, {90'000.0, 30.0}}) {
            EXPECT_EQ(adviceFor(kind, whole, gain),
                      "Planning for delays gains nothing here. The plans are as good as each other; use either.");
        }
        EXPECT_THAT(adviceFor(kind, 2, 0.04), testing::AllOf(Says("Use “Delays”", " 2% less "), Not(Says("0.04"))));
        EXPECT_THAT(adviceFor(kind, 130, 0.01, 20),
                    Says("On average the plans are as good", "“Delays” does better: 240"));
    }
    EXPECT_THAT(adviceFor(Kind::construction, 130, 1.02), Says("finishes 1 day sooner (0.8%)", "real but small"));
    EXPECT_THAT(adviceFor(Kind::couriers, 130, 3.27), Says("finishes 3 min sooner"));
    EXPECT_THAT(adviceFor(Kind::deliveries, 900, 33.27), Says("costs 33 less"));
}

TEST(Advice, OnWorksWithCostsSpeaksOfMoney) {
    nlohmann::json file = twoCrews();
    file["plans"].push_back({{"name", "Sooner"}, {"crews", file["plans"][0]["crews"]}});
    EXPECT_THAT(adviceOn(reviewOf(file), 0, 1), Says("Use “Sooner”: on average it costs 90 PLN less"));
}

}  // namespace
}  // namespace steadyplan
