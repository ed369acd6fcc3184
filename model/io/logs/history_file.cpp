#include "model/io/logs/history_file.h"

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/street_cache.h"
#include "model/io/tables/cells.h"
#include "model/roads/address_book.h"
#include "model/roads/road_network.h"
#include "model/roads/road_times.h"

namespace steadyplan {

HistoryFile readHistory(const std::string& path, const std::optional<Project>& project, LogOptions options, bool afresh,
                        const LongTask& task) {
    options.stop = task.stop;
    options.onProgress = task.part(0, 0.6).onProgress;
    if (project) options.calendar = project->calendar;
    const bool isBuiltIn = path.starts_with(":/");
    std::optional<Log> log = isBuiltIn ? parseLog(readFile(path), options) : readLog(path, options);
    if (!log) throw Cancelled();
    HistoryFile file{.project = project ? *project : plainProjectFor(*log),
                     .warnings = std::visit([](const auto& own) { return own.warnings; }, *log)};
    if (const auto* routes = std::get_if<RouteLog>(&*log)) file.isInUtc = routes->isInUtc;
    HistoryOptions cleaning{.source = std::filesystem::path(path).filename(),
                            .afresh = afresh,
                            .mayLackPositions = !project,
                            .task = task.part(0.6, 1)};

    std::optional<RoadNetwork> roads;
    std::optional<AddressBook> addresses;
    if (const Travel* travel = travelOf(file.project); usesRoads(file.project) && hasValidSpeeds(*travel)) {
        if (std::error_code error; std::filesystem::exists(travel->roads, error)) {
            cleaning.roads = &roads.emplace(loadStreets(travel->roads, {task.stop}), travel->roadSpeeds);
            cleaning.locate = [&](const std::string& address) {
                if (!addresses) addresses.emplace(roads->map(), folded);
                const AddressMatch match = addresses->find(address);
                return match.isSettled() ? std::optional(match.candidates.front().at) : std::nullopt;
            };
        } else {
            file.warnings.push_back(phrase(
                "%1 is missing, so drives that the project lacks are estimated from their distance", travel->roads));
        }
    }
    file.history = historyOf(std::move(*log), file.project, cleaning);
    return file;
}

Learned learnedIn(const std::string& path, const Project& project) {
    const Learned learned = readInput(path).project.uncertainty.learned;
    if (!learned.delays) throw InputError(phrase("%1 has no learned delays", path));
    if (learned.delays->works.has_value() != (project.kind() == Kind::construction))
        throw InputError(phrase("%1: its delays were learned for another kind of project", path));
    return {learned.delays, true, learned.replacesServices};
}

}  // namespace steadyplan
