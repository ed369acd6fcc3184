#include <QTest>
#include <QtWidgets>

#include "model/io/files.h"
#include "tests/solvers/street_day.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/today/progress_table.h"
#include "ui/today/today_page.h"
#include "ui/views/gantt_view.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;
using testing::Not;

class TodayInWindow : public WindowTest {
protected:
    Today& today() const { return find<TodayPage>("today").today(); }
    const DayProgress& progress() const { return project().progress.value(); }
    const GanttScene& chart() const { return find<GanttView>("todayGantt").scene(); }

    void catchUp() {
        waitUntil([this] { return !workspace().isReviewing() && !today().isBusy(); });
        settle();
    }

    void begin(Project own, const PlanIds& plan) {
        own.plans = {{.name = "Morning", .routes = plan, .fingerprint = fingerprint(own)}};
        open(own);
        showTab("views", "Today");
        click("beginWork");
        catchUp();
    }
    void begin() { begin(street_.project, street_.progress.plan); }

    int rowOf(const QString& what) const {
        for (int row = 0; row < find<QTableView>("progressTable").model()->rowCount(); ++row) {
            if (cell("progressTable", row, ProgressTable::kWhat) == what) return row;
        }
        throw std::runtime_error("There is no row " + what.toStdString());
    }
    std::string shown(const QString& what, int column) const {
        return cell("progressTable", rowOf(what), column).toStdString();
    }
    void log(const QString& what, int column, const QString& text) {
        enter("progressTable", rowOf(what), column, text);
        catchUp();
    }
    void command(const QString& what, const QString& button) {
        clickCell("progressTable", rowOf(what), ProgressTable::kWho);
        click(button);
        catchUp();
    }
    void tickOff(const QString& what) {
        auto& table = find<QTableView>("progressTable");
        const QRect box = table.visualRect(table.model()->index(rowOf(what), ProgressTable::kWhat));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, {box.left() + 9, box.center().y()});
        catchUp();
    }
    void setNow(const QString& text) {
        fill("now", text);
        catchUp();
    }
    void loadHeldUpMorning() {
        expectFileDialog(
            scratchFile("log.csv", "route,id,arrive,leave\nred,yard,,8:00\nred,A,8:10,9:20\nblue,D,9:15,\n"));
        click("loadLogSoFar");
        catchUp();
    }
    std::string proposeAgain() {
        click("planAgain");
        catchUp();
        return find<QPlainTextEdit>("proposal").toPlainText().toStdString();
    }

    StreetDay street_;
};

TEST_F(TodayInWindow, RealTimesMoveTheForecastAndShowWhatIsAtRisk) {
    street_.customer("C").latest = 560;
    begin();
    EXPECT_EQ(shown("C", ProgressTable::kBegin), "8:40");
    EXPECT_THAT(textOf("todayHeadline"), Not(Says("At risk")));
    log("A", ProgressTable::kBegin, "8:12");
    setNow("9:00");
    tickOff("A");
    EXPECT_THAT(progress().calls, ElementsAre(LoggedCall{"red", "A", 492, 540}));
    EXPECT_EQ(shown("C", ProgressTable::kBegin), "9:25");
    EXPECT_EQ(shown("C", ProgressTable::kRemark), "5 min late");
    EXPECT_THAT(textOf("todayHeadline"), Says("1 of 4", "At risk: C"));
    EXPECT_FALSE(workspace().review().isOutOfDate(0));
    press(Qt::CTRL | Qt::Key_Z);
    catchUp();
    EXPECT_THAT(textOf("todayHeadline"), Says("0 of 4"));
}

TEST_F(TodayInWindow, ALogInUtcIsPutIntoTheComputersTime) {
    const QByteArray zone = qgetenv("TZ");
    qputenv("TZ", "AAA-2");  // two hours ahead of UTC
    tzset();
    begin();
    expectFileDialog(scratchFile("log.csv", "route,id,arrive,leave\nred,A,6:10:00Z,8:20:00+01:00\n"));
    click("loadLogSoFar");
    catchUp();
    zone.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", zone);
    tzset();
    EXPECT_THAT(progress().calls, ElementsAre(LoggedCall{"red", "A", 490, 500}));
    EXPECT_THAT(textOf("notice"), Says("converted to UTC+2:00"));
}

