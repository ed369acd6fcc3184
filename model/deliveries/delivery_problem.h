#pragma once

#include <limits>

#include "model/common/problem.h"
#include "model/common/travel_times.h"
#include "model/deliveries/deliveries.h"

namespace steadyplan {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

class DeliveryProblem final : public Problem {
public:
    /// A window edge that is not set is infinite.
    struct Stop {
        Law earliest, latest, service;
        double earlyPenalty = 0;
        double latePenalty = 0;
        double demand = 0;
    };

    /// One vehicle. A limit that is not set is infinite.
    struct Shift {
        double capacity = kInfinity;
        double start = 0;
        double end = kInfinity;
        double overtimePenalty = 0;
        double fixedCost = 0;

        bool operator==(const Shift&) const = default;
    };

    /// The data must have passed validation.
    DeliveryProblem(const Deliveries& deliveries, const Uncertainty& uncertainty);

    Kind kind() const override { return Kind::deliveries; }
    bool isUncertain() const override;
    std::unique_ptr<Timer> timer(const Plan& plan) const override;
    std::vector<Breach> obstacles() const override;
    /// Hard windows become windows paid per minute, as they are in any scenario.
    std::unique_ptr<Problem> withHindsight(const Scenario& scenario) const override;

    int depot() const { return sizeOf(stops_); }
    const std::vector<Stop>& stops() const { return stops_; }
    const std::vector<Shift>& shifts() const { return shifts_; }
    const DeliveryRules& rules() const { return rules_; }
    const TravelTimes& travel() const { return travel_; }

    /// Minutes driven between two locations: none back to the depot unless routes return there.
    double leg(int from, int to) const { return to == depot() && !rules_.returnToDepot ? 0 : travel_(from, to); }

    /// What missing a window edge or a shift's end by `minutes` costs.
    double charge(double minutes, double rate) const {
        if (minutes <= kTolerance) return 0;
        return rules_.penalty == Penalty::perMiss ? rate : rate * minutes;
    }

private:
    std::vector<Breach> breaches(const Plan& plan, const Timeline& nominal) const override;

    std::vector<Stop> stops_;
    std::vector<Shift> shifts_;
    DeliveryRules rules_;
    TravelTimes travel_;
};

}  // namespace steadyplan
