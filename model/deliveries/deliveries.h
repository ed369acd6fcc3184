#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/common/schedule.h"

// A deliveries project as the user edits it. Clock times are minutes after the first midnight.
namespace steadyplan {

class Validator;

struct Customer {
    Place place;
    std::optional<double> earliest, latest;
    Duration service;
    double earlyPenalty = 1;
    double latePenalty = 1;
    double demand = 0;

    bool operator==(const Customer&) const = default;
};

struct Vehicle {
    Label label;
    std::optional<double> capacity, start, end;
    double overtimePenalty = 1;
    double fixedCost = 0;
    std::vector<std::string> first;
    Extras extras;

    bool operator==(const Vehicle&) const = default;
};

enum class Penalty { perMinute, perMiss, hard };

enum class Deadline { arrival, finish };

struct DeliveryRules {
    Penalty penalty = Penalty::perMinute;
    bool waitIfEarly = true;
    Deadline deadlineOn = Deadline::arrival;
    bool returnToDepot = true;
    double travelCost = 0;  ///< for each minute driven
    Extras extras;

    bool operator==(const DeliveryRules&) const = default;
};

struct Deliveries {
    Place depot;
    double start = 0;
    std::vector<Customer> customers;
    std::vector<Vehicle> vehicles{Vehicle{.label = {"1", ""}}};
    DeliveryRules rules;
    Travel travel;

    bool operator==(const Deliveries&) const = default;
};

/// As Roster::locations.
std::vector<Location> locationsOf(const Deliveries& deliveries);

void validate(const Deliveries& deliveries, Validator& check);

}  // namespace steadyplan
