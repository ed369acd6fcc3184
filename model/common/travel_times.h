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

/// Along the great circle. Both have a latitude and a longitude.
double kmByAir(const Place& from, const Place& to);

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

/// The random factors, each around 1, that many drives or services share.
struct CommonFactors {
    Distribution traffic{.nominal = 1};  ///< on all of a day's drives
    Distribution pace{.nominal = 1};     ///< on one route's
    /// On one route's services. The first two are drawn with the same luck as `traffic` and `pace`.
    Distribution servicesByTraffic{.nominal = 1}, servicesByPace{.nominal = 1}, servicePace{.nominal = 1};

    bool affectServices() const {
        return servicesByTraffic.isRandom() || servicesByPace.isRandom() || servicePace.isRandom();
    }
    /// The same for any one route, but with all routes at one pace: for searches, which do not tell routes apart.
    CommonFactors merged() const;
};

/// Minutes between all locations of a problem, and how they vary.
class TravelTimes {
public:
    /// The last location is the depot, and `services` are those typed for the first ones. The project must have passed
    /// validation.
    TravelTimes(const Travel& travel, const std::vector<Location>& locations, const Uncertainty& uncertainty,
                std::span<const Duration> services = {});

    /// Plain minutes: with parking, but before rush hours.
    double operator()(int from, int to) const { return (*minutes_)[from][to]; }
    const Grid<double>& minutes() const { return *minutes_; }
    bool hasRushHours() const { return rushHours_.apply() || !rushInto_.empty(); }
    /// The usual ones. Under learned delays a few locations may have their own, which drive() follows.
    const RushHours& rushHours() const { return rushHours_; }
    /// No drive takes less than this times its plain minutes.
    double leastFactor() const;
    const Distances& km() const { return *km_; }

    /// How long a drive of `plain` minutes to a location takes from `clock` on.
    template <class Number>
    Number drive(const Number& clock, const Number& plain, int to) const {
        const RushHours& hours = rushInto_.empty() || !rushInto_[to] ? rushHours_ : *rushInto_[to];
        return hours.apply() ? hours.minutes(clock, plain) : plain;
    }

    /// The own factor, around 1, of a leg of that many plain minutes.
    const Distribution& legFactor(double minutes) const {
        for (const Band& band : bands_) {
            if (minutes >= band.from) return band.factor;
        }
        return legFactor_;
    }
    /// That of a typical leg, for searches.
    const Distribution& legFactor() const { return legFactor_; }
    bool variesByLength() const { return bands_.size() > 1; }
    const CommonFactors& common() const { return common_; }
    bool isUncertain() const { return legFactor_.isRandom() || common_.traffic.isRandom(); }

    /// Every route has the pace of the first.
    TravelTimes withHindsight(const Scenario& scenario) const;
    /// Nothing varies, and every drive has `factor` times its plain minutes.
    TravelTimes padded(double factor) const;
    /// Without rush hours, and with every drive `factor` times its plain minutes.
    TravelTimes flattened(double factor) const;
    /// Between just these locations, in this order.
    TravelTimes among(const std::vector<int>& locations) const;

private:
    struct Band {
        double from = 0;  ///< plain minutes
        Distribution factor;
    };

    void takeLearned(const Travel& travel, const std::vector<Location>& locations, const Learned& learned,
                     std::span<const Duration> services);
    void makeCertain();

    std::shared_ptr<const Grid<double>> minutes_;
    std::shared_ptr<const Distances> km_;
    RushHours rushHours_;
    std::vector<std::shared_ptr<const RushHours>> rushInto_;  ///< by location, if any has its own
    Distribution legFactor_;
    std::vector<Band> bands_;  ///< the longest first
    CommonFactors common_;
    std::shared_ptr<const LearnedDelays> learned_;  ///< holds the tables of the problem's distributions
};

/// Fills in the kilometres of a schedule's visits and the totals of its routes, but for loads and costs. Unless routes
/// `return`, their last rows have no drive.
void addRouteTotals(Schedule& schedule, const TravelTimes& travel, bool returns = true);

}  // namespace steadyplan
