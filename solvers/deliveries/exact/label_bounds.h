#pragma once

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// A partial plan: the vehicles before `vehicle` have their routes, and that one has got as far as `last`.
struct PartialPlan {
    std::uint64_t left = 0;  ///< a bit for each free stop that is not yet served
    int vehicle = 0;
    int last = 0;  ///< the depot while the vehicle is unused
    double clock = 0;
    double load = 0;
    double cost = 0;
    double driving = 0;
};

/// What the rest of a partial plan can do to its cost.
class LabelBounds {
public:
    /// Bit k of PartialPlan::left stands for `free[k]`.
    LabelBounds(const DeliveryProblem& problem, const std::vector<int>& free);

    struct Least {
        double cost = 0;  ///< infinite if no valid plan goes on from there
        double driving = 0;
    };

    Least leastTotal(const PartialPlan& plan) const;

    /// Whether every way to go on from `other` does no worse from `plan`. Both have the same stops left and stand at
    /// the same place.
    bool dominates(const PartialPlan& plan, const PartialPlan& other) const;

private:
    double mostForBeingAt(const PartialPlan& plan, double otherClock) const;

    const DeliveryProblem& problem_;
    const std::vector<int>& free_;
    bool hard_;
    Grid<double> quickest_;  ///< from leaving one location to reaching another, by way of any stops
    std::vector<double> shortestIn_;
    std::vector<double> laterCapacity_, laterStart_;  ///< of the vehicles after each
};

/// A bound on the value for a problem of any size: each stop is driven to, and a vehicle is used.
double leastValue(const DeliveryProblem& problem);

}  // namespace steadyplan
