#pragma once

#include "model/project.h"
#include "model/roads/long_task.h"

// Keeping a project's times, lengths and paths by road in step with its places.
namespace steadyplan {

class RoadNetwork;

/// Whether the project goes by roads.
bool usesRoads(const Project& project);

/// Whether a network can be built with them.
bool hasValidSpeeds(const Travel& travel);

/// Whether some place with coordinates lacks its times, or has moved since they were worked out.
bool lacksRoadTimes(const Project& project);

/// Whether there are times without their lengths, as in a project that an older version saved. It is valid without
/// them unless kilometres cost something.
bool lacksRoadLengths(const Project& project);

/// The legs of the saved plans that have no path.
bool lacksRoadPaths(const Project& project);

struct RoadTimesUpdate {
    int searches = 0;                   ///< one for each row or column that had to be worked out
    std::vector<std::string> stranded;  ///< why a place has no road, with its name; it then gets no times
    std::vector<std::string> remote;    ///< warnings of new places that are far from the road that they join
};

/// Works out the rows and columns of the places that are new or have moved. Throws Cancelled.
RoadTimesUpdate updateRoadTimes(Project& project, const RoadNetwork& network, const LongTask& task = {});

/// Works out the lengths that are lacking, and leaves the times as they are, so that saved plans stay current. Does
/// nothing if the network has no road for a place. Throws Cancelled.
void addRoadLengths(Project& project, const RoadNetwork& network, const LongTask& task = {});

/// Finds the paths that the saved plans lack, and drops those that none uses. Throws Cancelled.
void updateRoadPaths(Project& project, const RoadNetwork& network, const LongTask& task = {});

/// Whether both go by the same extract at the same speeds.
bool haveSameRoads(const Travel& one, const Travel& other);

/// Fills in what the project lacks from times and paths that were worked out for another state of it. Places are
/// matched by position, so their ids and order do not matter. Takes nothing that is for other roads.
void adoptRoadTimes(Project& project, const Travel& known);

/// For when the extract or the speeds change.
void forgetRoadTimes(Travel& travel);

}  // namespace steadyplan
