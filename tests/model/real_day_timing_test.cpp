// The rules of format version 2, on cases worked on paper.
#include "model/common/rush_hours.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// On a line: the depot at 0, A at 10, B at 20 and the yard at 50. Each text is added to the fields of its record.
struct Line {
    std::string a, b, van, rules, travel;

    std::shared_ptr<const Problem> problem() const {
        const auto more = [](const std::string& fields) { return fields.empty() ? "" : ", " + fields; };
        return makeProblem(
            projectFrom(Kind::deliveries, R"("depot": {"id": "d", "x": 0, "y": 0},
            "depots": [{"id": "yard", "x": 50, "y": 0}], "customers": [{"id": "A", "x": 10, "y": 0, "service": 5)" +
                                              more(a) + R"(}, {"id": "B", "x": 20, "y": 0, "service": 2)" + more(b) +
                                              R"(}], "vehicles": [{"id": "van")" + more(van) + R"(}], "rules": {)" +
                                              rules + R"(}, "travel": {)" + travel + "}"));
    }

    Schedule timed(const std::vector<std::string>& route = {"A", "B"}, RouteTiming timing = {}) const {
        PlanIds ids{route};
        ids.setTiming(0, timing);
        const auto made = problem();
        return made->schedule(made->resolve(ids));
    }

    RouteTiming settled() const {
        Plan plan{{0, 1}};
        problem()->settle(plan, 0);
        return plan.timing(0);
    }

    std::vector<std::string> whyLeftOut(const Plan& plan) const {
        const auto made = problem();
        return made->whyLeftOut(plan, made->schedule(plan));
    }
};

std::vector<double> begins(const Schedule& schedule) {
    std::vector<double> times;
    for (const Visit& visit : schedule.visits) times.push_back(visit.begin);
    return times;
}

const std::string kBreak = R"("break": {"earliest": 20, "latest": 26, "minutes": 30})";

TEST(RealDayTiming, AVisitUsesTheFirstWindowThatItIsNotLateFor) {
    // B is reached at 25.
    EXPECT_THAT(begins(Line{.b = R"("windows": [[0, 25], [40, 50]])"}.timed()), ElementsAre(10, 25, 47));
    EXPECT_THAT(begins(Line{.b = R"("windows": [[0, 24], [40, 50]])"}.timed()), ElementsAre(10, 40, 62));
    EXPECT_EQ((Line{.b = R"("windows": [[0, 26], [40, 50]])", .rules = R"("deadline_on": "finish")"}
                   .timed()
                   .visits[1]
                   .window),
              1);
    EXPECT_EQ(Line{.b = R"("windows": [[0, 10], [15, 21]])"}.timed().value, 25 - 21);
    EXPECT_EQ((Line{.b = R"("windows": [[0, 24], [40, 50]])", .rules = R"("wait_if_early": false)"}.timed().value),
              40 - 25);
}

TEST(RealDayTiming, LoadsBindByUnitAtEveryMoment) {
    const Line line{.a = R"("demand": {"kg": 10, "crates": 1}, "pickup": {"kg": 50})",
                    .b = R"("demand": {"kg": 30, "crates": 7})",
                    .van = R"("capacity": {"kg": 60})"};
    // It leaves with 40 kg. After A it has 80; after B first it has 10, and then 50.
    EXPECT_THAT(line.timed().breaches.at(0).message, Says("takes 60 kg", "80 kg"));
    const Schedule otherWay = line.timed({"B", "A"});
    EXPECT_TRUE(otherWay.feasible());
    EXPECT_THAT(otherWay.routes[0].fullestLoad, ElementsAre(50, 8));
    EXPECT_THAT(otherWay.loadAfter.cells(), ElementsAre(10, 1, 50, 0, 0, 0));
}

TEST(RealDayTiming, APairSharesATripAndLoadsOnTheWay) {
    const Line line{
        .a = R"("demand": 4)", .b = R"("demand": 5, "pickup_from": "A")", .van = R"("capacity": 5, "reload": 0)"};
    EXPECT_TRUE(line.timed().feasible());
    EXPECT_THAT(line.timed({"B", "A"}).breaches.at(0).message, Says("B gets its goods from A"));
    EXPECT_THAT(line.timed({"A", "d", "B"}).breaches.at(0).message, Says("goods from A are for B"));
}

TEST(RealDayTiming, AVehicleNeedsEverySkillAndItsIdIsOne) {
    EXPECT_TRUE((Line{.a = R"("needs": ["cold", "van"])", .van = R"("skills": ["cold"])"}.timed().feasible()));
    EXPECT_THAT(
        (Line{.a = R"("needs": ["cold", "lift"])", .van = R"("skills": ["cold"])"}.timed().breaches.at(0).message),
        Says("A needs", "lift"));
}

TEST(RealDayTiming, ATripWaitsForItsGoodsAndAReloadThenTakesItsTime) {
    const Line line{.b = R"("ready": 40)", .van = R"("reload": 6)"};
    EXPECT_THAT(begins(line.timed()), ElementsAre(50, 65, 87));
    // Back at 25, loading from 40 to 46.
    const Schedule twoTrips = line.timed({"A", "d", "B"});
    EXPECT_THAT(begins(twoTrips), ElementsAre(10, 40, 66, 88));
    EXPECT_EQ(twoTrips.routes[0].trips, 2);
    EXPECT_THAT(refusalOf([&] { line.timed({"A", "yard", "B"}); }), Says("reloads at d, not at yard"));
    EXPECT_THAT(refusalOf([&] { line.timed({"A", "B", "d"}); }), Says("a trip with no stop"));
    EXPECT_THAT(refusalOf([&] { Line().timed({"A", "d", "B"}); }), Says("may not reload"));
}

TEST(RealDayTiming, CostsComeByPartAndAddUp) {
    const Line line{.a = R"("skip_penalty": 9)",
                    .van = R"("from": "yard", "to": "d", "latest_start": 60, "max_duty": 50, "overtime_penalty": 3,
                              "duty_cost": 2, "km_cost": 0.1, "travel_cost": 0.5, "fixed_cost": 7)",
                    .rules = R"("travel_cost": 100, "longest_duty_cost": 4)",
                    .travel = R"("speed": 1)"};
    // 30 to B, 2 there and 20 home: 50 km and minutes of driving, and 52 on duty.
    const Schedule schedule = line.timed({"B"}, {45});
    std::map<std::string, double> parts;
    for (const CostPart& part : schedule.costs) {
        if (part.amount != 0) parts[part.key] = part.amount;
    }
    EXPECT_EQ(parts, (std::map<std::string, double>{{"vehicles", 7},
                                                    {"driving", 25},
                                                    {"distance", 5},
                                                    {"duty", 104},
                                                    {"overtime", 6},
                                                    {"left_out", 9},
                                                    {"longest_duty", 208}}));
    EXPECT_EQ(schedule.value, 364);
    EXPECT_EQ(schedule.routes[0].finish, 45 + 52);
    EXPECT_THAT(refusalOf([&] { line.timed({"B"}, {61}); }), Says("may only leave from 0:00 to 1:00"));
    EXPECT_THAT(refusalOf([&] { line.timed({"A"}); }), Says("leaves out B"));
}

