#include "model/roads/road_times.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <set>

#include "model/common/phrase.h"
#include "model/common/ways.h"
#include "model/edits.h"
#include "model/roads/road_network.h"

namespace steadyplan {
namespace {

using Leg = std::pair<LatLon, LatLon>;

/// Files then stay short, and a time does not depend on the direction in which it was searched.
double rounded(double value, double steps) {
    return std::round(value * steps) / steps;
}

/// The first place with each id, the depot's last.
std::map<std::string, LatLon> positionsOf(const Project& project) {
    std::map<std::string, LatLon> positions;
    for (const Location& location : locationsOf(project)) {
        if (location.place.onGlobe()) positions.emplace(location.place.label.id, latLonOf(location.place));
    }
    return positions;
}

std::set<Leg> legsOfPlans(const Project& project) {
    const auto positions = positionsOf(project);
    const Place depot = locationsOf(project).back().place;
    std::set<Leg> legs;
    for (const SavedPlan& plan : depot.onGlobe() ? project.plans : std::vector<SavedPlan>()) {
        for (const auto& route : plan.routes) {
            LatLon here = latLonOf(depot);
            for (const std::string& id : route) {
                if (positions.contains(id)) legs.emplace(std::exchange(here, positions.at(id)), positions.at(id));
            }
            if (!route.empty()) legs.emplace(here, latLonOf(depot));
        }
    }
    return legs;
}

std::string whyStranded(const Place& place, const RoadNetwork& network) {
    if (!network.map()->data.bounds.contains(latLonOf(place)))
        return phrase("%1 lies outside the extract", place.label.shown());
    return phrase("%1 is more than %2 m from any road that a van can reach and leave", place.label.shown(),
                  RoadNetwork::kFarthestMetres);
}

}  // namespace

bool usesRoads(const Project& project) {
    return travelOf(project) != nullptr && !travelOf(project)->roads.empty();
}

bool lacksRoadTimes(const Project& project) {
    if (!usesRoads(project)) return false;
    const Travel& travel = *travelOf(project);
    std::map<std::string, LatLon> known;
    for (int row = 0; row < std::min(sizeOf(travel.ids), sizeOf(travel.routed)); ++row)
        known.emplace(travel.ids[row], travel.routed[row]);
    return !std::ranges::includes(known, positionsOf(project));
}

bool lacksRoadPaths(const Project& project) {
    if (!usesRoads(project)) return false;
    const auto& paths = travelOf(project)->paths;
    return std::ranges::any_of(legsOfPlans(project), [&](const Leg& leg) { return !paths || !paths->contains(leg); });
}

RoadTimesUpdate updateRoadTimes(Project& project, const RoadNetwork& network, const LongTask& task) {
    Travel& travel = *travelOf(project);
    std::map<LatLon, int> oldRows;
    if (travel.matrix && travel.matrix->rows() == sizeOf(travel.routed)) {
        for (int row = 0; row < sizeOf(travel.routed); ++row) oldRows.emplace(travel.routed[row], row);
    }
    RoadTimesUpdate update;
    Travel next = travel;
    forgetRoadTimes(next);
    next.paths = travel.paths;
    std::vector<RoadSpot> spots;
    std::vector<int> sources;  // each row's old one, or kNone
    std::set<std::string> seen;
    for (const Place* place : placesOf(project)) {
        if (!place->onGlobe() || !seen.insert(place->label.id).second) continue;
        const auto spot = network.snap(latLonOf(*place));
        if (!spot) update.stranded.push_back(whyStranded(*place, network));
        if (!spot) continue;
        next.ids.push_back(place->label.id);
        next.routed.push_back(latLonOf(*place));
        spots.push_back(*spot);
        sources.push_back(oldRows.contains(next.routed.back()) ? oldRows[next.routed.back()] : kNone);
    }
    const int count = sizeOf(spots);
    auto matrix = std::make_shared<Grid<double>>(count, count);
    std::vector<int> fresh;
    for (int from = 0; from < count; ++from) {
        if (sources[from] == kNone) fresh.push_back(from);
        for (int to = 0; to < count && sources[from] != kNone; ++to)
            (*matrix)[from][to] = sources[to] == kNone ? 0 : (*travel.matrix)[sources[from]][sources[to]];
    }
    // With most places new, all rows are fewer searches than their rows and columns.
    const bool allRows = 2 * sizeOf(fresh) >= count;
    update.searches = allRows ? count : 2 * sizeOf(fresh);
    std::atomic<int> done = 0;
    task.forEach(update.searches, [&](int search) {
        task.report(static_cast<double>(done++) / update.searches);
        const int own = allRows ? search : fresh[search / 2];
        const bool isRow = allRows || search % 2 == 0;
        const std::vector<double> minutes =
            isRow ? network.minutesFrom(spots[own], spots) : network.minutesTo(spots[own], spots);
        for (int other = 0; other < count; ++other) {
            if (isRow || sources[other] != kNone)
                (isRow ? (*matrix)[own][other] : (*matrix)[other][own]) = rounded(minutes[other], 1000);
        }
    });
    next.matrix = std::move(matrix);
    if (count == 0) forgetRoadTimes(next);
    travel = std::move(next);
    return update;
}

void updateRoadPaths(Project& project, const RoadNetwork& network, const LongTask& task) {
    Travel& travel = *travelOf(project);
    auto paths = std::make_shared<RoadPaths>();
    std::vector<RoadPaths::iterator> lacking;
    for (const Leg& leg : legsOfPlans(project)) {
        const auto entry = paths->try_emplace(leg).first;
        if (travel.paths && travel.paths->contains(leg)) {
            entry->second = travel.paths->at(leg);
        } else {
            lacking.push_back(entry);
        }
    }
    std::atomic<int> done = 0;
    task.forEach(sizeOf(lacking), [&](int index) {
        task.report(static_cast<double>(done++) / sizeOf(lacking));
        const auto origin = network.snap(lacking[index]->first.first);
        const auto target = network.snap(lacking[index]->first.second);
        for (const LatLon point : origin&& target ? network.path(*origin, *target) : std::vector<LatLon>())
            lacking[index]->second.push_back({rounded(point.lat, 1e6), rounded(point.lon, 1e6)});
    });
    travel.paths = paths->empty() ? nullptr : std::move(paths);
}

void forgetRoadTimes(Travel& travel) {
    travel.ids.clear();
    travel.routed.clear();
    travel.matrix = nullptr;
    travel.paths = nullptr;
}

}  // namespace steadyplan
