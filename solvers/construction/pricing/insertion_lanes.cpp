#include "solvers/construction/pricing/insertion_lanes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/construction/pricing/insertion_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "solvers/construction/pricing/flow_rules_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE::flow {
namespace {

/// A site with cells of its own in each lane.
struct OwnCells {
    const Ticks* first;

    HWY_INLINE Time operator()(int k) const { return hn::Load(d, first + k * hn::Lanes(d)); }
};

/// A site that is the same in all lanes, but for those that leave it out.
struct SharedCells {
    const std::uint32_t* first;
    Time absent;

    HWY_INLINE Time operator()(int k) const { return hn::AndNot(absent, inAllLanes(first[k])); }
};

struct ScenarioTable {
    const Ticks* table;
    std::size_t cells;

    HWY_INLINE OwnCells operator()(int site, int /*position*/) const { return {table + site * cells * hn::Lanes(d)}; }
};

struct SharedTable {
    const std::uint32_t* table;
    std::size_t cells;
    Time removed;

    HWY_INLINE SharedCells operator()(int site, int position) const {
        return {table + site * cells, hn::VecFromMask(d, hn::Eq(removed, hn::Set(d, static_cast<Ticks>(position))))};
    }
};

template <class Rule>
HWY_INLINE void priceAllPlaces(const InsertionPass& shared, const auto& table, OwnCells inserted) {
    const InsertionPass pass = shared;  // so that the stores cannot alias it
    const int count = sizeOf(pass.order);
    const int width = pass.layout.width;
    const Vectors front{pass.scratch};
    const Vectors backs = front.from(2 * width);
    for (int k = 0; k < width; ++k) {
        front.set(k, hn::Zero(d));
        backs.set(count * width + k, hn::Zero(d));
    }
    for (int at = count - 1; at >= 0; --at) {
        Rule::retreat(pass.layout, backs.from((at + 1) * width), table(pass.order[at], at), backs.from(at * width));
    }
    for (int at = 0; at <= count; ++at) {
        const auto next = table(at < count ? pass.order[at] : pass.blank, at);
        const Time makespan = Rule::sweep(pass.layout, front, inserted, backs.from(at * width), next);
        hn::Store(makespan, d, pass.makespans + static_cast<std::ptrdiff_t>(at) * pass.stride);
    }
}

template <class Rule>
void acrossScenarios(const InsertionPass& pass, const Ticks* table, int site) {
    const ScenarioTable sites{table, static_cast<std::size_t>(pass.layout.cells)};
    priceAllPlaces<Rule>(pass, sites, sites(site, 0));
}

template <class Rule>
void acrossSites(const InsertionPass& pass, const std::uint32_t* table, const Ticks* inserted, const Ticks* removed) {
    const SharedTable sites{table, static_cast<std::size_t>(pass.layout.cells), hn::Load(d, removed)};
    priceAllPlaces<Rule>(pass, sites, {inserted});
}

void least(const Ticks* makespans, int places, int stride, Ticks* out) {
    Time lowest = hn::Load(d, makespans);
    for (int place = 1; place < places; ++place) lowest = hn::Min(lowest, hn::Load(d, makespans += stride));
    hn::Store(lowest, d, out);
}

template <class Rule>
InsertionKernels kernelsOf() {
    return {static_cast<int>(hn::Lanes(d)), &acrossScenarios<Rule>, &acrossSites<Rule>, &least};
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE::flow

namespace steadyplan::HWY_NAMESPACE {
namespace {

InsertionKernels choose(FlowLayout::Rule rule) {
    if (rule == FlowLayout::Rule::plain) return flow::kernelsOf<flow::Plain>();
    if (rule == FlowLayout::Rule::skipping) return flow::kernelsOf<flow::Skipping>();
    if (rule == FlowLayout::Rule::continuousSites) return flow::kernelsOf<flow::ContinuousSites>();
    return flow::kernelsOf<flow::ContinuousBrigades>();
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(choose);

InsertionKernels insertionKernels(FlowLayout::Rule rule) {
    return HWY_DYNAMIC_DISPATCH(choose)(rule);
}

}  // namespace steadyplan
#endif
