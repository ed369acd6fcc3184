#include "model/roads/road_faults.h"

#include <algorithm>

#include "model/common/phrase.h"
#include "model/common/ways.h"
#include "model/edits.h"
#include "model/roads/road_tags.h"
#include "model/roads/road_times.h"

namespace steadyplan {

void validateRoads(const Project& project, Validator& check) {
    if (!usesRoads(project)) return;
    const Travel& travel = *travelOf(project);
    for (const auto& [key, kmh] : travel.roadSpeeds) {
        const bool known = std::ranges::count(kStandardSpeeds, std::string_view(key), &StandardSpeed::key) > 0;
        if (!known) check.fail({"travel.speeds", ""}, key, phrase("there is no such class of road"));
        check.within({"travel.speeds", ""}, key, kmh, 1, 200);
    }
    std::map<std::string, LatLon> routed;
    for (int row = 0; travel.matrix && row < std::min(sizeOf(travel.ids), sizeOf(travel.routed)); ++row)
        routed.emplace(travel.ids[row], travel.routed[row]);
    const auto* deliveries = std::get_if<Deliveries>(&project.data);
    const int customers = deliveries != nullptr ? sizeOf(deliveries->customers) : 0;
    const int depots = deliveries != nullptr ? sizeOf(deliveries->depots) : 0;
    if (deliveries != nullptr && lacksRoadLengths(project) &&
        std::ranges::any_of(deliveries->vehicles, [](const Vehicle& vehicle) { return vehicle.kmCost > 0; }))
        check.fail({"travel", ""}, "roads",
                   phrase("a cost per kilometre needs the lengths of the drives, and so this extract"));
    int firm = kNone;
    for (int index = 0; const Location& location : locationsOf(project)) {
        const Label& label = location.place.label;
        Spot spot = location.role == Role::depot ? Spot{"depot", label.shown()} : Spot::row("customers", index, label);
        if (location.role == Role::depot && index < customers + depots)
            spot = Spot::row("depots", index - customers, label);
        if (location.role == Role::headOffice) spot.path = Spot::row("firms", ++firm, {}).path + ".head_office";
        if (location.role == Role::branch)
            spot = Spot::row(Spot::row("firms", firm, {}).path + ".branches", index - location.headOffice - 1, label);
        const auto known = routed.find(label.id);
        if (location.place.onGlobe() && (known == routed.end() || known->second != latLonOf(location.place))) {
            check.fail(spot, "lat",
                       known == routed.end() ? phrase("it has no travel times by road")
                                             : phrase("its travel times by road are for another position"));
        }
        ++index;
    }
}

}  // namespace steadyplan
