#pragma once

#include "model/roads/street_map.h"

namespace steadyplan {

/// Judges how well the roads near a place can serve it.
class RoadAccess {
public:
    /// `map` must outlive it.
    RoadAccess(const StreetMap& map, LatLon place);

    /// The distance to a point of a road, with more added the less likely a van is to stop there for the place.
    /// Nothing if it cannot.
    std::optional<double> countedMetres(const StreetData::Road& road, LatLon at) const;

private:
    bool isAcrossWater(LatLon at) const;

    const StreetMap& map_;
    LatLon place_;
    int street_ = 0;  ///< the name of the street of the house at the place, if there is one
};

}  // namespace steadyplan
