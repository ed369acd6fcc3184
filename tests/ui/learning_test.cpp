#include <QCheckBox>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

#include "model/io/logs/history_file.h"
#include "model/io/project_file.h"
#include "model/learning/learn.h"
#include "model/learning/learned_delays.h"
#include "tests/support/logs.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/views/plot_view.h"

namespace steadyplan {
namespace {

class LearningInWindow : public WindowTest {
protected:
    const Learned& learned() const { return project().uncertainty.learned; }
    void showHistory() {
        showTab("views", "Risk");
        showTab("riskTabs", "Your history");
    }
    void waitForLearning() {
        waitUntil([this] { return learned().delays != nullptr; });
        settle();
    }
};

TEST_F(LearningInWindow, TheExampleShowsFindingsAndTheirProofInOneClick) {
    click("example-log");
    waitForLearning();
    EXPECT_TRUE(find("findings").isVisible());
    EXPECT_THAT(textOf("findings"), Says("bakery-log.csv", "as long as planned"));
    EXPECT_THAT(textOf("logRows"), Says("exported twice"));
    EXPECT_FALSE(find("logZone").isVisible());
    EXPECT_THAT(textOf("backtestWords"), Says("90% windows held", "assumed percentages"));
    EXPECT_EQ(find<PlotView>("calibration").plot().series.size(), 3U);
}

TEST_F(LearningInWindow, ALogIsLearnedSwitchedOffAndUndone) {
    const InventedFirm firm{.days = 9, .customers = 15};
    open(firm.project());
    runBriefly();
    EXPECT_THAT(textOf("delayOrigin"), Says("assumed"));
    const double assumedValue = workspace().shown()->schedule.value;
    showHistory();
    expectFileDialog(scratchFile("<b>log.csv", toCsv(firm.log())));
    click("learn");
    waitForLearning();
    EXPECT_THAT(textOf("delayOrigin"), Says("learned from <b>log.csv"));
    EXPECT_GT(workspace().shown()->schedule.value, 1.2 * assumedValue);
    click("useLearned");
    EXPECT_EQ(workspace().shown()->schedule.value, assumedValue);
    EXPECT_THAT(textOf("delayOrigin"), Says("assumed"));
    click("forgetLearned");
    EXPECT_FALSE(learned().delays);
    press(Qt::CTRL | Qt::Key_Z);
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_TRUE(find<QCheckBox>("useLearned").isChecked());
    click("replaceServices");
    EXPECT_TRUE(learned().replacesServices);
}

TEST_F(LearningInWindow, ALogInUtcIsLearnedAgainInLocalTime) {
    const InventedFirm firm{.days = 9, .customers = 15};
    const QString inUtc = qs(toCsv(firm.log())).replace(QRegularExpression(R"((:\d\d)([,\n]))"), "\\1Z\\2");
    const std::string path = scratchFile("log.csv", inUtc.toStdString());
    // With what it knew from earlier days, so that the log is weighed against that, and must be so only once.
    const Project taught =
        taughtBy(InventedFirm{.days = 9, .customers = 15, .firstDate = 19'000}.log(), firm.project());
    open(taught);
    showHistory();
    expectFileDialog(path);
    click("learn");
    waitUntil([&] { return find("logZone").isVisible(); });
    EXPECT_THAT(textOf("logRows"), testing::AllOf(Says("UTC"), testing::Not(Says("--"))));
    const auto asWritten = learned().delays;

    choose("logZone", "UTC+2:00");
    waitUntil([&] { return learned().delays != asWritten; });
    settle();
    const HistoryFile local = readHistory(path, taught, {.utcOffset = 120}, false);
    EXPECT_TRUE(*learned().delays == learn(local.history, local.project));
    EXPECT_FALSE(*learned().delays == *asWritten);
    EXPECT_TRUE(find("logZone").isVisible());
}

TEST_F(LearningInWindow, AMissingColumnIsExplainedWithoutFlags) {
    open(InventedFirm().project());
    showHistory();
    std::string told;
    expectFileDialog(scratchFile("log.csv", "date,name,leave\n2027-03-01,Shop,8:00\n"));
    expectDialog([&](QWidget& dialog) {
        told = dynamic_cast<QMessageBox&>(dialog).text().toStdString();
        dialog.close();
    });
    click("learn");
    waitUntil([&] { return !told.empty(); });
    EXPECT_THAT(told, testing::EndsWith("head that column “route”"));
}

TEST_F(LearningInWindow, DelaysAreCopiedFromYesterdaysProject) {
    const Project yesterday = withLearnedDelays(plainProject(Kind::deliveries, 5, 1));
    open(plainProject(Kind::deliveries, 8, 2));
    showHistory();
    expectFileDialog(scratchFile("yesterday.splan", serializeProject(yesterday)));
    click("copyLearned");
    EXPECT_EQ(learned(), yesterday.uncertainty.learned);
}

TEST_F(LearningInWindow, ALogOfAnotherKindIsRefusedAndChangesNothing) {
    open(InventedBuilder().project());
    showHistory();
    bool refused = false;
    expectFileDialog(scratchFile("log.csv", toCsv(InventedFirm{.days = 2}.log())));
    expectDialog([&](QWidget& dialog) {
        refused = true;
        dialog.close();
    });
    click("learn");
    waitUntil([&] { return refused; });
    EXPECT_FALSE(learned().delays);
    EXPECT_EQ(find<QPushButton>("learn").text(), "Learn from a log…");
}

}  // namespace
}  // namespace steadyplan
