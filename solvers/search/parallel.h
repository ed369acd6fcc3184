#pragma once

#include <functional>

namespace steadyplan {

/// The number of cores, and at least 1.
int allCores();

/// Calls `task(thread)` on that many threads, the caller's among them. Rethrows the first failure after all end.
void runOnThreads(int threads, const std::function<void(int)>& task);

/// Calls `task(index, thread)` once for each index below `count`, in no fixed order. Store results by index.
void forEachIndex(int count, int threads, const std::function<void(int, int)>& task);

}  // namespace steadyplan
