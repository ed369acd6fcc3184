#pragma once

#include "solvers/couriers/papers/state_model.h"
#include "solvers/search/search.h"

// Dutkiewicz and Kucharska's heuristics, as rules for the decisions of their state model.
namespace steadyplan {

enum class DecisionRule {
    nearest,        ///< any open stop
    substitution1,  ///< the stops of as many goals as there are free couriers
    substitution2,  ///< the stops of as many goals as there are couriers
};

/// Each free courier in turn takes the nearest of the stops that the rule admits. One with none waits while stops
/// remain, and else goes home.
StateModel::Decision decide(const StateModel& model, const StateModel::State& state, DecisionRule rule);

void followRule(Search& search, DecisionRule rule);

}  // namespace steadyplan
