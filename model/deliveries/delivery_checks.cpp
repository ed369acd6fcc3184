// The faults of a deliveries project that lie between fields or rows; each field's own range is in its table.

#include <unordered_map>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/common/travel_times.h"
#include "model/fields/field_checks.h"

namespace steadyplan {
namespace {

using Ids = std::unordered_set<std::string>;

std::string clockOf(double minutes) {
    return formatClock(minutes, true);
}

void validateWindows(const Customer& customer, const Spot& spot, Validator& check) {
    const auto checkOrder = [&](const Window& window, const std::string& key) {
        if (!window.earliest || !window.latest || *window.latest >= *window.earliest) return;
        check.fail(spot, key,
                   phrase("closes at %1, before it opens at %2", clockOf(*window.latest), clockOf(*window.earliest)));
    };
    Window before{customer.earliest, customer.latest};
    checkOrder(before, "latest");
    if (const int count = 1 + sizeOf(customer.laterWindows); count > limits::kWindows)
        return check.fail(spot, "windows", phrase("there are %1, and the limit is %2", count, limits::kWindows));
    for (int number = 1; const Window& window : customer.laterWindows) {
        const std::string opens = windowField(number, false).key;
        const std::string closes = windowField(number, true).key;
        check.amount(spot, opens, window.earliest);
        check.amount(spot, closes, window.latest);
        checkOrder(window, closes);
        if (!before.latest) {
            check.fail(spot, number == 1 ? "latest" : windowField(number - 1, true).key,
                       phrase("window %1 needs a closing time, or it overlaps the next", number));
        } else if (!window.earliest) {
            check.fail(spot, opens,
                       phrase("window %1 needs an opening time, or it overlaps the one before", number + 1));
        } else if (*window.earliest < *before.latest) {
            check.fail(spot, opens,
                       phrase("window %1 opens at %2, before window %3 closes at %4; windows go in order and must not "
                              "overlap",
                              number + 1, clockOf(*window.earliest), number, clockOf(*before.latest)));
        }
        before = window;
        ++number;
    }
}

void validatePairs(const Deliveries& data, const Ids& customerIds, Validator& check) {
    std::unordered_map<std::string, std::string> partnerOf;
    for (int row = 0; const Customer& customer : data.customers) {
        const std::string& id = customer.place.label.id;
        const std::string& source = customer.pickupFrom;
        const Spot spot = Spot::row("customers", row++, customer.place.label);
        if (source.empty()) continue;
        if (source == id) {
            check.fail(spot, "pickup_from", phrase("a stop cannot get its goods from itself"));
        } else if (!customerIds.contains(source)) {
            check.fail(spot, "pickup_from", phrase("no customer has the id \"%1\"", source));
        } else if (partnerOf.contains(source) || partnerOf.contains(id)) {
            const std::string& taken = partnerOf.contains(source) ? source : id;
            check.fail(spot, "pickup_from",
                       phrase("\"%1\" is already paired with \"%2\", and a stop can be in only one pair; give it a "
                              "second row at the same place",
                              taken, partnerOf.at(taken)));
        } else {
            partnerOf[id] = source;
            partnerOf[source] = id;
        }
    }
}

void validateUnits(const Deliveries& data, Validator& check) {
    Ids units;
    const auto count = [&](const Load& load, const char* list, int row, const Label& label, const char* key) {
        for (const Load::Amount& own : load.amounts()) {
            if (units.insert(own.unit).second && sizeOf(units) == limits::kUnits + 1)
                check.fail(Spot::row(list, row, label), key, phrase("more units than the limit of %1", limits::kUnits));
        }
    };
    for (int row = 0; const Vehicle& vehicle : data.vehicles)
        count(vehicle.capacity, "vehicles", row++, vehicle.label, "capacity");
    for (int row = 0; const Customer& customer : data.customers) {
        count(customer.demand, "customers", row, customer.place.label, "demand");
        count(customer.pickup, "customers", row++, customer.place.label, "pickup");
    }
}

/// Returns the ids of all depots. Only the main one may share its id with a customer, as version 1 allowed.
Ids validateDepots(const Deliveries& data, const Ids& customerIds, Validator& check) {
    check.count("depots", sizeOf(data.depots), 0, limits::kResources);
    Ids depotIds{data.depot.label.id};
    for (int row = 0; const Place& depot : data.depots) {
        const Spot spot = Spot::row("depots", row++, depot.label);
        check.id(spot, depot.label, depotIds);
        if (customerIds.contains(depot.label.id))
            check.fail(spot, "id", phrase("a customer has the id \"%1\" too", depot.label.id));
        checkRanges(depot, spot, check);
        check.place(spot, depot);
    }
    return depotIds;
}

void validateHours(const Vehicle& vehicle, double start, const Spot& spot, Validator& check) {
    if (vehicle.end && *vehicle.end < start) {
        check.fail(spot, "end",
                   phrase("the shift ends at %1, before it starts at %2", clockOf(*vehicle.end), clockOf(start)));
    }
    if (vehicle.latestStart && *vehicle.latestStart < start) {
        check.fail(spot, "latest_start",
                   phrase("%1 is before the shift starts at %2", clockOf(*vehicle.latestStart), clockOf(start)));
    }
    const Break& rest = vehicle.rest;
    if (!rest.isSet()) return;
    for (const FieldRow<Break>& part : fieldsOf<Break>()) {
        if (!part.isSet(rest))
            check.fail(spot, "break." + part.key, phrase("a break needs its earliest and latest start and its length"));
    }
    if (rest.earliest && rest.latest && *rest.latest < *rest.earliest) {
        check.fail(
            spot, "break.latest",
            phrase("the break must begin by %1, but not before %2", clockOf(*rest.latest), clockOf(*rest.earliest)));
    }
}

void validateRoute(const Vehicle& vehicle, const std::string& home, const Ids& customerIds, const Spot& spot,
                   Validator& check) {
    if (vehicle.reload && customerIds.contains(home)) {
        check.fail(spot, "reload",
                   phrase("its depot shares the id \"%1\" with a customer, so a plan could not tell a reload from a "
                          "visit",
                          home));
    }
    std::vector<std::string> stops;
    const std::vector<std::string>& first = vehicle.first;
    for (int index = 0; index < sizeOf(first); ++index) {
        if (first[index] != home || customerIds.contains(home)) {
            stops.push_back(first[index]);
        } else if (!vehicle.reload) {
            check.fail(spot, "first", phrase("\"%1\" is its depot, and the vehicle may not reload", home));
        } else if (index == 0 || index + 1 == sizeOf(first) || first[index - 1] == home) {
            check.fail(spot, "first", phrase("a reload at \"%1\" must lie between two stops", home));
        }
    }
    check.locks(spot, stops, customerIds);
}

void validateVehicles(const Deliveries& data, const Ids& customerIds, const Ids& depotIds, Validator& check) {
    Ids vehicleIds;
    for (int row = 0; const Vehicle& vehicle : data.vehicles) {
        const Spot spot = Spot::row("vehicles", row++, vehicle.label);
        check.id(spot, vehicle.label, vehicleIds);
        validateRoute(vehicle, vehicle.from.empty() ? data.depot.label.id : vehicle.from, customerIds, spot, check);
        checkRanges(vehicle, spot, check);
        validateHours(vehicle, vehicle.start.value_or(data.start), spot, check);
        for (const auto& [key, id] : {std::pair("from", vehicle.from), std::pair("to", vehicle.to)}) {
            if (!id.empty() && !depotIds.contains(id)) check.fail(spot, key, phrase("no depot has the id \"%1\"", id));
        }
    }
}

void validateKmCost(const Deliveries& data, Validator& check) {
    const auto paid = std::ranges::find_if(data.vehicles, [](const Vehicle& own) { return own.kmCost > 0; });
    if (paid == data.vehicles.end() || data.travel.km || Distances(data.travel, locationsOf(data)).known()) return;
    check.fail(Spot::row("vehicles", static_cast<int>(paid - data.vehicles.begin()), paid->label), "km_cost",
               phrase("no distances are known; give every place its coordinates, or a table of kilometres"));
}

}  // namespace

void validate(const Deliveries& deliveries, Validator& check) {
    check.travel(deliveries.travel, deliveries.depot);
    checkRanges(deliveries, {}, check);
    checkRanges(deliveries.rules, {"rules", ""}, check);
    check.count("customers", sizeOf(deliveries.customers), 0, limits::kStops);
    check.count("vehicles", sizeOf(deliveries.vehicles), 1, limits::kResources);
    Ids customerIds;
    for (int row = 0; const Customer& customer : deliveries.customers) {
        const Spot spot = Spot::row("customers", row++, customer.place.label);
        check.id(spot, customer.place.label, customerIds);
        checkRanges(customer, spot, check);
        check.place(spot, customer.place);
        validateWindows(customer, spot, check);
    }
    validatePairs(deliveries, customerIds, check);
    validateVehicles(deliveries, customerIds, validateDepots(deliveries, customerIds, check), check);
    validateUnits(deliveries, check);
    validateKmCost(deliveries, check);
}

}  // namespace steadyplan
