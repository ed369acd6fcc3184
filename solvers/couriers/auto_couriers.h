#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

void planCouriers(Search& search);

}  // namespace steadyplan
