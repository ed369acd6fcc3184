// Cells take what a table's cells may hold.
#include <QtWidgets>

#include "model/edits.h"
#include "tests/ui/window_test.h"
#include "ui/editors/sheet_view.h"

namespace steadyplan {
namespace {

class TypedCells : public WindowTest {
protected:
    void openRound(const StopNotes& notes = {}) {
        Project round = emptyProject(Kind::deliveries);
        auto& data = std::get<Deliveries>(round.data);
        data.depot.lat = data.depot.lon = 50;
        data.customers = {{.place = {.label = {"1", "Mill"}, .lat = 50, .lon = 50, .forDriver = notes}}};
        open(round);
    }
    const Deliveries& day() const { return std::get<Deliveries>(project().data); }
    const Customer& customer() const { return day().customers.at(0); }
    Window hours() const { return {customer().earliest, customer().latest}; }
    int columnOf(const QString& table, const std::string& key) const {
        return fieldNamed(find<SheetView>(table).sheetModel().fields(), key);
    }
    void enterAs(const std::string& key, const QString& text, const QString& table = "customers") {
        enter(table, 0, columnOf(table, key), text);
    }
};

TEST_F(TypedCells, TakeTimesAndDurationsHoweverTheyAreWritten) {
    openRound();
    for (const auto& [text, minutes] : std::vector<std::pair<QString, double>>{
             {"1030", 630}, {"0030", 30}, {"830", 510}, {"10.30", 630}, {"9am", 540}, {"8 Uhr", 480}, {"7", 420}}) {
        enterAs("earliest", text);
        EXPECT_EQ(customer().earliest, minutes) << text.toStdString();
    }
    for (const auto& [text, minutes] :
         std::vector<std::pair<QString, double>>{{"1h30", 90}, {"12 min", 12}, {"90 s", 1.5}, {"0,5 h", 30}}) {
        enterAs("service", text);
        EXPECT_EQ(customer().service, Duration::plain(minutes)) << text.toStdString();
    }
    enterAs("latest", "midnight");
    EXPECT_EQ(customer().latest, 1440);
    enterAs("demand", "1 200");
    EXPECT_EQ(customer().demand.of(), 1200);
}

TEST_F(TypedCells, AWindowFillsBothEdgesInOneStep) {
    openRound();
    const std::vector<std::pair<QString, Window>> forms{{"8-12", {480, 720}},
                                                        {"9-5", {540, 1020}},
                                                        {"830–1030", {510, 630}},
                                                        {"22-6", {1320, 1800}},
                                                        {"18-0", {1080, 1440}},
                                                        {"by 11", {{}, 660}},
                                                        {"24/7", {}}};
    for (int step = 0; const auto& [text, window] : forms) {
        enterAs("earliest", text);
        EXPECT_EQ(hours(), window) << text.toStdString();
        EXPECT_EQ(history().count(), ++step);
    }
    enterAs("earliest", "8-12, 2-6");
    EXPECT_EQ(customer().laterWindows, (std::vector<Window>{{840, 1080}}));
    enterAs("windows[1][0]", "15-19");
    EXPECT_EQ(customer().laterWindows, (std::vector<Window>{{900, 1140}}));
    EXPECT_EQ(hours(), (Window{480, 720}));
    showTab("data", "Vehicles");
    enterAs("start", "7-3", "vehicles");
    EXPECT_EQ(day().vehicles[0].end, 900);
}

TEST_F(TypedCells, WhatCannotBeReadWholeChangesNothing) {
    openRound();
    for (const char* text : {"1075", "8-75", "2027-03-01 8:00", "8:00Z-9:00Z"}) {
        enterAs("earliest", text);
        EXPECT_THAT(textOf("refusal"), Says("Row 1, Opens", text));
        press(Qt::Key_Escape);
    }
    EXPECT_EQ(history().count(), 0);
}

TEST_F(TypedCells, APositionFillsBothCoordinatesInOneStep) {
    openRound();
    for (const char* text :
         {"51.5, 17.25", "51.5,17.25", "51,5 17,25", "51,5; 17,25", "51,5,17,25", "51°30'N 17°15'E"}) {
        enterAs("lat", text);
        EXPECT_EQ(customer().place.lat, 51.5) << text;
        EXPECT_EQ(customer().place.lon, 17.25) << text;
        click("undo");
        EXPECT_FALSE(history().canUndo()) << text;
    }
    enterAs("lat", "51,17");
    EXPECT_EQ(customer().place.lat, 51.17);
    EXPECT_EQ(customer().place.lon, 50);
    QApplication::clipboard()->setText("-33.9, 18.4\n");
    clickCell("customers", 0, columnOf("customers", "lon"));
    press(Qt::CTRL | Qt::Key_V);
    EXPECT_EQ(customer().place.lat, -33.9);
    EXPECT_EQ(customer().place.lon, 18.4);
    showTab("data", "Settings");
    fill("depot.lat", "52.2, 21");
    EXPECT_EQ(textOf("depot.lon"), "21");
}

TEST_F(TypedCells, ASitesWorkMayBeInWeeks) {
    open(plainProject(Kind::construction, 1, 1));
    enter("sites", 0, 1, "2 weeks");
    EXPECT_EQ(cell("sites", 0, 1), "10");
}

TEST_F(TypedCells, OnlyTheDriversColumnsThatAreUsedAreShown) {
    openRound({.phone = "1"});
    EXPECT_EQ(columnOf("customers", "notes"), kNone);
    EXPECT_EQ(columnOf("customers", "order"), kNone);
    enterAs("phone", "+48 0600");
    EXPECT_EQ(customer().place.forDriver.phone, "+48 0600");
}

}  // namespace
}  // namespace steadyplan
