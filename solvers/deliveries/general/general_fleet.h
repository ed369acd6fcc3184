#pragma once

#include "solvers/deliveries/general/insertion_search.h"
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
class GeneralFleet : public RouteModel {
public:
    /// The problem must outlive it.
    GeneralFleet(const DeliveryProblem& problem, Aim aim, const Obligations& obligations);

    Plan complete(const Problem& problem, const Plan& partial, const Budget& budget, Random& random) override;
    bool reload(const WorkingPlan& plan, std::span<const int> routes) override;
    void finishRuin(WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random) override;
    bool recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) override;
    void commit() override;
    void rollBack(const WorkingPlan& plan) override;

    double cost(const WorkingPlan& plan) override;
    Score score() const override { return score_; }
    Plan planOf(const WorkingPlan& plan) const override;
    void adapt(const Score& best, double feasibleShare) override;
    double scale() const override { return scale_; }
    Neighbours& neighbours() override { return neighbours_; }

protected:
    /// What the plan comes to apart from its routes' times.
    struct Untimed {
        double skipPenalties = 0;
        double overload = 0;
        double violation = 0;  ///< the overload, and what the locks break
        int unserved = 0;
        double guidedCost = 0;
    };

    Untimed untimed() const;
    /// The routes reloaded since the last commit().
    std::span<const int> changed() const { return changed_; }
    /// About what a minute on the road costs.
    double minuteCost() const { return scale_ / leg_; }

    const DeliveryProblem& problem_;
    Tours tours_;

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

    void forgetChanges();
    void reloadTour(int vehicle, const Route& route, const RouteTiming* timing);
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
    Neighbours neighbours_;
    InsertionSearch insertions_;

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
