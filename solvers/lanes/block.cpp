#include "solvers/lanes/block.h"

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

HWY_EXPORT(compareWord);

BlockMask whereAhead(const BlockLanes& own, const BlockLanes& other, double margin) {
    BlockMask mask;
    for (int first = 0; first < kBlockScenarios; first += 64)
        mask |= BlockMask(HWY_DYNAMIC_DISPATCH(compareWord)(own.data() + first, other.data() + first, margin)) << first;
    return mask;
}

BlockMask whereOver(const BlockLanes& values, double limit) {
    static const BlockLanes kZero(0.0);
    return whereAhead(values, kZero, limit);
}

}  // namespace steadyplan
#endif
