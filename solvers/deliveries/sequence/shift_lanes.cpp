#include "solvers/deliveries/sequence/shift_lanes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/deliveries/sequence/shift_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, kLanesOf<float>> d;
constexpr hn::RebindToSigned<decltype(d)> di;
using Float = hn::Vec<decltype(d)>;
using Row = PositionLanes::Row;

/// Formula 26.2.19 of Abramowitz and Stegun, "Handbook of Mathematical Functions", which needs no exponential.
HWY_INLINE Float normalChance(Float z) {
    constexpr std::array kPowers{4.88906e-5F, 3.80036e-5F, 3.2776263e-3F, 2.11410061e-2F, 4.9867347e-2F, 1.0F};
    const Float x = hn::Min(hn::Abs(z), hn::Set(d, 8));
    Float sum = hn::Set(d, 5.383e-6F);
    for (const float coefficient : kPowers) sum = hn::MulAdd(sum, x, hn::Set(d, coefficient));
    for (int squaring = 0; squaring < 4; ++squaring) sum = hn::Mul(sum, sum);
    const Float tail = hn::Div(hn::Set(d, 0.5F), sum);
    return hn::IfThenElse(hn::Gt(z, hn::Zero(d)), hn::Sub(hn::Set(d, 1), tail), tail);
}

template <MissCharge kind>
HWY_INLINE Float missed(Float minutes, Float variance) {
    if constexpr (kind == MissCharge::perMinute) return hn::Max(minutes, hn::Zero(d));
    if constexpr (kind == MissCharge::perMiss) return hn::IfThenElseZero(hn::Gt(minutes, hn::Zero(d)), hn::Set(d, 1));
    const Float chance = normalChance(hn::Div(minutes, hn::Sqrt(hn::Max(variance, hn::Set(d, 1e-16F)))));
    return kind == MissCharge::byChance ? chance : hn::Mul(chance, hn::Sub(hn::Set(d, 2), chance));
}

template <MissCharge kind, bool anyOpens>
HWY_INLINE Float charges(const PositionLanes& lanes, int at, Float delay, Float variance) {
    const auto row = [&](Row which) HWY_ATTR { return hn::Load(d, lanes.rows[which] + at); };
    const Float late = missed<kind>(hn::Add(row(Row::lateBy), delay), hn::Add(row(Row::lateVariance), variance));
    const Float charge = hn::Mul(row(Row::lateRate), late);
    if constexpr (!anyOpens) return charge;
    const Float early = missed<kind>(hn::Sub(row(Row::earlyBy), delay), hn::Add(row(Row::earlyVariance), variance));
    return hn::MulAdd(row(Row::earlyRate), early, charge);
}

template <MissCharge kind, bool anyOpens>
float price(const PositionLanes& lanes, const Shifts& shifts) {
    const int step = static_cast<int>(hn::Lanes(d));
    Float change = hn::Zero(d);
    for (int at = shifts.from[0] & -step; at < lanes.count; at += step) {
        const auto position = hn::Add(hn::Iota(di, 1), hn::Set(di, at));
        Float delay = hn::Zero(d);
        Float variance = delay;
        for (std::size_t k = 0; k < shifts.from.size(); ++k) {
            const auto reached = hn::RebindMask(d, hn::Gt(position, hn::Set(di, shifts.from[k])));
            delay = hn::IfThenElse(reached, hn::Set(d, shifts.delay[k]), delay);
            variance = hn::IfThenElse(reached, hn::Set(d, shifts.variance[k]), variance);
        }
        const Float before = hn::Load(d, lanes.rows[Row::charge] + at);
        change = hn::Add(change, hn::Sub(charges<kind, anyOpens>(lanes, at, delay, variance), before));
    }
    return hn::GetLane(hn::SumOfLanes(d, change));
}

template <MissCharge kind, bool anyOpens>
float refresh(PositionLanes& lanes) {
    Float sum = hn::Zero(d);
    for (int at = 0; at < lanes.count; at += static_cast<int>(hn::Lanes(d))) {
        const Float charge = charges<kind, anyOpens>(lanes, at, hn::Zero(d), hn::Zero(d));
        hn::Store(charge, d, lanes.rows[Row::charge] + at);
        sum = hn::Add(sum, charge);
    }
    return hn::GetLane(hn::SumOfLanes(d, sum));
}

template <MissCharge kind>
ShiftKernel kernelOf(bool anyOpens) {
    if (anyOpens) return {&price<kind, true>, &refresh<kind, true>};
    return {&price<kind, false>, &refresh<kind, false>};
}

ShiftKernel choose(MissCharge charge, bool anyOpens) {
    if (charge == MissCharge::perMinute) return kernelOf<MissCharge::perMinute>(anyOpens);
    if (charge == MissCharge::perMiss) return kernelOf<MissCharge::perMiss>(anyOpens);
    if (charge == MissCharge::byChance) return kernelOf<MissCharge::byChance>(anyOpens);
    return kernelOf<MissCharge::byChanceAndSpread>(anyOpens);
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(choose);

ShiftKernel shiftKernel(MissCharge charge, bool anyOpens) {
    return HWY_DYNAMIC_DISPATCH(choose)(charge, anyOpens);
}

}  // namespace steadyplan
#endif
