// From a planner's tables to the drivers' sheets, and the questions about the working day on the way.
#include <gmock/gmock.h>

#include <QTest>
#include <QtWidgets>

#include "model/day_choices.h"
#include "model/edits.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/xlsx_writer.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/window/import_dialog.h"

namespace steadyplan {
namespace {

class Importing : public WindowTest {
protected:
    const Deliveries& day() const { return std::get<Deliveries>(project().data); }

    static void typeInto(QWidget& dialog, const char* field, const QString& text) {
        auto* widget = dialog.findChild<QWidget*>(field);
        EXPECT_TRUE(widget->isVisible()) << field;
        QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(widget, text);
    }
    static void tick(QWidget& dialog, const char* box) {
        QTest::keyClick(dialog.findChild<QWidget*>(box), Qt::Key_Space);
    }
    static void pressEnter(QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); }
    static std::string finding(QWidget& dialog) {
        return dialog.findChild<QListWidget*>("findings")->item(0)->text().toStdString();
    }
};

/// Invented clinics on a grid, with no depot. More open in the afternoon than one lorry can serve, and the others are
/// too many for one pickup truck, so some driver works through lunch.
std::string clinics() {
    std::string text = "ID,Lon,Lat,Open_From,Open_To,Needed_Amount\n";
    for (int clinic = 0; clinic < 12; ++clinic) {
        const int row = clinic / 4;
        const int opens = row == 0 ? 8 : 14;
        text += phrase("%1,%2,%3,2027-03-01 %4:00:00,2027-03-01 %5:00:00,20\n", clinic + 1, 17 + 0.1 * (clinic % 4),
                       51 + 0.1 * row, opens, row == 0 ? 10 : 18);
    }
    return text;
}

TEST_F(Importing, ATableGetsADepotAndAFleetAndIsPlannedComparedAndPrinted) {
    expectFileDialog(scratchFile("clinics.csv", clinics()));
    expectDialog([](QWidget& dialog) {
        EXPECT_TRUE(QRect(0, 0, 1366, 700).contains(dialog.rect()));
        typeInto(dialog, "importDepot", "51.1, 17.15");
        pressEnter(dialog);
    });
    click("importTable");
    EXPECT_EQ(day().depot.lon, 17.15);
    EXPECT_TRUE(hasAssumedDelays(project()));

    expectFileDialog(scratchFile("fleet.csv",
                                 "Vehicle,Count,Capacity,Break from,Break by,Break (min)\n"
                                 "Pickup truck,2,60,11:00,13:00,30\nLorry,1,140,11:30,13:30,45\n"));
    expectDialog(pressEnter);
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_I);
    ASSERT_EQ(day().vehicles.size(), 3U);
    EXPECT_EQ(day().vehicles[2].rest, (Break{690, 810, 45}));
    EXPECT_TRUE(day().vehicles[2].latestStart);
    click("undo");
    EXPECT_EQ(day().vehicles.size(), 1U);
    click("redo");

    choose("effort", "Quick, 2 s");
    press(Qt::Key_F5);
    waitUntil([&] { return !window_->planner().isRunning(); });
    showTab("views", "Compare");
    ASSERT_EQ(std::ranges::count(project().plans, std::optional<double>(), &SavedPlan::paddedPercent), 2);
    const auto problem = makeProblem(project());
    const Schedule schedule = problem->schedule(shownPlan());
    EXPECT_TRUE(schedule.feasible() && schedule.leftOut.empty());
    EXPECT_TRUE(std::ranges::any_of(schedule.visits, [](const Visit& visit) { return visit.rest.has_value(); }));

    expectFileDialog(scratchPath("drivers.pdf"));
    expectDialog([](QWidget& choices) { clickButton(choices, "OK"); });
    click("export");
    EXPECT_THAT(readFile(scratchPath("drivers.pdf")), testing::StartsWith("%PDF"));
}

TEST_F(Importing, AFaultOnAnotherSheetIsFoundAndMendedThere) {
    const auto sheet = [](const char* name, const std::vector<std::string>& headers,
                          const std::vector<Table::Cell>& row) {
        NamedTable named{name, {.rows = {row}}};
        for (const std::string& header : headers) named.table.columns.push_back({"", header});
        return named;
    };
    expectFileDialog(
        scratchFile("day.xlsx", toXlsx({sheet("Orders", {"name", "x", "y", "kg", "Buns"}, {"A", 1.0, 1.0, 9.0, 2.0}),
                                        sheet("Vans", {"name", "Capacity kg"}, {"Van", "heavy"}),
                                        sheet("Depots", {"name", "x", "y"}, {"Yard", 0.0, 0.0})})));
    expectDialog([](QWidget& dialog) {
        auto& preview = *dialog.findChild<QTableWidget*>("preview");
        QTest::keyClicks(preview.cellWidget(0, 4), "Load");
        EXPECT_THAT(finding(dialog), Says("Vans", "heavy"));
        QTest::keyClick(dialog.findChild<QListWidget*>("findings"), Qt::Key_Home);
        EXPECT_EQ(dialog.findChild<QTabBar*>("importSubjects")->currentIndex(), 1);
        if (preview.currentItem() != nullptr) preview.currentItem()->setText("800");
        EXPECT_THAT(finding(dialog), Says("Units: kg, buns"));
        clickButton(dialog, "Import");
    });
    click("importTable");
    EXPECT_EQ(day().vehicles.at(0).capacity.of("kg"), 800);
    EXPECT_EQ(day().customers.at(0).demand.of("buns"), 2);
    EXPECT_EQ(day().depot.label.id, "Yard");
}

