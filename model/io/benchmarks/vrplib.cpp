#include "model/io/benchmarks/vrplib.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/layouts.h"

namespace steadyplan {
namespace {

using Values = std::span<const double>;

/// Several amounts in a row are several units.
Load loadOf(Values amounts, bool isRoom) {
    if (amounts.size() == 1) return isRoom ? Load::room(amounts[0]) : Load::goods(amounts[0]);
    Load load;
    for (int unit = 0; unit < sizeOf(amounts); ++unit) load.set("unit " + std::to_string(unit + 1), amounts[unit]);
    return load;
}

/// All nodes as customers, the depots among them.
class Nodes {
public:
    Nodes(const TsplibSections& file, const std::vector<Place>& places) : file_(file) {
        const Duration service = Duration::plain(file.amount("SERVICE_TIME").value_or(0));
        for (const Place& place : places) {
            indexOf_[place.label.id] = sizeOf(nodes_);
            nodes_.push_back({.place = place, .service = service});
        }
        fillLoads(file.has("DEMAND_SECTION") ? "DEMAND_SECTION" : "LINEHAUL_SECTION", &Customer::demand);
        fillLoads("BACKHAUL_SECTION", &Customer::pickup);
        fill("SERVICE_TIME_SECTION", 1, [](Customer& node, Values values) { node.service.nominal = values[0]; });
        fill("RELEASE_TIME_SECTION", 1, [](Customer& node, Values values) { node.ready = values[0]; });
        fill("TIME_WINDOW_SECTION", 2, [](Customer& node, Values values) {
            node.earliest = values[0];
            node.latest = values[1];
        });
        // To PyVRP, a client without a prize must be served.
        fill("PRIZE_SECTION", 1, [](Customer& node, Values values) {
            if (values[0] != 0) node.skipPenalty = values[0];
        });
        fill(kPairs, 6, [this](Customer& node, Values values) { readPickupAndDelivery(node, values); });
        for (const double number : file.has("DEPOT_SECTION") ? file.list("DEPOT_SECTION") : std::vector<double>())
            depots_.push_back(find("DEPOT_SECTION", number));
        if (file.has("DEPOT_SECTION") && depots_.empty()) throw InputError(phrase("DEPOT_SECTION: a depot is needed"));
        if (depots_.empty()) depots_.push_back(0);
    }

    /// How many amounts a load has; 0 if there are no loads.
    int units() const { return units_; }
    const Customer& mainDepot() const { return nodes_[depots_.front()]; }
    const Customer& node(const std::string& section, double number) const { return nodes_[find(section, number)]; }

    const Customer& depot(const std::string& section, double number) const {
        if (std::ranges::count(depots_, find(section, number)) == 0)
            throw InputError(phrase("%1: node %2 is not a depot", section, number));
        return node(section, number);
    }

    Deliveries asDeliveries() const {
        Deliveries data{.depot = mainDepot().place, .start = mainDepot().earliest.value_or(0)};
        for (const int index : std::span(depots_).subspan(1)) data.depots.push_back(nodes_[index].place);
        for (int index = 0; index < sizeOf(nodes_); ++index) {
            if (std::ranges::count(depots_, index) == 0) data.customers.push_back(nodes_[index]);
        }
        return data;
    }

private:
    static constexpr auto kPairs = "PICKUP_AND_DELIVERY_SECTION";

    int find(const std::string& section, double number) const {
        const auto found = indexOf_.find(formatExactly(number));
        if (found == indexOf_.end()) throw InputError(phrase("%1: there is no node %2", section, number));
        return found->second;
    }

    void fill(const std::string& section, int width, const std::function<void(Customer&, Values)>& set) {
        if (!file_.has(section)) return;
        const Grid<double> rows = file_.nodeRows(section, width);
        std::vector<bool> seen(nodes_.size());
        for (int row = 0; row < rows.rows(); ++row) {
            const int node = find(section, rows[row][0]);
            if (seen[node]) throw InputError(phrase("%1: node %2 is given twice", section, rows[row][0]));
            seen[node] = true;
            set(nodes_[node], Values(rows[row] + 1, width));
        }
    }

    void fillLoads(const std::string& section, Load Customer::* load) {
        if (!file_.has(section)) return;
        if (units_ == 0) units_ = file_.widthOf(section);
        fill(section, units_, [&](Customer& node, Values values) { node.*load = loadOf(values, false); });
    }

