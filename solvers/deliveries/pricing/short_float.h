#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

namespace steadyplan {

/// A positive number in 16 bits, rounded down by a thousandth at most. It covers 2^-31 to 2^33, and what lies beyond is
/// taken for the nearer end. A table of them stays in the processor's cache where one of doubles would not.
struct ShortFloat {
    /// A float's bits are (bits << kShift) + kBias.
    static constexpr int kShift = 13;
    static constexpr std::uint32_t kBias = 96U << 23;

    static std::uint16_t of(double value) {
        constexpr std::uint32_t kMost = kBias + (0xFFFFU << kShift);
        const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(std::clamp(value, 0.0, 1e30)));
        return static_cast<std::uint16_t>((std::clamp(bits, kBias, kMost) - kBias) >> kShift);
    }

    static float value(std::uint16_t bits) { return std::bit_cast<float>((std::uint32_t{bits} << kShift) + kBias); }
};

}  // namespace steadyplan
