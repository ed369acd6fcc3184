// Moving stops by hand, and bringing a plan up to date, on the day that is worked out in wholesale_day.h.
#include "solvers/review/hand_moves.h"

#include <gtest/gtest.h>

#include "model/io/project_file.h"
#include "solvers/review/plan_changes.h"
#include "solvers/search/random.h"
#include "tests/app/wholesale_day.h"

namespace steadyplan {
namespace {

enum : int { kA, kB, kC, kDairy, kHotel, kPiano, kNorth, kYard };

struct Day {
    explicit Day(const nlohmann::json& file = wholesaleDay()) {
        std::vector<std::string> warnings;
        const Project project = parseProject(file.dump(), warnings);
        problem = makeProblem(project);
        ids = project.plans.front().routes;
    }

    Plan plan() const { return problem->resolve(ids); }
    Plan moved(int stop, Placement placement) const { return withStopMoved(*problem, plan(), stop, placement); }

    std::shared_ptr<const Problem> problem;
    PlanIds ids;
};

TEST(HandMoves, OnlyTheRoutesThatChangeAreTimedAnew) {
    const Day day;
    const Plan moved = day.moved(kPiano, {2});
    EXPECT_EQ(moved[2], Route{kPiano});
    EXPECT_EQ(moved.timing(0), day.plan().timing(0));
    EXPECT_EQ(day.moved(kB, {0, kA, true}), day.plan());
}

TEST(HandMoves, APairIsLeftOutTogetherAndKeepsItsOrder) {
    const Day day;
    EXPECT_TRUE(day.moved(kHotel, {kNone})[1].empty());
    EXPECT_EQ(day.moved(kHotel, {1, kDairy})[1], (Route{kDairy, kHotel}));
    EXPECT_EQ(day.moved(kDairy, {2})[2], (Route{kDairy, kHotel}));
}

TEST(HandMoves, AReloadShiftsRatherThanDoubles) {
    // a and c together are 11 crates, and b and c are 9.
    EXPECT_EQ(Day().moved(kC, {0, kA, true})[0], (Route{kA, kYard, kC, kB}));
}

TEST(HandMoves, AReloadThatWaitsForGoodsStays) {
    nlohmann::json file = wholesaleDay();
    file["customers"][0]["latest"] = 520;
    file["customers"][2]["demand"]["crates"] = 1;
    file["customers"][2]["ready"] = 570;
    file["customers"][2]["windows"][1][1] = 900;
    file["customers"][0]["late_penalty"] = 100;
    EXPECT_EQ(Day(file).moved(kB, {kNone})[0], (Route{kA, kYard, kC}));
}

TEST(HandMoves, AnEarlyDepartureKeepsItsMargin) {
    nlohmann::json file = wholesaleDay();
    file["vehicles"][0].erase("break");
    file["customers"][2].erase("windows");
    file["plans"][0].erase("breaks");
    EXPECT_NEAR(Day(file).moved(kC, {kNone}).timing(0).start.value(), 500, 0.01);
    file["plans"][0]["departures"][0] = 488;
    EXPECT_NEAR(Day(file).moved(kC, {kNone}).timing(0).start.value(), 488, 0.01);
}

TEST(HandMoves, AnyMovesLeavePairsTripsAndBreaksRight) {
    const Day day;
    Random random(7);
    Plan plan = day.plan();
    for (int move = 0; move < 2000; ++move) {
        const int stop = random.below(kPiano);
        Placement placement{random.below(5) - 2, Placement::kBest, random.chance(0.5)};
        if (placement.route >= 0 && random.chance(0.8)) {
            const Route& route = plan[placement.route];
            const int entry = route.empty() ? kYard : route[random.below(sizeOf(route))];
            placement.anchor = day.problem->isStop(entry) ? entry : kNone;
        }
        plan = withStopMoved(*day.problem, plan, stop, placement);
        ASSERT_EQ(day.problem->resolve(day.problem->idsOf(plan)), plan);
        if (placement.route != Placement::kBest) {
            ASSERT_EQ(routesByStop(*day.problem, plan)[stop], placement.route);
        }
        for (const Breach& breach : day.problem->schedule(plan).breaches) {
            const bool cannotReload = breach.rule == Breach::Rule::capacity && breach.resource != 0;
            ASSERT_TRUE(breach.rule == Breach::Rule::skill || cannotReload) << move << ": " << breach.message;
        }
    }
}

TEST(Salvage, KeepsReloadsTimingsAndWhatWasLeftOut) {
    const Day day;
    EXPECT_EQ(salvage(*day.problem, day.ids), day.plan());

    nlohmann::json file = wholesaleDay();
    file["customers"][1]["id"] = file["travel"]["ids"][2] = "new";
    const Day renamed(file);
    const Plan salvaged = salvage(*renamed.problem, day.ids).value();
    EXPECT_EQ(salvaged.routes(), (std::vector<Route>{{kA, kYard, kC}, {kDairy, kHotel}, {}}));
    EXPECT_TRUE(renamed.problem->schedule(salvaged).feasible());

    file = wholesaleDay();
    file["vehicles"][0]["first"] = {"a", "yard", "c"};
    EXPECT_EQ(salvage(*Day(file).problem, day.ids).value()[0], (Route{kA, kYard, kC, kB}));
}

}  // namespace
}  // namespace steadyplan
