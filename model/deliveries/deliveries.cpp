#include "model/deliveries/deliveries.h"

#include <unordered_map>

#include "model/common/limits.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/fields/field_checks.h"

namespace steadyplan {
namespace {

void validateCustomer(const Customer& customer, const Spot& spot, Validator& check) {
    checkRanges(customer, spot, check);
    check.place(spot, customer.place);
    if (customer.earliest && customer.latest && *customer.latest < *customer.earliest) {
        check.fail(spot, "latest",
                   phrase("closes at %1, before it opens at %2", formatClock(*customer.latest, true),
                          formatClock(*customer.earliest, true)));
    }
}

void validateVehicle(const Vehicle& vehicle, double projectStart, const Spot& spot, Validator& check) {
    checkRanges(vehicle, spot, check);
    const double start = vehicle.start.value_or(projectStart);
    if (vehicle.end && *vehicle.end < start) {
        check.fail(spot, "end",
                   phrase("the shift ends at %1, before it starts at %2", formatClock(*vehicle.end, true),
                          formatClock(start, true)));
    }
}

}  // namespace

std::vector<Location> locationsOf(const Deliveries& deliveries) {
    std::vector<Location> locations;
    std::unordered_map<std::string_view, int> customerNamed;
    for (const Customer& customer : deliveries.customers) {
        customerNamed.try_emplace(customer.place.label.id, sizeOf(locations));
        Location& location = locations.emplace_back(Location{customer.place, Role::customer});
        if (customer.earliest || customer.latest) location.windows.push_back({customer.earliest, customer.latest});
        location.windows.insert(location.windows.end(), customer.laterWindows.begin(), customer.laterWindows.end());
    }
    for (int second = 0; second < sizeOf(deliveries.customers); ++second) {
        const auto first = customerNamed.find(deliveries.customers[second].pickupFrom);
        if (first == customerNamed.end() || first->first.empty()) continue;
        locations[second].pickupFrom = first->second;
        locations[first->second].deliverTo = second;
    }
    for (const Place& depot : deliveries.depots) locations.push_back({depot, Role::depot});
    locations.push_back({deliveries.depot, Role::depot});
    return locations;
}

void validate(const Deliveries& deliveries, Validator& check) {
    check.travel(deliveries.travel, deliveries.depot);
    checkRanges(deliveries, {}, check);
    checkRanges(deliveries.rules, {"rules", ""}, check);
    check.count("customers", sizeOf(deliveries.customers), 0, limits::kStops);
    check.count("vehicles", sizeOf(deliveries.vehicles), 1, limits::kResources);
    std::unordered_set<std::string> customerIds;
    for (int row = 0; const Customer& customer : deliveries.customers) {
        const Spot spot = Spot::row("customers", row++, customer.place.label);
        check.id(spot, customer.place.label, customerIds);
        validateCustomer(customer, spot, check);
    }
    std::unordered_set<std::string> vehicleIds;
    for (int row = 0; const Vehicle& vehicle : deliveries.vehicles) {
        const Spot spot = Spot::row("vehicles", row++, vehicle.label);
        check.id(spot, vehicle.label, vehicleIds);
        check.locks(spot, vehicle.first, customerIds);
        validateVehicle(vehicle, deliveries.start, spot, check);
    }
}

void findDoubts(const Deliveries& deliveries, Validator& check) {
    for (int row = 0; const Vehicle& vehicle : deliveries.vehicles) {
        const Spot spot = Spot::row("vehicles", row++, vehicle.label);
        const double start = vehicle.start.value_or(deliveries.start);
        if (vehicle.rest.isSet() && vehicle.end && vehicle.rest.minutes > *vehicle.end - start)
            check.fail(spot, "break", phrase("the break is longer than the shift"));
    }
}

}  // namespace steadyplan
