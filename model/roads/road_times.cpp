#include "model/roads/road_times.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <set>

#include "model/common/phrase.h"
#include "model/common/ways.h"
#include "model/edits.h"
#include "model/matrix_rows.h"
#include "model/roads/road_network.h"

namespace steadyplan {
namespace {

using Leg = std::pair<LatLon, LatLon>;

/// The way from the road to the door takes no time, so a longer one is worth a warning.
constexpr double kLongWalkMetres = 200;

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

int partFor(const Project& project, const RoadNetwork& network) {
    std::vector<LatLon> places;
    for (const auto& entry : positionsOf(project)) places.push_back(entry.second);
    return network.partFor(places);
}

/// The ids of the depots at which a route begins and ends.
std::pair<std::string, std::string> endsOf(const Project& project, int route) {
    const auto* data = std::get_if<Deliveries>(&project.data);
    const std::string& main = (data != nullptr ? data->depot : std::get<Couriers>(project.data).depot).label.id;
    if (data == nullptr || route >= sizeOf(data->vehicles)) return {main, main};
    const Vehicle& vehicle = data->vehicles[route];
    const std::string& from = vehicle.from.empty() ? main : vehicle.from;
    return {from, vehicle.to.empty() ? from : vehicle.to};
}

/// A reload stands in its route as the depot's id, and so needs no case of its own.
std::set<Leg> legsOfPlans(const Project& project) {
    const auto positions = positionsOf(project);
    const Place depot = locationsOf(project).back().place;
    std::set<Leg> legs;
    if (!depot.onGlobe()) return legs;
    // A stop may share the main depot's id.
    const auto depotAt = [&](const std::string& id) {
        return id != depot.label.id && positions.contains(id) ? positions.at(id) : latLonOf(depot);
    };
    for (const SavedPlan& plan : project.plans) {
        for (int index = 0; const auto& route : plan.routes) {
            const auto [from, to] = endsOf(project, index++);
            LatLon here = depotAt(from);
            for (const std::string& id : route) {
                if (positions.contains(id)) legs.emplace(std::exchange(here, positions.at(id)), positions.at(id));
            }
            if (!route.empty()) legs.emplace(here, depotAt(to));
        }
    }
    return legs;
}

/// The cells of `old` that still hold. `sources` has each row's old one, or kNone.
std::shared_ptr<Grid<double>> carriedOver(const std::shared_ptr<const Grid<double>>& old,
                                          const std::vector<int>& sources) {
    auto kept = std::make_shared<Grid<double>>(sizeOf(sources), sizeOf(sources));
    for (int from = 0; from < sizeOf(sources) && old; ++from) {
        for (int to = 0; to < sizeOf(sources) && sources[from] != kNone; ++to)
            (*kept)[from][to] = sources[to] == kNone ? 0 : (*old)[sources[from]][sources[to]];
    }
    return kept;
}

/// The rows of `travel` that were worked out where the project's places now are.
std::vector<MatrixRow> rowsByPosition(Project& project, const Travel& travel) {
    std::map<LatLon, int> rowAt;
    for (int row = 0; row < sizeOf(travel.routed); ++row) rowAt.emplace(travel.routed[row], row);
    std::vector<MatrixRow> rows;
    std::set<std::string> seen;
    for (const Place* place : placesOf(project)) {
        if (!place->onGlobe() || !seen.insert(place->label.id).second) continue;
        const LatLon at = latLonOf(*place);
        // Of several rows at one position, the one in turn lets the matrix stay shared.
        const bool inTurn = rows.size() < travel.routed.size() && travel.routed[rows.size()] == at;
        if (rowAt.contains(at)) rows.push_back({place->label.id, inTurn ? sizeOf(rows) : rowAt[at]});
    }
    return rows;
}

std::string whyStranded(const Place& place, const RoadNetwork& network) {
    if (!network.map()->data.bounds.contains(latLonOf(place)))
        return phrase("%1 lies outside the extract", place.label.shown());
    if (network.snap(latLonOf(place), RoadNetwork::kAnyPart))
        return phrase("%1 has no road or car ferry that links it to the other places", place.label.shown());
    return phrase(
        "%1 is more than %2 m from any road that a van can reach and leave, other than motorways and roads "
        "across water",
        place.label.shown(), RoadNetwork::kFarthestMetres);
}

}  // namespace

bool usesRoads(const Project& project) {
    return travelOf(project) != nullptr && !travelOf(project)->roads.empty();
}

bool hasValidSpeeds(const Travel& travel) {
    return std::ranges::all_of(travel.roadSpeeds, [](const auto& speed) { return speed.second >= 1; });
}

bool lacksRoadTimes(const Project& project) {
    if (!usesRoads(project)) return false;
    const Travel& travel = *travelOf(project);
    std::map<std::string, LatLon> known;
    for (int row = 0; row < std::min(sizeOf(travel.ids), sizeOf(travel.routed)); ++row)
        known.emplace(travel.ids[row], travel.routed[row]);
    return !std::ranges::includes(known, positionsOf(project));
}

bool lacksRoadLengths(const Project& project) {
    return usesRoads(project) && !travelOf(project)->routed.empty() && !travelOf(project)->km;
}

bool lacksRoadPaths(const Project& project) {
    if (!usesRoads(project)) return false;
    const auto& paths = travelOf(project)->paths;
    return std::ranges::any_of(legsOfPlans(project), [&](const Leg& leg) { return !paths || !paths->contains(leg); });
}

RoadTimesUpdate updateRoadTimes(Project& project, const RoadNetwork& network, const LongTask& task) {
    Travel& travel = *travelOf(project);
    std::map<LatLon, int> oldRows;
    const int part = partFor(project, network);
    // Times within one part of the network say nothing of another.
    const bool samePart = travel.routed.empty() || network.partFor(travel.routed) == part;
    if (samePart && travel.matrix && travel.matrix->rows() == sizeOf(travel.routed)) {
        for (int row = 0; row < sizeOf(travel.routed); ++row) oldRows.emplace(travel.routed[row], row);
    }
    RoadTimesUpdate update;
    Travel next = travel;
    forgetRoadTimes(next);
    if (samePart) next.paths = travel.paths;
    std::vector<RoadSpot> spots;
    std::vector<int> sources;  // each row's old one, or kNone
    std::set<std::string> seen;
    for (const Place* place : placesOf(project)) {
        if (!place->onGlobe() || !seen.insert(place->label.id).second) continue;
        const auto spot = network.snap(latLonOf(*place), part);
        if (!spot) update.stranded.push_back(whyStranded(*place, network));
        if (!spot) continue;
        next.ids.push_back(place->label.id);
        next.routed.push_back(latLonOf(*place));
        spots.push_back(*spot);
        sources.push_back(oldRows.contains(next.routed.back()) ? oldRows[next.routed.back()] : kNone);
        if (sources.back() == kNone && spot->metresOff > kLongWalkMetres)
            update.remote.push_back(phrase("%1 is %2 m from the nearest road that can serve it; that way is not timed",
                                           place->label.shown(), static_cast<int>(std::lround(spot->metresOff))));
    }
    const int count = sizeOf(spots);
    const bool hadLengths = travel.km && travel.km->rows() == sizeOf(travel.routed);
    auto matrix = carriedOver(travel.matrix, sources);
    auto km = carriedOver(hadLengths ? travel.km : nullptr, sources);
    std::vector<int> fresh = indices(count);
    std::erase_if(fresh, [&](int row) { return sources[row] != kNone; });
    // With most places new, all rows are fewer searches than their rows and columns.
    const bool allRows = !hadLengths || 2 * sizeOf(fresh) >= count;
    update.searches = allRows ? count : 2 * sizeOf(fresh);
    std::atomic<int> done = 0;
    task.forEach(update.searches, [&](int search) {
        task.report(static_cast<double>(done++) / update.searches);
        const int own = allRows ? search : fresh[search / 2];
        const bool isRow = allRows || search % 2 == 0;
        const std::vector<Drive> drives =
            isRow ? network.drivesFrom(spots[own], spots) : network.drivesTo(spots[own], spots);
        for (int other = 0; other < count; ++other) {
            if (!isRow && sources[other] == kNone) continue;
            const auto [from, to] = isRow ? std::pair(own, other) : std::pair(other, own);
            (*matrix)[from][to] = rounded(drives[other].minutes, 1000);
            (*km)[from][to] = rounded(drives[other].km, 1000);
        }
    });
    next.matrix = std::move(matrix);
    next.km = std::move(km);
    if (count == 0) forgetRoadTimes(next);
    travel = std::move(next);
    return update;
}

void addRoadLengths(Project& project, const RoadNetwork& network, const LongTask& task) {
    Travel& travel = *travelOf(project);
    if (!lacksRoadLengths(project) || travel.routed.size() != travel.ids.size()) return;
    std::vector<RoadSpot> spots;
    const int part = network.partFor(travel.routed);
    for (const LatLon place : travel.routed) {
        const auto spot = network.snap(place, part);
        if (!spot) return;
        spots.push_back(*spot);
    }
    auto km = std::make_shared<Grid<double>>(sizeOf(spots), sizeOf(spots));
    std::atomic<int> done = 0;
    task.forEach(sizeOf(spots), [&](int from) {
        task.report(static_cast<double>(done++) / sizeOf(spots));
        for (int to = 0; const Drive& drive : network.drivesFrom(spots[from], spots))
            (*km)[from][to++] = rounded(drive.km, 1000);
    });
    travel.km = std::move(km);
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
    const int part = lacking.empty() ? RoadNetwork::kMainPart : partFor(project, network);
    std::atomic<int> done = 0;
    task.forEach(sizeOf(lacking), [&](int index) {
        task.report(static_cast<double>(done++) / sizeOf(lacking));
        const auto origin = network.snap(lacking[index]->first.first, part);
        const auto target = network.snap(lacking[index]->first.second, part);
        for (const LatLon point : origin&& target ? network.path(*origin, *target) : std::vector<LatLon>())
            lacking[index]->second.push_back({rounded(point.lat, 1e6), rounded(point.lon, 1e6)});
    });
    travel.paths = paths->empty() ? nullptr : std::move(paths);
}

bool haveSameRoads(const Travel& one, const Travel& other) {
    return one.roads == other.roads && one.roadSpeeds == other.roadSpeeds;
}

void adoptRoadTimes(Project& project, const Travel& known) {
    if (!usesRoads(project) || !haveSameRoads(*travelOf(project), known) || !hasWholeMatrices(known)) return;
    Travel& travel = *travelOf(project);
    const std::vector<MatrixRow> rows = rowsByPosition(project, known);
    const bool lacksAny = lacksRoadTimes(project) || lacksRoadLengths(project);
    const bool takesTimes = lacksAny && !rows.empty() && rows.size() >= rowsByPosition(project, travel).size();
    if (takesTimes) {
        std::tie(travel.ids, travel.routed, travel.matrix, travel.km) =
            std::tie(known.ids, known.routed, known.matrix, known.km);
        keepMatrixRows(travel, rows);
    }
    if (takesTimes || lacksRoadPaths(project)) travel.paths = known.paths;
}

void forgetRoadTimes(Travel& travel) {
    travel.ids.clear();
    travel.routed.clear();
    travel.matrix = nullptr;
    travel.km = nullptr;
    travel.paths = nullptr;
}

}  // namespace steadyplan
