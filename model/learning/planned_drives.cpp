#include "model/learning/planned_drives.h"

#include <algorithm>
#include <map>

#include "model/common/travel_times.h"
#include "model/edits.h"
#include "model/learning/estimates.h"
#include "model/learning/place_index.h"
#include "model/matrix_rows.h"
#include "model/roads/road_network.h"

namespace steadyplan {
namespace {

constexpr double kNotPlanned = LoggedStop::kNoStamp;

/// Kilometres by air, or units of the plane.
double distanceBetween(const Place& from, const Place& to, bool onPlane) {
    if (onPlane) return from.onPlane() && to.onPlane() ? std::hypot(*to.x - *from.x, *to.y - *from.y) : kNotPlanned;
    return from.onGlobe() && to.onGlobe() ? kmByAir(from, to) : kNotPlanned;
}

bool awaitsPlan(const PastStop& stop) {
    return !isStamped(stop.planned) && stop.from != kNone && stop.to != kNone;
}

void planByLine(RouteHistory& history, const Line& minutes, bool onPlane) {
    for (PastStop& stop : history.stops) {
        if (!awaitsPlan(stop)) continue;
        const double distance = distanceBetween(history.places[stop.from], history.places[stop.to], onPlane);
        stop.planned = distance == 0 ? 0 : minutes.at(distance);
    }
}

void locateAddresses(RouteHistory& history, const HistoryOptions& options) {
    for (Place& place : history.places) {
        if (place.onGlobe() || place.address.empty()) continue;
        options.task.report(0.5);
        if (const auto found = options.locate(place.address))
            std::tie(place.lat, place.lon) = std::pair(found->lat, found->lon);
    }
}

/// Searches from the busiest origins first, and leaves the rest of a very large log to the estimate.
void planByRoad(RouteHistory& history, const RoadNetwork& roads, const LongTask& task) {
    constexpr int kMostSearches = 3000;
    std::map<int, std::vector<PastStop*>> byOrigin;
    for (PastStop& stop : history.stops) {
        if (awaitsPlan(stop) && history.places[stop.from].onGlobe() && history.places[stop.to].onGlobe())
            byOrigin[stop.from].push_back(&stop);
    }
    std::vector<const std::vector<PastStop*>*> searches;
    for (const auto& [origin, stops] : byOrigin) searches.push_back(&stops);
    std::ranges::stable_sort(searches, std::greater(), [](const auto* stops) { return stops->size(); });
    searches.resize(std::min(sizeOf(searches), kMostSearches));
    std::map<int, std::optional<RoadSpot>> spots;
    const auto spotOf = [&](int place) {
        const auto [spot, isNew] = spots.try_emplace(place);
        if (isNew) spot->second = roads.snap({*history.places[place].lat, *history.places[place].lon});
        return spot->second;
    };
    for (int done = 0; const std::vector<PastStop*>* stops : searches) {
        task.report(1.0 * done++ / sizeOf(searches));
        const std::optional<RoadSpot> origin = spotOf(stops->front()->from);
        if (!origin) continue;
        std::map<int, int> targetOf;
        std::vector<RoadSpot> targets;
        for (const PastStop* stop : *stops) {
            const std::optional<RoadSpot> target = spotOf(stop->to);
            if (target && targetOf.try_emplace(stop->to, sizeOf(targets)).second) targets.push_back(*target);
        }
        const std::vector<Drive> drives = roads.drivesFrom(*origin, targets);
        for (PastStop* stop : *stops) {
            if (const auto target = targetOf.find(stop->to); target != targetOf.end())
                stop->planned = drives[target->second].minutes;
        }
    }
}

void planByMatrix(RouteHistory& history, const Project& project, const HistoryOptions& options) {
    constexpr int kMostSampled = 150;
    constexpr double kLongestDrive = 24 * 60;  // longer ones are there to forbid a drive
    const Travel& travel = *travelOf(project);
    const std::vector<Location> locations = locationsOf(project);
    const std::vector<int> rows = matrixRowsOf(travel, locations);
    // The project may be unfinished, and name more places than its matrix has.
    const auto isInMatrix = [&](int location) {
        return location != kNone && rows[location] != kNone && travel.matrix && rows[location] < travel.matrix->rows();
    };
    const auto minutesBetween = [&](int from, int to) {
        if (!isInMatrix(from) || !isInMatrix(to)) return kNotPlanned;
        const double minutes = (*travel.matrix)[rows[from]][rows[to]];
        return minutes >= 0 && minutes < kLongestDrive ? minutes : kNotPlanned;
    };
    PlaceIndex inProject;
    for (const Location& location : locations) inProject.add(location.place);
    std::vector<int> locationOf;
    for (const Place& place : history.places) locationOf.push_back(inProject.find(place));
    for (PastStop& stop : history.stops) {
        if (awaitsPlan(stop)) stop.planned = minutesBetween(locationOf[stop.from], locationOf[stop.to]);
    }
    if (options.roads != nullptr) planByRoad(history, *options.roads, options.task.part(0.5, 1));

    const bool onPlane = std::ranges::none_of(history.places, &Place::onGlobe);
    LineFit fit;
    const auto note = [&](const Place& from, const Place& to, double minutes) {
        const double distance = distanceBetween(from, to, onPlane);
        if (distance > 0 && minutes > 0) fit.add(distance, minutes, 1 / minutes);
    };
    const int step = 1 + sizeOf(locations) / kMostSampled;
    for (int from = 0; from < sizeOf(locations); from += step) {
        for (int to = 0; to < sizeOf(locations); to += step)
            note(locations[from].place, locations[to].place, minutesBetween(from, to));
    }
    for (const PastStop& stop : history.stops) {
        if (isStamped(stop.planned) && stop.from != kNone && stop.to != kNone)
            note(history.places[stop.from], history.places[stop.to], stop.planned);
    }
    if (!fit.empty()) planByLine(history, fit.line(), onPlane);
}

void planAllAlike(RouteHistory& history) {
    std::vector<double> taken;
    for (const PastStop& stop : history.stops) {
        if (awaitsPlan(stop) && stop.taken > 0) taken.push_back(stop.taken);
    }
    const double usual = medianOf(taken);
    for (PastStop& stop : history.stops) {
        if (awaitsPlan(stop)) stop.planned = usual;
    }
}

}  // namespace

void planDrives(RouteHistory& history, const Project& project, const HistoryOptions& options) {
    if (options.locate) locateAddresses(history, options);
    for (PastStop& stop : history.stops) {
        if (stop.from != kNone && stop.from == stop.to) stop.planned = 0;
    }
    if (history.basis.source == DriveBasis::Source::given) return planByMatrix(history, project, options);
    planByLine(history, {0, history.basis.minutesPerUnit}, history.basis.source == DriveBasis::Source::plane);
    const bool anyPlanned = std::ranges::any_of(history.stops, [](const PastStop& stop) { return stop.planned > 0; });
    if (!anyPlanned && options.mayLackPositions) planAllAlike(history);
}

}  // namespace steadyplan
