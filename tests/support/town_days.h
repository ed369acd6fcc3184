#pragma once

#include "tests/support/projects.h"

namespace steadyplan {

/// An invented working day in a town 25 minutes across, with a van for about 18 stops, soft windows of half an hour to
/// four hours, and skewed delays. It has data of a lifelike size for these rules, however many stops there are.
Project townDay(int stops, RuleSet rules = {}, std::uint64_t seed = 1);

}  // namespace steadyplan
