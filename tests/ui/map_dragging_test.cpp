// A drag on the map changes a route; a pin moves only when that was asked for.
#include <gmock/gmock.h>

#include <QTest>
#include <QtWidgets>

#include "model/edits.h"
#include "tests/ui/window_test.h"
#include "ui/views/map_view.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;

class MapDragging : public WindowTest {
protected:
    enum { kA, kB, kC, kD, kDepot };

    /// One van goes east to a and b, and the other west to c and d.
    void openRounds(const std::string& locked = "", bool planned = true) {
        Project rounds = projectFrom(Kind::deliveries, R"("depot": {"id": "yard", "x": 0, "y": 0},
            "customers": [{"id": "a", "x": 10, "y": 10}, {"id": "b", "x": 10, "y": -10},
                          {"id": "c", "x": -10, "y": 10}, {"id": "d", "x": -10, "y": -10}],
            "rules": {"travel_cost": 1}, "vehicles": [{"id": "east"}, {"id": "west"}],
            "plans": [{"name": "Both", "routes": [["a", "b"], ["c", "d"]]}])");
        if (!locked.empty()) locksOf(rounds).front()->push_back(locked);
        if (!planned) rounds.plans.clear();
        open(rounds);
        showTab("views", "Map");
    }
    MapView& map() const { return find<MapView>("map"); }
    QPointF between(int one, int other) const { return (map().pointOf(one) + map().pointOf(other)) / 2; }
    void hold(QPointF from, QPointF to) {
        QTest::mousePress(&map(), Qt::LeftButton, {}, from.toPoint());
        QMouseEvent move(QEvent::MouseMove, to, map().mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(&map(), &move);
    }
    void clickMap(QPointF at) {
        QTest::mouseClick(&map(), Qt::LeftButton, {}, at.toPoint());
        settle();
    }
};

TEST_F(MapDragging, AStopGoesIntoTheLegOrAfterTheStopThatItIsDroppedOn) {
    openRounds();
    const Project before = project();
    clickMap(map().pointOf(kA));
    drag(map(), map().pointOf(kA), between(kC, kD));
    EXPECT_THAT(shownPlan()[1], ElementsAre(kC, kA, kD));
    EXPECT_TRUE(project().data == before.data);
    EXPECT_THAT(textOf("notice"), Says("on paper", "→"));
    click("undo");
    EXPECT_TRUE(project() == before);
    drag(map(), map().pointOf(kB), map().pointOf(kD));
    EXPECT_THAT(shownPlan()[1], ElementsAre(kC, kD, kB));
    drag(map(), map().pointOf(kC), between(kB, kDepot));
    EXPECT_THAT(shownPlan()[1], ElementsAre(kD, kB, kC));
}

TEST_F(MapDragging, ADragShowsItsCostAndEscapeALockOrBareGroundChangeNothing) {
    openRounds("a");
    hold(map().pointOf(kB), between(kC, kD));
    EXPECT_THAT(QToolTip::text().toStdString(), Says("on paper", "→"));
    QTest::keyClick(&map(), Qt::Key_Escape);
    QTest::mouseRelease(&map(), Qt::LeftButton, {}, between(kC, kD).toPoint());
    drag(map(), map().pointOf(kA), between(kC, kD));
    EXPECT_THAT(textOf("notice"), Says("locked"));
    drag(map(), map().pointOf(kA), between(kA, kC));
    EXPECT_THAT(textOf("notice"), Says("Move this pin"));
    EXPECT_EQ(history().count(), 0);
}

TEST_F(MapDragging, ACourierStopChangesItsPlaceToo) {
    open(projectFrom(Kind::couriers, R"("depot": {"id": "yard", "x": 0, "y": 0}, "couriers": [{"id": "1"}, {"id": "2"}],
        "firms": [{"name": "A", "head_office": {"id": "a", "x": 10, "y": 10}},
                  {"name": "B", "head_office": {"id": "b", "x": -10, "y": 10}}],
        "plans": [{"name": "Both", "routes": [["a"], ["b"]]}])"));
    showTab("views", "Map");
    drag(map(), map().pointOf(0), map().pointOf(1));
    EXPECT_THAT(shownPlan()[1], ElementsAre(1, 0));
}

TEST_F(MapDragging, WithoutAPlanAPinMovesOnlyWhenAsked) {
    openRounds("", false);
    clickMap(map().pointOf(kA));
    drag(map(), map().pointOf(kA), map().pointOf(kA) + QPointF(-40, 30));
    ASSERT_EQ(history().count(), 0);
    EXPECT_THAT(textOf("notice"), Says("Move this pin"));

    click("movePin");
    EXPECT_TRUE(find("pinHint").isVisible());
    press(Qt::Key_Escape);
    EXPECT_FALSE(find("pinHint").isVisible());
    click("movePin");
    drag(map(), between(kA, kC), between(kA, kC) + QPointF(30, 0));
    EXPECT_EQ(history().count(), 0) << "dragging the ground still pans";
    clickMap(between(kA, kDepot));
    EXPECT_NEAR(*locationsOf(project())[kA].place.x, 5, 0.2);
    EXPECT_FALSE(find("pinHint").isVisible());
    clickMap(between(kB, kDepot));
    EXPECT_EQ(history().count(), 1);
}

}  // namespace
}  // namespace steadyplan