    /// An amount, a window and a service, and then the nodes at which its goods are picked up and delivered. Where
    /// every stop both takes and gives goods, LKH has those two amounts in place of the nodes.
    void readPickupAndDelivery(Customer& own, Values values) {
        units_ = 1;
        own.earliest = values[1];
        own.latest = values[2];
        own.service.nominal = values[3];
        if (const std::string type = file_.word("TYPE"); type.starts_with("VRPSPD") || type.starts_with("VRPMPD")) {
            own.pickup = Load::goods(values[4]);
            own.demand = Load::goods(values[5]);
        } else if (values[4] == 0 && values[5] != 0) {
            Customer& receiver = nodes_[find(kPairs, values[5])];
            if (!receiver.pickupFrom.empty()) throw InputError(phrase("%1: node %2 is given twice", kPairs, values[5]));
            receiver.pickupFrom = own.place.label.id;
            receiver.demand = Load::goods(values[0]);
            own.demand = {};
        }
    }

    const TsplibSections& file_;
    std::vector<Customer> nodes_;
    std::vector<int> depots_;
    std::map<std::string, int> indexOf_;
    int units_ = 0;
};

int fleetSize(const TsplibSections& file, int customers) {
    // VRPLIB leaves the number out where the fleet is unlimited.
    const double unstated = file.has("CAPACITY_SECTION") ? sizeOf(file.rowsOf("CAPACITY_SECTION"))
                            : file.amount("CAPACITY")    ? std::clamp(customers, 1, limits::kResources)
                                                         : 1;
    const double vehicles = file.amount("VEHICLES").value_or(unstated);
    if (vehicles < 1 || vehicles > limits::kResources || vehicles != std::trunc(vehicles)) {
        throw InputError(
            phrase("VEHICLES: %1 is not a whole number from 1 to the limit of %2", vehicles, limits::kResources));
    }
    return static_cast<int>(vehicles);
}

class FleetReader {
public:
    FleetReader(const TsplibSections& file, const Nodes& nodes, Deliveries& data)
        : file_(file), nodes_(nodes), data_(data) {}

    void read() {
        for (Vehicle& vehicle : data_.vehicles) vehicle.end = nodes_.mainDepot().latest;
        fill("CAPACITY", std::max(1, nodes_.units()),
             [](Vehicle& vehicle, Values values) { vehicle.capacity = loadOf(values, true); });
        fill("VEHICLES_FIXED_COST", 1, [](Vehicle& vehicle, Values values) { vehicle.fixedCost = values[0]; });
        // Distances are times here.
        fill("VEHICLES_UNIT_DISTANCE_COST", 1, [](Vehicle& vehicle, Values values) { vehicle.travelCost = values[0]; });
        fill("VEHICLES_DEPOT", 1, [this](Vehicle& vehicle, Values values) {
            const Customer& home = nodes_.depot("VEHICLES_DEPOT_SECTION", values[0]);
            vehicle.from = home.place.label.id;
            vehicle.end = home.latest;
            if (home.earliest.value_or(0) != data_.start) vehicle.start = home.earliest;
        });
        readAllowedClients();
        readReloads();
        readLimits();
    }

private:
    static constexpr int kAnyWidth = -1;

    /// From "NAME : value" for all vehicles, or from NAME_SECTION with a row for each.
    void fill(const std::string& name, int width, const std::function<void(Vehicle&, Values)>& set) {
        const std::string section = name + "_SECTION";
        const auto give = [&](const std::string& source, Vehicle& vehicle, Values values) {
            if (width != kAnyWidth && sizeOf(values) != width)
                throw InputError(
                    phrase("%1: vehicle %2 needs %3 numbers, not %4", source, vehicle.label.id, width, values.size()));
            set(vehicle, values);
        };
        if (const std::optional<double> common = file_.amount(name); common && !file_.has(section)) {
            for (Vehicle& vehicle : data_.vehicles) give(name, vehicle, Values(&*common, 1));
        }
        if (!file_.has(section)) return;
        const std::vector<std::vector<double>> rows = file_.rowsOf(section);
        if (rows.size() != data_.vehicles.size())
            throw InputError(phrase("%1 has %2 rows for %3 vehicles", section, rows.size(), data_.vehicles.size()));
        std::vector<bool> seen(rows.size());
        for (const std::vector<double>& row : rows) {
            if (row[0] < 1 || row[0] > sizeOf(rows) || row[0] != std::trunc(row[0]))
                throw InputError(phrase("%1: there is no vehicle %2", section, row[0]));
            const int index = static_cast<int>(row[0]) - 1;
            if (seen[index]) throw InputError(phrase("%1: vehicle %2 is given twice", section, row[0]));
            seen[index] = true;
            give(section, data_.vehicles[index], Values(row).subspan(1));
        }
    }

