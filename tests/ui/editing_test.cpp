#include <QtWidgets>

#include "model/edits.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/editors/sheet_view.h"
#include "ui/window/preferences.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;

class Editing : public WindowTest {
protected:
    const Deliveries& round() const { return std::get<Deliveries>(project().data); }
    std::vector<double> loads() const {
        std::vector<double> all;
        for (const Customer& customer : round().customers) all.push_back(customer.demand.of());
        return all;
    }
    void pasteThreeCustomers() {
        open(emptyProject(Kind::deliveries));
        QApplication::clipboard()->setText(
            "Cedar\t8:00\t9:00\t5\t1\nAlder\t22:00\t0:30 +1d\t12±2\t2\nBirch\t\t\t10/12/18\t3\n");
        find("customers").setFocus();
        press(Qt::CTRL | Qt::Key_V);
    }
};

TEST_F(Editing, PastingAddsRowsInOneStepAndCopyingGivesThemBack) {
    pasteThreeCustomers();
    EXPECT_EQ(history().count(), 1);
    EXPECT_EQ(round().customers.at(1).latest, 1470);
    EXPECT_EQ(round().customers.at(2).service, Duration::threePoint(10, 12, 18));
    clickCell("customers", 0, 2);
    clickCell("customers", 1, 3, Qt::ShiftModifier);
    press(Qt::CTRL | Qt::Key_C);
    EXPECT_EQ(QApplication::clipboard()->text().toStdString(), "9:00\t5\n0:30 +1d\t12±2\n");
}

TEST_F(Editing, FillsDownAndTypesIntoSeveralRows) {
    pasteThreeCustomers();
    clickCell("customers", 0, 4);
    clickCell("customers", 1, 4, Qt::ShiftModifier);
    press(Qt::CTRL | Qt::Key_D);
    EXPECT_THAT(loads(), ElementsAre(1, 1, 3));
    clickCell("customers", 1, 4);
    clickCell("customers", 2, 4, Qt::ShiftModifier);
    type("7,5");
    press(Qt::Key_Return);
    EXPECT_THAT(loads(), ElementsAre(1, 7.5, 7.5));
}

TEST_F(Editing, SortingAndFilteringChangeOnlyWhatIsShown) {
    pasteThreeCustomers();
    drag(*find<QTableView>("customers").horizontalHeader()->viewport(), {15, 5}, {15, 5});
    EXPECT_EQ(cell("customers", 0, 0), "Alder");
    fill("filter", "bir");
    enter("customers", 0, 4, "9");
    EXPECT_THAT(loads(), ElementsAre(1, 2, 9));
}

TEST_F(Editing, AddsDuplicatesAndDeletesRows) {
    pasteThreeCustomers();
    clickCell("customers", 1, 0);
    click("duplicateRows");
    click("addRow");
    clickCell("customers", 0, 0);
    click("removeRows");
    EXPECT_THAT(loads(), ElementsAre(2, 2, 0, 3));
    EXPECT_EQ(history().undoText(), "Delete rows");
}

TEST_F(Editing, TextThatCannotBeReadIsKeptForCorrecting) {
    pasteThreeCustomers();
    enter("customers", 0, 1, "8:75");
    EXPECT_THAT(textOf("refusal"), Says("Row 1, Opens", "8:75"));
    EXPECT_EQ(window_->focusWidget()->property("text"), "8:75");
    EXPECT_EQ(round().customers[0].earliest, 480);
}

TEST_F(Editing, AClickOnAProblemGoesToItsCell) {
    click("example-deliveries");
    enter("customers", 7, 2, "1:00");
    showTab("data", "Delays");
    EXPECT_THAT(cell("problems", 0, 0).toStdString(), Says("before it opens"));
    clickCell("problems", 0, 0);
    const auto& table = find<QTableView>("customers");
    EXPECT_TRUE(table.hasFocus());
    EXPECT_EQ(table.currentIndex(), table.model()->index(7, 2));
}

TEST_F(Editing, RulesCalendarsAndTheMatrixAreUndoSteps) {
    open(randomProject(Kind::deliveries, 3, 1));
    EXPECT_FALSE(history().canUndo());
    const Project before = project();
    showTab("data", "Travel");
    enter("matrix", 0, 1, "77");
    showTab("data", "Settings");
    click("rules.wait_if_early");
    fill("calendar.start", "1.3.2027");
    showTab("data", "Delays");
    fill("uncertainty.travel_cv", "35");
    EXPECT_EQ(makeProblem(project())->schedule({{0}}).visits[0].arrive, 77 + round().vehicles[0].start.value_or(0));
    EXPECT_NE(round().rules.waitIfEarly, std::get<Deliveries>(before.data).rules.waitIfEarly);
    EXPECT_EQ(project().calendar.start, parseDate("2027-03-01"));
    EXPECT_EQ(project().uncertainty.travelCv, 0.35);
    for (int step = 0; step < 4; ++step) click("undo");
    EXPECT_TRUE(project() == before);
    EXPECT_FALSE(window_->isWindowModified());
}

TEST_F(Editing, ABrigadeMovesWithItsDurations) {
    open(plainProject(Kind::construction, 2, 3));
    const QString first = cell("sites", 1, 1);
    showTab("data", "Brigades");
    clickCell("brigades", 0, 0);
    click("rowDown");
    EXPECT_EQ(std::get<Construction>(project().data).brigades[1].label.id, "b1");
    EXPECT_EQ(cell("sites", 1, 2), first);
}

TEST_F(Editing, FirmsAreATreeThatFolds) {
    click("new-couriers");
    for (const char* button : {"addRow", "addChild", "addChild"}) click(button);
    EXPECT_EQ(std::get<Couriers>(project().data).firms.at(0).branches.size(), 2U);
    auto& tree = find<QTableView>("firms");
    drag(*tree.viewport(), {6, 8}, {6, 8});
    EXPECT_EQ(tree.model()->rowCount(), 1);
}

TEST_F(Editing, TheWindowSpeaksPolish) {
    useLanguage("pl");
    openWindow();
    click("example-deliveries");
    enter("customers", 0, 2, "1:00");
    EXPECT_EQ(find<QTabWidget>("data").tabText(0), "Klienci");
    EXPECT_THAT(cell("problems", 0, 0).toStdString(), Says("przed otwarciem"));
    useLanguage("en");
}

TEST_P(EachKindInWindow, RandomEditsAndAsManyUndosRestoreTheProject) {
    open(randomProject(GetParam(), 6, 3));
    runBriefly();
    const Project before = project();
    const int steps = history().index();
    const QList<SheetView*> sheets = window_->findChildren<SheetView*>();
    const std::array texts{"", "7", "8:30", "12±2", "1/2/3", "-", "c1", "o1", "s1", "Żuk", "1e30", "a\tb\n3\t4"};
    Random random(1);
    for (int edit = 0; edit < 400; ++edit) {
        SheetView& sheet = *sheets[random.below(sizeOf(sheets))];
        QAbstractItemModel& model = *sheet.model();
        sheet.setCurrentIndex(model.index(random.below(model.rowCount()), random.below(model.columnCount())));
        QApplication::clipboard()->setText(texts[random.below(sizeOf(texts))]);
        random.chance(0.5) ? sheet.pasteCells() : sheet.actions()[random.below(sizeOf(sheet.actions()))]->trigger();
    }
    EXPECT_GT(history().index(), steps + 100);
    const Project after = project();
    history().setIndex(steps);
    EXPECT_TRUE(project() == before);
    history().setIndex(history().count());
    EXPECT_TRUE(project() == after);
}

}  // namespace
}  // namespace steadyplan
