#pragma once

#include "model/roads/long_task.h"
#include "model/roads/street_data.h"

namespace steadyplan {

using OsmId = std::int64_t;

/// The objects of an extract that matter here, still joined by their ids.
struct RawExtract {
    struct Way {
        OsmId id = 0;
        std::vector<OsmId> nodes;
    };

    struct Road : Way {
        RoadRules rules;
        int name = 0;
        double minutes = 0;  ///< of a ferry's crossing; 0 if not known
    };

    struct Restriction {
        OsmId from = 0, via = 0, to = 0;
        bool only = false;
        bool uTurn = false;
    };

    /// A line along which the numbers between those of its nodes are spread evenly.
    struct Interpolation {
        std::vector<OsmId> nodes;
        int step = 1;
        StreetData::House shared;  ///< what the line itself tells of its houses
    };

    std::vector<Road> roads;
    std::vector<Restriction> restrictions;
    std::vector<std::pair<std::vector<OsmId>, StreetData::Water::Form>> waters;
    std::vector<std::pair<std::array<OsmId, 2>, StreetData::House>> buildings;  ///< with two opposite corners
    std::vector<Interpolation> interpolations;
    std::map<OsmId, StreetData::House> interpolationNodes;  ///< with number 0 where a node has none

    std::vector<OsmId> nodeIds;                       ///< sorted: all that the ways above use
    std::vector<std::optional<MapPoint>> nodePoints;  ///< none for a node that the extract lacks
    std::vector<bool> nodeBlocks;
    StreetData data;  ///< with its bounds, names, towns and the houses that are nodes

    /// kNone if no way uses it.
    int indexOf(OsmId node) const;
};

/// Throws InputError, naming the file, if it is missing, broken or cut short, or holds history.
RawExtract readRawExtract(const std::string& path, const LongTask& task);

/// Cuts the roads into edges at their junctions. Throws InputError if no road is open to cars.
StreetData assembleStreets(RawExtract raw);

}  // namespace steadyplan
