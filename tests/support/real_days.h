#pragma once

#include "tests/support/projects.h"

// Invented deliveries and couriers under the rules of format version 2.
namespace steadyplan {

/// randomProject() with data for these rules added, as far as the kind has them. It needs at least three stops.
Project randomDay(Kind kind, int stops, RuleSet rules, std::uint64_t seed);

/// About a quarter of the rules, and one for certain, which goes round with the seed.
RuleSet someRules(std::uint64_t seed);

/// As randomPlan(), with reloads, departures and breaks, and without some optional stops.
Plan randomDayPlan(const Problem& problem, Random& random);

/// The best score of all plans of deliveries, each with every break and with departures on a grid of five. With
/// `mayLeaveOut`, any stop may be lacking. Invalid plans count only as invalid.
Score bruteForceDay(const Problem& problem, bool mayLeaveOut = false);

}  // namespace steadyplan
