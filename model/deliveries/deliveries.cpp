#include "model/deliveries/deliveries.h"

#include <unordered_map>

namespace steadyplan {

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

}  // namespace steadyplan
