#include "model/roads/road_tags.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "model/common/notation.h"
#include "model/roads/timed_tags.h"

namespace steadyplan {
namespace {

constexpr int kTownLimit = 60;
constexpr double kShareOfTownLimit = 0.8;
constexpr double kShareOfOpenLimit = 0.9;
constexpr double kFastestSlipRoad = 45;
constexpr double kUsualFerryKmh = 10;
/// The kinds of vehicle that a van is, the most specific first.
constexpr std::array kModes{"goods", "motorcar", "motor_vehicle", "vehicle"};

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

std::string_view byDay(const Tags& tags, const std::string& key) {
    const std::string_view timed = valueByDay(tags((key + ":conditional").c_str()));
    return timed.empty() ? tags(key.c_str()) : timed;
}

/// The value of the most specific of `key`:goods, `key`:motorcar and so on.
std::string_view forVans(const Tags& tags, const std::string& key) {
    for (const char* mode : kModes) {
        if (const std::string_view value = byDay(tags, key + ":" + mode); !value.empty()) return value;
    }
    return {};
}

/// The most specific tag decides. Nothing if there is none.
std::optional<bool> accessOf(const Tags& tags, const std::string& suffix = "") {
    for (const std::string mode : {"goods", "motorcar", "motor_vehicle", "vehicle", "access"}) {
        const std::string_view value = byDay(tags, mode + suffix);
        if (!value.empty() && value != "unknown")
            return listHas(value, {"yes", "permissive", "designated", "destination", "delivery", "customers",
                                   "official", "discouraged"});
    }
    return std::nullopt;
}

bool isImpassable(const Tags& tags) {
    return isOneOf(tags("smoothness"), {"horrible", "very_horrible", "impassable"}) || tags("impassable") == "yes" ||
           tags("status") == "impassable";
}

/// Most ferries take only people, so one must say that it takes cars.
bool isCarFerry(const Tags& tags) {
    if (tags("route") != "ferry") return false;
    const bool says = std::ranges::any_of(kModes, [&](const char* mode) { return !tags(mode).empty(); }) ||
                      std::ranges::count(kStandardSpeeds, tags("ferry"), &StandardSpeed::key) > 0;
    return says && accessOf(tags).value_or(true);
}

std::array<bool, 2> directionsOf(const Tags& tags) {
    std::string_view oneway = forVans(tags, "oneway");
    if (oneway.empty()) oneway = byDay(tags, "oneway");
    if (isOneOf(oneway, {"-1", "reverse"})) return {false, true};
    // Its direction depends on the hour.
    if (oneway == "reversible") return {false, false};
    const bool implied = oneway.empty() && (isOneOf(tags("junction"), {"roundabout", "circular"}) ||
                                            isOneOf(tags("highway"), {"motorway", "motorway_link"}));
    return {true, !implied && !isOneOf(oneway, {"yes", "true", "1"})};
}

}  // namespace

std::optional<RoadRules> roadRulesOf(const Tags& tags) {
    if (isCarFerry(tags))
        return RoadRules{.type = RoadClass::service, .noStopping = true, .ferry = true, .open = directionsOf(tags)};
    std::string_view highway = tags("highway");
    RoadRules road{.link = highway.ends_with("_link")};
    if (road.link) highway.remove_suffix(5);
    if (highway == "road") highway = "unclassified";
    const auto* known = std::ranges::find(kStandardSpeeds, highway, &StandardSpeed::key);
    if (known >= kStandardSpeeds.end() - 1 || tags("area") == "yes") return std::nullopt;
    road.type = static_cast<RoadClass>(known - kStandardSpeeds.begin());
    road.tunnel = tags("tunnel") == "yes";
    road.bridge = !isOneOf(tags("bridge"), {"", "no"});
    road.noStopping = road.type == RoadClass::motorway || tags("motorroad") == "yes";
    if (isImpassable(tags)) {
        road.open = {false, false};
        return road;
    }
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
    if (byDay(tags, "locked") == "yes") return true;
    // OpenStreetMap takes a barrier to be closed unless its kind is known to let traffic through.
    const bool passable =
        isOneOf(tags("barrier"), {"gate", "lift_gate", "swing_gate", "sliding_gate", "sliding_beam", "bump_gate",
                                  "hampshire_gate", "toll_booth", "border_control", "checkpoint", "cattle_grid",
                                  "entrance", "sally_port", "arch", "coupure", "height_restrictor", "spikes", "no"}) ||
        (tags("barrier") == "kerb" && tags("kerb") != "raised");
    return !accessOf(tags).value_or(passable);
}

std::string_view restrictionOf(const Tags& tags) {
    if (!tags("type").starts_with("restriction") ||
        listHas(tags("except"), {"motorcar", "motor_vehicle", "goods", "delivery"}))
        return {};
    // The older way to give a restriction its hours.
    const auto range = [&](const char* from, const char* to, std::size_t length) {
        const std::string first(tags(from).substr(0, length));
        return first.empty() || tags(to).empty() ? first : first + "-" + std::string(tags(to).substr(0, length));
    };
    if (!holdsByDay(range("day_on", "day_off", 2) + " " + range("hour_on", "hour_off", 5))) return {};
    std::string_view kind = forVans(tags, "restriction");
    if (kind.empty() && isOneOf(tags("type"), {"restriction", "restriction:goods", "restriction:motorcar",
                                               "restriction:motor_vehicle", "restriction:vehicle"}))
        kind = byDay(tags, "restriction");
    return kind.ends_with("_on_red") ? "" : kind;
}

double parseCrossingTime(std::string_view text) {
    constexpr double kLongest = 7 * 24 * 60;
    double minutes = 0;
    double place = text.find(':') == std::string_view::npos ? 1 : 60;
    for (std::size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string_view::npos;) {
        double number = 0;
        at = std::from_chars(text.data() + at, text.data() + text.size(), number).ptr - text.data();
        const std::string_view unit = trimmed(text.substr(at)).substr(0, 1);
        minutes += number * (unit == "D" ? 24 * 60 : isOneOf(unit, {"H", "h"}) ? 60 : unit == "S" ? 1.0 / 60 : place);
        if (unit == ":") place /= 60;
        // Of several durations, or a range of them, the first.
        if (isOneOf(unit, {";", "-", ","})) break;
    }
    return minutes <= kLongest ? minutes : 0;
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
    if (road.ferry) return road.ferryKmh > 0 ? road.ferryKmh : kUsualFerryKmh;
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
