#include "model/deliveries/delivery_problem.h"

#include <algorithm>

#include "model/common/phrase.h"

namespace steadyplan {
namespace {

Roster rosterOf(const Deliveries& deliveries) {
    Roster roster{.start = deliveries.start};
    roster.terms = {
        .resource = phrase("Vehicle"), .stop = phrase("Customer"), .value = phrase("Cost"), .hasWindows = true};
    for (const Vehicle& vehicle : deliveries.vehicles) roster.resources.push_back(vehicle.label);
    roster.locations = locationsOf(deliveries);
    return roster;
}

PlanIds locksOf(const Deliveries& deliveries) {
    PlanIds locks;
    for (const Vehicle& vehicle : deliveries.vehicles) locks.push_back(vehicle.first);
    return locks;
}

}  // namespace

DeliveryProblem::DeliveryProblem(const Deliveries& deliveries, const Uncertainty& uncertainty)
    : Problem(rosterOf(deliveries), locksOf(deliveries)),
      rules_(deliveries.rules),
      travel_(deliveries.travel, roster().locations, uncertainty) {
    const auto edge = [&](std::optional<double> time, double unset) {
        return time ? Law::ofWindowEdge(*time, deliveries.start, uncertainty.windowCv) : Law{.nominal = unset};
    };
    for (const Customer& customer : deliveries.customers) {
        stops_.push_back({edge(customer.earliest, -kInfinity), edge(customer.latest, kInfinity),
                          Law::of(customer.service, uncertainty.serviceCv, uncertainty.shape), customer.earlyPenalty,
                          customer.latePenalty, customer.demand});
    }
    for (const Vehicle& vehicle : deliveries.vehicles) {
        shifts_.push_back({vehicle.capacity.value_or(kInfinity), vehicle.start.value_or(deliveries.start),
                           vehicle.end.value_or(kInfinity), vehicle.overtimePenalty, vehicle.fixedCost});
    }
}

bool DeliveryProblem::isUncertain() const {
    return travel_.isUncertain() || std::ranges::any_of(stops_, [](const Stop& stop) {
               return stop.earliest.isRandom() || stop.latest.isRandom() || stop.service.isRandom();
           });
}

std::unique_ptr<Problem> DeliveryProblem::withHindsight(const Scenario& scenario) const {
    auto known = std::make_unique<DeliveryProblem>(*this);
    known->travel_ = travel_.withHindsight(scenario);
    if (rules_.penalty == Penalty::hard) known->rules_.penalty = Penalty::perMinute;
    for (int index = 0; index < stopCount(); ++index) {
        Stop& stop = known->stops_[index];
        stop.earliest = {.nominal = scenario.draw(stop.earliest, Quantity::earliest, index)};
        stop.latest = {.nominal = scenario.draw(stop.latest, Quantity::latest, index)};
        stop.service = {.nominal = scenario.draw(stop.service, Quantity::service, index)};
    }
    return known;
}

}  // namespace steadyplan
