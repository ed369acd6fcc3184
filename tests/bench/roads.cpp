#include <benchmark/benchmark.h>

#include <QTemporaryDir>

#include "model/edits.h"
#include "model/roads/raw_extract.h"
#include "model/roads/road_network.h"
#include "model/roads/road_times.h"
#include "solvers/search/budget.h"
#include "solvers/search/parallel.h"
#include "tests/support/extracts.h"
#include "tests/support/projects.h"

namespace steadyplan {
namespace {

/// From the file to the matrix of 200 stops, spread over a town of half a million junctions.
void roadMatrix(benchmark::State& state) {
    constexpr int kSide = 708;
    const QTemporaryDir folder;
    Project project = plainProject(Kind::deliveries, 200, 1);
    gridTown(kSide).write(travelOf(project)->roads = folder.filePath("town.osm.pbf").toStdString());
    Random random(1);
    for (Place* place : placesOf(project)) {
        const LatLon at = metresFromOrigin(100 * (kSide - 1) * random.unit(), 100 * (kSide - 1) * random.unit());
        *place = {place->label, at.lat, at.lon};
    }
    const LongTask task{.inParallel = [](int count, const auto& each) {
        forEachIndex(count, allCores(), [&](int index, int) { each(index); });
    }};
    while (state.KeepRunning()) {
        const Clock::time_point start = Clock::now();
        const RoadNetwork network(
            std::make_shared<const StreetMap>(assembleStreets(readRawExtract(travelOf(project)->roads, task))), {});
        state.counters["load_s"] = secondsSince(start);
        state.counters["junctions"] = network.map()->data.junctions;
        state.counters["searches"] = updateRoadTimes(project, network, task).searches;
    }
}
BENCHMARK(roadMatrix)->Iterations(1)->UseRealTime();

}  // namespace
}  // namespace steadyplan
