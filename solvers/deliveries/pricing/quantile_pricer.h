#pragma once

#include <optional>
#include <vector>

#include "solvers/deliveries/pricing/quantile_days.h"
#include "solvers/deliveries/pricing/time_warp_pricer.h"

namespace steadyplan {

/// Estimates a plain fleet's mean penalties under delays, on QuantileDays.
class QuantilePricer {
public:
    QuantilePricer(const DeliveryProblem& problem, Objective objective);

    void reload(int vehicle, const Route& route);

    double price(const Insertion& at, const Route& route, double weight, double cutoff) const {
        const Split& gap = gaps_[at.vehicle][at.position];
        const Terms& terms = terms_[at.stop];
        const Octet begin = larger(gap.leave + driveFactors_ * at.legIn, terms.opens);
        const Octet charges = terms.rates * larger(begin - terms.closes, Octet(0));
        const Octet arrive = begin + terms.service + driveFactors_ * at.legOut;
        const Octet delay = arrive - gap.arrive;
        const Octet atLeast = charges + gap.slope * delay + gap.steeper * larger(delay - gap.slack, Octet(0));
        const double broken = hardRules_ ? hardRules_->price(at, route, weight, cutoff) : 0;
        if (broken + atLeast.sum() >= cutoff) return kInfinity;
        return broken + follow(at.vehicle, route, at.position, arrive, charges);
    }

    /// By one rather slow day, with the weight of all that are at least as slow.
    Gap gapAt(int vehicle, int position) const {
        const Split& gap = gaps_[vehicle][position];
        const bool isLate = gap.slope[kBoundingDay] > 0;
        return {.soonest = gap.leave[kBoundingDay],
                .deadline = gap.arrive[kBoundingDay] + (isLate ? 0 : gap.slack[kBoundingDay]),
                .rate = (isLate ? gap.slope : gap.steeper)[kBoundingDay]};
    }
    GapIndex::Newcomer newcomer(int stop, double /*weight*/) const {
        return {.stop = stop,
                .windows = {&boundingHours_[stop], 1},
                .service = terms_[stop].service[kBoundingDay],
                .lateRate = terms_[stop].rates[kBoundingDay],
                .lateWeight = boundingWeight_,
                .slowness = driveFactors_[kBoundingDay]};
    }

    double floor(int vehicle, double weight) const {
        return (hardRules_ ? hardRules_->floor(vehicle, weight) : 0) - totals_[vehicle];
    }
    TimeCost total(double driving) const;
    static bool refocus() { return false; }
    static bool isAdditive() { return true; }

private:
    static constexpr int kBoundingDay = 2;

    /// Of a stop, or of a vehicle's return.
    struct Terms {
        Octet opens, closes;  ///< for the start of service
        Octet service;
        Octet rates;  ///< with the days' weights
    };

    /// The place before a visit, the return included.
    struct Split {
        Octet leave, arrive;
        Octet slope;    ///< what each minute of delay adds to the charges from that visit on
        Octet slack;    ///< the delay past which one more of those visits is late
        Octet steeper;  ///< that visit's rate
        Octet later;    ///< the charges from that visit on
        float leg = 0;
    };

    const Terms& termsAt(int vehicle, const Route& route, int position) const {
        return terms_[position < sizeOf(route) ? route[position] : problem_.depot() + vehicle];
    }
    /// The change in all charges, given those of an insertion and the arrival at `position` after it.
    double follow(int vehicle, const Route& route, int position, Octet clock, Octet charges) const;

    const DeliveryProblem& problem_;
    std::optional<TimeWarpPricer> hardRules_;
    double boundingWeight_ = 0;
    std::vector<GapIndex::Newcomer::Hours> boundingHours_;
    Octet driveFactors_;
    std::vector<Terms> terms_;
    std::vector<std::vector<Split>> gaps_;
    std::vector<double> totals_;
};

}  // namespace steadyplan
