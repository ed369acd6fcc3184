#include <algorithm>

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/distances.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/benchmarks/tsplib_sections.h"
#include "model/io/benchmarks/vrplib.h"

namespace steadyplan {
namespace {

struct Network {
    std::vector<Place> places;
    Travel travel;
};

Network readNetwork(const TsplibSections& file, Rounding rounding) {
    const std::string typeName = file.word("EDGE_WEIGHT_TYPE");
    const WeightType* type = findWeightType(typeName);
    if (type == nullptr && typeName != "EXPLICIT") {
        throw InputError(phrase("EDGE_WEIGHT_TYPE: \"%1\" is not a type whose distances TSPLIB defines", typeName));
    }
    const std::string section =
        type != nullptr || file.has("NODE_COORD_SECTION") ? "NODE_COORD_SECTION" : "DISPLAY_DATA_SECTION";
    const bool located = type != nullptr || file.has(section);
    const int dimensions = type != nullptr ? type->dimensions : file.word("NODE_COORD_TYPE") == "THREED_COORDS" ? 3 : 2;
    const Grid<double> rows = located ? file.nodeRows(section, dimensions) : Grid<double>();

    Network network;
    std::vector<std::string> ids;
    std::vector<Coordinates> points;
    for (int node = 0; node < file.dimension(); ++node) {
        ids.push_back(formatExactly(located ? rows[node][0] : node + 1));
        Place& place = network.places.emplace_back(Place{.label = {ids.back(), ""}});
        if (!located) continue;
        points.push_back({rows[node][1], rows[node][2], dimensions == 3 ? rows[node][3] : 0});
        if (typeName == "GEO") {
            place.lat = geoDegrees(rows[node][1]);
            place.lon = geoDegrees(rows[node][2]);
        } else {
            place.x = rows[node][1];
            place.y = rows[node][2];
        }
    }
    network.travel = type != nullptr ? travelBetween(std::move(ids), points, *type, rounding)
                                     : matrixTravel(std::move(ids), file.explicitWeights());
    return network;
}

Couriers asCouriers(Network network) {
    Couriers data{.depot = network.places.front(), .travel = std::move(network.travel)};
    for (const Place& place : std::span(network.places).subspan(1)) data.firms.push_back({.headOffice = {place}});
    return data;
}

void requireKnownType(const std::string& type) {
    const std::vector<std::string> known{"TSP",    "ATSP",     "TSPTW",    "CVRP",    "ACVRP",   "DCVRP",   "VRP",
                                         "CVRPTW", "VRPTW",    "OVRP",     "HFVRP",   "HFVRPTW", "MDVRP",   "MDVRPTW",
                                         "MTVRP",  "MTVRPTW",  "MTVRPTWR", "PCVRP",   "PCVRPTW", "SDVRPTW", "PDPTW",
                                         "VRPSPD", "VRPSPDTW", "VRPMPD",   "VRPMPDTW"};
    if (!type.empty() && std::ranges::find(known, type) == known.end()) {
        throw InputError(phrase("TYPE: \"%1\" is not one of %2", type, formatList(known, known.size())));
    }
}

/// Whether a key or a section only describes the instance, its drawing or its solution.
bool isRemark(const std::string& name) {
    constexpr std::array kBeginnings{
        "COMMENT",          "AUTHOR",      "SOURCE", "DATE",  "DESCRIPTION",  "LOCATION",        "LICEN",
        "VERSION",          "BEST",        "BKS",    "OPTIM", "DISPLAY_DATA", "NODE_COORD_TYPE", "EDGE_WEIGHT_FORMAT",
        "EDGE_WEIGHT_UNIT", "TOUR_SECTION"};
    return std::ranges::any_of(kBeginnings, [&](const char* beginning) { return name.starts_with(beginning); });
}

}  // namespace

std::optional<Project> readTsplib(std::string_view text, const ImportOptions& options, Warnings& warnings) {
    if (!TsplibSections::recognises(text)) return std::nullopt;
    const TsplibSections file(text);
    requireKnownType(file.word("TYPE"));
    Network network = readNetwork(file, options.rounding);
    Project project{.name = file.text("NAME")};
    const bool isFleet = describesFleet(file);
    if (isFleet) {
        Deliveries data = readVrplib(file, network.places);
        data.travel = std::move(network.travel);
        project.data = std::move(data);
    } else {
        project.data = asCouriers(std::move(network));
    }
    std::vector<std::string> unread = file.unread();
    std::erase_if(unread, isRemark);
    if (unread.empty()) return project;
    if (isFleet || std::ranges::any_of(unread, [](const std::string& name) { return name.starts_with("VEHICLES_"); }))
        throw InputError(phrase("%1: Steadyplan cannot honour this, and would solve another problem without it",
                                formatList(unread)));
    warnings.push_back(phrase("not used: %1", formatList(unread)));
    return project;
}

}  // namespace steadyplan
