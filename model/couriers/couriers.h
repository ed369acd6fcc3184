#pragma once

#include <string>
#include <vector>

#include "model/common/schedule.h"

// A couriers project as the user edits it.
namespace steadyplan {

class Validator;

struct Office {
    Place place;
    Duration service;

    bool operator==(const Office&) const = default;
};

struct Firm {
    std::string name;
    Office headOffice;
    std::vector<Office> branches;
    Extras extras;

    bool operator==(const Firm&) const = default;
};

struct Courier {
    Label label;
    std::vector<std::string> first;
    Extras extras;

    bool operator==(const Courier&) const = default;
};

/// Where a courier waits while a branch's head office has yet to be served.
enum class HeadOfficeWait { beforeLeaving, atBranch };

struct CourierRules {
    HeadOfficeWait wait = HeadOfficeWait::beforeLeaving;
    Extras extras;

    bool operator==(const CourierRules&) const = default;
};

struct Couriers {
    Place depot;
    double start = 0;  ///< only sets the clock shown
    std::vector<Courier> couriers{Courier{.label = {"1", ""}}};
    std::vector<Firm> firms;
    CourierRules rules;
    Travel travel;

    bool operator==(const Couriers&) const = default;
};

/// As Roster::locations.
std::vector<Location> locationsOf(const Couriers& couriers);

void validate(const Couriers& couriers, Validator& check);

}  // namespace steadyplan
