#pragma once

#include "solvers/deliveries/general/load_profile.h"
#include "solvers/deliveries/general/route_pricer.h"

namespace steadyplan {

/// What the general search knows of one route as it stands.
struct Tour {
    LoadProfile loads;
    RouteCost times;
    std::vector<Gap> gaps;
    std::vector<double> legs;  ///< plain minutes to each entry, and to the end
    double spareDuty = 0;      ///< minutes on duty that an insertion may get for nothing
    double prizes = 0;         ///< the skip penalties of its optional stops
    int required = 0;          ///< its stops that are not optional
    int reloads = 0;
    bool isFiled = true;
};

/// All the routes of a fleet under search, with the weights that guide it.
class Tours {
public:
    /// The problem must outlive it. Without a pricer, it takes the quickest.
    Tours(const DeliveryProblem& problem, double drivingWeight, std::unique_ptr<RoutePricer> pricer = {});
    Tours(const Tours&) = delete;

    /// `timing` is as for RoutePricer::reload().
    void reload(int vehicle, const Route& route, const RouteTiming* timing = nullptr);

    const DeliveryProblem& problem() const { return problem_; }
    const Tour& operator[](int vehicle) const { return tours_[vehicle]; }
    auto begin() const { return tours_.begin(); }
    auto end() const { return tours_.end(); }
    RoutePricer& pricer() { return *pricer_; }
    /// Brought up to date with the plan, whose routes are those last reloaded.
    GapIndex& gapIndex(const WorkingPlan& plan);
    /// Minutes that a unit of overload counts as.
    double unitWeight(int unit) const { return unitWeights_[unit]; }

    Guide guide;
    double overloadWeight = 0;  ///< for an overload that counts as much as a minute

private:
    const DeliveryProblem& problem_;
    std::unique_ptr<RoutePricer> pricer_;
    std::vector<double> unitWeights_;
    std::vector<Tour> tours_;
    GapIndex gapIndex_;
    std::vector<int> unfiled_;  ///< the vehicles reloaded since the index was last asked for
};

}  // namespace steadyplan
