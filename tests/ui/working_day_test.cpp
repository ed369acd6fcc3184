// Trips, breaks, pairs, totals and stops left out, in the window. The day is worked out in wholesale_day.h.
#include <QTest>
#include <QtWidgets>

#include "tests/app/wholesale_day.h"
#include "tests/ui/window_test.h"
#include "ui/views/gantt_view.h"
#include "ui/views/map_view.h"

namespace steadyplan {
namespace {

using testing::Not;

enum : int { kA, kB, kC, kDairy, kHotel, kPiano, kNorth, kYard };

class WorkingDay : public WindowTest {
protected:
    void openDay(const nlohmann::json& day = wholesaleDay()) {
        expectFileDialog(wholesaleFile(day));
        press(Qt::CTRL | Qt::Key_O);
    }

    GanttView& chart() const { return find<GanttView>("gantt"); }
    QListWidget& leftOut() const { return find<QListWidget>("leftOut"); }

    void clickBar(int stop) { drag(*chart().viewport(), chart().boxOf(stop).center(), chart().boxOf(stop).center()); }
    QPointF justAfter(int stop) const { return chart().boxOf(stop).center() + QPointF(3, 0); }
    void dragAfter(int stop, int anchor) { drag(*chart().viewport(), chart().boxOf(stop).center(), justAfter(anchor)); }

    void dragLeftOut(int row, const QWidget& target, QPointF point) {
        QWidget& list = *leftOut().viewport();
        leftOut().scrollToItem(leftOut().item(row));
        drag(list, leftOut().visualItemRect(leftOut().item(row)).center(),
             list.mapFromGlobal(target.mapToGlobal(point)));
    }

    /// The rows of a table or a list, a line each, with their cells parted by bars.
    std::string contentsOf(const QString& view) const {
        const QAbstractItemModel& model = *find<QAbstractItemView>(view).model();
        const auto* table = qobject_cast<const QAbstractTableModel*>(&model);
        QString text;
        for (int row = 0; row < model.rowCount(); ++row) {
            for (int column = 0; column < (table != nullptr ? table->columnCount() : 1); ++column)
                text += cell(view, row, column) + "|";
            text += "\n";
        }
        return text.toStdString();
    }

