#include "solvers/lanes/block.h"

#include "solvers/lanes/draws.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/lanes/block.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<double, kLanesOf<double>> d;
constexpr std::size_t kWordBits = 64;

void fillLanes(double* own, double value) {
    for (std::size_t i = 0; i < kBlockScenarios; i += hn::Lanes(d)) hn::Store(hn::Set(d, value), d, own + i);
}

void addLanes(double* own, const double* other, double factor, double constant) {
    for (std::size_t i = 0; i < kBlockScenarios; i += hn::Lanes(d)) {
        const auto sum = hn::MulAdd(hn::Set(d, factor), hn::Load(d, other + i), hn::Load(d, own + i));
        hn::Store(hn::Add(sum, hn::Set(d, constant)), d, own + i);
    }
}

void addToWord(double* own, std::uint64_t where, double constant) {
    for (std::size_t i = 0; i < kWordBits; i += hn::Lanes(d)) {
        const std::array<std::uint8_t, 8> bits{static_cast<std::uint8_t>(where >> i)};
        const auto added = hn::IfThenElseZero(hn::LoadMaskBits(d, bits.data()), hn::Set(d, constant));
        hn::Store(hn::Add(hn::Load(d, own + i), added), d, own + i);
    }
}

void multiplyLanes(double* own, const double* other, double factor) {
    for (std::size_t i = 0; i < kBlockScenarios; i += hn::Lanes(d)) {
        hn::Store(hn::Mul(hn::Load(d, own + i), hn::Mul(hn::Set(d, factor), hn::Load(d, other + i))), d, own + i);
    }
}

void raiseLanes(double* own, const double* other, double constant) {
    for (std::size_t i = 0; i < kBlockScenarios; i += hn::Lanes(d)) {
        hn::Store(hn::Max(hn::Load(d, own + i), hn::Add(hn::Load(d, other + i), hn::Set(d, constant))), d, own + i);
    }
}

std::uint64_t compareWord(const double* own, const double* other, double margin) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < kWordBits; i += hn::Lanes(d)) {
        std::array<std::uint8_t, 8> bits{};
        const auto limit = hn::Add(hn::Load(d, other + i), hn::Set(d, margin));
        hn::StoreMaskBits(d, hn::Gt(hn::Load(d, own + i), limit), bits.data());
        word |= std::uint64_t{bits[0]} << i;
    }
    return word;
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(fillLanes);
HWY_EXPORT(addLanes);
HWY_EXPORT(addToWord);
HWY_EXPORT(multiplyLanes);
HWY_EXPORT(raiseLanes);
HWY_EXPORT(compareWord);

void Block::fill(double value) {
    HWY_DYNAMIC_DISPATCH(fillLanes)(values_.data(), value);
}

void Block::draw(const Law& law, DrawKey key, int firstScenario) {
    if (law.isRandom()) {
        drawLanes(law, key, firstScenario, kBlockScenarios, values_.data());
    } else {
        fill(law.nominal);
    }
}

void Block::add(const Block& other, double factor, double constant) {
    HWY_DYNAMIC_DISPATCH(addLanes)(values_.data(), other.values_.data(), factor, constant);
}

void Block::addWhere(const BlockMask& where, double constant) {
    for (int first = 0; first < kBlockScenarios; first += 64) {
        const std::uint64_t word = (where >> first & BlockMask(~0ULL)).to_ullong();
        HWY_DYNAMIC_DISPATCH(addToWord)(values_.data() + first, word, constant);
    }
}

void Block::multiply(const Block& other, double factor) {
    HWY_DYNAMIC_DISPATCH(multiplyLanes)(values_.data(), other.values_.data(), factor);
}

void Block::raiseTo(const Block& other, double constant) {
    HWY_DYNAMIC_DISPATCH(raiseLanes)(values_.data(), other.values_.data(), constant);
}

BlockMask Block::exceeds(const Block& other, double margin) const {
    BlockMask mask;
    for (int first = 0; first < kBlockScenarios; first += 64) {
        const auto word =
            HWY_DYNAMIC_DISPATCH(compareWord)(values_.data() + first, other.values_.data() + first, margin);
        mask |= BlockMask(word) << first;
    }
    return mask;
}

}  // namespace steadyplan
#endif
