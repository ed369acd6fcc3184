#include "tests/support/town_days.h"

namespace steadyplan {
namespace {

constexpr int kStopsPerVan = 18;
constexpr double kStart = 7 * 60;
constexpr double kEnd = 16 * 60;

double oneOf(std::initializer_list<double> values, Random& random) {
    return values.begin()[random.below(sizeOf(values))];
}

Customer townCustomer(int number, RuleSet rules, Random& random) {
    Customer customer{
        .place = {.label = {std::to_string(number), ""}, .x = 25 * random.unit(), .y = 25 * random.unit()}};
    const double width = oneOf({30, 60, 120, 120, 240}, random);
    customer.earliest = kStart + 30 + 15 * random.below(static_cast<int>(kEnd - kStart - 60 - width) / 15);
    customer.latest = *customer.earliest + width;
    customer.service = Duration::plain(oneOf({4, 6, 8, 12, 15}, random));
    customer.latePenalty = oneOf({2, 5, 10}, random);
    customer.demand.set("", random.between(1, 9));
    if (rules.has(Rule::secondWindows) && number % 5 == 0) {
        customer.earliest = 8 * 60;
        customer.latest = 10 * 60;
        customer.laterWindows = {{13 * 60, 15 * 60}};
    }
    if (rules.has(Rule::severalUnits)) customer.demand.set("kg", 10 * random.between(1, 15));
    if (rules.has(Rule::collections) && number % 8 == 0) customer.pickup.set("", random.between(1, 6));
    if (rules.has(Rule::skills) && number % 7 == 0) customer.needs = {"cold"};
    if (rules.has(Rule::goodsReady) && number % 9 == 0 && customer.latest > 12 * 60) customer.ready = 8 * 60;
    if (rules.has(Rule::pairs) && number % 20 == 2) {
        customer.pickupFrom = std::to_string(number - 1);
        customer.earliest = 12 * 60;
        customer.latest = kEnd;
    }
    return customer;
}

Vehicle townVan(int number, RuleSet rules) {
    Vehicle van{.label = {std::to_string(number), ""}, .end = kEnd, .overtimePenalty = 2};
    van.capacity.set("", rules.has(Rule::reloads) ? 65 : 110);
    if (rules.has(Rule::severalUnits)) van.capacity.set("kg", rules.has(Rule::reloads) ? 1000 : 1700);
    if (rules.has(Rule::reloads)) van.reload = Duration::plain(20);
    if (rules.has(Rule::skills) && number % 2 == 1) van.skills = {"cold"};
    if (rules.has(Rule::severalDepots) && number % 3 == 0) van.from = "north";
    if (rules.has(Rule::chosenDeparture)) van.latestStart = 11 * 60;
    if (rules.has(Rule::dutyLimit)) van.maxDuty = 510;
    if (rules.has(Rule::dutyCost)) van.dutyCost = 0.5;
    if (rules.has(Rule::kmCost)) van.kmCost = 0.4;
    if (rules.has(Rule::ownTravelCost) && number % 2 == 1) van.travelCost = 0.8;
    if (rules.has(Rule::breaks)) van.rest = {11 * 60, 13 * 60, 30};
    return van;
}

}  // namespace

Project townDay(int stops, RuleSet rules, std::uint64_t seed) {
    Random random(seed);
    Deliveries data{.depot = {.label = {"yard", ""}, .x = 12, .y = 10}, .start = kStart, .vehicles = {}};
    for (int number = 1; number <= stops; ++number) data.customers.push_back(townCustomer(number, rules, random));
    for (int number = 1; number <= 1 + stops / kStopsPerVan; ++number) data.vehicles.push_back(townVan(number, rules));
    data.rules.travelCost = 1;
    if (rules.has(Rule::severalDepots)) data.depots = {{.label = {"north", ""}, .x = 18, .y = 21}};
    if (rules.has(Rule::optionalStops)) data.rules.skipPenalty = 120;
    if (rules.has(Rule::evenDays)) data.rules.longestDutyCost = 1;
    if (rules.has(Rule::rushHours)) {
        data.travel.byHour.assign(24, 1);
        for (const int hour : {7, 8, 15, 16}) data.travel.byHour[hour] = 1.6;
        for (const int hour : {9, 14}) data.travel.byHour[hour] = 1.2;
    }
    return {.data = std::move(data),
            .uncertainty = {.travelCv = 0.25, .serviceCv = 0.35, .sharedCv = 0.15, .shape = Shape::lognormal}};
}

}  // namespace steadyplan
