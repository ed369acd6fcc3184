// Edits that are made while travel times are being worked out.
#include <gmock/gmock.h>

#include <QtWidgets>

#include "model/edits.h"
#include "model/io/street_cache.h"
#include "model/roads/road_network.h"
#include "model/roads/road_times.h"
#include "tests/support/extracts.h"
#include "tests/ui/window_test.h"
#include "ui/document/streets.h"

namespace steadyplan {
namespace {

class RoadJobs : public WindowTest {
protected:
    static Deliveries& dayOf(Project& project) { return std::get<Deliveries>(project.data); }

    /// Makes the change once the first matrix has been started, and before its result can arrive.
    void editDuringTheMatrix(const std::function<void(Project&)>& change) {
        gridTown(6).write(scratchPath("town.osm.pbf"));
        Project town = plainProject(Kind::deliveries, 4, 1);
        for (int index = 0; Place * place : placesOf(town)) {
            const LatLon at = metresFromOrigin(100 * index, 30 * index * index);
            *place = {place->label, at.lat, at.lon};
            ++index;
        }
        *travelOf(town) = {.roads = scratchPath("town.osm.pbf")};
        bool edited = false;
        const QObject listener;
        const auto edit = [&] {
            if (!streets_.map() || !streets_.isBusy() || std::exchange(edited, true)) return;
            document().edit("Edit", change);
        };
        QObject::connect(&streets_, &Streets::progressed, &listener, edit, Qt::QueuedConnection);
        QObject::connect(&streets_, &Streets::progressed, &listener, [&] {
            if (edited && !afterFirstRun_ && !streets_.isBusy()) afterFirstRun_ = document().snapshot();
        });
        document().replace(town);
        waitUntil([&] { return edited && isDone(); });
    }
    bool isDone() const { return !streets_.isBusy() && !lacksRoadTimes(own_.project()); }
    Document& document() { return own_.document(); }

    void expectTimesAsIfWorkedOutAfresh() const {
        Project fresh = own_.project();
        Travel& travel = *travelOf(fresh);
        forgetRoadTimes(travel);
        updateRoadTimes(fresh, RoadNetwork(loadStreets(travel.roads), travel.roadSpeeds));
        EXPECT_TRUE(fresh == own_.project());
    }

    Workspace own_;
    Streets streets_{own_};
    Snapshot afterFirstRun_;
};

TEST_F(RoadJobs, TheMatrixSurvivesNewNamesIdsOrderAndSettings) {
    editDuringTheMatrix([](Project& project) {
        auto& customers = dayOf(project).customers;
        project.name = "Renamed";
        renameStop(project, customers[0].place.label, "new");
        std::swap(customers[1].place.label, customers[3].place.label);
        customers.erase(customers.begin() + 2);
        std::ranges::reverse(customers);
        travelOf(project)->parking = 4;
    });
    EXPECT_FALSE(lacksRoadTimes(*afterFirstRun_));
    EXPECT_EQ(travelOf(own_.project())->parking, 4);
    expectTimesAsIfWorkedOutAfresh();
}

TEST_F(RoadJobs, UndoingAnEditMadeMeanwhileKeepsTheMatrix) {
    editDuringTheMatrix([](Project& project) { project.name = "Renamed"; });
    const auto matrix = travelOf(own_.project())->matrix;
    document().undoStack().undo();
    waitUntil([&] { return isDone(); });
    EXPECT_EQ(travelOf(own_.project())->matrix.get(), matrix.get());
}

TEST_F(RoadJobs, AMovedStopCostsOnlyItsOwnTimes) {
    editDuringTheMatrix([](Project& project) { dayOf(project).customers[1].place.lat = metresFromOrigin(0, 400).lat; });
    EXPECT_EQ(travelOf(*afterFirstRun_)->ids.size(), 4U);
    expectTimesAsIfWorkedOutAfresh();
}

TEST_F(RoadJobs, TimesAtTheOldSpeedsAreNotUsed) {
    editDuringTheMatrix([](Project& project) { travelOf(project)->roadSpeeds["residential"] = 5; });
    expectTimesAsIfWorkedOutAfresh();
}

}  // namespace
}  // namespace steadyplan
