#include "solvers/deliveries/pricing/visit_lanes.h"

#include "solvers/lanes/aligned.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/deliveries/pricing/visit_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, kLanesOf<float>> d;
using Float = hn::Vec<decltype(d)>;

/// Single precision cannot tell the model's millionth of a minute.
constexpr float kOnTime = 1e-3F;

template <bool perMiss>
HWY_INLINE Float charge(Float minutes, Float rate) {
    if constexpr (perMiss) return hn::IfThenElseZero(hn::Gt(minutes, hn::Set(d, kOnTime)), rate);
    return hn::Mul(hn::Max(minutes, hn::Zero(d)), rate);
}

HWY_INLINE float sum(Float lanes) {
    return hn::GetLane(hn::SumOfLanes(d, lanes));
}

template <bool perMiss, bool waits>
VisitMeans visit(const VisitLanes& shared, float leg, const float* from, float* to, const float* weights, float* totals,
                 int lanes) {
    const VisitLanes stop = shared;  // so that the stores cannot alias it
    Float early = hn::Zero(d);
    Float late = early;
    Float leave = early;
    for (int lane = 0; lane < lanes; lane += static_cast<int>(hn::Lanes(d))) {
        const Float weight = hn::Load(d, weights + lane);
        const Float opens = hn::Load(d, stop.opens + lane);
        Float clock = hn::MulAdd(hn::Set(d, leg), hn::Load(d, stop.legFactor + lane), hn::Load(d, from + lane));
        if constexpr (waits) clock = hn::Max(clock, opens);
        Float charged = charge<perMiss>(hn::Sub(clock, hn::Load(d, stop.closes + lane)), hn::Set(d, stop.lateRate));
        late = hn::MulAdd(weight, charged, late);
        if constexpr (!waits) {
            const Float tooSoon = charge<perMiss>(hn::Sub(opens, clock), hn::Set(d, stop.earlyRate));
            early = hn::MulAdd(weight, tooSoon, early);
            charged = hn::Add(charged, tooSoon);
        }
        if (totals != nullptr) hn::Store(hn::Add(hn::Load(d, totals + lane), charged), d, totals + lane);
        clock = hn::Add(clock, hn::Load(d, stop.service + lane));
        leave = hn::MulAdd(weight, clock, leave);
        hn::Store(clock, d, to + lane);
    }
    return {waits ? 0 : sum(early), sum(late), sum(leave)};
}

VisitKernel choose(bool perMiss, bool waits) {
    if (perMiss) return waits ? &visit<true, true> : &visit<true, false>;
    return waits ? &visit<false, true> : &visit<false, false>;
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(choose);

VisitKernel visitKernel(const DeliveryRules& rules) {
    return HWY_DYNAMIC_DISPATCH(choose)(rules.penalty == Penalty::perMiss, rules.waitIfEarly);
}

}  // namespace steadyplan
#endif
