#pragma once

#include <algorithm>

#include "model/common/problem.h"

namespace steadyplan {

/// Takes out the item at `from` and puts it back so that it stands at `to`.
template <class Order>
void moveItem(Order& order, int from, int to) {
    const auto first = order.begin();
    if (from < to) {
        std::rotate(first + from, first + from + 1, first + to + 1);
    } else {
        std::rotate(first + to, first + from, first + from + 1);
    }
}

/// For a problem with one route: the locked stops, then `free`.
inline Route afterLocks(const Problem& problem, Route free) {
    free.insert(free.begin(), problem.locks().front().begin(), problem.locks().front().end());
    return free;
}

}  // namespace steadyplan
