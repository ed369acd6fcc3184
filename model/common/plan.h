#pragma once

#include <string>
#include <vector>

namespace steadyplan {

/// Indices of stops or sites, in the order they are taken. The depot is left out.
using Route = std::vector<int>;

/// A route for each vehicle or courier; construction has one, the order of sites.
using Plan = std::vector<Route>;

/// A plan by ids, as files hold it. It outlives changes to the data, and may then no longer fit.
using PlanIds = std::vector<std::vector<std::string>>;

}  // namespace steadyplan
