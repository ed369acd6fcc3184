#include "model/day_choices.h"

#include <gtest/gtest.h>

#include "model/edits.h"

namespace steadyplan {
namespace {

Project twoVans() {
    Project project = emptyProject(Kind::deliveries);
    project.uncertainty = {};
    std::get<Deliveries>(project.data).vehicles.push_back({.label = {"2", ""}});
    return project;
}

TEST(DayChoices, AreReadBackAsTheyWereMadeAndCanBeTakenBack) {
    for (unsigned bits = 0; bits < 16; ++bits) {
        Project project = twoVans();
        const DayChoices before = dayChoicesOf(project);
        const DayChoices choices{Window{360, 840}, (bits & 1U) != 0, (bits & 2U) != 0, (bits & 4U) != 0, bits >= 8};
        applyDayChoices(project, choices);
        EXPECT_EQ(dayChoicesOf(project), choices) << bits;
        EXPECT_EQ(hasAssumedDelays(project), bits >= 8);
        applyDayChoices(project, before);
        EXPECT_TRUE(project == twoVans()) << bits;
    }
}

TEST(DayChoices, LeaveAVehiclesOwnHoursAndCostsAlone) {
    Project project = twoVans();
    project.uncertainty.travelCv = 0.35;
    std::vector<Vehicle>& vans = std::get<Deliveries>(project.data).vehicles;
    const Vehicle own = vans[0] = {.label = {"1", ""}, .end = 700, .fixedCost = 45, .latestStart = 500, .dutyCost = 2};
    applyDayChoices(project, {Window{480, 960}, true, true, true, true});
    EXPECT_EQ(vans[0], own);
    EXPECT_EQ(vans[1].end, 960);
    EXPECT_GT(vans[1].dutyCost, 0);
    EXPECT_EQ(project.uncertainty.travelCv, 0.35);
    EXPECT_EQ(dayChoicesOf(project).typicalDelays, std::nullopt);
}

TEST(DayChoices, TheLatestStartFollowsTheEndOfTheDay) {
    Project project = twoVans();
    applyDayChoices(project, {.hours = Window{480, 960}, .leaveLate = true});
    applyDayChoices(project, {.hours = Window{300, 600}});
    EXPECT_EQ(std::get<Deliveries>(project.data).vehicles[1].latestStart, 600);
}

TEST(DayChoices, TheSuggestedHoursCoverEveryWindow) {
    Project project = twoVans();
    EXPECT_EQ(suggestedDayFor(project).hours, (Window{8 * 60, 16 * 60}));
    std::get<Deliveries>(project.data).customers.push_back({.latest = 600, .laterWindows = {{1000, 18 * 60 + 30}}});
    EXPECT_EQ(suggestedDayFor(project).hours, (Window{8 * 60, 20 * 60}));
}

}  // namespace
}  // namespace steadyplan
