#include "model/roads/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace steadyplan {
namespace {

namespace geometry = boost::geometry;
using Box = geometry::model::box<geometry::model::point<float, 2, geometry::cs::cartesian>>;
using Entry = std::pair<Box, int>;

/// Rounding keeps order, so boxes that meet still do as floats.
Box toBox(const GeoBox& box) {
    return {{static_cast<float>(box.low.lon), static_cast<float>(box.low.lat)},
            {static_cast<float>(box.high.lon), static_cast<float>(box.high.lat)}};
}

}  // namespace

struct BoxIndex::Tree {
    geometry::index::rtree<Entry, geometry::index::linear<16>> entries;
};

BoxIndex::BoxIndex(const std::vector<std::pair<GeoBox, int>>& boxes) {
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (const auto& [box, number] : boxes) entries.emplace_back(toBox(box), number);
    tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

std::vector<int> BoxIndex::within(const GeoBox& box) const {
    std::vector<Entry> found;
    if (tree_) tree_->entries.query(geometry::index::intersects(toBox(box)), std::back_inserter(found));
    std::vector<int> numbers;
    numbers.reserve(found.size());
    for (const Entry& entry : found) numbers.push_back(entry.second);
    return numbers;
}

}  // namespace steadyplan
