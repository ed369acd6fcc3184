// Room for the tables and for Compare, and a timeline that shows detail only where it is asked for.
#include <QTest>
#include <QtWidgets>

#include "tests/ui/window_test.h"
#include "ui/editors/sheet_model.h"
#include "ui/editors/sheet_view.h"
#include "ui/views/gantt_view.h"
#include "ui/views/plot.h"

namespace steadyplan {
namespace {

using RoomyTables = WindowTest;

TEST_F(RoomyTables, TakeTheMainAreaUntilThereIsAPlanAndAgainOnRequest) {
    open(plainProject(Kind::deliveries, 6, 2));
    EXPECT_GT(find("data").width(), 800);
    choose("effort", "Quick, 2 s");
    click("plan");
    click("stop");
    waitUntil([&] { return !window_->planner().isRunning(); });
    const int usual = find("data").width();
    EXPECT_LT(usual, 450);
    click("wideTables");
    EXPECT_GT(find("data").width(), 800);
    showTab("views", "Compare");
    EXPECT_GT(find("views").width(), 1000);
    showTab("views", "Map");
    EXPECT_EQ(find("data").width(), usual);
}

TEST_F(RoomyTables, ARowWithoutANameShowsItsId) {
    Project project = plainProject(Kind::deliveries, 3, 1);
    auto& customers = std::get<Deliveries>(project.data).customers;
    customers[0].place.label = {"order 2027/0001 of the far shop", ""};
    customers[1].place.label = {"b", "Bakery"};
    open(project);
    const auto& table = find<QTableView>("customers");
    const auto standIn = [&](int row) { return table.model()->index(row, 0).data(SheetModel::kStandInRole); };
    EXPECT_EQ(standIn(0).toString(), "order 2027/0001 of the far shop");
    EXPECT_FALSE(standIn(1).isValid());
    EXPECT_EQ(cell("customers", 0, 0), "");
    EXPECT_GT(table.columnWidth(0), table.fontMetrics().horizontalAdvance("order 2027/0001"));
}

TEST(Histogram, SaysWhereItsLastBarHoldsTheRest) {
    std::vector<double> values(1000);
    std::iota(values.begin(), values.end(), 0.0);
    for (double& value : values) value = std::fmod(value, 100);
    EXPECT_EQ(histogramOf({{"", {}, values}}).openEnd, std::nullopt);
    values.back() = 1e6;
    EXPECT_EQ(histogramOf({{"", {}, values}}).openEnd, 98);
}

TEST_F(RoomyTables, WideOnesAreNotSavedAsTheUsualLayout) {
    open(plainProject(Kind::deliveries, 6, 2));
    ASSERT_TRUE(window_->close());
    openWindow();
    open(plainProject(Kind::deliveries, 6, 2));
    press(Qt::Key_F9);
    EXPECT_THAT(find("data").width(), testing::AllOf(testing::Gt(300), testing::Lt(450)));
    EXPECT_GT(find("views").width(), 600);
}

TEST_F(RoomyTables, TheNamesStayInSightAndCanBeEditedAndSortedThere) {
    click("example-deliveries");
    click("wideTables");
    auto& table = find<SheetView>("customers");
    const auto namesOnScreen = [&] {
        return table.viewport()->grab({0, table.rowViewportPosition(3), 60, table.rowHeight(3) - 2}).toImage();
    };
    const QImage unscrolled = namesOnScreen();
    clickCell("customers", 0, table.model()->columnCount() - 1);
    const int scrolled = table.horizontalScrollBar()->value();
    ASSERT_GT(scrolled, 60);
    EXPECT_TRUE(namesOnScreen() == unscrolled);

    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {20, table.rowViewportPosition(2) + 5});
    type("Aaa");
    press(Qt::Key_Return);
    EXPECT_EQ(cell("customers", 2, 0), "Aaa");
    QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {}, {20, 5});
    EXPECT_EQ(table.sheetModel().sortColumn(), 0);
    EXPECT_EQ(table.horizontalScrollBar()->value(), scrolled);
    clickCell("customers", 1, 0);
    press(Qt::Key_Right);
    EXPECT_GE(table.visualRect(table.currentIndex()).left(), table.frozenWidth());
}

