#include "solvers/construction/search/beam_lanes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solvers/construction/search/beam_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, kLanesOf<float>> d;
using Float = hn::Vec<decltype(d)>;
constexpr int kGuides = 2;
constexpr float kTiny = 1e-6F;

/// The children at one end that stay under the limit.
struct Survivors {
    Float slack;
    std::size_t count = 0;

    HWY_INLINE void add(Float bound, Float limit) {
        const auto alive = hn::Lt(bound, limit);
        count += hn::CountTrue(d, alive);
        slack = hn::Add(slack, hn::IfThenElseZero(alive, hn::Sub(limit, bound)));
    }
    HWY_INLINE float allSlack() const { return hn::GetLane(hn::SumOfLanes(d, slack)); }
};

HWY_INLINE int chooseEnd(const Branching& work, BeamNode node) {
    const int m = node.brigades;
    const float* front = node[BeamNode::front];
    const float* back = node[BeamNode::back];
    const float* unplaced = node[BeamNode::unplaced];
    Survivors atFront{hn::Zero(d)};
    Survivors atBack{hn::Zero(d)};
    for (int at = 0; at < work.candidates; at += static_cast<int>(hn::Lanes(d))) {
        Float frontBound = hn::Load(d, work.closed + at);
        Float backBound = frontBound;
        Float frontEnd = hn::Zero(d);
        Float backEnd = frontEnd;
        for (int i = 0, k = m - 1; i < m; ++i, --k) {
            // The site's own duration is still part of the unplaced work.
            const Float frontStart = hn::Max(frontEnd, hn::Set(d, front[i]));
            frontBound =
                hn::Max(frontBound, hn::Add(frontStart, hn::Add(hn::Set(d, unplaced[i]), hn::Set(d, back[i]))));
            frontEnd = hn::Add(frontStart, hn::Load(d, work.days[i] + at));
            const Float backStart = hn::Max(backEnd, hn::Set(d, back[k]));
            backBound = hn::Max(backBound, hn::Add(backStart, hn::Add(hn::Set(d, unplaced[k]), hn::Set(d, front[k]))));
            backEnd = hn::Add(backStart, hn::Load(d, work.days[k] + at));
        }
        hn::Store(frontBound, d, work.results[BeamNode::front] + at);
        hn::Store(backBound, d, work.results[BeamNode::back] + at);
        atFront.add(frontBound, hn::Set(d, work.limit));
        atBack.add(backBound, hn::Set(d, work.limit));
    }
    if (atFront.count != atBack.count) return atFront.count < atBack.count ? BeamNode::front : BeamNode::back;
    return atFront.allSlack() <= atBack.allSlack() ? BeamNode::front : BeamNode::back;
}

int branch(const Branching& shared, BeamNode node) {
    const Branching work = shared;  // so that the stores cannot alias it
    const int end = chooseEnd(work, node);
    const int m = node.brigades;
    const float* reach = node[end];
    const float* idle = node[BeamNode::frontIdle + end];
    float otherEnd = 0;
    for (int i = 0; i < m; ++i) otherEnd += node[BeamNode::backIdle - end][i] / (node[BeamNode::back - end][i] + kTiny);

    const Float limit = hn::Set(d, work.limit);
    const int step = end == BeamNode::front ? 1 : -1;
    for (int at = 0; at < work.candidates; at += static_cast<int>(hn::Lanes(d))) {
        const Float bound = hn::Load(d, work.results[end] + at);
        if (hn::AllFalse(d, hn::Lt(bound, limit))) continue;
        Float shares = hn::Set(d, otherEnd);
        Float finish = hn::Set(d, kTiny);
        for (int left = m, i = step > 0 ? 0 : m - 1; left > 0; --left, i += step) {
            const Float start = hn::Max(finish, hn::Set(d, reach[i]));
            finish = hn::Add(start, hn::Load(d, work.days[i] + at));
            const Float idled = hn::Add(hn::Sub(start, hn::Set(d, reach[i])), hn::Set(d, idle[i]));
            shares = hn::Add(shares, hn::Div(idled, finish));
        }
        const Float guide = hn::MulAdd(hn::Set(d, work.boundWeight), hn::Sub(bound, limit),
                                       hn::Mul(hn::Mul(hn::Set(d, work.idleWeight), bound), shares));
        hn::Store(guide, d, work.results[kGuides] + at);
    }
    return end;
}

BranchKernel choose() {
    return &branch;
}

}  // namespace
}  // namespace steadyplan::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace steadyplan {

HWY_EXPORT(choose);

BranchKernel branchKernel() {
    return HWY_DYNAMIC_DISPATCH(choose)();
}

}  // namespace steadyplan
#endif
