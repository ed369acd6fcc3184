#pragma once

#include <memory>

#include "model/roads/street_data.h"

namespace steadyplan {

/// Finds numbered boxes by place, with an R-tree. Cheap to copy, and safe to share between threads.
class BoxIndex {
public:
    BoxIndex() = default;
    explicit BoxIndex(const std::vector<std::pair<GeoBox, int>>& boxes);

    /// The numbers of those that meet `box`, in no fixed order.
    std::vector<int> within(const GeoBox& box) const;

private:
    struct Tree;

    std::shared_ptr<const Tree> tree_;
};

}  // namespace steadyplan
