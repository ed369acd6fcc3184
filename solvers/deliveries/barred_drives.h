#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/routing/working_plan.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// Drives that a matrix forbids by a huge number. They are priced like any other, but must not set a search's
/// temperature, and a ruin that joins one could hardly be mended by inserting stops.
class BarredDrives {
public:
    /// The problem must outlive it.
    explicit BarredDrives(const DeliveryProblem& problem);

    bool areAmong(std::span<const double> legs) const {
        return std::ranges::any_of(legs, [&](double minutes) { return minutes > longestOrdinary_; });
    }

    /// Takes further stops out of the routes that a ruin touched, where it left such a drive.
    void widenRuin(WorkingPlan& plan, std::vector<int>& removed, Random& random) const;

private:
    const DeliveryProblem& problem_;
    double longestOrdinary_ = kInfinity;
    bool areCommon_ = false;
};

}  // namespace steadyplan
