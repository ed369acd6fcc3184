#pragma once

#include "model/common/numbers.h"
#include "model/construction/work_chains.h"

// The rule of time for construction, written once. `Number` is as in model/common/numbers.h.
namespace steadyplan {

/// Starts a chain as early as the links into its works allow, and calls `onPlaced(index, begin, end)` for each work.
/// `days` are those of the chain's works, and `endOf(link, work)` gives the end of the work that a link comes from.
template <class Number>
void placeChain(const WorkChains& layout, const std::vector<int>& chain, const Number* days, const auto& endOf,
                const auto& onPlaced) {
    Number clock(0.0);
    Number offset(0.0);  // from the chain's start to that of the work in hand
    for (int index = 0; index < sizeOf(chain); ++index) {
        const WorkChains::Work& work = layout.works[chain[index]];
        for (const WorkChains::Link& link : work.links)
            clock = larger(clock, endOf(link, work) + Number(link.lag) - offset);
        if (index + 1 < sizeOf(chain)) offset = offset + (days[index] + Number(work.lagInChain));
    }
    for (int index = 0; index < sizeOf(chain); ++index) {
        const Number end = clock + days[index];
        onPlaced(index, clock, end);
        if (index + 1 < sizeOf(chain)) clock = end + Number(layout.works[chain[index]].lagInChain);
    }
}

}  // namespace steadyplan
