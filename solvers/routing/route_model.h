#pragma once

#include <span>
#include <vector>

#include "solvers/routing/neighbours.h"
#include "solvers/routing/working_plan.h"
#include "solvers/search/incumbent.h"
#include "solvers/search/random.h"

namespace steadyplan {

struct PricedSlot {
    Slot slot;
    double price = kNever;
};

/// What ruin and recreate needs to know of a kind's rules. A model prices changes; the search applies them.
class RouteModel {
public:
    virtual ~RouteModel() = default;

    /// Takes in these routes as they now are. False if the plan cannot be timed.
    virtual bool reload(const WorkingPlan& plan, std::span<const int> routes) = 0;
    /// Takes in one insertion that cheapestSlot() proposed.
    virtual void noteInsertion(const WorkingPlan& plan, Slot slot) { reload(plan, {&slot.route, 1}); }
    /// Passes over a few slots at random. The route is kNone if no slot is allowed.
    virtual PricedSlot cheapestSlot(const WorkingPlan& plan, int stop, Random& random) = 0;

    /// What the annealing lowers: the value, with terms that guide it.
    virtual double cost(const WorkingPlan& plan) = 0;
    /// The true standing of the complete plan that cost() last saw.
    virtual Score score() const = 0;
    /// Whether a slot's price is the change in cost(), and is seldom negative; a hopeless recreation can then end
    /// early.
    virtual bool pricesAddUp() const { return false; }
    /// Retunes the guiding terms after a run of iterations, `feasibleShare` of which kept the hard rules.
    virtual void adapt(const Score& best, double feasibleShare) = 0;
    /// A typical change in cost(); temperatures are multiples of it.
    virtual double scale() const = 0;

    virtual Neighbours& neighbours() = 0;
    /// Puts the stops in the order in which they go back in.
    virtual void orderForInsertion(std::vector<int>& stops, Random& random) = 0;
    /// Stops that are sometimes worth removing together with this one. May be empty.
    virtual std::span<const int> relatives(int /*stop*/) const { return {}; }
};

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
