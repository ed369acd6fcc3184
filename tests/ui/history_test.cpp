// What the undo history keeps.
#include "model/edits.h"
#include "tests/ui/window_test.h"

namespace steadyplan {
namespace {

using History = WindowTest;

TEST_F(History, ASearchThatEndsLeavesWhatCanBeRedone) {
    open(plainProject(Kind::deliveries, 5, 1));
    workspace().document().edit("Rename", [](Project& own) { own.name = "Renamed"; });
    settle();
    click("undo");
    runBriefly();
    EXPECT_EQ(project().name, "Invented");
    ASSERT_EQ(project().plans.size(), 1U);
    click("redo");
    EXPECT_EQ(project().name, "Renamed");
    EXPECT_EQ(project().plans.size(), 1U);
    click("undo");
    click("undo");
    EXPECT_TRUE(project().plans.empty());
    EXPECT_FALSE(workspace().document().isModified());
}

TEST(LongHistory, TheOldestStepsGoOnceTheHistoryHoldsTooMuch) {
    // Each step has a matrix of its own, of 32 MB.
    Project project = plainProject(Kind::deliveries, 3, 1);
    travelOf(project)->matrix = std::make_shared<Grid<double>>(2000, 2000);
    Document document;
    document.replace(std::move(project));
    const std::weak_ptr<const Project> first = document.snapshot();
    const auto corner = [&] { return (*travelOf(document.project())->matrix)[0][0]; };
    for (int step = 1; step <= 20; ++step)
        document.edit("Type a time", [&](Project& own) { ownMatrix(travelOf(own)->matrix)[0][0] = step; });
    EXPECT_TRUE(first.expired());
    const int kept = document.undoStack().count();
    EXPECT_THAT(kept, testing::AllOf(testing::Ge(4), testing::Le(6)));
    EXPECT_EQ(corner(), 20);
    document.undoStack().setIndex(0);
    EXPECT_EQ(corner(), 20 - kept);
    EXPECT_TRUE(document.isModified());
}

}  // namespace
}  // namespace steadyplan
