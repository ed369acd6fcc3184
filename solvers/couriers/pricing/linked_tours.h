#pragma once

#include "solvers/couriers/pricing/courier_base.h"

namespace steadyplan {

/// Couriers whose routes are tied by head offices. The longest paths to and from each visit give the longest path
/// through an inserted stop in constant time. A branch whose head office is out of the plan waits for nothing.
class LinkedTours : public CourierBase {
public:
    explicit LinkedTours(const CourierProblem& problem);

    /// Any change can reach every route, so all are timed again. False on a deadlock.
    bool reload(const WorkingPlan& plan, std::span<const int> routes) override;
    PricedSlot cheapestSlot(const WorkingPlan& plan, int stop, Random& random) override;
    double cost(const WorkingPlan& plan) override;
    std::span<const int> relatives(int stop) const override { return firms_[firmOf_[stop]]; }

protected:
    struct Call {
        int previous = 0;  ///< the depot for a route's first
        int next = 0;
        int office = 0;  ///< the depot, which is done at 0, if it waits for none
        double leg = 0;  ///< from the previous stop
        double done = 0;
        double rest = 0;  ///< the longest path from the end of its service
    };

    std::vector<Call> calls_;  ///< by location
    std::vector<int> order_;   ///< the stops in the plan, each after those it waits for
    std::vector<double> finishes_;
    double driving_ = 0;

private:
    double serviceEnd(double ready, double leg, double released, int stop) const {
        return (driveAhead_ ? std::max(ready + leg, released) : std::max(ready, released) + leg) + services_[stop];
    }
    /// The longest path from a branch's release by its head office.
    double restFromRelease(int branch) const {
        return (driveAhead_ ? 0 : calls_[branch].leg) + services_[branch] + calls_[branch].rest;
    }

    bool timeForwards(const WorkingPlan& plan);
    void timeBackwards();
    /// Leaves in `frontier_`, for each route, how many of its stops must be done before `stop` is.
    void markAncestors(const WorkingPlan& plan, int stop);
    bool isAncestor(const WorkingPlan& plan, int stop) const;
    bool wouldDeadlock(const WorkingPlan& plan, int stop, Slot slot);

    bool driveAhead_;
    std::vector<std::vector<int>> firms_;  ///< each with its head office first
    std::vector<int> firmOf_;
    std::vector<int> offices_;  ///< by stop; the depot for a head office
    std::vector<int> reached_, frontier_, pending_;
    int marked_ = kNone;  ///< the stop whose ancestors `frontier_` holds
};

}  // namespace steadyplan
