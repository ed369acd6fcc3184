#include "model/roads/road_tags.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "model/common/notation.h"

namespace steadyplan {
namespace {

constexpr int kTownLimit = 60;
constexpr double kShareOfTownLimit = 0.8;
constexpr double kShareOfOpenLimit = 0.9;
constexpr double kFastestSlipRoad = 45;

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

bool listHas(std::string_view list, std::initializer_list<std::string_view> words) {
    for (std::size_t from = 0, to = 0; from < list.size(); from = to + 1) {
        to = std::min(list.find(';', from), list.size());
        if (isOneOf(trimmed(list.substr(from, to - from)), words)) return true;
    }
    return false;
}

/// The most specific tag decides. Nothing if there is none.
std::optional<bool> accessOf(const Tags& tags, const std::string& suffix = "") {
    for (const std::string mode : {"goods", "motorcar", "motor_vehicle", "vehicle", "access"}) {
        const std::string_view value = tags((mode + suffix).c_str());
        if (!value.empty() && value != "unknown")
            return listHas(value, {"yes", "permissive", "designated", "destination", "delivery", "customers",
                                   "official", "discouraged"});
    }
    return std::nullopt;
}

std::array<bool, 2> directionsOf(const Tags& tags) {
    std::string_view oneway;
    for (const char* key : {"oneway:motorcar", "oneway:motor_vehicle", "oneway"})
        oneway = oneway.empty() ? tags(key) : oneway;
    if (isOneOf(oneway, {"-1", "reverse"})) return {false, true};
    // Its direction depends on the hour.
    if (oneway == "reversible") return {false, false};
    const bool implied = oneway.empty() && (isOneOf(tags("junction"), {"roundabout", "circular"}) ||
                                            isOneOf(tags("highway"), {"motorway", "motorway_link"}));
    return {true, !implied && !isOneOf(oneway, {"yes", "true", "1"})};
}

}  // namespace

std::optional<RoadRules> roadRulesOf(const Tags& tags) {
    std::string_view highway = tags("highway");
    RoadRules road{.link = highway.ends_with("_link")};
    if (road.link) highway.remove_suffix(5);
    if (highway == "road") highway = "unclassified";
    const auto* known = std::ranges::find(kStandardSpeeds, highway, &StandardSpeed::key);
    if (known >= kStandardSpeeds.end() - 1 || tags("area") == "yes") return std::nullopt;
    road.type = static_cast<RoadClass>(known - kStandardSpeeds.begin());
    road.tunnel = tags("tunnel") == "yes";
    road.open = directionsOf(tags);
    const bool admits = accessOf(tags).value_or(tags("service") != "emergency_access");
    for (const int direction : {0, 1}) {
        const std::string suffix = direction == 0 ? ":forward" : ":backward";
        road.open[direction] = road.open[direction] && accessOf(tags, suffix).value_or(admits);
        const int own = parseMaxSpeed(tags(("maxspeed" + suffix).c_str()));
        road.limit[direction] = static_cast<std::uint8_t>(own > 0 ? own : parseMaxSpeed(tags("maxspeed")));
    }
    return road;
}

bool blocksTheWay(const Tags& tags) {
    if (tags("barrier").empty()) return false;
    const bool solid =
        isOneOf(tags("barrier"), {"bollard", "block", "jersey_barrier", "cycle_barrier", "bus_trap", "stile",
                                  "turnstile", "kissing_gate", "wall", "fence", "debris", "log"});
    return !accessOf(tags).value_or(!solid);
}

std::string_view restrictionOf(const Tags& tags) {
    if (!tags("type").starts_with("restriction") ||
        listHas(tags("except"), {"motorcar", "motor_vehicle", "goods", "delivery"}))
        return {};
    for (const char* key : {"restriction:motorcar", "restriction:motor_vehicle"}) {
        if (!tags(key).empty()) return tags(key);
    }
    return isOneOf(tags("type"), {"restriction", "restriction:motorcar"}) ? tags("restriction") : "";
}

int parseMaxSpeed(std::string_view text) {
    constexpr double kMile = 1.609344;
    constexpr double kKnot = 1.852;
    constexpr int kHighest = 250;
    text = trimmed(text.substr(0, text.find(';')));
    if (text == "none" || text.ends_with(":motorway")) return 130;
    if (text == "walk" || text.ends_with(":walk")) return 6;
    if (text.ends_with(":living_street")) return 20;
    if (text.ends_with(":urban")) return 50;
    if (text.ends_with(":rural") || text.ends_with(":trunk") || text.ends_with(":nsl_single")) return 90;
    if (const std::size_t zone = text.find("zone"); zone != std::string_view::npos)
        text = text.substr(std::min(text.find_first_of("0123456789", zone), text.size()));
    double number = 0;
    const std::string_view unit =
        trimmed({std::from_chars(text.data(), text.data() + text.size(), number).ptr, text.data() + text.size()});
    const double factor = unit == "mph"                               ? kMile
                          : unit == "knots"                           ? kKnot
                          : isOneOf(unit, {"", "km/h", "kmh", "kph"}) ? 1
                                                                      : 0;
    return number > 0 && number < 1000 ? std::min(static_cast<int>(std::lround(number * factor)), kHighest) : 0;
}

double speedOf(const RoadRules& road, int direction, const std::map<std::string, double>& speeds) {
    const auto chosen = [&](const StandardSpeed& standard) {
        const auto own = speeds.find(standard.key);
        return own == speeds.end() ? standard.kmh : own->second;
    };
    double speed = chosen(kStandardSpeeds[static_cast<int>(road.type)]);
    const int limit = road.limit[direction];
    if (limit > kTownLimit && road.type > RoadClass::motorway && road.type < RoadClass::residential)
        speed = std::max(speed, chosen(kStandardSpeeds.back()));
    if (limit > 0) speed = std::min(speed, limit * (limit > kTownLimit ? kShareOfOpenLimit : kShareOfTownLimit));
    return road.link ? std::min(speed, kFastestSlipRoad) : speed;
}

}  // namespace steadyplan
