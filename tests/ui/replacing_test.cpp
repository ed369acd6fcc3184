// Today's orders in place of yesterday's.
#include <gmock/gmock.h>

#include <QtWidgets>

#include "model/edits.h"
#include "tests/ui/window_test.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;

class Replacing : public WindowTest {
protected:
    const Deliveries& day() const { return std::get<Deliveries>(project().data); }

    /// Each time and distance tells its row and column: 12 is from stop 1 to stop 2.
    void openYesterday() {
        Project yesterday = projectFrom(Kind::deliveries, R"("start": 570, "depot": {"id": "0", "lat": 50, "lon": 20},
            "customers": [{"id": "1", "name": "Mill", "lat": 50.1, "lon": 20},
                          {"id": "2", "name": "Inn", "lat": 50.2, "lon": 20, "address": "Long Lane 2"}],
            "vehicles": [{"id": "van", "first": ["1"]}], "plans": [{"name": "Monday", "routes": [["1", "2"]]}])");
        auto cells = std::make_shared<Grid<double>>(3, 3);
        for (int from = 0; from < 3; ++from) {
            for (int to = 0; to < 3; ++to) (*cells)[from][to] = from == to ? 0 : 10 * from + to;
        }
        *travelOf(yesterday) = {.ids = {"0", "1", "2"}, .matrix = cells, .km = cells, .parking = 3};
        open(yesterday);
    }
    /// Returns what the dialog said beforehand.
    std::string replaceWith(const std::string& table) {
        std::string findings;
        expectFileDialog(scratchFile("today.csv", table));
        expectDialog([&](QWidget& dialog) {
            for (const auto* item : dialog.findChild<QListWidget*>("findings")->findItems("", Qt::MatchContains))
                findings += item->text().toStdString() + "\n";
            clickButton(dialog, "Import");
        });
        press(Qt::CTRL | Qt::Key_I);
        return findings;
    }
};

TEST_F(Replacing, OtherPlacesUnderTheSameIdsInheritNothingAndOneUndoBringsAllBack) {
    openYesterday();
    const Project yesterday = project();
    const std::string findings = replaceWith("id,name,lat,lon\n1,Mill,50.3,20.1\n2,Forge,50.4,20.1\n");
    EXPECT_EQ(day().start, 570);
    EXPECT_EQ(day().vehicles.at(0).label.id, "van");
    EXPECT_EQ(day().travel.parking, 3);
    EXPECT_TRUE(day().vehicles.at(0).first.empty());
    EXPECT_TRUE(project().plans.empty());
    EXPECT_FALSE(day().travel.matrix || day().travel.km);
    EXPECT_TRUE(findFaults(project()).empty());
    for (const std::string& told : {findings, textOf("notice")}) EXPECT_THAT(told, Says("locks", "Monday", "matrix"));
    click("undo");
    EXPECT_TRUE(project() == yesterday);
}

TEST_F(Replacing, ARowOfTheMatrixFollowsItsPlaceAndNotItsId) {
    openYesterday();
    replaceWith("id,name,lat,lon,address\n1,Inn,,,LONG LANE 2\n2,Forge,50.4,20.1,\n3,Old mill,50.1,20,\n");
    ASSERT_THAT(day().travel.ids, ElementsAre("1", "3", "0"));
    EXPECT_EQ((*day().travel.matrix)[0][1], 21);
    EXPECT_EQ((*day().travel.km)[2][0], 2);
    EXPECT_EQ(day().customers[0].place.lat, 50.2);
    EXPECT_THAT(textOf("notice"), Says("no travel times", "Forge"));
}

TEST_F(Replacing, TheSameRoundKeepsItsPlanAndMatrixButNoLock) {
    openYesterday();
    replaceWith("id,name,lat,lon,demand\n2,Inn,50.2,20,5\n1,Mill,50.1,20,7\n");
    EXPECT_EQ(project().plans.size(), 1U);
    EXPECT_TRUE(day().travel.matrix);
    EXPECT_TRUE(findFaults(project()).empty());
    EXPECT_TRUE(day().vehicles.at(0).first.empty());
}

TEST_F(Replacing, TimesByRoadStayOnlyAtTheirPositionsEvenWithoutTheExtract) {
    openYesterday();
    Project byRoad = project();
    travelOf(byRoad)->roads = scratchPath("gone.osm.pbf");
    travelOf(byRoad)->routed = {{50, 20}, {50.1, 20}, {50.2, 20}};
    open(byRoad);
    replaceWith("id,lat,lon\n1,50.2,20\n2,50.4,20.1\n");
    ASSERT_THAT(day().travel.ids, ElementsAre("1", "0"));
    EXPECT_EQ((*day().travel.matrix)[0][1], 20);
}

TEST_F(Replacing, TheStartChangesOnlyIfTheTableGivesOne) {
    openYesterday();
    replaceWith("name,lat,lon,earliest,latest\nForge,50.4,20.1,6:00,12:00\n");
    EXPECT_EQ(day().start, 570);
    replaceWith("name,lat,lon,earliest\ndepot,50,20,10:15\nForge,50.4,20.1,\n");
    EXPECT_EQ(day().start, 615);
    EXPECT_THAT(textOf("notice"), Says("10:15"));
}

}  // namespace
}  // namespace steadyplan
