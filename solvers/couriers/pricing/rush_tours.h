#pragma once

#include "solvers/couriers/pricing/linked_tours.h"
#include "solvers/lanes/lanes.h"
#include "solvers/risk/sampled_legs.h"

namespace steadyplan {

/// Couriers under any rule, on paper or on a sample. Stops are inserted by the times of `guide`, a problem without
/// rush hours; the plans that result are judged by the step of time.
class RushTours final : public LinkedTours {
public:
    /// Both problems must outlive it. `sample` may be null.
    RushTours(const CourierProblem& problem, const CourierProblem& guide, const Sample* sample = nullptr);

    double cost(const WorkingPlan& plan) override;
    Score score() const override { return score_; }
    void adapt(const Score& best, double feasibleShare) override;

private:
    using Pack = Lanes<float, kSampleStep>;

    /// Calls `onReturn(courier, clock)` for each who sets out, and returns the minutes driven.
    template <class Number>
    Number time(const WorkingPlan& plan, std::vector<Number>& done, const auto& factorOf, const auto& serviceOf,
                const auto& onReturn) const;
    double costOnPaper(const WorkingPlan& plan);
    double costOnSample(const WorkingPlan& plan);

    const CourierProblem& real_;
    const Sample* sample_;
    std::optional<SampledLegs> legs_;
    LaneRows<float> service_;
    std::vector<double> done_, returns_;
    std::vector<Pack> doneOnLanes_;
    std::vector<float> lastReturns_;
    Score score_;
    Score guided_;  ///< by the guide's times
};

}  // namespace steadyplan
