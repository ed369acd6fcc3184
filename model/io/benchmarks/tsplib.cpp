#include <algorithm>
#include <cmath>
#include <map>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/distances.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/benchmarks/tsplib_sections.h"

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

/// The nodes as customers, the depot among them.
class CustomerSections {
public:
    CustomerSections(const TsplibSections& file, const std::vector<Place>& places) : file_(file) {
        const Duration service = Duration::plain(file.amount("SERVICE_TIME").value_or(0));
        for (const Place& place : places) {
            indexOf_[place.label.id] = sizeOf(nodes_);
            nodes_.push_back({.place = place, .service = service});
        }
        fill("DEMAND_SECTION", 1, [](Customer& node, const double* values) { node.demand = Load::goods(values[0]); });
        fill("SERVICE_TIME_SECTION", 1, [](Customer& node, const double* values) { node.service.nominal = values[0]; });
        fill("TIME_WINDOW_SECTION", 2, [](Customer& node, const double* values) {
            node.earliest = values[0];
            node.latest = values[1];
        });
    }

    const std::vector<Customer>& nodes() const { return nodes_; }

    int depot() const {
        if (!file_.has("DEPOT_SECTION")) return 0;
        const std::vector<double> depots = file_.list("DEPOT_SECTION");
        if (depots.size() != 1) throw InputError(phrase("DEPOT_SECTION: one depot is needed, not %1", depots.size()));
        return find("DEPOT_SECTION", depots.front());
    }

private:
    int find(const std::string& section, double number) const {
        const auto found = indexOf_.find(formatExactly(number));
        if (found == indexOf_.end()) throw InputError(phrase("%1: there is no node %2", section, number));
        return found->second;
    }

    void fill(const std::string& section, int width, void (*set)(Customer&, const double*)) {
        if (!file_.has(section)) return;
        const Grid<double> rows = file_.nodeRows(section, width);
        std::vector<bool> seen(nodes_.size());
        for (int row = 0; row < rows.rows(); ++row) {
            const int node = find(section, rows[row][0]);
            if (seen[node]) throw InputError(phrase("%1: node %2 is given twice", section, rows[row][0]));
            seen[node] = true;
            set(nodes_[node], rows[row] + 1);
        }
    }

    const TsplibSections& file_;
    std::vector<Customer> nodes_;
    std::map<std::string, int> indexOf_;
};

int fleetSize(const TsplibSections& file) {
    // VRPLIB leaves the number out where the fleet is unlimited.
    const double unlimited = file.amount("CAPACITY") ? std::clamp(file.dimension() - 1, 1, limits::kResources) : 1;
    const double vehicles = file.amount("VEHICLES").value_or(unlimited);
    if (vehicles < 1 || vehicles > limits::kResources || vehicles != std::trunc(vehicles)) {
        throw InputError(
            phrase("VEHICLES: %1 is not a whole number from 1 to the limit of %2", vehicles, limits::kResources));
    }
    return static_cast<int>(vehicles);
}

Deliveries asDeliveries(const TsplibSections& file, Network network) {
    const CustomerSections sections(file, network.places);
    const int depotIndex = sections.depot();
    const Customer& depot = sections.nodes()[depotIndex];
    Deliveries data{.depot = depot.place, .start = depot.earliest.value_or(0), .customers = sections.nodes()};
    data.customers.erase(data.customers.begin() + depotIndex);
    data.travel = std::move(network.travel);
    const std::optional<double> end = depot.latest ? depot.latest : file.amount("DISTANCE");
    makeRoutingBenchmark(data, fleetSize(file), {.capacity = Load::room(file.amount("CAPACITY")), .end = end});
    return data;
}

}  // namespace

std::optional<Project> readTsplib(std::string_view text, const ImportOptions& options, Warnings& warnings) {
    if (!TsplibSections::recognises(text)) return std::nullopt;
    const TsplibSections file(text);
    const std::string type = file.word("TYPE");
    const std::vector<std::string> known{"TSP", "ATSP", "TSPTW", "CVRP", "ACVRP", "DCVRP", "VRP", "CVRPTW", "VRPTW"};
    if (!type.empty() && std::ranges::find(known, type) == known.end()) {
        throw InputError(phrase("TYPE: \"%1\" is not one of %2", type, formatList(known, known.size())));
    }
    if (file.has("FIXED_EDGES_SECTION")) warnings.push_back(phrase("FIXED_EDGES_SECTION is not used"));
    Network network = readNetwork(file, options.rounding);
    Project project{.name = file.text("NAME")};
    if (file.has("DEMAND_SECTION") || file.has("TIME_WINDOW_SECTION")) {
        project.data = asDeliveries(file, std::move(network));
    } else {
        project.data = asCouriers(std::move(network));
    }
    return project;
}

}  // namespace steadyplan
