#pragma once

#include <span>
#include <vector>

#include "solvers/routing/neighbours.h"
#include "solvers/routing/working_plan.h"
#include "solvers/search/budget.h"
#include "solvers/search/incumbent.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// What ruin and recreate needs to know of a kind's rules.
class RouteModel {
public:
    virtual ~RouteModel() = default;

    /// Puts in the stops that `partial` lacks, as well as time allows.
    virtual Plan complete(const Problem& problem, const Plan& partial, const Budget& budget, Random& random) = 0;

    /// Takes in these routes as they now are. False if the plan cannot be timed.
    virtual bool reload(const WorkingPlan& plan, std::span<const int> routes) = 0;
    /// After a ruin around `seed`, and before reload(): may ruin more, and add stops that were out to `removed`.
    virtual void finishRuin(WorkingPlan& /*plan*/, int /*seed*/, std::vector<int>& /*removed*/, Random& /*random*/) {}
    /// Puts the `removed` stops back. False if it gave up, as it may once cost() is sure to exceed `limit`.
    virtual bool recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) = 0;
    /// The plan that cost() last saw is kept.
    virtual void commit() {}
    /// The plan has been rolled back.
    virtual void rollBack(const WorkingPlan& plan) { reload(plan, plan.touched()); }
    /// A model may put off the work of a roll-back until its next reload(), or until this.
    virtual void catchUp(const WorkingPlan& /*plan*/) {}

    /// What the annealing lowers: the value, with terms that guide it.
    virtual double cost(const WorkingPlan& plan) = 0;
    /// The true standing of the complete plan that cost() last saw.
    virtual Score score() const = 0;
    /// That plan, with the timings that its score stands for.
    virtual Plan planOf(const WorkingPlan& plan) const { return plan.routes(); }
    /// Retunes the guiding terms after a run of iterations, `feasibleShare` of which kept the hard rules.
    virtual void adapt(const Score& best, double feasibleShare) = 0;
    /// A typical change in cost(); temperatures are multiples of it.
    virtual double scale() const = 0;

    virtual Neighbours& neighbours() = 0;
    /// For one ruin. A model may have several senses of near.
    virtual Neighbours& neighboursForRuin(Random& /*random*/) { return neighbours(); }
    /// Stops that are sometimes worth removing together with this one. May be empty.
    virtual std::span<const int> relatives(int /*stop*/) const { return {}; }
};

struct PricedSlot {
    Slot slot;
    double price = kNever;
};

/// A model in which every stop is served, and goes in by itself at its cheapest slot.
class SlotModel : public RouteModel {
public:
    /// If interrupted, it deals out the rest.
    Plan complete(const Problem& problem, const Plan& partial, const Budget& budget, Random& random) final;
    bool recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) final;

    /// Passes over a few slots at random. The route is kNone if no slot is allowed.
    virtual PricedSlot cheapestSlot(const WorkingPlan& plan, int stop, Random& random) = 0;
    /// Takes in one insertion that cheapestSlot() proposed.
    virtual void noteInsertion(const WorkingPlan& plan, Slot slot) { reload(plan, {&slot.route, 1}); }
    /// Whether a slot's price is the change in cost(), and is seldom negative; a hopeless recreation can then end
    /// early.
    virtual bool pricesAddUp() const { return false; }
    /// Puts the stops in the order in which they go back in.
    virtual void orderForInsertion(std::vector<int>& stops, Random& random) = 0;
};

/// Appends the missing stops to the routes in turn, in index order, which puts head offices before their branches.
Plan dealOutTheRest(const Problem& problem, Plan plan);

/// Tells which slots to pass over, so that the same removal does not always lead to the same routes.
class Blinks {
public:
    explicit Blinks(int stops) : longestGap_(std::clamp(4 * stops, 10, 200)) {}

    bool next(Random& random) {
        if (--untilNext_ >= 0) return false;
        untilNext_ = random.below(longestGap_);
        return true;
    }

private:
    int longestGap_;
    int untilNext_ = longestGap_;
};

}  // namespace steadyplan
