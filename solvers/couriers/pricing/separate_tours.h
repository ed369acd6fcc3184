#pragma once

#include "solvers/couriers/pricing/courier_base.h"

namespace steadyplan {

/// Couriers where no firm has a branch: nobody waits, so a route's time is its length.
class SeparateTours final : public CourierBase {
public:
    explicit SeparateTours(const CourierProblem& problem);

    bool reload(const WorkingPlan& plan, std::span<const int> routes) override;
    void noteInsertion(const WorkingPlan& plan, Slot slot) override;
    PricedSlot cheapestSlot(const WorkingPlan& plan, int stop, Random& random) override;
    double cost(const WorkingPlan& plan) override;
    bool pricesAddUp() const override { return problem_.stopCount() > kTiny; }

private:
    static constexpr int kTiny = 10;

    double detour(int before, int stop, int after) const {
        return minutes_[before][stop] + minutes_[stop][after] - (before == after ? 0 : minutes_[before][after]);
    }

    std::vector<double> driving_, finishes_;
};

}  // namespace steadyplan
