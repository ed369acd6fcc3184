#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

// What OpenStreetMap's tags mean for a van. docs/streets.md lists what is not honoured.
namespace steadyplan {

enum class RoadClass : std::uint8_t {
    motorway,
    trunk,
    primary,
    secondary,
    tertiary,
    unclassified,
    residential,
    livingStreet,
    service
};

struct StandardSpeed {
    const char* key;
    double kmh;
};

/// By RoadClass: what a van averages with junctions and traffic. The last is for any road with a limit above 60.
constexpr std::array<StandardSpeed, 10> kStandardSpeeds{{{"motorway", 100},
                                                         {"trunk", 65},
                                                         {"primary", 38},
                                                         {"secondary", 34},
                                                         {"tertiary", 30},
                                                         {"unclassified", 27},
                                                         {"residential", 22},
                                                         {"living_street", 10},
                                                         {"service", 12},
                                                         {"open_road", 72}}};

struct RoadRules {
    RoadClass type = RoadClass::residential;
    bool link = false;  ///< a slip road
    bool tunnel = false;
    bool bridge = false;
    bool noStopping = false;  ///< a motorway, an expressway or a ferry
    bool ferry = false;
    float ferryKmh = 0;                    ///< from its duration; 0 if not known
    std::array<bool, 2> open{true, true};  ///< along the way's nodes, and against them
    std::array<std::uint8_t, 2> limit{};   ///< km/h; 0 if not known
};

/// Gives a tag's value, or an empty one.
using Tags = std::function<std::string_view(const char* key)>;

/// Nothing for a way that is no road for cars. A road that is closed to them is open in neither direction.
std::optional<RoadRules> roadRulesOf(const Tags& tags);

/// Whether a node's barrier keeps a van out.
bool blocksTheWay(const Tags& tags);

/// For a relation: the kind of turn restriction that binds a van, such as "no_left_turn"; empty if none does.
std::string_view restrictionOf(const Tags& tags);

/// In km/h, from "50", "30 mph", "walk" or "PL:urban"; 0 if it cannot be told.
int parseMaxSpeed(std::string_view text);

/// A ferry's minutes, from "20", "00:20", "1:05:00" or "PT20M"; 0 if they cannot be told.
double parseCrossingTime(std::string_view text);

/// `speeds` has the km/h that differ from kStandardSpeeds. The result is always below a known limit.
double speedOf(const RoadRules& road, int direction, const std::map<std::string, double>& speeds);

}  // namespace steadyplan