TEST_F(TodayInWindow, TheLineAtNowMovesWithIt) {
    begin();
    loadHeldUpMorning();
    const auto linePosition = [this] {
        const QImage image = find<GanttView>("todayGantt").viewport()->grab().toImage();
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixelColor(x, image.height() / 2) == Theme(window_->palette()).accent) return x;
        }
        return kNone;
    };
    const int before = linePosition();
    EXPECT_GT(before, 0);
    setNow("9:28");
    EXPECT_GT(linePosition(), before);
}

TEST_F(TodayInWindow, ATimeThatCannotBeIsRefused) {
    begin();
    loadHeldUpMorning();
    const DayProgress before = progress();
    log("A", ProgressTable::kEnd, "8:05");
    EXPECT_THAT(textOf("notice"), Says("before it arrives"));
    log("B", ProgressTable::kBegin, "soon");
    EXPECT_THAT(textOf("notice"), Says("soon"));
    setNow("9:00");
    EXPECT_THAT(textOf("notice"), Says("9:20", "only 9:00"));
    EXPECT_EQ(textOf("now"), "9:20");
    EXPECT_EQ(progress(), before);
}

TEST_F(TodayInWindow, ANewPlanSaysWhatChangesAndCanBeDeclined) {
    begin();
    loadHeldUpMorning();
    const Project before = project();
    EXPECT_THAT(proposeAgain(),
                Says("Hands C to blue", "Takes C from red, after D", "Minutes of driving: 155 instead of 175"));
    click("declineProposal");
    EXPECT_EQ(project(), before);
    EXPECT_EQ(shown("C", ProgressTable::kWho), "red");
    proposeAgain();
    click("acceptProposal");
    catchUp();
    EXPECT_EQ(shown("C", ProgressTable::kWho), "blue");
    EXPECT_EQ(project().plans.back().name, "Planned again, 9:20");
    proposeAgain();
    EXPECT_THAT(textOf("notice"), Says("No change"));
}

TEST_F(TodayInWindow, AnEditWithdrawsTheProposal) {
    begin();
    loadHeldUpMorning();
    proposeAgain();
    setNow("9:40");
    EXPECT_FALSE(find("acceptProposal").isVisible());
}

TEST_F(TodayInWindow, AnOrderIsAddedWithoutBlankingEitherTimeline) {
    street_.customer("A").demand.set("kg", 5);
    begin();
    loadHeldUpMorning();
    expectDialog([](QWidget& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>("order.name"), "Florist");
        clickButton(dialog, "OK");
        EXPECT_TRUE(dialog.findChild<QWidget*>("orderRefusal")->isVisible()) << "it has no place yet";
        QTest::keyClicks(dialog.findChild<QLineEdit*>("order.x"), "45");
        QTest::keyClicks(dialog.findChild<QLineEdit*>("order.y"), "0");
        EXPECT_NE(dialog.findChild<QLineEdit*>("order.demand.kg"), nullptr);
        clickButton(dialog, "OK");
    });
    click("addOrder");
    catchUp();
    EXPECT_FALSE(chart().empty());
    EXPECT_THAT(textOf("todayHeadline"), Says("In no route", "Florist"));
    showTab("views", "Timeline");
    EXPECT_FALSE(find<GanttView>("gantt").scene().empty());
    showTab("views", "Today");
    EXPECT_THAT(proposeAgain(), Says("Takes Florist, after D"));
}

TEST_F(TodayInWindow, TheLastForecastStaysWhileTheDataIsFaulty) {
    begin();
    workspace().document().edit(
        "", [](Project& own) { std::get<Deliveries>(own.data).customers.push_back({{{"E", ""}}}); });
    catchUp();
    EXPECT_FALSE(chart().empty());
    EXPECT_THAT(textOf("todayHeadline"), Says("last forecast", "problems"));
}