TEST(RealDayTiming, ABreakIsTakenOnTheWayAndInTime) {
    const Line line{.van = kBreak};
    // A is reached at 10 and left at 15; B is reached at 25 and left at 27.
    EXPECT_THAT(begins(line.timed({"A", "B"}, {{}, 0})), ElementsAre(50, 65, 87));
    const Schedule between = line.timed({"A", "B"}, {{}, 1});
    EXPECT_THAT(begins(between), ElementsAre(10, 55, 77));
    EXPECT_TRUE(between.feasible());
    EXPECT_EQ(between.routes[0].driving, 40);
    EXPECT_THAT(line.timed({"A", "B"}, {{}, 2}).breaches.at(0).message, Says("by 0:26", "not free until 0:27"));
    EXPECT_THAT(line.timed().breaches.at(0).message, Says("takes none"));
    EXPECT_TRUE((Line{.van = kBreak + R"(, "start": 26)"}.timed().feasible()));
}

TEST(RealDayTiming, SettlingLeavesAsLateAsCutsWaitingAndPutsTheBreakInAWait) {
    const std::string late = R"("latest_start": 200)";
    EXPECT_EQ((Line{.b = R"("earliest": 100)", .van = late}.settled()), RouteTiming{100 - 25});
    EXPECT_EQ((Line{.a = R"("latest": 40)", .b = R"("earliest": 100)", .van = late}.settled()), RouteTiming{40 - 10});
    EXPECT_EQ((Line{.b = R"("earliest": 100)", .van = kBreak + R"(, "duty_cost": 1)", .rules = R"("travel_cost": 1)"}
                   .settled()
                   .breakAfter),
              0);
    EXPECT_EQ((Line{.a = R"("latest": 40)", .van = kBreak}.settled().breakAfter), 1);
}

