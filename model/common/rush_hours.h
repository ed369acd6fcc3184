#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/common/indexing.h"
#include "model/common/minutes.h"

namespace steadyplan {

/// How traffic slows driving in equal parts of every day. While a factor is 1.5, a drive advances one plain minute in
/// 1.5 minutes, so leaving later never arrives sooner (Ichoua, Gendreau and Potvin, "Vehicle dispatching with
/// time-dependent travel times").
class RushHours {
public:
    /// The factors are positive. With none, or only 1s, every hour is alike.
    explicit RushHours(const std::vector<double>& factors = {});

    bool apply() const { return !factors_.empty(); }

    /// How long a drive of `plain` minutes takes from `clock` on. Only if they apply().
    double minutes(double clock, double plain) const {
        if (clock >= kMinutesPerDay) clock = std::fmod(clock, kMinutesPerDay);
        const int part = static_cast<int>(clock * partsPerMinute_);
        const double slowed = plain * factors_[part];
        return clock + slowed <= (part + 1) * partLength_ ? slowed : acrossParts(clock, part, plain);
    }

    /// The same on lanes of scenarios, which go together through the few changes of speed that any of them meets.
    template <class Lanes>
    Lanes minutes(const Lanes& clock, const Lanes& plain) const {
        const double first = leastOf(clock) * partsPerMinute_;
        const double last = mostOf(clock + plain * mostFactor_) * partsPerMinute_;
        const auto oneByOne = [this](double from, double own) { return minutes(from, own); };
        if (!(first >= 0 && first <= last && last < sizeOf(spellOf_))) return inEachScenario(clock, plain, oneByOne);
        const Spell* spell = &spells_[spellOf_[static_cast<int>(first)]];
        const Spell* lastSpell = &spells_[spellOf_[static_cast<int>(last)]];
        if (lastSpell - spell > kMostChangesOnLanes) return inEachScenario(clock, plain, oneByOne);
        const Lanes none(0.0);
        Lanes taken = none;
        Lanes left = plain;
        for (; spell != lastSpell; ++spell) {
            const Lanes room = larger(Lanes(spell->end) - clock - taken, none);
            const Lanes beyond = larger(left - room * spell->speed, none);
            taken = taken + (left - beyond) * spell->factor;
            left = beyond;
        }
        return taken + left * spell->factor;
    }

    /// The factor at that time. Only if they apply().
    double factorAt(double clock) const {
        if (clock >= kMinutesPerDay) clock = std::fmod(clock, kMinutesPerDay);
        return factors_[static_cast<int>(clock * partsPerMinute_)];
    }

    /// No drive takes less than this times its plain minutes.
    double leastFactor() const { return leastFactor_; }
    /// What driving all the time between two clock times is slowed by.
    double meanFactor(double from, double to) const;

private:
    static constexpr int kMostChangesOnLanes = 20;
    static constexpr int kDaysOnLanes = 4;

    /// Parts in a row that have one factor.
    struct Spell {
        double end = 0;  ///< clock time
        double factor = 1;
        double speed = 1;  ///< its inverse
    };

    double acrossParts(double clock, int part, double plain) const;
    /// Plain minutes that can be driven from the first midnight until `clock`.
    double coveredBy(double clock) const;

    std::vector<double> factors_;  ///< with the first again at the end, for a clock that rounds up to midnight
    std::vector<Spell> spells_;    ///< over the first few days
    std::vector<int> spellOf_;     ///< for each part of those days
    std::vector<double> covered_;  ///< plain minutes from midnight to the start of each part, and to the next midnight
    double partLength_ = kMinutesPerDay;
    double partsPerMinute_ = 0;
    double leastFactor_ = 1;
    double mostFactor_ = 1;
};

}  // namespace steadyplan