TEST_F(TodayInWindow, AVanTakenOffStrandsItsGoodsAndAnOrderCanBeCancelled) {
    street_.giveAllGoods();
    begin();
    loadHeldUpMorning();
    command("B", "cancelOrder");
    EXPECT_EQ(shown("B", ProgressTable::kRemark), "cancelled");
    EXPECT_EQ(shown("C", ProgressTable::kBegin), "9:40");
    command("C", "takeOff");
    EXPECT_THAT(textOf("todayHeadline"), Says("Stranded", ": C"));
    command("C", "takeOff");
    command("B", "cancelOrder");
    EXPECT_EQ(shown("C", ProgressTable::kBegin), "9:45");
}

TEST_F(TodayInWindow, ProgressIsThereWhenTheProjectIsOpenedAgain) {
    begin();
    loadHeldUpMorning();
    const Project saved = project();
    open(saved);
    catchUp();
    EXPECT_TRUE(find("progressTable").isVisible());
    EXPECT_EQ(shown("A", ProgressTable::kEnd), "9:20");
    window_->findChild<QAction*>("hideDone")->trigger();
    EXPECT_TRUE(find<QTableView>("progressTable").isRowHidden(rowOf("A")));
    EXPECT_FALSE(find<QTableView>("progressTable").isRowHidden(rowOf("D")));
}

TEST_F(TodayInWindow, TheDayIsAddedToALog) {
    street_.project.calendar.start = dateOf({2027, 3, 1});
    begin();
    loadHeldUpMorning();
    for (const char* outcome : {"added: 2", "added: 0"}) {
        expectFileDialog(scratchPath("history.csv"));
        window_->findChild<QAction*>("addToLog")->trigger();
        EXPECT_THAT(textOf("notice"), Says(outcome));
    }
    EXPECT_THAT(readFile(scratchPath("history.csv")),
                testing::EndsWith("date,route,id,x,y,arrive,leave\r\n2027-03-01,red,yard,0,0,,08:00:00\r\n"
                                  "2027-03-01,red,A,10,0,08:10:00,09:20:00\r\n"));
}

TEST_F(TodayInWindow, ExportsHaveTheRealAndTheExpectedTimes) {
    street_.project.uncertainty.travelCv = 0.2;
    begin();
    loadHeldUpMorning();
    expectFileDialog(scratchPath("today.csv"));
    expectDialog([](QWidget& dialog) { clickButton(dialog, "OK"); });
    press(Qt::CTRL | Qt::Key_E);
    EXPECT_THAT(readFile(scratchPath("today.csv")), Says("09:20:00", "09:30:00"));
    expectFileDialog(scratchPath("today.pdf"));
    expectDialog([](QWidget& dialog) { clickButton(dialog, "OK"); });
    press(Qt::CTRL | Qt::Key_E);
    EXPECT_THAT(readFile(scratchPath("today.pdf")), testing::StartsWith("%PDF"));
}

TEST_F(TodayInWindow, ConstructionGetsNewDatesBesideTheFirstPlans) {
    begin(projectFrom(Kind::construction, R"("calendar": {"start": "2027-03-01"}, "brigades": [{"id": "walls"}],
        "sites": [{"id": "P", "durations": [4]}, {"id": "Q", "durations": [3]}])"),
          {{"P", "Q"}});
    tickOff("P");
    setNow("2027-03-08");
    log("P", ProgressTable::kRemaining, "2");
    EXPECT_THAT(textOf("todayHeadline"), Says("now ends: P50 Fri 12 Mar 2027", "first plan: P50 Tue 9 Mar 2027"));
    log("P", ProgressTable::kEnd, "2027-03-08");
    EXPECT_EQ(shown("Q", ProgressTable::kBegin), "2027-03-09");
}

}  // namespace
}  // namespace steadyplan
