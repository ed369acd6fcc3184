#include <gmock/gmock.h>

#include "model/io/input.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;

/// Four nodes on a line, 10 apart, and two vehicles.
Deliveries instance(const std::string& keys, const std::string& sections) {
    const std::string text = "NAME: invented\nDIMENSION: 4\nVEHICLES: 2\nEDGE_WEIGHT_TYPE: EUC_2D\n" + keys +
                             "NODE_COORD_SECTION\n1 0 0\n2 10 0\n3 20 0\n4 30 0\n" + sections + "EOF\n";
    return std::get<Deliveries>(parseInput(text, "text", {}).project.data);
}

const std::string kDemands = "DEMAND_SECTION\n1 0\n2 0\n3 4\n4 5\n";
const std::string kWindows = "TIME_WINDOW_SECTION\n1 0 100\n2 5 200\n3 10 50\n4 0 90\n";

TEST(Vrplib, AVehicleKeepsTheHoursOfItsOwnDepot) {
    const Deliveries data = instance("CAPACITY: 9\nVEHICLES_MAX_DURATION: 60\n",
                                     kDemands + kWindows + "VEHICLES_DEPOT_SECTION\n1 2\n2 1\nDEPOT_SECTION\n1\n2\n");
    EXPECT_EQ(data.depots.at(0).label.id, "2");
    EXPECT_EQ(data.customers.size(), 2U);
    EXPECT_EQ(data.vehicles.at(0), (Vehicle{.label = {"1", ""},
                                            .capacity = Load::room(9),
                                            .start = 5,
                                            .end = 200,
                                            .from = "2",
                                            .latestStart = 200,
                                            .maxDuty = 60}));
    EXPECT_EQ(data.vehicles.at(1).end, 100);
}

TEST(Vrplib, AMixedFleetHasItsCostsAndClients) {
    const Deliveries data = instance("", kDemands +
                                             "CAPACITY_SECTION\n1 4\n2 9\nVEHICLES_FIXED_COST_SECTION\n2 70\n1 30\n"
                                             "VEHICLES_UNIT_DISTANCE_COST_SECTION\n1 2\n2 3\n"
                                             "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 3\n2 2 4\n");
    const auto problem = makeProblem({.data = data});
    const Schedule allowed = problem->schedule(problem->resolve({{"3"}, {"2", "4"}}));
    EXPECT_TRUE(allowed.feasible());
    EXPECT_EQ(allowed.value, 30 + 2 * 40 + 70 + 3 * 60);
    EXPECT_FALSE(problem->schedule(problem->resolve({{}, {"2", "3", "4"}})).feasible());
}

TEST(Vrplib, ReadsReleasesPrizesReloadsAndBackhauls) {
    const Deliveries data = instance("VEHICLES_MAX_RELOADS: 2\n",
                                     kDemands +
                                         "RELEASE_TIME_SECTION\n1 0\n2 0\n3 15\n4 0\n"
                                         "PRIZE_SECTION\n1 0\n2 0\n3 21\n4 8\nBACKHAUL_SECTION\n1 0\n2 6\n3 0\n4 0\n"
                                         "VEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2\n");
    EXPECT_EQ(data.customers.at(0).pickup.of(), 6);
    EXPECT_EQ(data.customers.at(0).skipPenalty, std::nullopt);
    EXPECT_EQ(data.customers.at(1).skipPenalty, 21);
    EXPECT_EQ(data.customers.at(1).ready, 15);
    EXPECT_EQ(data.vehicles.at(0).reload, Duration::plain(0));
    EXPECT_EQ(data.vehicles.at(1).reload, std::nullopt);
}

TEST(Vrplib, ReadsPairsAndSeveralUnits) {
    const Deliveries paired =
        instance("", "PICKUP_AND_DELIVERY_SECTION\n1 0 0 99 0 0 0\n2 -7 5 80 3 4 0\n3 0 0 99 0 0 0\n4 7 0 60 2 0 2\n");
    EXPECT_EQ(paired.customers.at(0).pickupFrom, "4");
    EXPECT_EQ(paired.customers.at(0).demand.of(), 7);
    EXPECT_TRUE(paired.customers.at(2).demand.empty());
    const Deliveries bulky =
        instance("", "DEMAND_SECTION\n1 0 0\n2 1 2\n3 1 2\n4 1 2\nCAPACITY_SECTION\n1 5 6\n2 7 8\n");
    EXPECT_THAT(bulky.vehicles.at(1).capacity.amounts(),
                ElementsAre(Load::Amount{"unit 1", 7}, Load::Amount{"unit 2", 8}));
    EXPECT_EQ(bulky.customers.at(0).demand.of("unit 2"), 2);
}

TEST(Vrplib, WhatCannotBeHonouredIsRefusedByName) {
    const auto refusal = [](const std::string& keys, const std::string& sections) {
        return refusalOf([&] { instance(keys, kDemands + kWindows + sections); });
    };
    EXPECT_EQ(refusal("COMMENT: fine\nBEST_KNOWN: 60\n", ""), "");
    EXPECT_THAT(refusal("", "MUTUALLY_EXCLUSIVE_GROUP_SECTION\n1 3 4\n"), Says("MUTUALLY_EXCLUSIVE_GROUP_SECTION"));
    EXPECT_THAT(refusal("ENERGY_CAPACITY: 9\n", ""), Says("ENERGY_CAPACITY"));
    EXPECT_THAT(refusal("TYPE: VRPB\n", ""), Says("VRPB"));
    EXPECT_THAT(refusal("DISTANCE: 50\n", ""), Says("DISTANCE"));
    EXPECT_THAT(refusal("VEHICLES_MAX_DISTANCE: 50\n", ""), Says("VEHICLES_MAX_DISTANCE"));
    EXPECT_THAT(refusal("VEHICLES_MAX_RELOADS: 1\n", "VEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2 1\n"),
                Says("VEHICLES_MAX_RELOADS"));
    EXPECT_THAT(refusal("", "VEHICLES_RELOAD_DEPOT_SECTION\n1 1 2\n2 1\nDEPOT_SECTION\n1\n2\n"),
                Says("VEHICLES_RELOAD_DEPOT_SECTION", "vehicle 1"));
    EXPECT_THAT(refusal("", "VEHICLES_DEPOT_SECTION\n1 1\n2 3\n"), Says("node 3 is not a depot"));
    EXPECT_THAT(refusal("", "CAPACITY_SECTION\n1 5\n"), Says("CAPACITY_SECTION", "2 vehicles"));
}

}  // namespace
}  // namespace steadyplan
