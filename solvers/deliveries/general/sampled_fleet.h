#pragma once

#include "solvers/deliveries/general/general_fleet.h"
#include "solvers/deliveries/general/sampled_routes.h"

namespace steadyplan {

/// Deliveries under any rules, on a sample of scenarios. Stops go in, and departures and breaks are first chosen, by
/// the padded times of `guide`; the routes that result are judged on the sample, and must be valid on paper.
class SampledFleet final : public GeneralFleet {
public:
    /// Both problems must outlive it.
    SampledFleet(const DeliveryProblem& problem, const DeliveryProblem& guide, const Obligations& obligations,
                 const Sample& sample);

    bool recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) override;
    void commit() override;
    void rollBack(const WorkingPlan& plan) override;
    double cost(const WorkingPlan& plan) override;
    Score score() const override { return score_; }
    Plan planOf(const WorkingPlan& plan) const override;
    void adapt(const Score& best, double feasibleShare) override;

    /// The plan with each route's departure and break refined for the objective. Its score() then stands. If stopped,
    /// the remaining routes are left as they are.
    Plan refineTimings(const Plan& plan, const std::stop_token& stop);

private:
    /// One route with one timing.
    struct Outcome {
        RouteCost onPaper;
        std::vector<float> costs, duties;  ///< by scenario
        double meanCost = 0;
    };

    const Outcome& outcomeOf(int vehicle) const { return isTried_[vehicle] != 0 ? tried_[vehicle] : kept_[vehicle]; }
    /// With the break that is in time on paper and nearest to the one wanted.
    RouteTiming allowedTiming(int vehicle, const Route& route, const RouteTiming& wanted) const;
    void time(int vehicle, const Route& route, const RouteTiming& timing, Outcome& outcome) const;
    void judge(int vehicle, const Route& route);
    /// Works out score(), and returns the guided cost.
    double total();
    void refineTiming(int vehicle, const Route& route);

    const DeliveryProblem& real_;
    Objective objective_;
    int count_;
    SampledRoutes sample_;
    std::vector<Outcome> kept_, tried_;
    std::vector<char> isTried_;
    Outcome rival_;
    std::vector<float> values_, longest_;
    double violationWeight_;  ///< on paper
    double guideWeight_;      ///< for a minute past a hard rule on padded times
    int judged_ = 0;          ///< plans since the last adapt(), and those of them that were valid on paper
    int valid_ = 0;
    bool timelyOnPaper_ = true;
    struct Costs {
        double sampled = 0;
        double padded = 0;
    };
    Costs triedCosts_, keptCosts_;
    Score score_;
};

}  // namespace steadyplan
