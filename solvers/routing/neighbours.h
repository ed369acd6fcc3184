#pragma once

#include <functional>
#include <span>
#include <vector>

namespace steadyplan {

/// For each stop, the others that are closest to it. A list is sorted when first asked for, so that a large search
/// starts, and can be stopped, at once. Not for sharing between threads.
class Neighbours {
public:
    static constexpr int kMost = 128;

    /// `distance` need not be symmetric, nor a true distance.
    Neighbours(int stops, std::function<double(int, int)> distance);

    /// Nearest first, without the stop itself.
    std::span<const int> of(int stop) {
        if (lists_[stop].empty()) sort(stop);
        return lists_[stop];
    }

    std::span<const int> nearest(int stop, int count) {
        const std::span<const int> all = of(stop);
        return all.first(std::min<std::size_t>(count, all.size()));
    }

private:
    void sort(int stop);

    std::function<double(int, int)> distance_;
    std::vector<std::vector<int>> lists_;
};

}  // namespace steadyplan
