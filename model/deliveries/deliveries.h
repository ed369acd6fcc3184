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
    std::optional<double> earliest, latest;  ///< the first window
    std::vector<Window> laterWindows;        ///< ascending and apart
    Duration service;
    double earlyPenalty = 1;
    double latePenalty = 1;
    Load demand;
    Load pickup;             ///< loaded here, and on board to the end of the trip
    std::string pickupFrom;  ///< the id of the customer at whom `demand` is loaded; empty for the depot
    std::vector<std::string> needs;
    std::optional<double> ready;        ///< the trip that serves it cannot be loaded before this
    std::optional<double> skipPenalty;  ///< the rules' if not set

    bool operator==(const Customer&) const = default;
};

/// It begins between two clock times. In a valid project all three parts are set, or none.
struct Break {
    std::optional<double> earliest, latest, minutes;
    Extras extras;

    bool isSet() const { return earliest || latest || minutes; }
    bool operator==(const Break&) const = default;
};

struct Vehicle {
    Label label;
    Load capacity;  ///< a unit that it does not list is unlimited
    std::optional<double> start, end;
    double overtimePenalty = 1;
    double fixedCost = 0;
    std::vector<std::string> first;  ///< ids of customers, and between them that of `from` for a reload
    std::vector<std::string> skills;
    std::string from, to;  ///< ids of depots; if empty, the main one and `from`
    std::optional<Duration> reload;
    std::optional<double> latestStart;
    std::optional<double> maxDuty;  ///< minutes from leaving to the end of the route
    double dutyCost = 0;            ///< for each minute on duty
    double kmCost = 0;
    std::optional<double> travelCost;  ///< the rules' if not set
    Break rest;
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
    double travelCost = 0;              ///< for each minute driven
    std::optional<double> skipPenalty;  ///< without one, here or its own, a stop must be served
    double longestDutyCost = 0;         ///< for each minute of the longest duty
    Extras extras;

    bool operator==(const DeliveryRules&) const = default;
};

struct Deliveries {
    Place depot;
    std::vector<Place> depots;  ///< further ones: other yards, drivers' homes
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

/// Notes as faults what is valid, but probably not what was meant.
void findDoubts(const Deliveries& deliveries, Validator& check);

}  // namespace steadyplan