    /// Each client needs a skill of its own, which the vehicles that may call there have.
    void readAllowedClients() {
        bool restricted = false;
        fill("VEHICLES_ALLOWED_CLIENTS", kAnyWidth, [&](Vehicle& vehicle, Values clients) {
            restricted = true;
            for (const double client : clients)
                vehicle.skills.push_back("at " +
                                         nodes_.node("VEHICLES_ALLOWED_CLIENTS_SECTION", client).place.label.id);
        });
        for (Customer& customer : data_.customers) {
            if (restricted) customer.needs = {"at " + customer.place.label.id};
        }
    }

    void readReloads() {
        fill("VEHICLES_RELOAD_DEPOT", kAnyWidth, [this](Vehicle& vehicle, Values depots) {
            for (const double number : depots) {
                const std::string& id = nodes_.depot("VEHICLES_RELOAD_DEPOT_SECTION", number).place.label.id;
                if (id != (vehicle.from.empty() ? data_.depot.label.id : vehicle.from))
                    throw InputError(
                        phrase("VEHICLES_RELOAD_DEPOT_SECTION: vehicle %1 cannot reload at %2, as a "
                               "vehicle reloads only where it starts",
                               vehicle.label.id, id));
                vehicle.reload = Duration::plain(0);
            }
        });
        fill("VEHICLES_MAX_RELOADS", 1, [this](Vehicle& vehicle, Values most) {
            if (most[0] == 0) vehicle.reload.reset();
            if (vehicle.reload && most[0] < sizeOf(data_.customers) - 1)
                throw InputError(phrase("VEHICLES_MAX_RELOADS: the number of reloads cannot be limited"));
        });
    }

    void readLimits() {
        double lastRelease = data_.start;
        for (const Customer& customer : data_.customers)
            lastRelease = std::max(lastRelease, customer.ready.value_or(0));
        fill("VEHICLES_MAX_DURATION", 1, [&](Vehicle& vehicle, Values most) {
            vehicle.maxDuty = most[0];
            if (vehicle.end || lastRelease > data_.start) vehicle.latestStart = vehicle.end.value_or(lastRelease);
        });
        const bool onlyDrives = std::ranges::all_of(data_.customers, [](const Customer& customer) {
            return customer.service.nominal == 0 && customer.earliest.value_or(0) == 0 && !customer.ready;
        });
        fill("VEHICLES_MAX_DISTANCE", 1, [&](Vehicle& vehicle, Values most) {
            if (!onlyDrives)
                throw InputError(
                    phrase("VEHICLES_MAX_DISTANCE: a route's distance can be limited only where there is "
                           "no service and no waiting"));
            vehicle.maxDuty = std::min(vehicle.maxDuty.value_or(most[0]), most[0]);
        });
        // CVRPLIB's limit on a route counts its services too.
        const std::optional<double> length = file_.amount("DISTANCE");
        for (Vehicle& vehicle : data_.vehicles) {
            if (!length || (vehicle.end && *length >= *vehicle.end - vehicle.start.value_or(data_.start))) continue;
            if (vehicle.end) throw InputError(phrase("DISTANCE: a route's length cannot be limited beside windows"));
            vehicle.end = length;
        }
    }

    const TsplibSections& file_;
    const Nodes& nodes_;
    Deliveries& data_;
};

}  // namespace

bool describesFleet(const TsplibSections& file) {
    return std::ranges::any_of(std::array{"DEMAND_SECTION", "LINEHAUL_SECTION", "BACKHAUL_SECTION",
                                          "TIME_WINDOW_SECTION", "PICKUP_AND_DELIVERY_SECTION", "PRIZE_SECTION"},
                               [&](const char* section) { return file.has(section); });
}

Deliveries readVrplib(const TsplibSections& file, const std::vector<Place>& nodes) {
    const Nodes sections(file, nodes);
    Deliveries data = sections.asDeliveries();
    makeRoutingBenchmark(data, fleetSize(file, sizeOf(data.customers)), {});
    data.rules.returnToDepot = file.word("TYPE") != "OVRP";
    FleetReader(file, sections, data).read();
    return data;
}

}  // namespace steadyplan
