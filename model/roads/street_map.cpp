#include "model/roads/street_map.h"

namespace steadyplan {

StreetMap::StreetMap(StreetData streets) : data(std::move(streets)), firstEdge(data.roads.size() + 1) {
    std::array<std::vector<std::pair<GeoBox, int>>, kTiers + 1> boxes;
    for (int road = 0; road < sizeOf(data.roads); ++road)
        boxes[tierOf(data.roads[road].rules.type)].emplace_back(data.boxOf(data.roads[road].line), road);
    for (int water = 0; water < sizeOf(data.waters); ++water)
        boxes.back().emplace_back(data.boxOf(data.waters[water].line), water);
    for (int tier = 0; tier < kTiers; ++tier) roads[tier] = BoxIndex(boxes[tier]);
    waters = BoxIndex(boxes.back());
    for (const StreetData::Edge& edge : data.edges) ++firstEdge[edge.road + 1];
    std::partial_sum(firstEdge.begin(), firstEdge.end(), firstEdge.begin());
}

}  // namespace steadyplan
