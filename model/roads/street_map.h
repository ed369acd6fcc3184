#pragma once

#include "model/roads/box_index.h"

namespace steadyplan {

/// An extract with its indices. Immutable, and so safe to share between threads.
struct StreetMap {
    /// Main roads, connecting roads, streets and service roads: the order in which a map adds them as it zooms in.
    static constexpr int kTiers = 4;
    static int tierOf(RoadClass type) {
        return type <= RoadClass::primary ? 0 : type <= RoadClass::tertiary ? 1 : type < RoadClass::service ? 2 : 3;
    }

    explicit StreetMap(StreetData streets);

    StreetData data;
    std::array<BoxIndex, kTiers> roads;
    BoxIndex waters;
    std::vector<int> firstEdge;  ///< by road, and one more
};

}  // namespace steadyplan
