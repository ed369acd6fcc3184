// The depot of a table that has none.
#include <gmock/gmock.h>

#include <QTest>
#include <QtWidgets>

#include "model/edits.h"
#include "tests/support/extracts.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/window/import_dialog.h"

namespace steadyplan {
namespace {

constexpr auto kNearby = "name,lat,lon\nMill,50.00,20.00\nInn,50.02,20.04\n";
constexpr auto kAbroad = "name,lat,lon\nBar,40.4,-3.7\nCafe,40.5,-3.6\n";

class AskingForTheDepot : public WindowTest {
protected:
    void showTable(const std::string& table, const Project* open = nullptr) {
        dialog_ = std::make_unique<ImportDialog>("today.csv", table, open, Subject::stops, nullptr);
        dialog_->show();
        QApplication::processEvents();
    }
    template <class Widget>
    Widget& part(const char* name) const {
        auto* found = dialog_->findChild<Widget*>(name);
        if (found == nullptr) throw std::runtime_error(std::string("There is no ") + name);
        return *found;
    }
    void typeDepot(const QString& text) {
        part<QLineEdit>("importDepot").selectAll();
        QTest::keyClicks(&part<QLineEdit>("importDepot"), text);
        waitUntil([&] { return note().find("Looking") == std::string::npos; });
    }
    std::string note() const { return part<QLabel>("depotNote").text().toStdString(); }
    Place depot() const { return locationsOf(dialog_->imported()).back().place; }
    std::string findings() const {
        std::string all;
        for (const auto* item : part<QListWidget>("findings").findItems("", Qt::MatchContains))
            all += item->text().toStdString() + "\n";
        return all;
    }

    /// Opens a project on streets where Long Lane 1 is there once, and Long Lane 2 in two towns.
    void useATown() {
        Extract town = gridTown(6);
        for (const auto& [east, number, city] :
             {std::tuple(120, "1", "Alder"), {400, "2", "Alder"}, {3000, "2", "Birch"}})
            town.nodes.push_back({metresFromOrigin(east, 205),
                                  {{"addr:street", "Long Lane"}, {"addr:housenumber", number}, {"addr:city", city}}});
        town.write(scratchPath("town.osm.pbf"));
        Project streets = projectFrom(Kind::deliveries, R"("depot": {"id": "d", "lat": 50, "lon": 20},
            "customers": [{"id": "A", "lat": 50.002, "lon": 20.002, "address": "Short Lane 7"}])");
        travelOf(streets)->roads = scratchPath("town.osm.pbf");
        open(streets);
        waitUntil([&] { return travelOf(project())->matrix != nullptr; });
        settle();
    }

    std::unique_ptr<ImportDialog> dialog_;
};

TEST_F(AskingForTheDepot, AClickAmongTheStopsPlacesItAndTheMapStaysStill) {
    showTable(std::string(kNearby) + "Lost,0,0\n");
    EXPECT_LE(dialog_->minimumSizeHint().height(), 660);
    auto& map = part<QWidget>("depotMap");
    for (const QPoint at : {QPoint(5, 5), map.rect().center()}) QTest::mouseClick(&map, Qt::LeftButton, {}, at);
    EXPECT_NEAR(depot().lat.value(), 50.01, 0.001);
    EXPECT_NEAR(depot().lon.value(), 20.02, 0.001);
}

TEST_F(AskingForTheDepot, WithoutStreetsAnAddressIsKeptAndBadCoordinatesAreNoAddress) {
    showTable(kNearby);
    typeDepot("Long Lane 1");
    EXPECT_EQ(depot().address, "Long Lane 1");
    EXPECT_FALSE(depot().onGlobe());
    EXPECT_THAT(note(), Says("kept as an address"));
    EXPECT_TRUE(part<QPushButton>("importNow").isEnabled());
    typeDepot("50.1");
    EXPECT_FALSE(part<QPushButton>("importNow").isEnabled());
    typeDepot("20, 50");
    EXPECT_THAT(note(), Says("km from the nearest stop"));
}

TEST_F(AskingForTheDepot, AnAddressIsLookedUpInTheLastExtractAndNeverGuessed) {
    useATown();
    showTable(kNearby);
    typeDepot("Long Lane 1");
    EXPECT_NEAR(depot().lon.value(), metresFromOrigin(120, 205).lon, 1e-5);
    EXPECT_THAT(note(), Says("town.osm.pbf", "house"));
    typeDepot("Nowhere Road 5");
    EXPECT_FALSE(depot().onGlobe());
    EXPECT_THAT(note(), Says("Not found"));
    typeDepot("Long Lane 2");
    EXPECT_FALSE(depot().onGlobe());
    QTest::keyClick(&part<QComboBox>("depotMatches"), Qt::Key_Down);
    const Place chosen = depot();
    ASSERT_TRUE(chosen.onGlobe());
    clickButton(*dialog_, "Import");

    showTable(kNearby);
    EXPECT_EQ(depot().address, "Long Lane 2");
    EXPECT_NEAR(depot().lon.value(), *chosen.lon, 1e-6);
    showTable(kAbroad);
    typeDepot("Long Lane 1");
    EXPECT_FALSE(depot().onGlobe());
}

TEST_F(AskingForTheDepot, TheLastOneIsOfferedInWordsAndNotToStopsFarAway) {
    showTable(kNearby);
    typeDepot("50.01, 20.01");
    clickButton(*dialog_, "Import");
    for (const char* table : {kNearby, "name,address\nMill,Long Lane 3\n"}) {
        showTable(table);
        EXPECT_EQ(depot().lat, 50.01);
        EXPECT_THAT(note(), Says("last import"));
    }
    showTable(kAbroad);
    EXPECT_FALSE(depot().onGlobe());
    EXPECT_THAT(note(), Says("50.01, 20.01", "km from these stops"));
}

TEST_F(AskingForTheDepot, AnAddressWhosePinWasMovedIsWhereItWasPut) {
    useATown();
    showTab("views", "Map");
    workspace().selectStop("A");
    click("movePin");
    QTest::mouseClick(&find("map"), Qt::LeftButton, {}, find("map").rect().center());
    const Place moved = locationsOf(project()).front().place;
    ASSERT_NE(moved.lat, 50.002);
    showTable(kNearby);
    typeDepot("short lane 7");
    EXPECT_EQ(depot().lat, moved.lat);
}

TEST_F(AskingForTheDepot, TheDialogNamesStopsWithoutAPositionAndNoFlag) {
    showTable("name,lat,lon,start\nMill,50,20,2027-05-03T07:00Z\nInn,,,2027-05-04T08:00Z\n");
    EXPECT_THAT(findings(), Says("No position yet: “Inn”", "time zone", "different dates"));
    EXPECT_THAT(findings(), testing::Not(Says("--")));
}

}  // namespace
}  // namespace steadyplan
