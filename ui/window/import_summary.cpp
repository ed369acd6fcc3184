#include "ui/window/import_summary.h"

#include "model/common/notation.h"
#include "model/edits.h"
#include "model/io/tables/units.h"
#include "ui/common/text.h"

namespace steadyplan {
namespace {

/// What the project would hold, so that a sheet or a unit that was missed shows before it is imported.
QString summaryOf(Project project) {
    if (const auto* works = std::get_if<Construction>(&project.data)) {
        double crews = 0;
        for (const Brigade& brigade : works->brigades) crews += brigade.crews;
        const auto dated = std::ranges::count_if(works->sites, [](const Site& site) { return site.due.has_value(); });
        return say("Every cell can be read.") + " " +
               say("Sites: %1. Handover dates: %2. Brigades: %3. Crews: %4.", works->sites.size(), dated,
                   works->brigades.size(), crews);
    }
    auto* data = std::get_if<Deliveries>(&project.data);
    if (data == nullptr) return say("Every cell can be read.");
    std::vector<std::string> units = loadsOf(*data, "", true).units();
    std::erase(units, "");
    return say("Every cell can be read.") + " " +
           say("Customers: %1. Vehicles: %2. Depots: %3.", data->customers.size(), data->vehicles.size(),
               data->depots.size() + 1) +
           (units.empty() ? "" : " " + say("Units: %1.", formatList(units)));
}

/// Empty if every stop has a position, or needs none.
QString describeUnplaced(const Project& project) {
    const Travel* travel = travelOf(project);
    if (travel == nullptr || (travel->matrix && travel->roads.empty())) return {};
    std::vector<std::string> names;
    for (const Location& own : locationsOf(project)) {
        if (own.role != Role::depot && !own.place.onGlobe() && !own.place.onPlane())
            names.push_back("“" + own.place.label.shown() + "”");
    }
    if (names.empty()) return {};
    return say(
        "No position yet: %1. Type it here, or afterwards put the stop on the map or have its address looked up "
        "in real streets.",
        formatList(names));
}

}  // namespace

QStringList describeImported(const Project& project) {
    QStringList lines{summaryOf(project)};
    if (const QString unplaced = describeUnplaced(project); !unplaced.isEmpty()) lines.append(unplaced);
    if (project.kind() != Kind::construction || !findFaults(project).empty()) return lines;
    for (const Fault& doubt : findDoubts(project)) lines.append(say("Check: %1", doubt.describe()));
    return lines;
}

}  // namespace steadyplan
