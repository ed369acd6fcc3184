#pragma once

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// For those of the free `stops` that no valid plan can serve, the proof.
std::vector<Breach> obstaclesAt(const DeliveryProblem& problem, const std::vector<int>& stops);

}  // namespace steadyplan
