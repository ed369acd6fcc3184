#include "solvers/search/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace steadyplan {

int allCores() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void runOnThreads(int threads, const std::function<void(int)>& task) {
    std::vector<std::exception_ptr> failures(threads);
    const auto guarded = [&](int thread) {
        try {
            task(thread);
        } catch (...) {
            failures[thread] = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> others;
        for (int thread = 1; thread < threads; ++thread) others.emplace_back(guarded, thread);
        guarded(0);
    }
    for (const auto& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

void forEachIndex(int count, int threads, const std::function<void(int, int)>& task) {
    std::atomic<int> next = 0;
    runOnThreads(std::clamp(count, 1, threads), [&](int thread) {
        for (int index = next++; index < count; index = next++) task(index, thread);
    });
}

}  // namespace steadyplan
