#pragma once

#include "model/couriers/courier_problem.h"
#include "solvers/routing/route_model.h"

namespace steadyplan {

/// Those that the models' own arithmetic understands; RushTours takes the rest.
constexpr RuleSet kRulesOfPlainTours;

/// What the models of couriers share. The last return alone is a poor guide, as most changes leave it as it is. So
/// the cost is the sum of all returns past a target just under the best finish, plus a share of the total driving.
/// While the team has time to spare, that sum would heap the far stops on one courier, so it is made steep and convex.
class CourierBase : public SlotModel {
public:
    explicit CourierBase(const CourierProblem& problem);

    Score score() const override { return score_; }
    double scale() const override { return scale_; }
    void adapt(const Score& best, double feasibleShare) override;
    Neighbours& neighbours() override { return neighbours_; }
    /// Head offices come before branches.
    void orderForInsertion(std::vector<int>& stops, Random& random) override;

protected:
    double excess(double finish) const {
        const double over = std::max(0.0, finish - target_);
        return over * (slope_ + curvature_ * over);
    }
    /// Works out score() from each courier's return, and gives the guided cost.
    double combine(std::span<const double> finishes, double driving);

    /// Calls `tryAt(slot)` for the slots worth trying: all in a small plan, and else those near the stop.
    void forEachSlot(const WorkingPlan& plan, int stop, Random& random, const auto& tryAt) {
        int seen = 0;
        if (plan.depot() > kScanAllUpTo && random.below(kFullScanOneIn) > 0) {
            for (const int other : neighbours_.of(stop)) {
                const Slot slot = plan.slotOf(other);
                if (slot.route == kNone) continue;
                if (slot.position >= plan.locked(slot.route)) tryAt(slot);
                if (slot.position + 1 >= plan.locked(slot.route)) tryAt(Slot{slot.route, slot.position + 1});
                if (++seen == kNearStops) break;
            }
        }
        for (int route = 0; route < plan.routeCount(); ++route) {
            const int first = plan.locked(route);
            const int last = sizeOf(plan[route]);
            const int step = seen == kNearStops ? std::max(1, last - first) : 1;
            for (int position = first; position <= last; position += step) tryAt(Slot{route, position});
        }
    }

    const CourierProblem& problem_;
    const Grid<double>& minutes_;
    std::vector<double> services_;  ///< by location
    double drivingWeight_;
    Blinks blinks_;

private:
    static constexpr int kScanAllUpTo = 60;
    static constexpr int kFullScanOneIn = 100;
    static constexpr int kNearStops = 16;

    double farthestTrip_ = 0;  ///< minutes there and back, for one stop alone
    double target_ = 0;
    double slope_ = 1;
    double curvature_ = 0;
    double scale_ = 1;
    Score score_;
    Neighbours neighbours_;
};

}  // namespace steadyplan
