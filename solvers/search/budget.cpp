#include "solvers/search/budget.h"

#include <algorithm>
#include <cmath>

namespace steadyplan {
namespace {

constexpr auto kNoticeInterval = std::chrono::milliseconds(50);

Clock::duration ticks(std::chrono::duration<double> time) {
    return std::chrono::duration_cast<Clock::duration>(time);
}

}  // namespace

Budget::Budget(std::optional<double> seconds, std::optional<std::int64_t> iterations, std::stop_token stop,
               const ProgressCallback* onProgress)
    : iterations_(iterations), stop_(std::move(stop)), onProgress_(onProgress) {
    if (seconds) deadline_ = start_ + ticks(std::chrono::duration<double>(*seconds));
}

bool Budget::spend() {
    if ((iterations_ && spent_ >= *iterations_) || stop_.stop_requested()) return false;
    if (deadline_ || onProgress_ != nullptr) now_ = Clock::now();
    if (deadline_ && now_ >= *deadline_) return false;
    ++spent_;
    if (onProgress_ != nullptr && now_ >= nextNotice_) {
        nextNotice_ = now_ + kNoticeInterval;
        (*onProgress_)(overallProgress());
    }
    return true;
}

bool Budget::interrupted() const {
    return stop_.stop_requested() || (deadline_ && Clock::now() >= *deadline_);
}

double Budget::progress() const {
    double byTime = 0;
    if (deadline_) {
        byTime = now_ >= *deadline_ ? 1 : std::chrono::duration<double>(now_ - start_) / (*deadline_ - start_);
    }
    if (!iterations_) return byTime;
    const double byCount = *iterations_ > 0 ? static_cast<double>(spent_) / static_cast<double>(*iterations_) : 1;
    return std::max(byCount, 2 * byTime - 1);
}

Budget Budget::take(double share) {
    now_ = Clock::now();
    Budget part = *this;
    part.start_ = now_;
    part.spent_ = 0;
    part.from_ = overallProgress();
    part.to_ = part.from_ + share * (to_ - part.from_);
    if (deadline_ && share < 1) part.deadline_ = now_ + ticks(share * (*deadline_ - now_));
    if (iterations_) {
        const std::int64_t left = *iterations_ - spent_;
        part.iterations_ = share < 1 ? static_cast<std::int64_t>(std::ceil(share * static_cast<double>(left))) : left;
        spent_ += *part.iterations_;
    }
    return part;
}

Budget Budget::takeAtMost(std::int64_t iterations) {
    Budget part = take(1);
    if (iterations_) spent_ -= std::max<std::int64_t>(0, *part.iterations_ - iterations);
    if (part.iterations_.value_or(iterations) >= iterations) {
        part.iterations_ = iterations;
        part.to_ = part.from_;  // its share of the whole is not known
    }
    return part;
}

Budget Budget::aside(std::int64_t iterations) const {
    Budget part = forThread(stop_, false);
    part.iterations_ = iterations;
    part.spent_ = 0;
    return part;
}

Budget Budget::forThread(std::stop_token stop, bool leader) const {
    Budget own = *this;
    own.stop_ = std::move(stop);
    if (!leader) own.onProgress_ = nullptr;
    return own;
}

}  // namespace steadyplan
