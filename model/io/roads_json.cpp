#include "model/io/roads_json.h"

#include <algorithm>
#include <cmath>

#include "model/common/scenario.h"
#include "model/roads/road_times.h"

namespace steadyplan {
namespace {

std::map<std::string, double> readSpeeds(JsonFields& fields, const char* key) {
    std::map<std::string, double> speeds;
    const Json* object = fields.find(key);
    if (object == nullptr) return speeds;
    if (!object->is_object() || !std::ranges::all_of(*object, &Json::is_number)) {
        fields.notes().expected(fields.pathOf(key), phrase("km/h by class of road"), *object);
        return speeds;
    }
    return object->get<std::map<std::string, double>>();
}

/// Latitudes and longitudes in turn.
std::vector<LatLon> readPoints(const Json& list, const std::string& path, std::size_t fewest, JsonNotes& notes) {
    const auto isDegrees = [](const Json& value) { return value.is_number() && std::abs(value.get<double>()) <= 360; };
    std::vector<LatLon> points;
    if (!list.is_array() || list.size() % 2 != 0 || list.size() < 2 * fewest || !std::ranges::all_of(list, isDegrees)) {
        notes.expected(path, phrase("latitudes and longitudes in turn"), list);
        return std::vector<LatLon>(fewest);
    }
    for (std::size_t index = 0; index < list.size(); index += 2)
        points.push_back({list[index].get<double>(), list[index + 1].get<double>()});
    return points;
}

void append(Json& list, std::span<const LatLon> points) {
    for (const LatLon point : points) list.insert(list.end(), {point.lat, point.lon});
}

/// Ties stored lengths to the places and times that they were worked out with. Version 1 of the program keeps the
/// lengths, as fields that it does not know, when it changes the rest.
std::string stampOf(const Travel& travel) {
    std::uint64_t state = 0;
    const auto add = [&](double value) {
        state = scramble(state + static_cast<std::uint64_t>(std::llround(std::clamp(value, -1e9, 1e9) * 1e7)) + 1);
    };
    for (const LatLon place : travel.routed) {
        add(place.lat);
        add(place.lon);
    }
    if (travel.matrix) std::ranges::for_each(travel.matrix->cells(), add);
    return "#" + std::to_string(state);
}

}  // namespace

void readRoadFields(JsonFields& fields, Travel& travel) {
    fields.read("roads", travel.roads);
    travel.roadSpeeds = readSpeeds(fields, "speeds");
    if (const Json* routed = fields.find("routed"))
        travel.routed = readPoints(*routed, fields.pathOf("routed"), 0, fields.notes());
    if (const Json* lines = fields.findArray("paths")) {
        RoadPaths paths;
        for (const Json& line : *lines) {
            const std::vector<LatLon> points = readPoints(line, fields.pathOf("paths"), 2, fields.notes());
            paths[{points.front(), points.back()}] = {points.begin() + 1, points.end() - 1};
        }
        travel.paths = std::make_shared<const RoadPaths>(std::move(paths));
    }
    std::string stamp;
    fields.read("km_for", stamp);
    if (!stamp.empty() && (travel.roads.empty() || stamp != stampOf(travel))) {
        fields.find("km");
        travel.km = nullptr;
    }
    if (readSpeeds(fields, "routed_speeds") != travel.roadSpeeds && !travel.routed.empty()) forgetRoadTimes(travel);
}

void writeRoadFields(Json& object, const Travel& travel) {
    if (!travel.roads.empty()) object["roads"] = travel.roads;
    if (!travel.roadSpeeds.empty()) object["speeds"] = travel.roadSpeeds;
    if (!travel.roadSpeeds.empty() && !travel.routed.empty()) object["routed_speeds"] = travel.roadSpeeds;
    if (!travel.routed.empty()) append(object["routed"] = Json::array(), travel.routed);
    if (!travel.roads.empty() && travel.km) object["km_for"] = stampOf(travel);
    if (!travel.paths) return;
    object["paths"] = Json::array();
    for (const auto& [ends, points] : *travel.paths) {
        Json& line = object["paths"].emplace_back(Json::array());
        append(line, {&ends.first, 1});
        append(line, points);
        append(line, {&ends.second, 1});
    }
}

}  // namespace steadyplan
