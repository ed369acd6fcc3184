#pragma once

#include "model/deliveries/route_timing.h"
#include "solvers/deliveries/delays/sampled_routes.h"
#include "solvers/deliveries/pricing/fleet_ledger.h"
#include "solvers/routing/route_model.h"

namespace steadyplan {

/// Deliveries under any rules, on a large sample of scenarios. A quick guide puts the stops in, and first chooses
/// departures and breaks. The few results that it does not rule out are judged on the sample, and must be valid on
/// paper.
class JudgedFleet final : public RouteModel {
public:
    /// The problem and the guide must outlive it. A plan is ruled out if the guide makes it more than `margin` typical
    /// changes worse than it may be.
    template <class Guide>
    JudgedFleet(const DeliveryProblem& problem, Guide& guide, const Sample& sample, double margin)
        : JudgedFleet(problem, guide, guide, sample, margin) {}

    Plan complete(const Problem& problem, const Plan& partial, const Budget& budget, Random& random) override;
    bool reload(const WorkingPlan& plan, std::span<const int> routes) override;
    void finishRuin(WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random) override;
    bool recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) override;
    void commit() override;
    void rollBack(const WorkingPlan& plan) override;
    void catchUp(const WorkingPlan& plan) override { guide_.catchUp(plan); }
    double cost(const WorkingPlan& plan) override;
    Score score() const override { return score_; }
    Plan planOf(const WorkingPlan& plan) const override;
    void adapt(const Score& best, double feasibleShare) override;
    double scale() const override { return guide_.scale(); }
    Neighbours& neighbours() override { return guide_.neighbours(); }
    Neighbours& neighboursForRuin(Random& random) override { return guide_.neighboursForRuin(random); }

    /// The plan with each route's departure and break refined for the objective. Its score() then stands. If stopped,
    /// the remaining routes are left as they are.
    Plan refineTimings(const Plan& plan, const std::stop_token& stop);

private:
    /// One route with one timing.
    struct Outcome {
        Route route;
        RouteCost onPaper;
        std::vector<float> costs, duties;  ///< by scenario
        double meanCost = 0;
    };

    struct Costs {
        double judged = 0;
        double guided = 0;
    };

    JudgedFleet(const DeliveryProblem& problem, RouteModel& guide, const FleetLedger& ledger, const Sample& sample,
                double margin);

    const Outcome& outcomeOf(int vehicle) const { return isTried_[vehicle] != 0 ? tried_[vehicle] : kept_[vehicle]; }
    /// With the break that is in time on paper and nearest to the one wanted.
    RouteTiming allowedTiming(int vehicle, const Route& route, const RouteTiming& wanted) const;
    void time(int vehicle, const Route& route, const RouteTiming& timing, Outcome& outcome) const;
    void judge(int vehicle, const Route& route);
    void forgetTrial();
    /// Works out score(), and returns the guided cost.
    double total();
    void refineTiming(int vehicle, const Route& route);

    const DeliveryProblem& problem_;
    RouteModel& guide_;
    const FleetLedger& ledger_;
    double margin_;
    Objective objective_;
    int count_;
    SampledRoutes sample_;
    double drivingWeight_;
    double violationWeight_;  ///< for a minute past a hard rule on paper

    std::vector<Outcome> kept_, tried_;
    std::vector<char> isTried_;
    Outcome rival_;
    std::vector<float> values_, longest_;
    Costs triedCosts_, keptCosts_;
    Score score_;
};

}  // namespace steadyplan
