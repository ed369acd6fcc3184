#pragma once

namespace steadyplan {

/// A Number, as model/common/numbers.h has it, for eight days. It stays in the registers that every 64-bit processor
/// has, so unlike Lanes it can be inlined in plain code.
class Octet {
public:
    static constexpr int kCount = 8;

    Octet() = default;
    explicit Octet(double value) : low_(Half{} + static_cast<float>(value)), high_(low_) {}

    static Octet made(const auto& valueOf) {
        const auto at = [&](int lane) { return static_cast<float>(valueOf(lane)); };
        return {Half{at(0), at(1), at(2), at(3)}, Half{at(4), at(5), at(6), at(7)}};
    }

    float operator[](int lane) const { return lane < kHalf ? low_[lane] : high_[lane - kHalf]; }

    friend Octet operator+(const Octet& a, const Octet& b) { return {a.low_ + b.low_, a.high_ + b.high_}; }
    friend Octet operator-(const Octet& a, const Octet& b) { return {a.low_ - b.low_, a.high_ - b.high_}; }
    friend Octet operator*(const Octet& a, const Octet& b) { return {a.low_ * b.low_, a.high_ * b.high_}; }
    friend Octet operator*(const Octet& a, double factor) { return a * Octet(factor); }
    friend Octet larger(const Octet& a, const Octet& b) { return {most(a.low_, b.low_), most(a.high_, b.high_)}; }
    friend Octet smaller(const Octet& a, const Octet& b) { return {least(a.low_, b.low_), least(a.high_, b.high_)}; }
    friend Octet ifOver(const Octet& value, double limit, const Octet& above, const Octet& otherwise) {
        const Half edge = Octet(limit).low_;
        return {value.low_ > edge ? above.low_ : otherwise.low_, value.high_ > edge ? above.high_ : otherwise.high_};
    }
    friend Octet inEachScenario(const Octet& a, const Octet& b, const auto& function) {
        return made([&](int lane) { return function(a[lane], b[lane]); });
    }
    friend double leastOf(const Octet& a) { return a.folded(least); }
    friend double mostOf(const Octet& a) { return a.folded(most); }

    float sum() const { return folded(both); }

private:
    static constexpr int kHalf = kCount / 2;
    using Half = float __attribute__((vector_size(kHalf * sizeof(float))));

    Octet(Half low, Half high) : low_(low), high_(high) {}
    static Half both(Half a, Half b) { return a + b; }
    static Half most(Half a, Half b) { return a > b ? a : b; }
    static Half least(Half a, Half b) { return a < b ? a : b; }

    float folded(Half (*join)(Half, Half)) const {
        const Half four = join(low_, high_);
        const Half pairs = join(four, __builtin_shufflevector(four, four, 2, 3, 0, 1));
        return join(pairs, __builtin_shufflevector(pairs, pairs, 1, 0, 3, 2))[0];
    }

    Half low_, high_;
};

}  // namespace steadyplan
