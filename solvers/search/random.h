#pragma once

#include <cstdint>
#include <span>
#include <utility>

#include "model/common/indexing.h"
#include "model/common/scenario.h"

namespace steadyplan {

/// SplitMix64. The standard distributions differ between libraries, and a seed must give the same plan everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

    std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15ULL); }
    /// From 0 to count - 1.
    int below(int count) { return static_cast<int>((bits() >> 32) * static_cast<std::uint64_t>(count) >> 32); }
    /// Both ends included.
    int between(int least, int most) { return least + below(most - least + 1); }
    /// In (0, 1).
    double unit() { return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12)) + 0.5) * 0x1p-52; }
    bool chance(double share) { return unit() < share; }

    void shuffle(std::span<int> items) {
        for (int i = sizeOf(items) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace steadyplan
