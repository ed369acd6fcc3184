#pragma once

#include "model/roads/street_map.h"

namespace steadyplan {

/// A point of a road.
struct RoadSpot {
    int edge = 0;
    double share = 0;  ///< of the edge's length, from its first junction
    LatLon at;
    int pointsBefore = 1;  ///< of the edge's own
    double metresOff = 0;  ///< from the place that was snapped to it
    int part = 0;          ///< of the network
};

struct Drive {
    double minutes = 0;
    double km = 0;
};

/// The quickest drives on a street map, at given speeds. Immutable, and so safe to share between threads.
///
/// Junctions are the vertices of a graph in compressed sparse rows. One with banned turns is split into a vertex for
/// each way into it, which keeps the graph small where there are none.
class RoadNetwork {
public:
    /// Beyond this a place has no road.
    static constexpr double kFarthestMetres = 500;
    /// A part is a set of roads within which all can reach each other. The main one has the most road.
    static constexpr int kMainPart = 0;
    static constexpr int kAnyPart = -1;

    RoadNetwork(std::shared_ptr<const StreetMap> map, std::map<std::string, double> speeds);
    ~RoadNetwork();

    const std::shared_ptr<const StreetMap>& map() const { return map_; }
    const std::map<std::string, double>& speeds() const { return speeds_; }

    /// The part that serves the places best.
    int partFor(std::span<const LatLon> places) const;

    /// The nearest point of a road that can serve the place, as road_access.h judges it.
    std::optional<RoadSpot> snap(LatLon place, int part = kMainPart) const;

    /// All spots of a call must be in one part.
    std::vector<Drive> drivesFrom(const RoadSpot& origin, std::span<const RoadSpot> targets) const;
    std::vector<Drive> drivesTo(const RoadSpot& target, std::span<const RoadSpot> origins) const;
    /// With both spots.
    std::vector<LatLon> path(const RoadSpot& origin, const RoadSpot& target) const;

private:
    class Graphs;

    std::shared_ptr<const StreetMap> map_;
    std::map<std::string, double> speeds_;
    std::unique_ptr<const Graphs> graphs_;
};

}  // namespace steadyplan
