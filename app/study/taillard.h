#pragma once

#include "model/project.h"

namespace steadyplan::cli {

constexpr int kGeneratedInstances = 60;

/// Instance 1 to 60 of Taillard, "Benchmarks for basic scheduling problems", from its published seed.
Project taillardInstance(int number);

}  // namespace steadyplan::cli
