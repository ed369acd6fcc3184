// The lasso, the menu that gives a stop to a van, and planning one route again.
#include <gmock/gmock.h>

#include <QTest>
#include <QtWidgets>

#include "model/edits.h"
#include "tests/ui/window_test.h"
#include "ui/views/gantt_view.h"
#include "ui/views/map_view.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

class Reassigning : public WindowTest {
protected:
    enum { kA, kB, kC, kD, kE };

    /// East goes to a and b, and West to c, d and e, which it takes out of their order. Small carries one crate.
    static Project rounds() {
        return projectFrom(Kind::deliveries, R"("depot": {"id": "yard", "x": 0, "y": 0},
            "customers": [{"id": "a", "x": 10, "y": 10, "demand": 1}, {"id": "b", "x": 10, "y": -10, "demand": 1},
                          {"id": "c", "x": -10, "y": 10}, {"id": "d", "x": -10, "y": -10}, {"id": "e", "x": -12, "y": 0}],
            "rules": {"travel_cost": 1},
            "vehicles": [{"id": "East"}, {"id": "West"}, {"id": "Small", "capacity": 1}],
            "plans": [{"name": "Both", "routes": [["a", "b"], ["c", "d", "e"]]}])");
    }
    static Project firms() {
        return projectFrom(Kind::couriers, R"("depot": {"id": "yard", "x": 0, "y": 0},
            "couriers": [{"id": "Ann"}, {"id": "Bob"}],
            "firms": [{"head_office": {"id": "a", "x": 10, "y": 10}, "branches": [{"id": "b", "x": 10, "y": -10}]},
                      {"head_office": {"id": "c", "x": -10, "y": 10},
                       "branches": [{"id": "d", "x": -10, "y": -10}, {"id": "e", "x": -12, "y": 0}]}],
            "plans": [{"name": "Both", "routes": [["a", "b"], ["c", "d", "e"]]}])");
    }
    MapView& map() const { return find<MapView>("map"); }
    void openMap(const Project& project) {
        open(project);
        showTab("views", "Map");
    }

    void lasso(int one, int other, Qt::KeyboardModifiers modifiers = Qt::ShiftModifier) {
        const QRectF box = QRectF(map().pointOf(one), map().pointOf(other)).normalized().adjusted(-20, -20, 20, 20);
        QTest::mousePress(&map(), Qt::LeftButton, modifiers, box.topLeft().toPoint());
        for (const QPointF to : {box.topRight(), box.bottomRight()}) {
            QMouseEvent move(QEvent::MouseMove, to, map().mapToGlobal(to), Qt::NoButton, Qt::LeftButton, modifiers);
            QApplication::sendEvent(&map(), &move);
        }
        QTest::mouseRelease(&map(), Qt::LeftButton, modifiers, box.bottomLeft().toPoint());
    }

    /// Picks the entries that begin so, each in the menu that the one before opens.
    void pick(const QStringList& entries) {
        for (const QString& entry : entries) {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            ASSERT_NE(menu, nullptr);
            const QList<QAction*> actions = menu->actions();
            const auto found =
                std::ranges::find_if(actions, [&](const QAction* own) { return own->text().startsWith(entry); });
            ASSERT_NE(found, actions.end()) << entry.toStdString();
            const bool opensAnother = (*found)->menu() != nullptr;
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
            if (opensAnother) waitUntil([&] { return QApplication::activePopupWidget() != menu; });
        }
    }

    void pickFromMenuAt(QWidget& widget, QPointF at, const QStringList& entries) {
        QTest::mouseClick(&widget, Qt::RightButton, {}, at.toPoint());
        bool picked = false;
        QTimer::singleShot(0, [&] {
            pick(entries);
            while (QWidget* stillOpen = QApplication::activePopupWidget()) stillOpen->close();
            picked = true;
        });
        QContextMenuEvent request(QContextMenuEvent::Mouse, at.toPoint(), widget.mapToGlobal(at.toPoint()));
        QApplication::sendEvent(&widget, &request);
        waitUntil([&] { return picked && !window_->planner().isRunning(); });
        settle();
    }
};

