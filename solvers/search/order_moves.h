#pragma once

#include <algorithm>

#include "model/common/plan.h"

namespace steadyplan {

/// Takes out the item at `from` and puts it back so that it stands at `to`.
inline void moveItem(Route& order, int from, int to) {
    const auto first = order.begin();
    if (from < to) {
        std::rotate(first + from, first + from + 1, first + to + 1);
    } else {
        std::rotate(first + to, first + from, first + from + 1);
    }
}

}  // namespace steadyplan
