#pragma once

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// The hard rules that a plan breaks. `nominal` is its timeline on paper.
std::vector<Breach> breachesOf(const DeliveryProblem& problem, const Plan& plan, const Timeline& nominal);

}  // namespace steadyplan
