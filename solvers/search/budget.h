#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>

namespace steadyplan {

using Clock = std::chrono::steady_clock;

inline double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Receives the share of a job that is done, from 0 to 1.
using ProgressCallback = std::function<void(double)>;

/// How long a search may go on: until a time, an iteration count or a stop request, whichever comes first.
/// A copy counts its iterations apart, so each thread takes one.
class Budget {
public:
    /// `onProgress` may be null; if not, it must outlive the budget and all its parts.
    Budget(std::optional<double> seconds, std::optional<std::int64_t> iterations, std::stop_token stop = {},
           const ProgressCallback* onProgress = nullptr);

    /// Counts one iteration. False, without counting, once the budget is used up.
    bool spend();
    /// Whether time is up or a stop was asked for. For work that is not counted in iterations.
    bool interrupted() const;
    bool exhausted() const { return (iterations_ && spent_ >= *iterations_) || interrupted(); }
    std::int64_t spent() const { return spent_; }

    /// The share used as of the last spend(). With an iteration count it ignores the clock until half the time has
    /// gone, so that equal counts give equal plans.
    double progress() const;
    bool isRepeatable() const { return iterations_.has_value(); }

    /// Splits off a share of what is left. Time that the part does not use falls back to the whole.
    Budget take(double share);
    /// As take(1), but of no more than `iterations`.
    Budget takeAtMost(std::int64_t iterations);

    /// For work inside one iteration: the same time and stop request, with a count of its own and no progress.
    Budget aside(std::int64_t iterations) const;

    /// For one of several threads: only the leader tells of progress.
    Budget forThread(std::stop_token stop, bool leader) const;
    const std::stop_token& stopToken() const { return stop_; }

private:
    double overallProgress() const { return from_ + (to_ - from_) * progress(); }

    Clock::time_point start_ = Clock::now();
    Clock::time_point now_ = start_;
    Clock::time_point nextNotice_ = start_;
    std::optional<Clock::time_point> deadline_;
    std::optional<std::int64_t> iterations_;
    std::int64_t spent_ = 0;
    std::stop_token stop_;
    const ProgressCallback* onProgress_;
    double from_ = 0;  ///< where this part lies within the whole job
    double to_ = 1;
};

}  // namespace steadyplan
