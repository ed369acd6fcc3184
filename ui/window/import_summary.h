#pragma once

#include <QStringList>

#include "model/project.h"

namespace steadyplan {

/// What a project that was read without faults holds, what it still lacks, and what looks like a slip.
QStringList describeImported(const Project& project);

}  // namespace steadyplan
