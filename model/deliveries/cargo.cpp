#include "model/deliveries/cargo.h"

#include <algorithm>

namespace steadyplan {
namespace {

void addUnits(std::vector<std::string>& units, const Load& load) {
    for (const Load::Amount& own : load.amounts()) {
        if (std::ranges::count(units, own.unit) == 0) units.push_back(own.unit);
    }
}

std::vector<std::string> limitedUnitsOf(const Deliveries& deliveries) {
    std::vector<std::string> units;
    for (const Vehicle& vehicle : deliveries.vehicles) addUnits(units, vehicle.capacity);
    return units;
}

}  // namespace

std::vector<std::string> unitsOf(const Deliveries& deliveries) {
    std::vector<std::string> units = limitedUnitsOf(deliveries);
    for (const Customer& customer : deliveries.customers) {
        addUnits(units, customer.demand);
        addUnits(units, customer.pickup);
    }
    return units;
}

Cargo::Cargo(const Deliveries& deliveries, const Roster& roster)
    : loaded_(sizeOf(deliveries.customers), sizeOf(roster.units)),
      change_(loaded_),
      own_(loaded_),
      limitedUnits_(sizeOf(limitedUnitsOf(deliveries))) {
    for (int stop = 0; const Customer& customer : deliveries.customers) {
        const Location& location = roster.locations[stop];
        for (int unit = 0; const std::string& name : roster.units) {
            const double dropped = customer.demand.of(name);
            double takenOn = customer.pickup.of(name);
            if (location.deliverTo != kNone) takenOn += deliveries.customers[location.deliverTo].demand.of(name);
            loaded_[stop][unit] = location.pickupFrom == kNone ? dropped : 0;
            change_[stop][unit] = takenOn - dropped;
            own_[stop][unit++] = std::max(dropped, takenOn);
        }
        ++stop;
    }
}

Cargo::Cargo(const Cargo& whole, const StopGroups& groups)
    : loaded_(sizeOf(groups), whole.units()), change_(loaded_), own_(loaded_), limitedUnits_(whole.limitedUnits_) {
    for (int index = 0; index < sizeOf(groups); ++index) {
        for (int unit = 0; unit < units(); ++unit) {
            for (const int stop : groups[index]) {
                loaded_[index][unit] += whole.loaded_[stop][unit];
                change_[index][unit] += whole.change_[stop][unit];
                own_[index][unit] = std::max(own_[index][unit], whole.own_[stop][unit]);
            }
            own_[index][unit] = std::max(own_[index][unit], loaded_[index][unit]);
        }
    }
}

double Cargo::peak(std::span<const int> trip, int unit) const {
    double atDepot = 0;
    double since = 0;
    double mostSince = 0;
    for (const int stop : trip) {
        atDepot += loaded_[stop][unit];
        since += change_[stop][unit];
        mostSince = std::max(mostSince, since);
    }
    return atDepot + mostSince;
}

}  // namespace steadyplan