TEST(RealDayTiming, RushHoursSlowEachMinuteAndParkingIsPaidOnceADoor) {
    std::vector<double> factors(24, 1);
    factors[0] = 2;
    factors[23] = 0.5;
    const RushHours rush(factors);
    EXPECT_DOUBLE_EQ(rush.minutes(0.0, 10), 20);
    EXPECT_DOUBLE_EQ(rush.minutes(50.0, 10), 10 + 5);
    EXPECT_DOUBLE_EQ(rush.minutes(1435.0, 14), 5 + 8);
    // A day holds 30 + 22 * 60 + 120 plain minutes.
    EXPECT_DOUBLE_EQ(rush.minutes(1440.0, 2 * 1470 + 1), 2 * 1440 + 2);

    const auto problem =
        makeProblem(projectFrom(Kind::couriers, R"("depot": {"id": "d", "x": 0, "y": 0}, "travel": {"parking": 3},
        "firms": [{"head_office": {"id": "A", "x": 10, "y": 0}, "branches": [{"id": "a", "x": 10, "y": 0}]}])"));
    EXPECT_EQ(problem->schedule({{0, 1}}).value, 13 + 0 + 13);
}

TEST(RealDayObstacles, NameTheTrueCause) {
    const auto only = [](const Line& line) {
        const std::vector<Breach> found = line.problem()->obstacles();
        return found.size() == 1 ? found[0].message : "not one";
    };
    const std::string hard = R"("penalty": "hard")";
    EXPECT_THAT(only({.a = R"("needs": ["cold"])"}), Says("A needs a vehicle with cold, and there is none"));
    EXPECT_THAT(only({.a = R"("pickup": {"kg": 70})", .van = R"("capacity": {"kg": 60})"}),
                Says("70 kg against 60 kg"));
    EXPECT_THAT(only({.a = R"("ready": 35, "latest": 40)", .rules = hard}), Says("ready at 0:35", "arrives at 0:45"));
    EXPECT_THAT(only({.van = R"("max_duty": 41)", .rules = hard}), Says("through B takes at least 42 min"));
    EXPECT_EQ(only({.a = R"("earliest": 60, "latest": 63)", .rules = hard + R"(, "deadline_on": "finish")"}),
              "A is open for 3 min, and its service takes 5 min");
    // After A the van is at B at 0:25, and after B it is at A at 0:32.
    EXPECT_THAT(only({.a = R"("latest": 12)", .b = R"("latest": 21)", .rules = hard}),
                Says("A closes at 0:12 and B at 0:21", "at least 4 min"));
    EXPECT_THAT(only({.a = R"("needs": ["cold"])", .van = R"("first": ["A"])"}), Says("locked"));
    EXPECT_THAT((Line{.a = R"("needs": ["cold"], "skip_penalty": 1)"}.problem()->obstacles()), IsEmpty());
    EXPECT_THAT((Line{.a = R"("demand": 5)", .b = R"("demand": 5)", .van = R"("capacity": 5, "reload": 0)"}
                     .problem()
                     ->obstacles()),
                IsEmpty());
}

TEST(RealDayObstacles, AStopThatIsSureToBeLateIsNamedUnderSoftRulesToo) {
    const auto problem = Line{.b = R"("latest": 19)"}.problem();
    EXPECT_THAT(problem->obstacles(), IsEmpty());
    EXPECT_THAT(problem->certainPenalties().at(0).message, Says("B closes at 0:19", "0:20"));
}

TEST(RealDayObstacles, EachStopLeftOutHasItsReason) {
    const Plan onlyA{{0}};
    EXPECT_THAT((Line{.a = R"("demand": 5)", .b = R"("demand": 5)", .van = R"("capacity": 9)"}.whyLeftOut(onlyA)),
                ElementsAre(Says("are full")));
    EXPECT_THAT((Line{.b = R"("skip_penalty": 8)", .rules = R"("travel_cost": 1)"}.whyLeftOut(onlyA)),
                ElementsAre("B would cost 20 to serve, and leaving it out costs 8"));
    EXPECT_THAT((Line{.van = R"("end": 45)", .rules = R"("penalty": "hard")"}.whyLeftOut(onlyA)),
                ElementsAre(Says("has the time")));
    EXPECT_THAT((Line{.b = R"("latest": 30)",
                      .van = R"("break": {"earliest": 0, "latest": 5, "minutes": 30})",
                      .rules = R"("penalty": "hard")"}
                     .whyLeftOut(onlyA)),
                ElementsAre(Says("even alone", "B closes at 0:30")));
    EXPECT_THAT((Line{.a = R"("needs": ["cold"])", .b = R"("pickup_from": "A")"}.whyLeftOut(Plan(1))),
                ElementsAre(Says("there is none"), Says("no vehicle may serve both")));
}

}  // namespace
}  // namespace steadyplan
