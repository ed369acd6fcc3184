#pragma once

#include <algorithm>

#include "model/common/schedule.h"

namespace steadyplan {

/// The day on which a work begins. One that takes no time belongs to the day that has just ended, not to the next.
inline Date firstDateOf(const Visit& work, const WorkingDays& days) {
    const bool instant = work.end - work.begin <= kTolerance;
    return instant ? days.endDate(work.end) : days.beginDate(work.begin);
}

inline Date lastDateOf(const Visit& work, const WorkingDays& days) {
    return std::max(firstDateOf(work, days), days.endDate(work.end));
}

}  // namespace steadyplan
