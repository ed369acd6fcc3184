#include "solvers/couriers/pricing/call_lanes.h"

#include "solvers/lanes/aligned.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/couriers/pricing/call_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

template <bool driveAhead>
void timeCall(const CallLanes& shared, int lanes) {
    constexpr hn::CappedTag<float, kLanesOf<float>> d;
    const CallLanes call = shared;  // so that the stores cannot alias it
    for (int lane = 0; lane < lanes; lane += static_cast<int>(hn::Lanes(d))) {
        const auto released = hn::Load(d, call.released + lane);
        auto clock = hn::Load(d, call.ready + lane);
        if constexpr (!driveAhead) clock = hn::Max(clock, released);
        clock = hn::MulAdd(hn::Set(d, call.leg), hn::Load(d, call.legFactor + lane), clock);
        if constexpr (driveAhead) clock = hn::Max(clock, released);
        hn::Store(hn::Add(clock, hn::Load(d, call.service + lane)), d, call.done + lane);
    }
}

CallKernel choose(bool driveAhead) {
    return driveAhead ? &timeCall<true> : &timeCall<false>;
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(choose);

CallKernel callKernel(bool driveAhead) {
    return HWY_DYNAMIC_DISPATCH(choose)(driveAhead);
}

}  // namespace steadyplan
#endif
