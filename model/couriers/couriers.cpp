#include "model/couriers/couriers.h"

#include "model/common/limits.h"
#include "model/fields/field_checks.h"

namespace steadyplan {

std::vector<Location> locationsOf(const Couriers& couriers) {
    std::vector<Location> locations;
    for (const Firm& firm : couriers.firms) {
        const int office = sizeOf(locations);
        locations.push_back({firm.headOffice.place, Role::headOffice, kNone, firm.name});
        for (const Office& branch : firm.branches) locations.push_back({branch.place, Role::branch, office, firm.name});
    }
    locations.push_back({couriers.depot, Role::depot});
    return locations;
}

void validate(const Couriers& couriers, Validator& check) {
    check.travel(couriers.travel, couriers.depot);
    checkRanges(couriers, {}, check);
    checkRanges(couriers.rules, {"rules", ""}, check);
    check.count("couriers", sizeOf(couriers.couriers), 1, limits::kResources);
    std::unordered_set<std::string> stopIds;
    const auto validateOffice = [&](const Office& office, const Spot& spot) {
        check.id(spot, office.place.label, stopIds);
        checkRanges(office, spot, check);
        check.place(spot, office.place);
    };
    for (int firmRow = 0; const Firm& firm : couriers.firms) {
        const std::string path = Spot::row("firms", firmRow++, {}).path;
        validateOffice(firm.headOffice, {path + ".head_office", firm.headOffice.place.label.shown()});
        for (int row = 0; const Office& branch : firm.branches) {
            validateOffice(branch, Spot::row(path + ".branches", row++, branch.place.label));
        }
    }
    check.count("firms", sizeOf(stopIds), 0, limits::kStops);
    std::unordered_set<std::string> courierIds;
    for (int row = 0; const Courier& courier : couriers.couriers) {
        const Spot spot = Spot::row("couriers", row++, courier.label);
        check.id(spot, courier.label, courierIds);
        checkRanges(courier, spot, check);
        check.locks(spot, courier.first, stopIds);
    }
}

}  // namespace steadyplan
