#pragma once

#include <cmath>
#include <vector>

namespace steadyplan {

constexpr double kMinutesPerDay = 24 * 60;

/// How traffic slows driving in equal parts of every day. While a factor is 1.5, a drive advances one plain minute in
/// 1.5 minutes, so leaving later never arrives sooner (Ichoua, Gendreau and Potvin, "Vehicle dispatching with
/// time-dependent travel times").
class RushHours {
public:
    /// The factors are positive. With none, or only 1s, every hour is alike.
    explicit RushHours(const std::vector<double>& factors = {});

    bool apply() const { return !factors_.empty(); }

    /// How long a drive of `plain` minutes takes from `clock` on. Only if they apply().
    double minutes(double clock, double plain) const {
        if (clock >= kMinutesPerDay) clock = std::fmod(clock, kMinutesPerDay);
        const int part = static_cast<int>(clock * partsPerMinute_);
        const double slowed = plain * factors_[part];
        return clock + slowed <= (part + 1) * partLength_ ? slowed : acrossParts(clock, part, plain);
    }

    /// No drive takes less than this times its plain minutes.
    double leastFactor() const { return leastFactor_; }
    /// What driving all the time between two clock times is slowed by.
    double meanFactor(double from, double to) const;

private:
    double acrossParts(double clock, int part, double plain) const;
    /// Plain minutes that can be driven from the first midnight until `clock`.
    double coveredBy(double clock) const;

    std::vector<double> factors_;  ///< with the first again at the end, for a clock that rounds up to midnight
    std::vector<double> covered_;  ///< plain minutes from midnight to the start of each part, and to the next midnight
    double partLength_ = kMinutesPerDay;
    double partsPerMinute_ = 0;
    double leastFactor_ = 1;
};

}  // namespace steadyplan
