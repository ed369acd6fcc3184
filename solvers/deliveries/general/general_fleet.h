#pragma once

#include "solvers/deliveries/barred_drives.h"
#include "solvers/deliveries/general/insertion_search.h"
#include "solvers/deliveries/near_stops.h"
#include "solvers/deliveries/pricing/fleet_ledger.h"
#include "solvers/deliveries/pricing/yardsticks.h"

namespace steadyplan {

/// What a search does about stops that ought to be served.
struct Obligations {
    std::vector<int> excused;  ///< these stay out
    /// Whether others may stay out too. No rule is then broken for the sake of a stop; otherwise rules are broken at a
    /// price, which rises until they are kept.
    bool mayDrop = false;
};

/// Deliveries under any rules, for ruin and recreate on paper.
class GeneralFleet final : public RouteModel, public FleetLedger {
public:
    /// The problem must outlive it. Without a pricer, it takes the quickest.
    GeneralFleet(const DeliveryProblem& problem, Aim aim, const Obligations& obligations,
                 std::unique_ptr<RoutePricer> pricer = {});

    Plan complete(const Problem& problem, const Plan& partial, const Budget& budget, Random& random) override;
    /// A plan that serves optional stops even at a loss. A search drops those easily, but seldom finds a route that
    /// pays only once it is long.
    Plan eagerPlan(const Budget& budget, Random& random);
    bool reload(const WorkingPlan& plan, std::span<const int> routes) override;
    void finishRuin(WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random) override;
    bool recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) override;
    void commit() override;
    void rollBack(const WorkingPlan& plan) override;
    void catchUp(const WorkingPlan& plan) override { restore(plan, {}); }

    double cost(const WorkingPlan& plan) override;
    Score score() const override { return score_; }
    Plan planOf(const WorkingPlan& plan) const override;
    void adapt(const Score& best, double feasibleShare) override;
    double scale() const override { return scale_; }
    Neighbours& neighbours() override { return near_.inTime(); }
    Neighbours& neighboursForRuin(Random& random) override { return near_.either(random); }

    Untimed untimed() const override;
    RouteTiming timingOf(int vehicle) const override { return tours_[vehicle].times.timing; }

private:
    /// How many of the recent plans kept one sort of hard rule.
    struct Keeping {
        int kept = 0;
        int plans = 0;
    };

    struct Standing {
        double longestDuty = 0;
        bool timely = true;
        bool light = true;
        int unserved = 0;
    };

    /// An optional stop goes in for up to `eagerness` times its penalty.
    Plan fillIn(const Plan& partial, double eagerness, const Budget& budget, Random& random);
    /// Catches up with a roll-back. It is put off until now, as the next ruin often changes the same routes again.
    void restore(const WorkingPlan& plan, std::span<const int> changedAgain);
    void countKeeping();
    void reloadTour(int vehicle, const Route& route, const RouteTiming* timing);
    /// Looks further for the route's departure and break.
    void retime(int vehicle, const Route& route);
    void apply(WorkingPlan& plan, const PricedEdit& found);
    void shake(WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random);
    void addAbsentees(const WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random);
    /// Leaves one entry for each stop or pair that may go in, in the order for that.
    void lineUp(const WorkingPlan& plan, std::vector<int>& stops, Random& random);
    /// What it costs that the stop, and the partner that would go in with it, stay out.
    double absenceCost(int stop) const;
    /// The route's part of cost(), but for even days.
    double routeCost(int vehicle) const;
    double ratePerMinute(int vehicle) const;
    void retune(double& weight, Keeping& keeping) const;

    /// About what a minute on the road costs.
    double minuteCost() const { return scale_ / leg_; }

    const DeliveryProblem& problem_;
    Tours tours_;
    Aim aim_;
    bool mayDrop_;
    std::vector<char> isExcused_;
    std::vector<int> required_;  ///< the stops that are neither optional nor excused
    int excusedCount_ = 0;
    double allPrizes_ = 0;
    double unservedCost_ = 0;  ///< more than serving any stop can cost
    double lockViolation_ = 0;
    double kmPerMinute_ = 0;
    bool hasUnlikeVehicles_ = false;
    bool hasFixedCosts_ = false;
    bool isRolledBack_ = false;
    bool isRuined_ = false;  ///< from finishRuin() to reload()
    NearStops near_;
    InsertionSearch insertions_;
    BarredDrives barred_;

    std::vector<int> errands_;
    std::vector<int> changed_;
    std::vector<std::optional<RouteTiming>> timingBefore_;  ///< set for the changed routes
    double leg_;                                            ///< minutes of a typical leg
    double scale_ = 1;
    double evenTarget_ = 0;
    Keeping timely_, light_;
    Score score_;
    Standing tried_, kept_;  ///< of the plan that cost() last saw, and of the last one committed
};

}  // namespace steadyplan
