#include "solvers/deliveries/sequence/block_move_lanes.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/deliveries/sequence/block_move_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, kLanesOf<float>> d;
using Float = hn::Vec<decltype(d)>;
constexpr float kLeastGain = 1e-3F;

HWY_INLINE Float all(float value) {
    return hn::Set(d, value);
}

int screenMoves(const Screening& shared, BlockMove* out) {
    const Screening work = shared;  // so that the stores cannot alias it
    const float* arrive = work.screen.rows[ScreenLanes::arrive];
    const float* leave = work.screen.rows[ScreenLanes::leaveBefore];
    const float* slope = work.screen.rows[ScreenLanes::slopeFrom];
    const float* charges = work.screen.rows[ScreenLanes::chargesFrom];
    const float* legToFirst = work.screen.rows[ScreenLanes::legToFirst];
    const float* lateBy = work.positions.rows[PositionLanes::lateBy];
    const float* lateRate = work.positions.rows[PositionLanes::lateRate];
    const int a = work.first;
    const int last = work.positions.count - 1;
    const float* legsFromBefore = work.screen.legs[work.nodes[a - 1]];
    const int lanes = static_cast<int>(hn::Lanes(d));
    int found = 0;
    // The first block's visits that are on time, as one: together they cost no less than it when put off.
    float slack = 0;
    float rate = 0;
    for (int b = a + 1; b < last; ++b) {
        if (lateBy[b - 1] <= 0) {
            slack = rate + lateRate[b - 1] > 0
                        ? (slack * rate - lateBy[b - 1] * lateRate[b - 1]) / (rate + lateRate[b - 1])
                        : 0;
            rate += lateRate[b - 1];
        }
        const float secondShift = leave[a] + legsFromBefore[b] - arrive[b];
        const float* legsFromFirst = work.screen.legs[work.nodes[b - 1]];
        const int stop = b - a > work.longest ? std::min(last, b + work.longest) : last;
        for (int at = b + 1; at <= stop; at += lanes) {
            const Float firstShift =
                hn::Add(hn::Add(hn::LoadU(d, leave + at), hn::LoadU(d, legToFirst + at)), all(secondShift - arrive[a]));
            const Float detour = hn::Add(hn::Add(firstShift, all(leave[b])),
                                         hn::Sub(hn::LoadU(d, legsFromFirst + at), hn::LoadU(d, arrive + at)));
            const Float slopeAfter = hn::LoadU(d, slope + at);
            const Float second = hn::Max(hn::Mul(all(secondShift), hn::Sub(all(slope[b]), slopeAfter)),
                                         hn::Sub(hn::LoadU(d, charges + at), all(charges[b])));
            Float least = hn::MulAdd(firstShift, all(slope[a] - slope[b]), second);
            least = hn::MulAdd(hn::Max(hn::Sub(firstShift, all(slack)), hn::Zero(d)), all(rate), least);
            least = hn::MulAdd(detour, hn::Add(slopeAfter, all(work.travelWeight)), least);
            const auto passes = hn::And(hn::Lt(least, all(-kLeastGain)), hn::Le(detour, all(work.longestDetour)));
            if (hn::AllFalse(d, passes)) continue;
            std::array<std::uint8_t, 8> bytes{};
            hn::StoreMaskBits(d, passes, bytes.data());
            alignas(kVectorBytes) std::array<float, kLanesOf<float>> bounds;
            hn::Store(least, d, bounds.data());
            for (unsigned bits = bytes[0] | static_cast<unsigned>(bytes[1]) << 8U; bits != 0; bits &= bits - 1) {
                const int lane = std::countr_zero(bits);
                if (at + lane <= stop) out[found++] = {b, at + lane, bounds[lane]};
            }
        }
    }
    return found;
}

ScreenKernel choose() {
    return &screenMoves;
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(choose);

ScreenKernel screenKernel() {
    return HWY_DYNAMIC_DISPATCH(choose)();
}

}  // namespace steadyplan
#endif
