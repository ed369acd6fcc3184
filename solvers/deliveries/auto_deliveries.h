#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

void planDeliveries(Search& search);

}  // namespace steadyplan
