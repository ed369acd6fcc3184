// What the commands print of trips, breaks, loads, costs and stops left out.
#include <gtest/gtest.h>

#include "tests/app/command_line.h"
#include "tests/app/wholesale_day.h"

namespace steadyplan {
namespace {

using nlohmann::json;
using testing::Not;

TEST(WorkingDay, EvaluateGivesThePlanWithItsTimingAndItsCostByParts) {
    const json result = Ran{"evaluate", wholesaleFile(), "--json"}.json();
    EXPECT_EQ(result["routes"], json::parse(R"([["a", "b", "yard", "c"], ["dairy", "hotel"], []])"));
    EXPECT_EQ(result["departures"], json::parse("[500, null, null]"));
    EXPECT_EQ(result["breaks"], json::parse("[2, null, null]"));
    EXPECT_EQ(result["unserved"], json::array({"piano"}));
    EXPECT_EQ(result["nominal"], 100 + 2 * 100 + 50 + 5);
    EXPECT_EQ(result["costs"], json::parse(R"({"vehicles": 100, "driving": 0, "distance": 200, "duty": 50, "early": 0,
        "late": 5, "overtime": 0, "left_out": 0, "longest_duty": 0})"));
}

TEST(WorkingDay, EvaluateGivesEachVehiclesDay) {
    const json vehicles = Ran{"evaluate", wholesaleFile(), "--json"}.json()["vehicles"];
    EXPECT_EQ(vehicles[0], json::parse(R"({"id": "big", "stops": 3, "leave": 500, "finish": 660, "driving": 100,
        "waiting": 0, "km": 100, "load": {"crates": 8, "kg": 80}, "trips": 2, "late_stops": 1, "cost": 305})"));
    EXPECT_EQ(vehicles[1]["load"]["crates"], 2);
    EXPECT_TRUE(vehicles[2]["leave"].is_null());
    const json bakery = Ran{"compare", examplePath("bakery"), "--iterations", "9", "--scenarios", "9", "--json"}.json();
    EXPECT_TRUE(bakery["plans"][0]["vehicles"][0]["load"].is_number());
}

TEST(WorkingDay, ReloadsAndBreaksStayOutOfTheReleasedRows) {
    const json result = Ran{"evaluate", wholesaleFile(), "--json"}.json();
    ASSERT_EQ(result["schedule"].size(), 5U);
    ASSERT_EQ(result["returns"].size(), 2U);
    ASSERT_EQ(result["reloads"].size(), 1U);
    EXPECT_EQ(result["schedule"][2]["position"], 3);
    EXPECT_EQ(result["schedule"][2]["trip"], 2);
    EXPECT_EQ(result["schedule"][1]["load"], json::parse(R"({"crates": 1, "kg": 0})"));
    EXPECT_EQ(result["returns"][1]["id"], "north");
    const json& reload = result["reloads"][0];
    EXPECT_EQ(reload["drive"], 20);
    EXPECT_EQ(reload["break_start"], 550);
    EXPECT_EQ(reload["finish"], 595);
}

TEST(WorkingDay, ReadableOutputHasTheTotalsAndSaysWhoIsLate) {
    const Ran evaluated{"evaluate", wholesaleFile()};
    EXPECT_THAT(evaluated.out, Says("Break", "Reload at yard", "8 / 10", "140 km, 3.5 h, vehicles: 2 of 3",
                                    "Kilometres 200 PLN", "Late on paper: c (5 min)", "Left out: piano", "Not served"));
    EXPECT_THAT(evaluated.err, Says("left out: piano weighs more than any vehicle takes"));
    json easy = wholesaleDay();
    easy["customers"][2].erase("windows");
    EXPECT_THAT((Ran{"solve", wholesaleFile(easy), "--leave-out", "--iterations", "200"}.out),
                Says("(reload at yard)", "Fullest (crates)", "No stop is late"));
}

TEST(WorkingDay, AnImpossibleOrderEndsTheRunUnlessItMayBeLeftOut) {
    const Ran refused{"solve", wholesaleFile(), "--iterations", "50"};
    EXPECT_EQ(refused.status, 3);
    EXPECT_THAT(refused.err, Says("piano weighs more", "--leave-out"));
    const Ran planned{"solve", wholesaleFile(), "--iterations", "50", "--leave-out", "--json"};
    EXPECT_EQ(planned.json()["unserved"], json::array({"piano"}));
    EXPECT_THAT(planned.err, Says("left out: piano weighs more"));

    const std::string plan = scratchFile("plan.json", planned.out);
    const Ran unexcused{"evaluate", wholesaleFile(), "--plan", plan};
    EXPECT_EQ(unexcused.status, 2);
    EXPECT_THAT(unexcused.err, Says("leaves out piano", "--leave-out"));
    EXPECT_EQ((Ran{"evaluate", wholesaleFile(), "--plan", plan, "--leave-out", "--json"}.json()["nominal"]),
              planned.json()["nominal"]);
}

TEST(WorkingDay, AnImpossibleLockEndsTheRunEvenSo) {
    json locked = wholesaleDay();
    locked["vehicles"][0]["first"] = json::array({"piano"});
    for (const char* option : {"--leave-out", "--json"}) {
        const Ran ran{"solve", wholesaleFile(locked), "--iterations", "50", option};
        EXPECT_EQ(ran.status, 3);
        EXPECT_THAT(ran.err, testing::AllOf(Says("piano"), Not(Says("--leave-out"))));
    }
}

TEST(WorkingDay, DoubtsAndCertainLatenessAreWarnings) {
    json day = wholesaleDay();
    day["customers"][1]["latest"] = 490;  // 20 minutes from a yard that opens at 480
    day["customers"][0]["demand"]["litres"] = 1;
    const Ran ran{"import", wholesaleFile(day), "-o", scratchPath("copy.splan")};
    EXPECT_EQ(ran.status, 0);
    EXPECT_THAT(ran.err, Says("warning: ", "b closes at 8:10", "litres"));
}

}  // namespace
}  // namespace steadyplan
