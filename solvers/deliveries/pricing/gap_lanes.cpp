#include "solvers/deliveries/pricing/gap_lanes.h"

#include "solvers/deliveries/pricing/short_float.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/deliveries/pricing/gap_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, GapIndex::kBlock> d;
using Float = hn::Vec<decltype(d)>;

/// So that rounding to single precision makes nothing late or overloaded that just fits.
constexpr float kLenience = 1 - 1e-6F;

HWY_INLINE Float all(double value) {
    return hn::Set(d, GapIndex::narrowed(value));
}

HWY_INLINE Float at(const GapIndex::Column<float>& column, int lane) {
    return hn::Load(d, column.data() + lane);
}

HWY_INLINE Float widened(const std::uint16_t* shortFloats) {
    const hn::RebindToUnsigned<decltype(d)> words;
    const auto bits = hn::PromoteTo(words, hn::LoadU(hn::Rebind<std::uint16_t, decltype(d)>(), shortFloats));
    return hn::BitCast(d, hn::Add(hn::ShiftLeft<ShortFloat::kShift>(bits), hn::Set(words, ShortFloat::kBias)));
}

/// How much `value` is over `limit`.
HWY_INLINE Float over(Float value, Float limit) {
    return hn::Max(hn::Sub(value, limit), hn::Zero(d));
}

HWY_INLINE Float clearlyOver(Float value, Float limit) {
    return over(hn::Mul(value, hn::Set(d, kLenience)), limit);
}

/// What is paid for a longer duty: by the minute, past its limit, and past the other drivers' days.
HWY_INLINE Float dutyPrice(const GapIndex::Newcomer& newcomer, const GapIndex::Block& gaps, int lane, Float longer) {
    const Float duty = at(gaps.duty, lane);
    const Float newDuty = hn::Add(duty, longer);
    const Float overtime = clearlyOver(newDuty, hn::Max(duty, at(gaps.maxDuty, lane)));
    const Float uneven = over(newDuty, hn::Max(duty, all(newcomer.dutyTarget)));
    const Float overtimeRate = hn::Mul(at(gaps.overtimeRate, lane), all(newcomer.lateWeight));
    return hn::MulAdd(longer, at(gaps.dutyCost, lane),
                      hn::MulAdd(overtime, overtimeRate, hn::Mul(uneven, all(newcomer.evenRate))));
}

/// What lateness and duty cost with the newcomer in one of its windows. The drives are in minutes of the clock.
HWY_INLINE Float timedPrice(const GapIndex::Newcomer& newcomer, const GapIndex::Newcomer::Hours& window, bool byDuty,
                            const GapIndex::Block& gaps, int lane, Float in, Float out, Float leg) {
    const Float opens = all(window.opens);
    const Float closes = all(window.closes);
    const Float onwards = hn::Add(all(newcomer.service), out);
    const Float begin = hn::Max(hn::Add(at(gaps.soonest, lane), in), opens);
    const Float pushed = clearlyOver(hn::Add(hn::Min(begin, closes), onwards), at(gaps.deadline, lane));
    const Float late = hn::MulAdd(clearlyOver(begin, closes), all(newcomer.lateRate),
                                  hn::Mul(hn::Sub(pushed, at(gaps.excused, lane)), at(gaps.rate, lane)));
    const Float price = hn::Mul(late, all(newcomer.lateWeight));
    if (!byDuty) return price;
    // Only the waiting that no later departure can avoid adds to the duty.
    const Float latestLeave = at(gaps.latestLeave, lane);
    const Float earliestArrival = at(gaps.earliestArrival, lane);
    const Float lastArrival = hn::Add(latestLeave, in);
    const Float lastBegin = hn::Min(hn::Max(lastArrival, opens), closes);
    const Float waiting = hn::Add(over(opens, lastArrival), over(earliestArrival, hn::Add(lastBegin, onwards)));
    const Float before = hn::Max(leg, hn::Sub(earliestArrival, latestLeave));
    return hn::Add(price, dutyPrice(newcomer, gaps, lane, hn::Sub(hn::Add(hn::Add(in, onwards), waiting), before)));
}

