#include "ui/document/streets.h"

#include <QSettings>

#include "model/edits.h"
#include "model/io/street_cache.h"
#include "model/io/tables/cells.h"
#include "model/roads/road_network.h"
#include "model/roads/road_times.h"
#include "solvers/search/budget.h"
#include "solvers/search/parallel.h"
#include "ui/common/text.h"

namespace steadyplan {
namespace {

constexpr double kQuietSeconds = 0.15;
constexpr int kMostRemoteTold = 3;
constexpr auto kLastExtract = "lastExtract";

}  // namespace

QString lastExtract() {
    return QSettings().value(kLastExtract).toString();
}

Streets::Streets(Workspace& workspace)
    : workspace_(workspace), job_([this](const QString& error) {
          activity_.clear();
          Q_EMIT progressed();
          if (error.isEmpty()) return follow();
          const bool stored = !lacksRoadTimes(workspace_.project());
          workspace_.tell(
              stored ? error + "\n" + say("The travel times and routes stored in the project are used.") : error,
              !stored);
      }) {
    connect(&workspace.document(), &Document::replaced, this, [this] {
        cancel();
        completed_ = nullptr;
        latest_ = {};
        triedAddresses_.clear();
        memory_ = {};
        noted_ = nullptr;
    });
    connect(&workspace.document(), &Document::changed, this, [this] {
        const Snapshot before = std::exchange(noted_, workspace_.document().snapshot());
        if (before && usesRoads(*noted_)) memory_.noteChange(*before, *noted_);
    });
    // Later, as following may itself edit the document.
    connect(&workspace.document(), &Document::changed, this, &Streets::follow, Qt::QueuedConnection);
}

std::shared_ptr<const StreetMap> Streets::map() const {
    return loaded_.network ? loaded_.network->map() : nullptr;
}

void Streets::use(const QString& extract) {
    cancel();
    loaded_ = {};
    latest_ = {};
    workspace_.document().edit(say("Use real streets"), [&](Project& project) {
        travelOf(project)->roads = extract.toStdString();
        forgetRoadTimes(*travelOf(project));
    });
    lookUpAddresses();
}

void Streets::lookUpAddresses() {
    triedAddresses_.clear();
    completed_ = nullptr;
    follow();
}

void Streets::cancel() {
    completed_ = workspace_.document().snapshot();
    abandonWork();
}

void Streets::abandonWork() {
    job_.cancel();
    loading_.clear();
    activity_.clear();
    Q_EMIT progressed();
}

/// Nothing else spoils the work under way: the times of a place that has moved are put right afterwards.
bool Streets::worksInVain(const Travel& travel) const {
    if (!loading_.empty()) return loading_ != travel.roads;
    return !loaded_.network || loaded_.network->speeds() != travel.roadSpeeds;
}

void Streets::follow() {
    const Project& project = workspace_.project();
    const std::string path = usesRoads(project) ? travelOf(project)->roads : "";
    if (loaded_.network && loaded_.path != path) {
        loaded_ = {};
        Q_EMIT mapChanged();
    }
    if (isBusy() && (path.empty() || worksInVain(*travelOf(project)))) abandonWork();
    if (path.empty() || isBusy() || completed_ == workspace_.document().snapshot() ||
        !hasValidSpeeds(*travelOf(project)))
        return;
    if (!loaded_.network || loaded_.network->speeds() != travelOf(project)->roadSpeeds) return load(*travelOf(project));
    placeNewAddresses();
    const Project& placed = workspace_.project();
    if (lacksRoadTimes(placed) || lacksRoadLengths(placed) || lacksRoadPaths(placed)) completeTimes();
}

LongTask Streets::taskFor(const Job::Link& link, const QString& activity) {
    const auto onProgress = [this, &link, activity, start = Clock::now()](double share) {
        if (secondsSince(start) < kQuietSeconds) return;
        link.post([this, activity, share] {
            std::tie(activity_, progress_) = std::pair(activity, share);
            Q_EMIT progressed();
        });
    };
    return {link.stop(), onProgress,
            [](int count, const auto& task) { forEachIndex(count, allCores(), [&](int index, int) { task(index); }); }};
}

void Streets::load(const Travel& travel) {
    if (std::exchange(loading_, travel.roads) == travel.roads && !loaded_.network) return;
    job_.start([this, before = loaded_, path = travel.roads, speeds = travel.roadSpeeds](const Job::Link& link) {
        const auto map =
            before.network ? before.network->map() : loadStreets(path, taskFor(link, say("Reading the streets")));
        link.post(
            [this, loaded = Loaded{path, std::make_shared<const RoadNetwork>(map, speeds),
                                   before.book ? before.book : std::make_shared<const AddressBook>(map, folded)}] {
                loaded_ = loaded;
                loading_.clear();
                QSettings().setValue(kLastExtract, qs(loaded.path));
                Q_EMIT mapChanged();
            });
    });
}

/// Each address is tried once, so that undoing the step does not bring it back.
void Streets::placeNewAddresses() {
    bool anyNew = false;
    for (const Location& location : locationsOf(workspace_.project())) {
        const Place& place = location.place;
        if (!place.lat && !place.lon && !place.address.empty())
            anyNew = triedAddresses_.insert(place.label.id + "\n" + place.address).second || anyNew;
    }
    if (!anyNew) return;
    std::vector<PlacedAddress> results;
    // Another region may have the same address.
    const Recall recall = [bounds = map()->data.bounds](const std::string& address) {
        const std::optional<LatLon> at = AddressMemory::recall(address);
        return at && bounds.contains(*at) ? at : std::nullopt;
    };
    workspace_.document().edit(say("Look up addresses"), [&](Project& project) {
        results = placeAddresses(project, *loaded_.book, recall);
        memory_.noteLookups(results);
    });
    Q_EMIT addressesLookedUp(results);
}

void Streets::completeTimes() {
    job_.start([this, before = workspace_.document().snapshot(), network = loaded_.network,
                latest = latest_](const Job::Link& link) {
        Project project = *before;
        if (lacksRoadTimes(project)) adoptRoadTimes(project, latest);
        RoadTimesUpdate update;
        if (lacksRoadTimes(project))
            update = updateRoadTimes(project, *network, taskFor(link, say("Working out travel times")));
        addRoadLengths(project, *network, taskFor(link, say("Working out travel times")));
        updateRoadPaths(project, *network, taskFor(link, say("Tracing the routes")));
        link.post([this, before, worked = *travelOf(project), update] { takeTimes(before, worked, update); });
    });
}

/// The project may have been edited since `before`, for which the times were worked out.
void Streets::takeTimes(const Snapshot& before, const Travel& worked, const RoadTimesUpdate& update) {
    Document& document = workspace_.document();
    const bool unedited = document.snapshot() == before;
    const QString notice = workspace_.notice();
    const bool alarming = workspace_.noticeIsAlarming();
    latest_ = worked;
    if (unedited) {
        document.amend([&](Project& own) { *travelOf(own) = worked; });
        completed_ = document.snapshot();
    } else {
        document.amend([&](Project& own) { adoptRoadTimes(own, worked); });
    }
    QStringList lines;
    // After an edit, the places that are still stranded are tried again, and named then.
    for (const std::string& line : unedited ? update.stranded : std::vector<std::string>()) lines.append(qs(line));
    const bool anyStranded = !lines.isEmpty();
    for (int index = 0; index < std::min(sizeOf(update.remote), kMostRemoteTold); ++index)
        lines.append(qs(update.remote[index]));
    if (sizeOf(update.remote) > kMostRemoteTold)
        lines.append(say("and %1 more", sizeOf(update.remote) - kMostRemoteTold));
    lines.isEmpty() ? workspace_.tell(notice, alarming) : workspace_.tell(lines.join('\n'), anyStranded);
}

}  // namespace steadyplan
