#include "model/deliveries/delivery_problem.h"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "model/common/drawn_day.h"
#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/learning/learned_times.h"

namespace steadyplan {
namespace {

Roster rosterOf(const Deliveries& deliveries, const std::string& currency) {
    Roster roster{.start = deliveries.start};
    roster.terms = {.resource = phrase("Vehicle"),
                    .stop = phrase("Customer"),
                    .value = phrase("Cost"),
                    .valueUnit = currency,
                    .hasWindows = true,
                    .valueIsCost = true};
    for (const Vehicle& vehicle : deliveries.vehicles) roster.resources.push_back(vehicle.label);
    roster.locations = locationsOf(deliveries);
    roster.units = unitsOf(deliveries);
    return roster;
}

PlanIds locksOf(const Deliveries& deliveries) {
    PlanIds locks;
    for (const Vehicle& vehicle : deliveries.vehicles) locks.append(vehicle.first);
    return locks;
}

Grid<double> allDistances(const Distances& km, int locations) {
    Grid<double> all(locations, locations);
    for (int from = 0; from < locations; ++from) {
        for (int to = 0; to < locations; ++to) all[from][to] = km(from, to);
    }
    return all;
}

}  // namespace

DeliveryProblem::DeliveryProblem(const Deliveries& deliveries, const Uncertainty& uncertainty,
                                 const std::string& currency)
    : Problem(rosterOf(deliveries, currency), locksOf(deliveries)),
      rules_(deliveries.rules),
      travel_(deliveries.travel, roster().locations, uncertainty, servicesOf(deliveries)),
      depot_(sizeOf(roster().locations) - 1),
      cargo_(std::make_shared<Cargo>(deliveries, roster())) {
    addStops(deliveries, uncertainty);
    addShifts(deliveries, uncertainty);
    addSkills(deliveries);
    rulesInUse_ = findRules(deliveries);
    if (rulesInUse_.has(Rule::kmCost))
        chargedKm_ = std::make_shared<Grid<double>>(allDistances(travel_.km(), sizeOf(roster().locations)));
}

void DeliveryProblem::addStops(const Deliveries& deliveries, const Uncertainty& uncertainty) {
    const auto edge = [&](std::optional<double> time, double unset) {
        return time ? Distribution::ofWindowEdge(*time, deliveries.start, uncertainty.windowCv)
                    : Distribution{.nominal = unset};
    };
    const std::vector<Distribution> services =
        serviceDistributionsOf(servicesOf(deliveries), roster().locations, uncertainty);
    for (int index = 0; const Customer& customer : deliveries.customers) {
        Stop& stop = stops_.emplace_back(
            Stop{.earliest = edge(customer.earliest, -kInfinity),
                 .latest = edge(customer.latest, kInfinity),
                 .service = services[index],
                 .earlyPenalty = customer.earlyPenalty,
                 .latePenalty = customer.latePenalty,
                 .demand = cargo_->units() > 0 ? cargo_->loaded(index)[0] : 0,
                 .ready = customer.ready.value_or(0),
                 .skipPenalty = customer.skipPenalty.value_or(rules_.skipPenalty.value_or(kInfinity))});
        for (const Window& window : customer.laterWindows)
            stop.laterWindows.push_back({edge(window.earliest, -kInfinity), edge(window.latest, kInfinity)});
        const Location& location = roster().locations[index++];
        partners_.push_back(std::max(location.pickupFrom, location.deliverTo));
    }
    for (int stop = 0; stop < stopCount(); ++stop) {
        if (partners_[stop] != kNone && !isOptional(partners_[stop])) stops_[stop].skipPenalty = kInfinity;
    }
}

void DeliveryProblem::addShifts(const Deliveries& deliveries, const Uncertainty& uncertainty) {
    std::map<std::string_view, int> depotNamed;
    for (int location = stopCount(); location <= depot_; ++location)
        depotNamed[roster().locations[location].place.label.id] = location;
    for (const Vehicle& vehicle : deliveries.vehicles) {
        const double start = vehicle.start.value_or(deliveries.start);
        const int from = vehicle.from.empty() ? depot_ : depotNamed.at(vehicle.from);
        Shift& shift = shifts_.emplace_back(Shift{.start = start,
                                                  .end = vehicle.end.value_or(kInfinity),
                                                  .overtimePenalty = vehicle.overtimePenalty,
                                                  .fixedCost = vehicle.fixedCost,
                                                  .latestStart = std::max(start, vehicle.latestStart.value_or(start)),
                                                  .maxDuty = vehicle.maxDuty.value_or(kInfinity),
                                                  .dutyCost = vehicle.dutyCost,
                                                  .kmCost = vehicle.kmCost,
                                                  .travelCost = vehicle.travelCost.value_or(rules_.travelCost),
                                                  .from = from,
                                                  .to = vehicle.to.empty() ? from : depotNamed.at(vehicle.to)});
        for (const std::string& unit : roster().units)
            shift.capacities.push_back(vehicle.capacity.find(unit).value_or(kInfinity));
        if (!shift.capacities.empty()) shift.capacity = shift.capacities.front();
        if (const Break& rest = vehicle.rest; rest.isSet())
            shift.rest = {rest.earliest.value(), rest.latest.value(), rest.minutes.value()};
        if (vehicle.reload)
            shift.reloads = {Distribution::of(*vehicle.reload, uncertainty.serviceCv, uncertainty.shape)};
    }
}

void DeliveryProblem::addSkills(const Deliveries& deliveries) {
    std::vector<std::vector<std::string>> needs;
    for (const Customer& customer : deliveries.customers) needs.push_back(customer.needs);
    std::map<std::vector<bool>, int> skillSets;
    for (int index = 0; const Vehicle& vehicle : deliveries.vehicles) {
        std::unordered_set<std::string_view> skills(vehicle.skills.begin(), vehicle.skills.end());
        skills.insert(vehicle.label.id);
        std::vector<bool> qualified;
        for (const auto& needed : needs) {
            const auto isHad = [&](const std::string& need) { return skills.contains(need); };
            qualified.push_back(std::ranges::all_of(needed, isHad));
        }
        shifts_[index++].skillSet = skillSets.try_emplace(std::move(qualified), sizeOf(skillSets)).first->second;
    }
    Grid<char> table(sizeOf(skillSets), stopCount());
    for (const auto& [qualified, skillSet] : skillSets) std::ranges::copy(qualified, table[skillSet]);
    qualified_ = std::make_shared<Grid<char>>(std::move(table));
    needs_ = std::make_shared<std::vector<std::vector<std::string>>>(std::move(needs));
}

RuleSet DeliveryProblem::findRules(const Deliveries& deliveries) const {
    RuleSet used;
    used.addIf(travel_.hasRushHours(), Rule::rushHours);
    used.addIf(cargo_->limitedUnits() > 1, Rule::severalUnits);
    used.addIf(std::ranges::count(qualified_->cells(), 0) > 0, Rule::skills);
    used.addIf(!deliveries.depots.empty(), Rule::severalDepots);
    used.addIf(rules_.longestDutyCost > 0, Rule::evenDays);
    const double firstStart = std::ranges::min(shifts_, {}, &Shift::start).start;
    for (int index = 0; const Stop& stop : stops_) {
        used.addIf(!stop.laterWindows.empty(), Rule::secondWindows);
        used.addIf(partners_[index] != kNone, Rule::pairs);
        used.addIf(stop.ready > firstStart, Rule::goodsReady);
        used.addIf(isOptional(index), Rule::optionalStops);
        for (const Load::Amount& own : deliveries.customers[index++].pickup.amounts())
            used.addIf(own.amount > 0, Rule::collections);
    }
    for (const Shift& shift : shifts_) {
        used.addIf(shift.mayReload(), Rule::reloads);
        used.addIf(shift.choosesDeparture(), Rule::chosenDeparture);
        used.addIf(shift.maxDuty < kInfinity, Rule::dutyLimit);
        used.addIf(shift.dutyCost > 0, Rule::dutyCost);
        used.addIf(shift.kmCost > 0, Rule::kmCost);
        used.addIf(shift.travelCost != rules_.travelCost, Rule::ownTravelCost);
        used.addIf(shift.rest.has_value(), Rule::breaks);
    }
    return used;
}

bool DeliveryProblem::isUncertain() const {
    const auto varies = [](const auto& window) { return window.earliest.isRandom() || window.latest.isRandom(); };
    const auto stopVaries = [&](const Stop& stop) {
        return varies(stop) || stop.service.isRandom() || std::ranges::any_of(stop.laterWindows, varies);
    };
    const auto reloadVaries = [](const Shift& shift) {
        return std::ranges::any_of(shift.reloads, &Distribution::isRandom);
    };
    return travel_.isUncertain() || std::ranges::any_of(stops_, stopVaries) ||
           std::ranges::any_of(shifts_, reloadVaries);
}

std::unique_ptr<Problem> DeliveryProblem::withHindsight(const Scenario& scenario) const {
    auto known = std::make_unique<DeliveryProblem>(*this);
    known->travel_ = travel_.withHindsight(scenario);
    if (rules_.penalty == Penalty::hard) known->rules_.penalty = Penalty::perMinute;
    const DrawnDay day(travel_, scenario, 0);
    const auto fix = [&](Distribution& distribution, Quantity quantity, int a, int b = 0) {
        distribution = {.nominal = day.draw(distribution, quantity, a, b)};
    };
    for (int index = 0; Stop & stop : known->stops_) {
        fix(stop.earliest, Quantity::earliest, index);
        fix(stop.latest, Quantity::latest, index);
        fix(stop.service, Quantity::service, index);
        for (int number = 1; Opening & window : stop.laterWindows) {
            fix(window.earliest, Quantity::earliest, index, number);
            fix(window.latest, Quantity::latest, index, number++);
        }
        ++index;
    }
    for (int vehicle = 0; Shift & shift : known->shifts_) {
        if (shift.mayReload() && shift.reloads.front().isRandom())
            shift.reloads.resize(std::max(1, stopCount()), Distribution(shift.reloads.front()));
        for (int number = 0; Distribution & reload : shift.reloads) fix(reload, Quantity::reload, vehicle, number++);
        ++vehicle;
    }
    return known;
}

DeliveryProblem DeliveryProblem::padded(double factor) const {
    return withMargins({.driveFactor = factor, .minutesFor = [factor](const Distribution& distribution) {
                            return factor * distribution.nominal;
                        }});
}

DeliveryProblem DeliveryProblem::withMargins(const Margins& margins) const {
    DeliveryProblem wary(*this);
    wary.travel_ = travel_.padded(margins.driveFactor);
    for (Stop& stop : wary.stops_) {
        const auto fixEdges = [&](auto& window) {
            const double opens = window.earliest.nominal;
            const double closes = window.latest.nominal;
            window.earliest = {.nominal = opens};
            window.latest = {.nominal = std::max(closes - margins.closingSooner, std::min(opens, closes))};
        };
        stop.service = {.nominal = margins.minutesFor(stop.service)};
        stop.latePenalty *= margins.penaltyShare;
        fixEdges(stop);
        std::ranges::for_each(stop.laterWindows, fixEdges);
    }
    for (Shift& shift : wary.shifts_) {
        for (Distribution& reload : shift.reloads) reload = {.nominal = margins.minutesFor(reload)};
        shift.end -= margins.closingSooner;
        shift.maxDuty -= margins.closingSooner;
        shift.overtimePenalty *= margins.penaltyShare;
    }
    return wary;
}

void DeliveryProblem::requireAllowed(const Plan& plan, int route) const {
    const Shift& shift = shifts_[route];
    const std::string& vehicle = roster().resources[route].shown();
    if (plan[route].empty()) return;
    for (const int entry : plan[route]) {
        if (isStop(entry) || (shift.mayReload() && entry == shift.from)) continue;
        throw InputError(
            shift.mayReload()
                ? phrase("%1 reloads at %2, not at %3", vehicle, roster().nameOf(shift.from), roster().nameOf(entry))
                : phrase("%1 goes back to %2, but may not reload", vehicle, roster().nameOf(entry)));
    }
    forEachTrip(plan[route], stopCount(), [&](std::span<const int> trip) {
        if (trip.empty()) throw InputError(phrase("the route of %1 has a trip with no stop", vehicle));
    });
    const auto [departure, breakAfter] = plan.timing(route);
    if (departure && !(*departure >= shift.start - kTolerance && *departure <= shift.latestStart + kTolerance)) {
        throw InputError(phrase("%1 leaves at %2, but may only leave from %3 to %4", vehicle,
                                formatClock(*departure, true), formatClock(shift.start, true),
                                formatClock(shift.latestStart, true)));
    }
    if (breakAfter && !shift.rest) throw InputError(phrase("the plan gives %1 a break, and it has none", vehicle));
    if (breakAfter && (*breakAfter < 0 || *breakAfter > sizeOf(plan[route]))) {
        throw InputError(phrase("the break of %1 comes after %2 %2{entry/entries}, and its route has %3", vehicle,
                                *breakAfter, plan[route].size()));
    }
}

}  // namespace steadyplan
