#include "solvers/routing/neighbours.h"

#include <algorithm>

#include "model/common/indexing.h"

namespace steadyplan {

Neighbours::Neighbours(int stops, std::function<double(int, int)> distance)
    : distance_(std::move(distance)), lists_(stops) {}

void Neighbours::sort(int stop) {
    std::vector<std::pair<double, int>> others;
    others.reserve(lists_.size());
    for (int other = 0; other < sizeOf(lists_); ++other) {
        if (other != stop) others.emplace_back(distance_(stop, other), other);
    }
    const auto kept = others.begin() + std::min(kMost, sizeOf(others));
    std::nth_element(others.begin(), kept, others.end());
    std::sort(others.begin(), kept);
    for (auto other = others.begin(); other != kept; ++other) lists_[stop].push_back(other->second);
}

}  // namespace steadyplan
