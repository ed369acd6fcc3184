#pragma once

#include <set>

#include "model/roads/address_book.h"
#include "model/roads/long_task.h"
#include "ui/document/address_memory.h"
#include "ui/document/workspace.h"

namespace steadyplan {

class RoadNetwork;
struct RoadTimesUpdate;

/// The extract that was read last, in any project; empty if there is none.
QString lastExtract();

/// Follows a project that goes by roads: loads its extract, looks up new addresses, and completes its travel times
/// and paths, all in the background.
class Streets : public QObject {
    Q_OBJECT

public:
    explicit Streets(Workspace& workspace);

    /// Null while no extract is loaded.
    std::shared_ptr<const StreetMap> map() const;
    const AddressBook* addresses() const { return loaded_.book.get(); }

    /// One undo step. All times are worked out anew, even if the file is the same.
    void use(const QString& extract);
    /// Also those that were tried before.
    void lookUpAddresses();
    /// Until the data next changes.
    void cancel();

    /// Empty when idle, or when the work is too short to mention.
    const QString& activity() const { return activity_; }
    double progress() const { return progress_; }
    bool isBusy() const { return job_.isRunning(); }

Q_SIGNALS:
    void progressed();
    void mapChanged();
    void addressesLookedUp(const std::vector<PlacedAddress>& results);

private:
    struct Loaded {
        std::string path;
        std::shared_ptr<const RoadNetwork> network;
        std::shared_ptr<const AddressBook> book;
    };

    void follow();
    void load(const Travel& travel);
    void placeNewAddresses();
    void completeTimes();
    void takeTimes(const Snapshot& before, const Travel& worked, const RoadTimesUpdate& update);
    bool worksInVain(const Travel& travel) const;
    void abandonWork();
    LongTask taskFor(const Job::Link& link, const QString& activity);

    Workspace& workspace_;
    Loaded loaded_;
    std::string loading_;  ///< the extract under way, or the one that failed
    Travel latest_;        ///< the last times that were worked out, for the undo steps that lack them
    std::set<std::string> triedAddresses_;
    AddressMemory memory_;
    Snapshot noted_;      ///< the last that `memory_` has seen
    Snapshot completed_;  ///< nothing more can be done for this one
    QString activity_;
    double progress_ = 0;
    Job job_;
};

}  // namespace steadyplan
