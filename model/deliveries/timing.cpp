// The timing function of deliveries.

#include <algorithm>
#include <cmath>

#include "model/deliveries/delivery_problem.h"

namespace steadyplan {
namespace {

double beyondTolerance(double minutes) {
    return minutes > kTolerance ? minutes : 0;
}

std::optional<double> ifSet(double time) {
    return std::isfinite(time) ? std::optional(time) : std::nullopt;
}

class DeliveryTimer final : public Timer {
public:
    DeliveryTimer(const DeliveryProblem& problem, Plan plan) : problem_(problem), plan_(std::move(plan)) {}

    const Timeline& time(const Scenario& scenario) override {
        timeline_.visits.clear();
        timeline_.value = timeline_.driving = 0;
        timeline_.finish = problem_.roster().start;
        const double traffic = problem_.travel().drawTraffic(scenario);
        for (int vehicle = 0; vehicle < sizeOf(plan_); ++vehicle) {
            if (!plan_[vehicle].empty()) timeRoute(vehicle, scenario, traffic);
        }
        for (const Visit& visit : timeline_.visits) timeline_.value += visit.penalty;
        timeline_.value += problem_.rules().travelCost * timeline_.driving;
        markCritical();
        return timeline_;
    }

private:
    void timeRoute(int vehicle, const Scenario& scenario, double traffic) {
        const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
        double clock = shift.start;
        int here = problem_.depot();
        const auto driveTo = [&](int location) -> Visit& {
            const double leg = traffic * problem_.travel().drawLeg(scenario, here, location);
            timeline_.driving += leg;
            here = location;
            const double arrive = clock + leg;
            return timeline_.visits.emplace_back(Visit{vehicle, location, clock, clock, arrive, arrive, arrive});
        };
        for (const int stop : plan_[vehicle]) {
            Visit& visit = driveTo(stop);
            serve(visit, scenario);
            clock = visit.end;
        }
        // A route that does not return still gets a closing row if its shift can overrun.
        if (problem_.rules().returnToDepot) {
            clock = driveTo(problem_.depot()).end;
        } else if (std::isfinite(shift.end)) {
            timeline_.visits.push_back({vehicle, problem_.depot(), clock, clock, clock, clock, clock});
        }
        if (std::isfinite(shift.end)) {
            Visit& closing = timeline_.visits.back();
            closing.latest = shift.end;
            closing.late = beyondTolerance(clock - shift.end);
            closing.penalty = problem_.charge(closing.late, shift.overtimePenalty);
        }
        timeline_.value += shift.fixedCost;
        timeline_.finish = std::max(timeline_.finish, clock);
    }

    void serve(Visit& visit, const Scenario& scenario) const {
        const DeliveryProblem::Stop& stop = problem_.stops()[visit.location];
        const double earliest = scenario.draw(stop.earliest, Quantity::earliest, visit.location);
        const double latest = scenario.draw(stop.latest, Quantity::latest, visit.location);
        if (problem_.rules().waitIfEarly) visit.begin = std::max(visit.arrive, earliest);
        visit.end = visit.begin + scenario.draw(stop.service, Quantity::service, visit.location);
        const double judged = problem_.rules().deadlineOn == Deadline::finish ? visit.end : visit.begin;
        visit.earliest = ifSet(earliest);
        visit.latest = ifSet(latest);
        visit.early = beyondTolerance(earliest - visit.begin);
        visit.late = beyondTolerance(judged - latest);
        visit.penalty = problem_.charge(visit.early, stop.earlyPenalty) + problem_.charge(visit.late, stop.latePenalty);
    }

    /// The critical path runs back from the last vehicle to finish, as far as its last wait.
    void markCritical() {
        const Visit* next = nullptr;
        for (auto visit = timeline_.visits.rbegin(); visit != timeline_.visits.rend(); ++visit) {
            const bool endsRoute = next == nullptr || next->resource != visit->resource;
            visit->critical = endsRoute ? visit->end >= timeline_.finish - kTolerance
                                        : next->critical && next->waiting() <= kTolerance;
            next = &*visit;
        }
    }

    const DeliveryProblem& problem_;
    Plan plan_;
    Timeline timeline_;
};

}  // namespace

std::unique_ptr<Timer> DeliveryProblem::timer(const Plan& plan) const {
    return std::make_unique<DeliveryTimer>(*this, plan);
}

}  // namespace steadyplan
