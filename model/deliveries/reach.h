#pragma once

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// Bounds on when stops can be reached and left, whatever the plan. They allow for a matrix in which a detour is
/// quicker, and take every drive at the day's best speed. The lists are by stop, and filled for the free ones.
class Reach {
public:
    /// `lockedPart` is the timeline of the problem's locks.
    Reach(const DeliveryProblem& problem, const Timeline& lockedPart);

    /// The soonest arrival straight from the depot or last locked stop of a vehicle that may serve it.
    const std::vector<double>& directArrivals() const { return direct_; }
    /// The soonest arrival by any way.
    const std::vector<double>& arrivals() const { return arrivals_; }
    /// The soonest arrivals of a vehicle that has been to `first`.
    std::vector<double> arrivalsAfter(int first) const;
    /// The least minutes from leaving a stop to the end of a route.
    std::vector<double> waysHome() const;
    /// The least minutes from a route's start to the stop.
    std::vector<double> waysOut() const;

    double leave(int stop, double arrival) const;
    /// Minutes past the close of its last window.
    double lateness(int stop, double arrival) const;

private:
    double leg(int from, int to) const { return leastFactor_ * problem_.travel()(from, to); }
    double begin(int stop, double arrival) const;
    std::vector<double> firstArrivals(const Timeline& lockedPart, bool qualifiedOnly) const;
    std::vector<double> earliestArrivals(std::vector<double> direct) const;

    const DeliveryProblem& problem_;
    const std::vector<DeliveryProblem::Stop>& stops_;
    std::vector<int> free_;
    double leastFactor_;
    std::vector<double> direct_, arrivals_;
};

}  // namespace steadyplan
