#pragma once

#include <array>
#include <memory>
#include <vector>

#include "model/common/numbers.h"
#include "model/common/rush_hours.h"
#include "model/common/scenario.h"
#include "model/common/schedule.h"

namespace steadyplan {

constexpr double kEarthRadiusKm = 6371.0088;

enum class TravelSource { matrix, globe, plane, roads };

/// Where travel times come from. With no form named, the depot's coordinates decide.
TravelSource travelSource(const Travel& travel, const Place& depot);

/// By the speed alone, whether or not there is a matrix. Nothing if a place lacks its coordinates.
std::optional<double> straightMinutes(const Travel& travel, const Place& depot, const Place& from, const Place& to);

/// The rows and columns of a square table that are `kept`, in that order.
Grid<double> cellsAmong(const Grid<double>& all, const std::vector<int>& kept);

/// Kilometres between locations: the project's own, or else by their coordinates.
class Distances {
public:
    Distances(const Travel& travel, const std::vector<Location>& locations);

    bool known() const { return given_ || !points_.empty(); }
    /// Only if they are known().
    double operator()(int from, int to) const;
    /// Between just these locations, in this order.
    Distances among(const std::vector<int>& locations) const;

private:
    std::shared_ptr<const Grid<double>> given_;
    std::vector<int> rows_;
    std::vector<std::array<double, 3>> points_;
    std::optional<double> kmPerRadian_;  ///< set on the globe
};

/// Minutes between all locations of a problem, and how they vary.
class TravelTimes {
public:
    /// The last location is the depot. The project must have passed validation.
    TravelTimes(const Travel& travel, const std::vector<Location>& locations, const Uncertainty& uncertainty);

    /// Plain minutes: with parking, but before rush hours.
    double operator()(int from, int to) const { return (*minutes_)[from][to]; }
    const Grid<double>& minutes() const { return *minutes_; }
    const RushHours& rushHours() const { return rushHours_; }
    const Distances& km() const { return *km_; }

    /// How long a drive of `plain` minutes takes from `clock` on.
    template <class Number>
    Number drive(const Number& clock, const Number& plain) const {
        return rushHours_.apply() ? rushHours_.minutes(clock, plain) : plain;
    }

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
    /// Nothing varies, and every drive has `factor` times its plain minutes.
    TravelTimes padded(double factor) const;
    /// Without rush hours, and with every drive `factor` times its plain minutes.
    TravelTimes flattened(double factor) const;
    /// Between just these locations, in this order.
    TravelTimes among(const std::vector<int>& locations) const;

private:
    std::shared_ptr<const Grid<double>> minutes_;
    std::shared_ptr<const Distances> km_;
    RushHours rushHours_;
    Law legFactor_;
    Law traffic_;
};

/// Fills in the kilometres of a schedule's visits and the totals of its routes, but for loads and costs. Unless routes
/// `return`, their last rows have no drive.
void addRouteTotals(Schedule& schedule, const TravelTimes& travel, bool returns = true);

}  // namespace steadyplan
