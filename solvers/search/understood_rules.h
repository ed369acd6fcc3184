#pragma once

#include <stdexcept>

#include "model/common/phrase.h"
#include "model/common/rule_set.h"

namespace steadyplan {

/// Every fast path calls this as it is made, in all builds: to be chosen for a rule that it would ignore is a fault
/// of the program, which must not pass as a plan.
inline void requireUnderstood(RuleSet used, RuleSet understood) {
    if (!used.within(understood))
        throw std::logic_error("a fast path was chosen that ignores " + formatList(used.without(understood).names()));
}

}  // namespace steadyplan
