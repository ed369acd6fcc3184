// What each lane of LaneMoves has at a position. Highway compiles this once for each instruction set.
#if defined(STEADYPLAN_MOVED_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef STEADYPLAN_MOVED_LANES
#undef STEADYPLAN_MOVED_LANES
#else
#define STEADYPLAN_MOVED_LANES
#endif

#include "solvers/construction/pricing/flow_rules_lanes.h"
#include "solvers/construction/pricing/move_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace steadyplan::HWY_NAMESPACE::flow {

/// At one position, a lane has the moved item, or the neighbour that closes up, or else the item at `usual`.
struct Reinsertion {
    int usual;
    int neighbour;
    hn::Mask<Tag> hasNeighbour;
    hn::Mask<Tag> hasMoved;

    HWY_INLINE Reinsertion(int from, Time targets, int position) {
        const hn::RebindToSigned<Tag> signedTag;
        const auto own = hn::BitCast(signedTag, targets);
        const auto here = hn::Set(signedTag, static_cast<std::int16_t>(position));
        usual = position == from ? std::max(0, position - 1) : position;
        neighbour = position < from ? std::max(0, position - 1) : position + 1;
        hasNeighbour = hn::RebindMask(d, position < from ? hn::Lt(own, here) : hn::Gt(own, here));
        hasMoved = hn::RebindMask(d, hn::Eq(own, here));
    }

    HWY_INLINE Time pick(Time ofUsual, Time ofNeighbour, Time ofMoved) const {
        return hn::IfThenElse(hasMoved, ofMoved, hn::IfThenElse(hasNeighbour, ofNeighbour, ofUsual));
    }
};

}  // namespace steadyplan::HWY_NAMESPACE::flow
HWY_AFTER_NAMESPACE();

#endif