    static std::string tipAt(QWidget& widget, QPointF point) {
        QHelpEvent event(QEvent::ToolTip, point.toPoint(), widget.mapToGlobal(point.toPoint()));
        QApplication::sendEvent(&widget, &event);
        return QToolTip::text().toStdString();
    }
};

TEST_F(WorkingDay, TheScheduleAndTheTimelineTellOfBreaksReloadsAndLoads) {
    openDay();
    EXPECT_THAT(contentsOf("schedule"), Says("|Break||9:10|9:40|", "|Reload at yard||9:40|9:55|",
                                             "|20|6 crates, 60 kg|", "big|2|3|c|", "Goods from dairy"));
    QWidget& bars = *chart().viewport();
    EXPECT_THAT(tipAt(bars, chart().boxOf(kA).center()), Says("Leaves yard at 8:20 with a load of 8 crates, 80 kg"));
    EXPECT_THAT(tipAt(bars, chart().boxOf(kYard).center()),
                Says("Reload at yard", "after 20 min of driving", "Break on the way, from 9:10 to 9:40"));
    EXPECT_THAT(tipAt(bars, chart().boxOf(kC).center()), Says("Windows: 8:00–8:10, 10:00–10:20", "Trip 2 of 2"));
    clickBar(kB);
    chart().setFocus();
    press(Qt::Key_Right);
    EXPECT_EQ(workspace().selectedStop(), "c");
    EXPECT_EQ(cell("schedule", find<QTableView>("schedule").currentIndex().row(), 3), "c");

    EXPECT_DOUBLE_EQ(chart().scene().rows()[0].bars[0].loadBefore, 0.8);
    click("showLoad");
    EXPECT_FALSE(chart().scene().detail().load);
    click("allWindows");
    EXPECT_FALSE(chart().scene().rows()[0].bars[0].showsRisk);
    EXPECT_TRUE(chart().scene().rows()[0].bars[3].showsRisk);  // c is late
    choose("ganttRows", "A row for each customer");
    EXPECT_EQ(chart().scene().rows().size(), 5U);
}

TEST_F(WorkingDay, TotalsAreGivenForThePlanAndForEachVehicle) {
    openDay();
    EXPECT_THAT(
        find<QListWidget>("plans").item(0)->data(Qt::AccessibleDescriptionRole).toString().toStdString(),
        Says("355 PLN", "Not served, and not in the cost: 1", "140 km, 3.5 h, vehicles: 2 of 3", "Late on paper: 1"));
    press(Qt::CTRL | Qt::Key_5);
    EXPECT_THAT(contentsOf("totals"),
                Says("Distance (km)|140|", "Vehicles used|2|", "Cost (PLN)|355|", "Kilometres|200|"));
    EXPECT_THAT(contentsOf("routes"), Says("big|3|2|8:20|9:10|11:00|2.7|100|8 / 10|80 / 500|1|305|", "spare|0|||"));
    EXPECT_THAT(textOf("lateness"), Says("c (5 min)"));
}

TEST_F(WorkingDay, TheMapNumbersStopsThroughAReloadAndHoldsAVehicleDuringItsBreak) {
    openDay();
    showTab("views", "Map");
    auto& map = find<MapView>("map");
    const auto& markers = map.scene().markers();
    EXPECT_EQ(markers[kC].number, 3);
    EXPECT_EQ(markers[kYard].number, 0);
    EXPECT_EQ(map.scene().vehiclesAt(470)[1].second, markers[kNorth].at);
    EXPECT_EQ(map.scene().vehiclesAt(560)[0].second, markers[kYard].at);
    EXPECT_THAT(tipAt(map, map.pointOf(kPiano)), Says("Left out: piano weighs more"));
    EXPECT_THAT(tipAt(map, map.pointOf(kHotel)), Says("Goods from dairy"));
}

TEST_F(WorkingDay, AnImpossibleOrderIsNamedAndTheRestIsPlanned) {
    nlohmann::json day = wholesaleDay();
    day.erase("plans");
    day["customers"][1]["latest"] = 490;
    day["customers"][0]["demand"]["litres"] = 1;
    openDay(day);
    EXPECT_FALSE(leftOut().isVisible());
    EXPECT_THAT(contentsOf("problems"), Says("piano weighs more", "Late in any plan: b closes at 8:10", "litres"));
    clickCell("problems", 1, 0);
    EXPECT_EQ(find<QTableView>("customers").currentIndex().row(), kB);
    runBriefly();
    settle();
    EXPECT_TRUE(workspace().shown()->schedule.feasible());
    EXPECT_EQ(workspace().shown()->ids.unserved, std::vector<std::string>{"piano"});
    EXPECT_THAT(textOf("notice"), Says("Left out: 1"));
    EXPECT_THAT(contentsOf("leftOut"), Says("piano weighs more than any vehicle takes"));
}

TEST_F(WorkingDay, TheChosenPlanStaysInSightWhenItsListShrinks) {
    openDay();
    Project many = project();
    for (const char* name : {"A", "B", "C", "D", "E"}) many.plans.emplace_back(many.plans.front()).name = name;
    open(many);
    clickBar(kC);
    press(Qt::ALT | Qt::Key_Delete);
    window_->resize(window_->width(), window_->height() - 100);
    settle();
    QCoreApplication::processEvents();
    const auto& plans = find<QListWidget>("plans");
    EXPECT_TRUE(plans.viewport()->rect().contains(plans.visualItemRect(plans.currentItem())));
}

TEST_F(WorkingDay, AStopIsLeftOutAndPutBackByKeys) {
    openDay();
    clickBar(kC);
    press(Qt::ALT | Qt::Key_Delete);
    EXPECT_EQ(shownPlan()[0], (Route{kA, kB}));
    EXPECT_EQ(leftOut().count(), 2);
    EXPECT_THAT(textOf("advice"), Says("Use “Monday”", "cannot be compared"));
    clickCell("leftOut", 0, 0);
    press(Qt::Key_Return);
    EXPECT_EQ(std::ranges::count(shownPlan()[0], kC), 1);
    EXPECT_TRUE(workspace().shown()->schedule.feasible());
    EXPECT_THAT(textOf("notice"), Says("c goes to big", "Trips of big: 1 → 2"));
}

TEST_F(WorkingDay, AStopLeftOutIsDraggedOntoTheTimelineOrTheSchedule) {
    openDay();
    dragLeftOut(0, *chart().viewport(), justAfter(kHotel));
    EXPECT_EQ(shownPlan()[1], (Route{kDairy, kHotel, kPiano}));
    EXPECT_THAT(textOf("notice"), Says("cold takes 100 kg but is loaded with 900 kg"));
    EXPECT_FALSE(leftOut().isVisible());
    press(Qt::CTRL | Qt::Key_Z);
    dragLeftOut(0, find("data"), {50, 50});
    EXPECT_EQ(project().plans.size(), 1U);
    find<QTableView>("schedule").scrollToTop();
    dragLeftOut(0, *find<QTableView>("schedule").viewport(), {30, 3});
    EXPECT_EQ(shownPlan()[0].front(), kPiano);
}

TEST_F(WorkingDay, AStopLeftOutJoinsTheRouteThatItIsDroppedOnOnTheMap) {
    openDay();
    showTab("views", "Map");
    auto& map = find<MapView>("map");
    dragLeftOut(0, map, (map.pointOf(kDairy) + map.pointOf(kHotel)) / 2);
    EXPECT_EQ(std::ranges::count(shownPlan()[1], kPiano), 1);
    press(Qt::CTRL | Qt::Key_Z);
    const auto before = project().data;
    drag(map, map.pointOf(kPiano), (map.pointOf(kA) + map.pointOf(kB)) / 2);
    EXPECT_EQ(std::ranges::count(shownPlan()[0], kPiano), 1);
    EXPECT_TRUE(project().data == before);
}

TEST_F(WorkingDay, APairMovesTogetherAndTheDropSaysWhichRuleItBreaks) {
    openDay();
    dragAfter(kHotel, kC);
    EXPECT_TRUE(shownPlan()[1].empty());
    EXPECT_EQ(Route(shownPlan()[0].end() - 3, shownPlan()[0].end()), (Route{kC, kDairy, kHotel}));
    EXPECT_THAT(textOf("notice"), Says("dairy needs a vehicle with fridge", "dairy goes with it"));
}

TEST_F(WorkingDay, AReloadGoesAndComesWithTheLoad) {
    openDay();
    dragAfter(kA, kHotel);
    EXPECT_EQ(shownPlan()[0], (Route{kB, kC}));
    dragAfter(kA, kC);
    EXPECT_EQ(std::ranges::count(shownPlan()[0], kYard), 1);
    EXPECT_TRUE(workspace().shown()->schedule.feasible());
    EXPECT_TRUE(shownPlan().timing(0).breakAfter.has_value());
}

TEST_F(WorkingDay, ALockTakesInAReloadAndImprovingKeepsIt) {
    openDay();
    clickBar(kC);
    press(Qt::CTRL | Qt::Key_L);
    EXPECT_THAT(std::get<Deliveries>(project().data).vehicles[0].first, testing::ElementsAre("a", "b", "yard", "c"));
    press(Qt::ALT | Qt::Key_Delete);
    EXPECT_THAT(textOf("notice"), Says("locked"));
    choose("effort", "Quick, 2 s");
    click("improve");
    waitUntil([&] { return !window_->planner().isRunning(); });
    settle();
    EXPECT_EQ(shownPlan()[0], (Route{kA, kB, kYard, kC}));
    EXPECT_THAT(textOf("notice"), Not(Says("failed")));
}

TEST_F(WorkingDay, APlanThatServesNobodyStillTakesADrop) {
    nlohmann::json day = wholesaleDay();
    day["plans"][0] = {{"name", "None"},
                       {"routes", nlohmann::json::array()},
                       {"unserved", {"a", "b", "c", "dairy", "hotel", "piano"}}};
    openDay(day);
    for (const Qt::Key view : {Qt::Key_5, Qt::Key_4, Qt::Key_3, Qt::Key_2, Qt::Key_1}) {
        press(Qt::CTRL | view);
        EXPECT_FALSE(window_->grab().isNull());
    }
    dragLeftOut(0, *chart().viewport(), {300, 40});
    EXPECT_EQ(shownPlan()[0], Route{kA});
}

}  // namespace
}  // namespace steadyplan
