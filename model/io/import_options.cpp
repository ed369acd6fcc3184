#include "model/io/import_options.h"

#include <algorithm>

#include "model/common/errors.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

/// New members copy the last one, without its name and locks.
template <class Member>
void resizeTeam(std::vector<Member>& team, int count, Warnings& warnings) {
    for (int index = count; index < sizeOf(team); ++index) {
        if (team[index].first.empty()) continue;
        warnings.push_back(phrase("%1 is left out, and its locked stops are freed", team[index].label.shown()));
    }
    if (count < sizeOf(team)) team.resize(count);
    Member added = team.empty() ? Member() : team.back();
    added.first.clear();
    for (int number = sizeOf(team) + 1; sizeOf(team) < count; ++number) {
        added.label = {std::to_string(number), ""};
        if (std::ranges::none_of(team, [&](const Member& m) { return m.label.id == added.label.id; })) {
            team.push_back(added);
        }
    }
}

void applyRouting(auto& data, const ImportOptions& options) {
    if (options.start) data.start = *options.start;
    if (options.depot) std::tie(data.depot.lat, data.depot.lon) = *options.depot;
}

}  // namespace

void applyOptions(Project& project, const ImportOptions& options, Warnings& warnings) {
    if (options.kind && *options.kind != project.kind()) {
        throw InputError(
            phrase("--kind %1 was asked for, but the file holds %2", keyword(*options.kind), keyword(project.kind())));
    }
    auto* deliveries = std::get_if<Deliveries>(&project.data);
    auto* couriers = std::get_if<Couriers>(&project.data);
    if (deliveries != nullptr) {
        applyRouting(*deliveries, options);
        if (options.vehicles) resizeTeam(deliveries->vehicles, *options.vehicles, warnings);
        for (Vehicle& vehicle : deliveries->vehicles) {
            if (options.capacity) vehicle.capacity = Load::room(options.capacity);
        }
    }
    if (couriers != nullptr) {
        applyRouting(*couriers, options);
        if (options.couriers) resizeTeam(couriers->couriers, *options.couriers, warnings);
    }
    if (Uncertainty& uncertainty = project.uncertainty; options.cv) {
        uncertainty.travelCv = uncertainty.serviceCv = uncertainty.workCv = *options.cv;
    }
    const auto warnIfUseless = [&](const char* flag, bool given, bool applies) {
        if (given && !applies) warnings.push_back(phrase("%1 has no effect on %2", flag, keyword(project.kind())));
    };
    warnIfUseless("--vehicles", options.vehicles.has_value(), deliveries != nullptr);
    warnIfUseless("--capacity", options.capacity.has_value(), deliveries != nullptr);
    warnIfUseless("--couriers", options.couriers.has_value(), couriers != nullptr);
    warnIfUseless("--start", options.start.has_value(), project.kind() != Kind::construction);
    warnIfUseless("--depot", options.depot.has_value(), project.kind() != Kind::construction);
}

}  // namespace steadyplan
