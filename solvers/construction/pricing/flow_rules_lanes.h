// The flow rules on vector lanes. Highway compiles this once for each instruction set, hence the toggling guard.
//
// A rule sums up an order's front, or its back, in `width` vectors. `retreat` puts a site before a back. `sweep` gives
// the makespan of a front, a site and a back, and meanwhile appends another site to the front: the two chains of
// additions are independent, so the processor overlaps them. `site(k)` is cell k of a site's row.
#if defined(STEADYPLAN_FLOW_RULES_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef STEADYPLAN_FLOW_RULES_LANES
#undef STEADYPLAN_FLOW_RULES_LANES
#else
#define STEADYPLAN_FLOW_RULES_LANES
#endif

#include <hwy/highway.h>

#include "solvers/construction/pricing/flow_layout.h"
#include "solvers/lanes/aligned.h"

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE::flow {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<Ticks, kLanesOf<Ticks>>;
using Time = hn::Vec<Tag>;
constexpr Tag d;

/// Vectors one after another.
struct Vectors {
    Ticks* first;

    HWY_INLINE Time operator()(int k) const { return hn::Load(d, first + k * hn::Lanes(d)); }
    HWY_INLINE void set(int k, Time value) const { hn::Store(value, d, first + k * hn::Lanes(d)); }
    HWY_INLINE Vectors from(int k) const { return {first + k * hn::Lanes(d)}; }
};

HWY_INLINE Time plus(Time a, Time b) {
    return hn::SaturatedAdd(a, b);
}

/// A front holds when each brigade is free; a back, how long the rest takes once each brigade is.
struct Plain {
    static HWY_INLINE void retreat(const FlowLayout& layout, Vectors back, const auto& site, Vectors out) {
        Time rest = hn::Zero(d);
        for (int i = layout.brigades - 1; i >= 0; --i) out.set(i, rest = plus(hn::Max(rest, back(i)), site(i)));
    }

    static HWY_INLINE Time sweep(const FlowLayout& layout, Vectors front, const auto& site, Vectors back,
                                 const auto& next) {
        Time end = hn::Zero(d);
        Time nextEnd = end;
        Time makespan = end;
        for (int i = 0, brigades = layout.brigades; i < brigades; ++i) {
            const Time free = front(i);
            end = plus(hn::Max(end, free), site(i));
            makespan = hn::Max(makespan, plus(end, back(i)));
            front.set(i, nextEnd = plus(hn::Max(nextEnd, free), next(i)));
        }
        return makespan;
    }
};

struct Skipping {
    static HWY_INLINE void retreat(const FlowLayout& layout, Vectors back, const auto& site, Vectors out) {
        const int m = layout.brigades;
        Time rest = hn::Zero(d);
        for (int i = m - 1; i >= 0; --i) {
            const Time works = site(2 * m + i);
            rest = plus(hn::Max(plus(rest, site(m + i)), hn::And(back(i), works)), site(i));
            out.set(i, hn::Max(back(i), hn::And(rest, works)));
        }
    }

    /// Returns when the brigade is free again; `ready` is when the site is.
    static HWY_INLINE Time work(const auto& site, int i, int m, Time free, Time& ready) {
        const Time works = site(2 * m + i);
        const Time end = plus(hn::Max(ready, hn::And(free, works)), site(i));
        ready = plus(end, site(m + i));
        return hn::Max(free, hn::And(end, works));
    }

    static HWY_INLINE Time sweep(const FlowLayout& layout, Vectors front, const auto& site, Vectors back,
                                 const auto& next) {
        Time ready = hn::Zero(d);
        Time nextReady = ready;
        Time makespan = ready;
        for (int i = 0, m = layout.brigades; i < m; ++i) {
            makespan = hn::Max(makespan, plus(work(site, i, m, front(i), ready), back(i)));
            front.set(i, work(next, i, m, front(i), nextReady));
        }
        return makespan;
    }
};

struct ContinuousSites {
    static HWY_INLINE void retreat(const FlowLayout& layout, Vectors back, const auto& site, Vectors out) {
        const int m = layout.brigades;
        Time whole = hn::Zero(d);
        for (int i = 0; i < m; ++i) whole = hn::Max(whole, hn::And(plus(site(m + i), back(i)), site(2 * m + i)));
        for (int i = 0; i < m; ++i)
            out.set(i, hn::Max(back(i), hn::And(hn::SaturatedSub(whole, site(i)), site(2 * m + i))));
    }

    static HWY_INLINE Time start(int m, Vectors front, const auto& site) {
        Time begin = hn::Zero(d);
        for (int i = 0; i < m; ++i)
            begin = hn::Max(begin, hn::And(hn::SaturatedSub(front(i), site(i)), site(2 * m + i)));
        return begin;
    }

    static HWY_INLINE Time freeAfter(const auto& site, int i, int m, Time free, Time begin) {
        return hn::Max(free, hn::And(plus(begin, site(m + i)), site(2 * m + i)));
    }

    static HWY_INLINE Time sweep(const FlowLayout& layout, Vectors front, const auto& site, Vectors back,
                                 const auto& next) {
        const int m = layout.brigades;
        const Time begin = start(m, front, site);
        const Time nextBegin = start(m, front, next);
        Time makespan = hn::Zero(d);
        for (int i = 0; i < m; ++i) {
            makespan = hn::Max(makespan, plus(freeAfter(site, i, m, front(i), begin), back(i)));
            front.set(i, freeAfter(next, i, m, front(i), nextBegin));
        }
        return makespan;
    }
};

/// Fronts and backs hold each brigade's days of work, then for each handover 1 + the longest path that runs along
/// the first brigade, crosses over on some site and runs along the second; 0 while there is no such path.
struct ContinuousBrigades {
    static HWY_INLINE Time extend(Time path, Time days) {
        return hn::IfThenZeroElse(hn::Eq(path, hn::Zero(d)), plus(path, days));
    }

    static HWY_INLINE void retreat(const FlowLayout& layout, Vectors back, const auto& site, Vectors out) {
        int cell = 0;
        for (; cell < layout.brigades; ++cell) out.set(cell, plus(back(cell), site(cell)));
        for (const auto [to, from] : layout.handovers) {
            out.set(cell, extend(hn::Max(back(cell), extend(site(cell), out(to))), site(from)));
            ++cell;
        }
    }

    static HWY_INLINE Time pathAfter(Vectors front, const auto& site, int cell, FlowLayout::Handover handover) {
        const Time crossing = extend(site(cell), plus(front(handover.from), site(handover.from)));
        return extend(hn::Max(front(cell), crossing), site(handover.to));
    }

    static HWY_INLINE Time sweep(const FlowLayout& layout, Vectors front, const auto& site, Vectors back,
                                 const auto& next) {
        const Vectors starts = front.from(layout.width);
        int cell = 0;
        for (; cell < layout.brigades; ++cell) starts.set(cell, hn::Zero(d));
        for (const FlowLayout::Handover handover : layout.handovers) {
            const auto [to, from] = handover;
            const Time path = hn::Max(extend(pathAfter(front, site, cell, handover), back(to)),
                                      extend(back(cell), plus(front(from), site(from))));
            const Time ownWork = plus(plus(front(to), site(to)), plus(back(to), hn::Set(d, 1)));
            starts.set(to, hn::Max(starts(to), hn::SaturatedSub(extend(path, starts(from)), ownWork)));
            front.set(cell, pathAfter(front, next, cell, handover));
            ++cell;
        }
        Time makespan = hn::Zero(d);
        for (int i = 0; i < layout.brigades; ++i) {
            makespan = hn::Max(makespan, plus(plus(starts(i), front(i)), plus(site(i), back(i))));
            front.set(i, plus(front(i), next(i)));
        }
        return makespan;
    }
};

/// `both` holds the ticks in both its halves.
HWY_INLINE Time inAllLanes(std::uint32_t both) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(d, static_cast<Ticks>(both));
#else
    // Broadcasting a word is a plain load; broadcasting half of one takes a shuffle too.
    return hn::BitCast(d, hn::Set(hn::Repartition<std::uint32_t, Tag>(), both));
#endif
}

}  // namespace steadyplan::HWY_NAMESPACE::flow
HWY_AFTER_NAMESPACE();

#endif
