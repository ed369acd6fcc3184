#pragma once

#include "solvers/couriers/pricing/call_lanes.h"
#include "solvers/couriers/pricing/linked_tours.h"
#include "solvers/risk/sampled_legs.h"

namespace steadyplan {

/// Couriers on a sample of scenarios. Stops are inserted by nominal times; the plans that result are judged on lanes.
class SampledTours final : public LinkedTours {
public:
    SampledTours(const CourierProblem& problem, const Sample& sample);

    double cost(const WorkingPlan& plan) override;
    Score score() const override { return {.value = figure_, .driving = driving_}; }
    void adapt(const Score& best, double feasibleShare) override;

private:
    Objective objective_;
    int lanes_;
    CallKernel kernel_;
    SampledLegs legs_;
    LaneRows<float> service_, done_;  ///< by location; the depot's rows hold 0
    LaneRows<float> finish_;          ///< the last return so far, and scratch for the next
    double figure_ = 0;
};

}  // namespace steadyplan