HWY_INLINE Float estimateLanes(const GapIndex::Newcomer& newcomer, const GapIndex::Query& query,
                               const GapIndex::Trial& trial, int lane) {
    const GapIndex::Block& gaps = *trial.block;
    const GapIndex::Uses& uses = query.uses;
    Float in = widened(trial.minutes.in + lane);
    Float out = widened(trial.minutes.out.data() + lane);
    Float leg = at(gaps.leg, lane);
    if (uses.openRoutes) out = hn::Mul(out, at(gaps.drivesOn, lane));
    if (uses.rushHours) {
        const Float slowness = at(gaps.slowness, lane);
        in = hn::Mul(in, slowness);
        out = hn::Mul(out, slowness);
        leg = hn::Mul(leg, slowness);
    }
    Float price = hn::MulAdd(hn::Sub(hn::Add(in, out), leg), at(gaps.perMinute, lane), at(gaps.barrier, lane));
    if (uses.km) {
        Float kmOut = widened(trial.km.out.data() + lane);
        if (uses.openRoutes) kmOut = hn::Mul(kmOut, at(gaps.drivesOn, lane));
        const Float km = hn::Sub(hn::Add(widened(trial.km.in + lane), kmOut), at(gaps.km, lane));
        price = hn::MulAdd(km, at(gaps.kmCost, lane), price);
    }
    for (int unit = 0; unit < uses.units; ++unit) {
        const Float overload = over(hn::Set(d, query.loads[unit]), at(gaps.room[unit], lane));
        price = hn::MulAdd(overload, all(newcomer.loadWeights[unit]), price);
    }
    in = hn::Mul(in, all(newcomer.slowness));
    out = hn::Mul(out, all(newcomer.slowness));
    Float timed = timedPrice(newcomer, newcomer.windows.front(), uses.duty, gaps, lane, in, out, leg);
    for (const auto& window : newcomer.windows.subspan(1))
        timed = hn::Min(timed, timedPrice(newcomer, window, uses.duty, gaps, lane, in, out, leg));
    if (uses.goodsReady) {
        const Float heldUp = clearlyOver(hn::Set(d, query.ready), at(gaps.loadBy, lane));
        timed = hn::Max(timed, hn::Mul(heldUp, hn::Mul(at(gaps.rate, lane), all(newcomer.lateWeight))));
    }
    price = hn::Add(price, timed);
    if (!uses.skills) return price;
    const hn::RebindToUnsigned<decltype(d)> words;
    const auto shared = hn::And(hn::Load(words, gaps.skillBit.data() + lane), hn::Set(words, query.skillBits));
    return hn::IfThenElse(hn::RebindMask(d, hn::Eq(shared, hn::Zero(words))),
                          hn::Set(d, std::numeric_limits<float>::infinity()), price);
}

void estimateAll(const GapIndex::Newcomer& given, const GapIndex::Query& asked, std::span<GapIndex::Trial> trials) {
    // Copied, so that the stores cannot alias them.
    const GapIndex::Newcomer newcomer = given;
    const GapIndex::Query query = asked;
    for (GapIndex::Trial& trial : trials) {
        for (int lane = 0; lane < GapIndex::kBlock; lane += static_cast<int>(hn::Lanes(d)))
            hn::Store(estimateLanes(newcomer, query, trial, lane), d, trial.estimate.data() + lane);
    }
}

int findCheapest(std::span<const GapIndex::Trial> trials, float limit) {
    const auto step = static_cast<int>(hn::Lanes(d));
    Float least = hn::Set(d, limit);
    Float where = hn::Zero(d);
    Float index = hn::Iota(d, 0);
    for (const GapIndex::Trial& trial : trials) {
        for (int lane = 0; lane < GapIndex::kBlock; lane += step) {
            const Float own = at(trial.estimate, lane);
            const auto isLess = hn::Lt(own, least);
            where = hn::IfThenElse(isLess, index, where);
            least = hn::Min(own, least);
            index = hn::Add(index, all(step));
        }
    }
    const Float leastOfAll = hn::MinOfLanes(d, least);
    if (!(hn::GetLane(leastOfAll) < limit)) return kNone;
    return static_cast<int>(hn::GetLane(hn::MinOfLanes(d, hn::IfThenElse(hn::Eq(least, leastOfAll), where, index))));
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(estimateAll);
HWY_EXPORT(findCheapest);

void estimateGaps(const GapIndex::Newcomer& newcomer, const GapIndex::Query& query, std::span<GapIndex::Trial> trials) {
    HWY_DYNAMIC_DISPATCH(estimateAll)(newcomer, query, trials);
}

int cheapestGap(std::span<const GapIndex::Trial> trials, float limit) {
    return HWY_DYNAMIC_DISPATCH(findCheapest)(trials, limit);
}

}  // namespace steadyplan
#endif