TEST_F(Reassigning, TheLassoGivesItsStopsToAVanOrACourierInOneUndoStep) {
    for (const auto& [day, taker] : {std::pair(rounds(), "West"), std::pair(firms(), "Bob")}) {
        openMap(day);
        const Project before = project();
        const MapCamera camera = map().camera();
        click("lasso");
        lasso(kA, kB, {});
        EXPECT_EQ(map().camera().centre, camera.centre) << "drawing a loop does not pan";
        EXPECT_THAT(textOf("notice"), Says("Stops in the lasso: 2."));
        pick({taker});
        settle();
        EXPECT_THAT(shownPlan()[0], IsEmpty());
        EXPECT_THAT(shownPlan()[1], UnorderedElementsAre(kA, kB, kC, kD, kE));
        EXPECT_TRUE(workspace().shown()->schedule.feasible());
        EXPECT_THAT(textOf("notice"), Says("Given to", taker, "on paper"));
        click("undo");
        EXPECT_TRUE(project() == before);
    }
}

TEST_F(Reassigning, AVanThatIsTooSmallSaysSoAndAnotherCanBeTried) {
    openMap(rounds());
    lasso(kA, kB);
    pick({"Small"});
    EXPECT_THAT(textOf("notice"), Says("Small cannot", "takes 1 but is loaded with 2"));
    EXPECT_EQ(history().count(), 0);
    pickFromMenuAt(map(), {5, 5}, {"West"});
    EXPECT_EQ(shownPlan()[1].size(), 5U);
}

TEST_F(Reassigning, LockedStopsStayAndEscapeLetsGo) {
    Project day = rounds();
    *locksOf(day)[0] = {"a"};
    openMap(day);
    lasso(kA, kB);
    pick({"West"});
    EXPECT_THAT(textOf("notice"), Says("Locked in another route: a"));
    EXPECT_EQ(history().count(), 0);
    QTest::keyClick(&map(), Qt::Key_Escape);
    pickFromMenuAt(map(), map().pointOf(kB), {"Give to", "West"});
    EXPECT_THAT(shownPlan()[0], ElementsAre(kA));
}

TEST_F(Reassigning, AStopsMenuChoosesItsVanOnTheTimelineAndInTheListAndAPairStaysTogether) {
    Project day = rounds();
    std::get<Deliveries>(day.data).customers[kD].pickupFrom = "c";
    open(day);
    auto& chart = find<GanttView>("gantt");
    pickFromMenuAt(*chart.viewport(), chart.boxOf(kD).center(), {"Give to", "Small"});
    EXPECT_THAT(shownPlan()[2], ElementsAre(kC, kD));
    EXPECT_THAT(textOf("notice"), Says("Given to Small: d", "pairs together: c"));
    auto& list = find<QTableView>("schedule");
    list.scrollToTop();
    pickFromMenuAt(*list.viewport(), {30, 5}, {"Give to", "West"});
    EXPECT_THAT(shownPlan()[1], UnorderedElementsAre(kA, kE));
    EXPECT_EQ(history().count(), 2);
    EXPECT_EQ(project().plans.size(), 2U);
}

TEST_F(Reassigning, OneRouteIsPlannedAgainAloneAfterItsLockedPart) {
    for (Project day : {rounds(), firms()}) {
        *locksOf(day)[1] = {"c"};
        openMap(day);
        const Project before = project();
        choose("effort", "Quick, 2 s");
        pickFromMenuAt(map(), map().pointOf(kD), {"Plan only the route of"});
        EXPECT_EQ(shownPlan()[0], (Route{kA, kB}));
        EXPECT_EQ(shownPlan()[1], (Route{kC, kE, kD}));
        EXPECT_THAT(textOf("notice"), Says("has a new route"));
        pickFromMenuAt(map(), map().pointOf(kD), {"Plan only the route of"});
        EXPECT_THAT(textOf("notice"), Says("No better order"));
        click("undo");
        EXPECT_TRUE(project() == before);
    }
}

}  // namespace
}  // namespace steadyplan
