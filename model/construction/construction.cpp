#include "model/construction/construction.h"

#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/fields/field_checks.h"

namespace steadyplan {

std::vector<Location> locationsOf(const Construction& construction) {
    std::vector<Location> locations;
    for (const Site& site : construction.sites) locations.push_back({Place{.label = site.label}, Role::site});
    return locations;
}

void validate(const Construction& construction, Validator& check) {
    checkRanges(construction.rules, {"rules", ""}, check);
    check.count("brigades", sizeOf(construction.brigades), 1, limits::kResources);
    check.count("sites", sizeOf(construction.sites), 0, limits::kStops);
    if (const auto works = construction.sites.size() * construction.brigades.size(); works > limits::kWorks) {
        check.fail({}, "sites", phrase("there are %1 works, and the limit is %2", works, limits::kWorks));
    }
    std::unordered_set<std::string> brigadeIds;
    for (int row = 0; const Brigade& brigade : construction.brigades) {
        const Spot spot = Spot::row("brigades", row++, brigade.label);
        check.id(spot, brigade.label, brigadeIds);
        checkRanges(brigade, spot, check);
    }
    std::unordered_set<std::string> siteIds;
    for (int row = 0; const Site& site : construction.sites) {
        const Spot spot = Spot::row("sites", row++, site.label);
        check.id(spot, site.label, siteIds);
        checkRanges(site, spot, check);
        if (site.durations.size() != construction.brigades.size()) {
            check.fail(spot, "durations",
                       phrase("has %1 entries for %2 brigades; write null where a brigade skips the site",
                              site.durations.size(), construction.brigades.size()));
        }
        for (int column = 0; column < sizeOf(site.durations); ++column) {
            const auto& duration = site.durations[column];
            if (duration) check.duration(spot, "durations[" + std::to_string(column) + "]", *duration);
        }
    }
    check.locks({}, construction.first, siteIds);
}

}  // namespace steadyplan
