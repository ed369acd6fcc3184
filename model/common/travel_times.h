#pragma once

#include <memory>
#include <vector>

#include "model/common/scenario.h"
#include "model/common/schedule.h"

namespace steadyplan {

constexpr double kEarthRadiusKm = 6371.0088;

enum class TravelSource { matrix, globe, plane, roads };

/// Where travel times come from. With no form named, the depot's coordinates decide.
TravelSource travelSource(const Travel& travel, const Place& depot);

/// By the speed alone, whether or not there is a matrix. Nothing if a place lacks its coordinates.
std::optional<double> straightMinutes(const Travel& travel, const Place& depot, const Place& from, const Place& to);

/// Minutes between all locations of a problem, and how they vary.
class TravelTimes {
public:
    /// The last location is the depot. The project must have passed validation.
    TravelTimes(const Travel& travel, const std::vector<Location>& locations, const Uncertainty& uncertainty);

    double operator()(int from, int to) const { return (*minutes_)[from][to]; }
    const Grid<double>& minutes() const { return *minutes_; }

    /// Each leg's own factor, around 1.
    const Law& legFactor() const { return legFactor_; }
    /// The day's factor on all legs, around 1.
    const Law& traffic() const { return traffic_; }
    bool isUncertain() const { return legFactor_.isRandom() || traffic_.isRandom(); }

    double drawTraffic(const Scenario& scenario) const { return scenario.draw(traffic_, Quantity::shared); }
    /// Before the day's traffic.
    double drawLeg(const Scenario& scenario, int from, int to) const {
        return (*this)(from, to) * scenario.draw(legFactor_, Quantity::travel, from, to);
    }

    TravelTimes withHindsight(const Scenario& scenario) const;

private:
    std::shared_ptr<const Grid<double>> minutes_;
    Law legFactor_;
    Law traffic_;
};

}  // namespace steadyplan