TEST_F(RoomyTables, ChosenColumnsAreRememberedUntilTheyArePutAway) {
    const auto columnsAfterRestart = [&] {
        openWindow();
        open(plainProject(Kind::deliveries, 3, 1));
        return find<QTableView>("customers").model()->columnCount();
    };
    const auto toggleFirstOption = [&] {
        click("columns");
        press(Qt::Key_Down);
        press(Qt::Key_Return);
    };
    const int plain = columnsAfterRestart();
    toggleFirstOption();
    const int chosen = find<QTableView>("customers").model()->columnCount();
    EXPECT_GT(chosen, plain);
    EXPECT_EQ(columnsAfterRestart(), chosen);
    toggleFirstOption();
    EXPECT_EQ(columnsAfterRestart(), plain);
}

class CalmTimeline : public WindowTest {
protected:
    /// One van calls at 30 stops in a line, each within a window that it cannot miss.
    void openLongRound() {
        Project day = projectFrom(Kind::deliveries, R"("depot": {"id": "yard", "x": 0, "y": 0}, "customers": [])");
        PlanIds round(1);
        for (int stop = 0; stop < 30; ++stop) {
            const std::string id = round.front().emplace_back("Shop " + std::to_string(stop));
            std::get<Deliveries>(day.data).customers.push_back({.place = {.label = {id}, .x = stop + 1.0, .y = 0},
                                                                .earliest = 11.0 * stop,
                                                                .latest = 11.0 * stop + 20,
                                                                .service = Duration::plain(10)});
        }
        day.plans.push_back({"Round", round});
        open(day);
    }
    GanttView& chart() const { return find<GanttView>("gantt"); }

    /// How many pixels are not bare ground, in a line down the middle of a stop's bar, between two offsets from it.
    int inkBeside(int stop, double from, double to) const {
        const QImage picture = chart().viewport()->grab().toImage();
        const QRectF bar = chart().boxOf(stop);
        const double edge = from < 0 ? bar.top() : bar.bottom();
        const QColor ground = Theme(chart().palette()).ground;
        const QColor grid = Theme(chart().palette()).grid;
        int count = 0;
        for (int y = qRound(edge + from); y <= edge + to; ++y) {
            for (int x = qRound(bar.left()); x < bar.right(); ++x)
                count += picture.pixel(x, y) == ground.rgb() || picture.pixel(x, y) == grid.rgb() ? 0 : 1;
        }
        return count;
    }
    int inkUnder(int stop) const { return inkBeside(stop, 6, 24); }
    int inkOver(int stop) const { return inkBeside(stop, -15, -6); }
};

TEST_F(CalmTimeline, ManyStopsShowTheirWindowsAndNamesOnlyWhenSelectedOrZoomedIn) {
    openLongRound();
    EXPECT_EQ(inkUnder(16), 0);
    EXPECT_EQ(inkOver(16), 0);
    QTest::mouseClick(chart().viewport(), Qt::LeftButton, {}, chart().boxOf(4).center().toPoint());
    settle();
    EXPECT_GT(inkUnder(4), 0);
    EXPECT_GT(inkOver(4), 0);
    EXPECT_EQ(inkUnder(16), 0);
    const double top = chart().boxOf(16).top();
    for (int step = 0; step < 4; ++step) click("zoomIn");
    EXPECT_GT(inkUnder(16), 0);
    EXPECT_GT(inkOver(16), 0);
    EXPECT_EQ(chart().boxOf(16).top(), top) << "zooming does not shift the rows";
    click("fit");
    click("allWindows");
    EXPECT_GT(inkUnder(16), 0);
}

TEST_F(CalmTimeline, ALockShadesItsPartOfTheRoute) {
    openLongRound();
    const auto isShaded = [&](int stop) { return inkBeside(stop, -3, -2) > 0; };
    EXPECT_FALSE(isShaded(2));
    clickCell("schedule", 8, 1);
    press(Qt::CTRL | Qt::Key_L);
    EXPECT_TRUE(isShaded(2));
    EXPECT_FALSE(isShaded(20));
    click("undo");
    EXPECT_FALSE(isShaded(2));
}

}  // namespace
}  // namespace steadyplan
