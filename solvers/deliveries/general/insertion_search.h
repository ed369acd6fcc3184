#pragma once

#include "solvers/deliveries/general/tours.h"
#include "solvers/routing/route_model.h"

namespace steadyplan {

struct PricedEdit {
    Edit edit;  ///< its vehicle is kNone if there is none
    RouteTiming timing;
    double price = kNever;  ///< the change in the guided cost of the route
};

/// Finds the cheapest way to put a stop, or a pair, into a plan: in a trip, or with a new reload before or after it.
/// Estimates for a single stop, and cheap bounds on driving, lateness and load, leave few edits for the pricer.
class InsertionSearch {
public:
    /// Where to look, and what to overlook.
    struct Scope {
        double limit = kNever;      ///< only prices below this count
        bool onlyAtEnds = false;    ///< for when there is no time
        double fixedCostShare = 1;  ///< less than 1 lets an idle vehicle start on what it cannot yet pay for
    };

    /// Both must outlive it.
    InsertionSearch(Tours& tours, Neighbours& neighbours);

    /// For a pair, `stop` is its first stop, or the second if the first is in the plan. Passes over a few edits at
    /// random.
    PricedEdit cheapest(const WorkingPlan& plan, int stop, const Scope& scope, Random& random);

private:
    /// What bounds the price of a stop at any place.
    struct Terms {
        double opens = 0;
        double closes = 0;  ///< for the beginning of service
        double service = 0;
        double lateRate = 0;
    };

    /// The vehicle in hand.
    struct Scan {
        int vehicle = 0;
        const Route* route = nullptr;
        const Tour* tour = nullptr;
        const DeliveryProblem::Shift* shift = nullptr;
        double perMinute = 0;  ///< of driving
        double present = 0;    ///< the guided cost of the route's times
        double base = 0;       ///< added to every bound: the fixed cost of an idle vehicle, less what may be saved
        double rebate = 0;
    };

    /// Lower bounds on the parts of a price.
    struct Bound {
        double running = 0;
        double late = 0;
    };

    void scanPlan(const WorkingPlan& plan);
    bool begin(const WorkingPlan& plan, int vehicle);
    void scanRoute(const WorkingPlan& plan, int vehicle, int first, int last);
    void scanByEstimates(const WorkingPlan& plan);
    void scanEstimatedReloads(const WorkingPlan& plan, GapIndex::Newcomer newcomer, bool everywhere);
    GapIndex::Newcomer newcomer() const;
    void scanSingle(int first, int last);
    void scanPair(int first, int last);
    void scanReloads(int first, int last);

    /// For the entries, one after the other, at a place of the route in hand.
    template <int kLength>
    Bound boundOf(const std::array<int, kLength>& entries, int place) const;
    double lateCost(double minutes, double rate) const;
    void offer(const Edit& edit, double overloadPrice);

    Tours& tours_;
    const DeliveryProblem& problem_;
    const Grid<double>& minutes_;
    Neighbours& neighbours_;
    Blinks blinks_;
    double speed_;  ///< the least factor on drives
    bool usesBounds_;
    double softLateWeight_ = 1;
    std::vector<Terms> terms_;                                     ///< by location
    std::vector<std::vector<GapIndex::Newcomer::Hours>> windows_;  ///< by stop
    std::vector<std::vector<int>> sorts_;                          ///< of vehicles that are alike
    std::vector<Bound> secondBounds_;
    Route edited_;

    // The search in hand.
    int stop_ = kNone;
    int second_ = kNone;  ///< of a pair that goes in together
    Scope scope_;
    Scan scan_;
    Random* random_ = nullptr;
    PricedEdit best_, passedOver_;
    bool bestIsStrained_ = false;  ///< by more overload or lateness
    int priced_ = 0;
};

}  // namespace steadyplan
