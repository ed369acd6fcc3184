#pragma once

#include <algorithm>

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {

/// The load on board along one vehicle's route, in the units that are limited, for pricing an insertion in constant
/// time. Overloads are summed over trips and units, each unit by its weight. A place is that before an entry.
class LoadProfile {
public:
    /// The problem and the weights must outlive it.
    LoadProfile(const DeliveryProblem& problem, int vehicle, const std::vector<double>& unitWeights);

    void reload(const Route& route);

    double overload() const { return overload_; }
    /// Of any route of this vehicle.
    double overloadOf(std::span<const int> route) const;

    /// What a stop at this place adds to the overload.
    double added(int place, int stop) const {
        double sum = 0;
        for (int unit = 0; unit < units_; ++unit) {
            const Level& level = levelAt(place, unit);
            const double peak = std::max(level.peakBefore, level.peakAfter + cargo_->change(stop)[unit]);
            sum += excess(peak + cargo_->loaded(stop)[unit], unit) - excess(level.peak(), unit);
        }
        return sum;
    }
    /// The same for a pair at two places of one trip.
    double added(int firstPlace, int first, int secondPlace, int second) const;
    /// No more than the stop adds at any place of a route with one trip.
    double leastAdded(int stop) const {
        if (onlyDeliveries_) return added(0, stop);
        double sum = 0;
        for (int unit = 0; unit < units_; ++unit) {
            const double loaded = cargo_->loaded(stop)[unit];
            const double kept = loaded + cargo_->change(stop)[unit];
            const double peak = levelAt(0, unit).peak();
            const double atEnd = levels_[levels_.size() - units_ + unit].onBoard + kept;
            const double least = std::max({levelAt(0, unit).onBoard + loaded, atEnd, peak + std::min(loaded, kept)});
            sum += excess(least, unit) - excess(peak, unit);
        }
        return sum;
    }

    /// How much more can be loaded at the depot for a stop at this place without more overload.
    double room(int place, int unit) const {
        const Level& level = levelAt(place, unit);
        return std::max(capacities_[unit], level.peak()) - level.peakBefore;
    }

    /// Whether a reload at this place would part the two stops of a pair.
    bool partsPair(int place) const { return !openPairs_.empty() && openPairs_[place] > 0; }

private:
    struct Level {
        double onBoard = 0;
        double peakBefore = 0;  ///< within the trip, this place included
        double peakAfter = 0;

        double peak() const { return std::max(peakBefore, peakAfter); }
    };

    const Level& levelAt(int place, int unit) const { return levels_[place * units_ + unit]; }
    double excess(double load, int unit) const {
        const double over = load - capacities_[unit];
        return over > kTolerance ? unitWeights_[unit] * over : 0;
    }

    const DeliveryProblem* problem_;
    const Cargo* cargo_;
    const double* capacities_;
    const double* unitWeights_;
    int units_;
    bool onlyDeliveries_;
    std::vector<Level> levels_;
    std::vector<int> openPairs_;  ///< by place; empty without pairs
    double overload_ = 0;
};

}  // namespace steadyplan
