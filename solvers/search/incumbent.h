#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "model/common/plan.h"
#include "model/common/schedule.h"

namespace steadyplan {

constexpr double kNever = std::numeric_limits<double>::infinity();

/// How plans rank: by what they break, then by the stops that they ought to serve and do not, then by value, then by
/// driving.
struct Score {
    double violation = 0;  ///< minutes and load past the hard rules
    double value = 0;
    double driving = 0;
    int unserved = 0;

    bool feasible() const { return violation == 0; }

    bool betterThan(const Score& other) const {
        const auto differ = [](double a, double b) { return std::abs(a - b) > 1e-9 * std::max(1.0, std::abs(a)); };
        if (differ(violation, other.violation)) return violation < other.violation;
        if (unserved != other.unserved) return unserved < other.unserved;
        if (differ(value, other.value)) return value < other.value;
        return differ(driving, other.driving) && driving < other.driving;
    }
};

inline Score scoreOf(const Schedule& schedule) {
    Score score{.value = schedule.value, .driving = schedule.driving};
    for (const Breach& breach : schedule.breaches) score.violation += breach.amount;
    for (const LeftOut& stop : schedule.leftOut) score.unserved += stop.penalty ? 0 : 1;
    return score;
}

using ImprovementCallback = std::function<void(const Plan&, const Score&)>;

/// The best plan that one search has met.
class Incumbent {
public:
    Incumbent() = default;
    explicit Incumbent(ImprovementCallback onImprovement) : onImprovement_(std::move(onImprovement)) {}

    bool empty() const { return plan_.empty(); }
    const Plan& plan() const { return plan_; }
    const Score& score() const { return score_; }

    bool wouldImprove(const Score& score) const { return score.betterThan(score_); }
    /// Keeps the plan if it is better, and says so.
    bool offer(const Plan& plan, const Score& score) {
        if (!wouldImprove(score)) return false;
        plan_ = plan;
        score_ = score;
        if (onImprovement_) onImprovement_(plan_, score_);
        return true;
    }

    /// No valid plan has a lower value than `bound`.
    void raiseBound(double bound) { bound_ = std::max(bound_, bound); }
    /// For going on to break ties after a proof.
    void forgetBound() { bound_ = -kNever; }
    double bound() const { return bound_; }
    bool proven() const {
        return score_.feasible() && score_.unserved == 0 && score_.value <= bound_ + 1e-9 * std::max(1.0, bound_);
    }

private:
    Plan plan_;
    Score score_{kNever, kNever, kNever};
    double bound_ = -kNever;
    ImprovementCallback onImprovement_;
};

}  // namespace steadyplan
