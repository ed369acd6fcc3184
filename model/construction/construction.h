#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/common/schedule.h"

// A construction project as the user edits it. Times are working days.
namespace steadyplan {

class Validator;

struct Brigade {
    Label label;
    double lagAfter = 0;  ///< before the next trade may enter the site
    Extras extras;

    bool operator==(const Brigade&) const = default;
};

struct Site {
    Label label;
    std::vector<std::optional<Duration>> durations;  ///< one for each brigade; empty where it skips the site
    Extras extras;

    bool operator==(const Site&) const = default;
};

enum class Flow { free, continuousBrigades, continuousSites };

struct ConstructionRules {
    Flow flow = Flow::free;
    Extras extras;

    bool operator==(const ConstructionRules&) const = default;
};

struct Construction {
    std::vector<Brigade> brigades;  ///< in technological order
    std::vector<Site> sites;
    ConstructionRules rules;
    std::vector<std::string> first;

    bool operator==(const Construction&) const = default;
};

/// As Roster::locations.
std::vector<Location> locationsOf(const Construction& construction);

void validate(const Construction& construction, Validator& check);

}  // namespace steadyplan
