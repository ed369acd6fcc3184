#pragma once

#include <optional>
#include <vector>

#include "solvers/deliveries/pricing/forward_pricer.h"
#include "solvers/deliveries/pricing/visit_lanes.h"
#include "solvers/risk/sampled_legs.h"

namespace steadyplan {

/// Any rules on a sample of scenarios, laid across vector lanes. Prices are weighted means. For the objectives that
/// are no mean, the weights lean to the scenarios that are now worst, and total() gives the true figure.
class ScenarioPricer {
public:
    ScenarioPricer(const DeliveryProblem& problem, const Sample& sample);

    void reload(int vehicle, const Route& route);
    double price(const Insertion& at, const Route& route, double weight, double cutoff);
    /// The change in the charges, or infinity if by mean times it will reach `cutoff`. Hard windows are ignored.
    double price(const Splice& splice, const Route& route, double cutoff);
    /// The most that a splice could save.
    double chargesFrom(const Splice& splice) const { return gaps_[splice.vehicle][splice.from].later; }
    double floor(int vehicle, double weight) const;
    TimeCost total(double driving);
    bool refocus();
    bool isAdditive() const { return objective_ == Objective::expected && problem_.rules().waitIfEarly; }

private:
    /// The place before a visit, the return included, in weighted means.
    struct Split {
        float leave = 0;
        float leg = 0;
        float later = 0;       ///< the charges from that visit on
        float laterEarly = 0;  ///< those of them that a delay could remove
    };

    /// A visit's times in weighted means.
    struct Typical {
        float legFactor = 0;
        float opens = 0;
        float closes = 0;
        float service = 0;
    };

    /// Rows are the stops, then each vehicle's return.
    int rowAt(int vehicle, const Route& route, int position) const {
        return position < sizeOf(route) ? route[position] : problem_.depot() + vehicle;
    }
    VisitLanes lanesOf(int row) const;
    void drawWindows(const Sample& sample);
    void averageRows();
    void sumScenarios();
    float leastLateCharge(int row, float& clock, double leg) const;
    /// Starts a trial of what comes after the route's first `position` stops.
    void setOut(int vehicle, const Route& route, int position);
    VisitMeans visit(int row, double leg);
    /// Adds to `change` what the trial, going on by `leg`, does to the route from `position`.
    double follow(int vehicle, const Route& route, int position, double leg, bool delayed, double change,
                  double cutoff);

    const DeliveryProblem& problem_;
    Objective objective_;
    int lanes_;
    VisitKernel kernel_;
    std::optional<ForwardPricer> hardRules_;
    SampledLegs legs_;
    LaneRows<float> opens_, closes_, service_;
    std::vector<float> earlyRates_, lateRates_;
    std::vector<Typical> typical_;

    LaneRows<float> leave_;   ///< by row; a return's row holds its vehicle's start
    LaneRows<float> totals_;  ///< by vehicle
    LaneRows<float> weights_, scratch_;
    std::vector<std::vector<Split>> gaps_;
    const float* trialLeave_ = nullptr;
    double driving_ = 0;
};

}  // namespace steadyplan
