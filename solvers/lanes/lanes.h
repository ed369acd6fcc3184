#pragma once

#include <array>

#include "solvers/lanes/aligned.h"

namespace steadyplan {

/// A Number, as model/common/numbers.h has it, for `kCount` scenarios. The loops are plain so that the compiler turns
/// them into the vectors of whichever instruction set the function that inlines them is built for.
template <class T, int kCount>
class Lanes {
public:
    Lanes() = default;
    explicit Lanes(double value) { values_.fill(static_cast<T>(value)); }

    static Lanes load(const T* values) {
        return made([&](int lane) { return values[lane]; });
    }
    void store(T* values) const {
        for (int lane = 0; lane < kCount; ++lane) values[lane] = values_[lane];
    }
    T* data() { return values_.data(); }
    const T* data() const { return values_.data(); }
    T operator[](int lane) const { return values_[lane]; }

    friend Lanes operator+(const Lanes& a, const Lanes& b) {
        return made([&](int lane) { return a[lane] + b[lane]; });
    }
    friend Lanes operator-(const Lanes& a, const Lanes& b) {
        return made([&](int lane) { return a[lane] - b[lane]; });
    }
    friend Lanes operator*(const Lanes& a, const Lanes& b) {
        return made([&](int lane) { return a[lane] * b[lane]; });
    }
    friend Lanes operator*(const Lanes& a, double factor) {
        return made([&, own = static_cast<T>(factor)](int lane) { return a[lane] * own; });
    }
    friend Lanes larger(const Lanes& a, const Lanes& b) {
        return made([&](int lane) { return a[lane] < b[lane] ? b[lane] : a[lane]; });
    }
    friend Lanes ifOver(const Lanes& value, double limit, const Lanes& above, const Lanes& otherwise) {
        return made([&, own = static_cast<T>(limit)](int lane) {
            const T yes = above[lane];
            const T no = otherwise[lane];
            return value[lane] > own ? yes : no;
        });
    }
    friend Lanes inEachScenario(const Lanes& a, const Lanes& b, const auto& function) {
        return made([&](int lane) { return static_cast<T>(function(a[lane], b[lane])); });
    }
    friend double leastOf(const Lanes& a) {
        return a.folded([](T x, T y) { return x < y ? x : y; });
    }
    friend double mostOf(const Lanes& a) {
        return a.folded([](T x, T y) { return x > y ? x : y; });
    }

private:
    /// By halves, as the compiler may not reorder one long fold of floating-point numbers.
    T folded(const auto& pick) const { return foldedHalves<kCount>(values_, pick); }

    template <int kLeft>
    static T foldedHalves(const std::array<T, static_cast<std::size_t>(kLeft)>& values, const auto& pick) {
        if constexpr (kLeft == 1) {
            return values[0];
        } else {
            std::array<T, kLeft / 2> half;
#pragma GCC unroll 1
            for (int lane = 0; lane < kLeft / 2; ++lane) half[lane] = pick(values[lane], values[kLeft / 2 + lane]);
            return foldedHalves<kLeft / 2>(half, pick);
        }
    }

    static Lanes made(const auto& valueOf) {
        Lanes result;
        // Unrolled first, the loop would be left to the weaker vectoriser of straight code.
#pragma GCC unroll 1
        for (int lane = 0; lane < kCount; ++lane) result.values_[lane] = valueOf(lane);
        return result;
    }

    alignas(kVectorBytes) std::array<T, kCount> values_;
};

}  // namespace steadyplan
