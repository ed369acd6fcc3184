#pragma once

#include "solvers/search/search.h"

namespace steadyplan {

void planConstruction(Search& search);

}  // namespace steadyplan