TEST_F(Importing, AsksWhatTheCellsLeaveOpen) {
    expectFileDialog(scratchFile("week.csv",
                                 "name,x,y,start,duration\ndepot,11.52,48.13\nMill,11.61,48.2,2027-05-03T07:00Z,300\n"
                                 "Inn,11.43,48.1,2027-05-04T08:00Z,600\n"));
    expectDialog([](QWidget& dialog) {
        EXPECT_LE(dialog.minimumSizeHint().width(), 1366);
        const auto answer = [&](const char* question, const QString& text) {
            auto* choice = dialog.findChild<QComboBox*>(question);
            EXPECT_TRUE(choice->isVisible()) << question;
            choice->setCurrentIndex(choice->findText(text) - 1);
            QTest::keyClick(choice, Qt::Key_Down);
        };
        answer("importDate", "Tue 4 May 2027");
        answer("importZone", "UTC+2:00");
        answer("importServiceUnit", "seconds");
        answer("importPlane", "Yes, x is the longitude");
        clickButton(dialog, "Import");
    });
    click("importTable");
    ASSERT_EQ(day().customers.size(), 1U);
    EXPECT_EQ(day().customers[0].earliest, 600);
    EXPECT_EQ(day().customers[0].service.nominal, 10);
    EXPECT_EQ(day().customers[0].place.lat, 48.1);
}

TEST_F(Importing, RemembersColumnsAndTheDepotAndShowsStrays) {
    const std::string headers = "name,lat,lon,Buns\n";
    {
        ImportDialog today("today.csv", headers + "Mill,48.2,11.6,4\n", nullptr, Subject::stops, nullptr);
        today.show();
        EXPECT_FALSE(today.findChild<QWidget*>("strayMap")->isVisible());
        QTest::keyClicks(today.findChild<QTableWidget*>("preview")->cellWidget(0, 3), "Load");
        typeInto(today, "importDepot", "48.1, 11.5");
        clickButton(today, "Import");
    }
    ImportDialog next("next.csv", headers + "Inn,48.3,11.4,7\nLost,0,0,1\n", nullptr, Subject::stops, nullptr);
    next.show();
    EXPECT_TRUE(next.findChild<QWidget*>("strayMap")->isVisible());
    EXPECT_EQ(std::get<Deliveries>(next.imported().data).customers.at(0).demand.of(), 7);
    EXPECT_EQ(std::get<Deliveries>(next.imported().data).depot.lat, 48.1);
    const ImportDialog abroad("abroad.csv", headers + "Bar,40.4,-3.7,1\n", nullptr, Subject::stops, nullptr);
    EXPECT_FALSE(std::get<Deliveries>(abroad.imported().data).depot.onGlobe());
}

TEST_F(Importing, ANewProjectAsksForTheDayWhichCanBeChangedLater) {
    expectDialog(pressEnter);
    click("new-deliveries");
    const DayChoices usual{Window{480, 960}, true, true, false, true};
    EXPECT_EQ(dayChoicesOf(project()), usual);

    expectDialog([](QWidget& dialog) {
        typeInto(dialog, "dayEnd", "late");
        pressEnter(dialog);
        EXPECT_TRUE(dialog.isVisible());
        typeInto(dialog, "dayEnd", "14:30");
        tick(dialog, "shareEvenly");
        tick(dialog, "fewVehicles");
        pressEnter(dialog);
    });
    window_->findChild<QAction*>("workingDay")->trigger();
    EXPECT_EQ(dayChoicesOf(project()), (DayChoices{Window{480, 870}, true, false, true, true}));
    click("undo");
    EXPECT_EQ(dayChoicesOf(project()), usual);
}

TEST_F(Importing, ATemplateCarriesTheDayThatWasChosen) {
    expectDialog([](QWidget& dialog) {
        typeInto(dialog, "dayStart", "5");
        pressEnter(dialog);
    });
    expectFileDialog(scratchPath("template.xlsx"));
    for (QMenu* menu : window_->findChildren<QMenu*>()) {
        if (menu->title() == "Save a template to fill in") menu->actions().front()->trigger();
    }
    expectFileDialog(scratchPath("template.xlsx"));
    expectDialog(pressEnter);
    click("importTable");
    EXPECT_EQ(dayChoicesOf(project()), (DayChoices{Window{300, 960}, true, true, false, true}));
}

TEST_F(Importing, TheFirstScreenOffersTheWholesaler) {
    click("example-wholesaler");
    EXPECT_FALSE(day().depots.empty());
}

}  // namespace
}  // namespace steadyplan
