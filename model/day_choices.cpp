#include "model/day_choices.h"

#include <algorithm>
#include <cmath>

#include "model/edits.h"

namespace steadyplan {
namespace {

// Costs are set against a minute of driving or of lateness, each of which costs 1 in a new project.

/// Waiting must cost something, or under delays the earliest start would always be the safest.
constexpr double kDutyCost = 0.1;
constexpr double kLongestDutyCost = 1;
/// Low enough that evening out the days brings out no further vehicle.
constexpr double kLongestDutyCostOfFew = 0.2;
constexpr double kVehicleCost = 120;

constexpr double kUsualShift = 8 * 60;
/// How long a vehicle whose shift has no end may put off leaving.
constexpr double kLongestPutOff = 12 * 60;

std::optional<double> commonEnd(const Deliveries& data) {
    const bool differ =
        std::ranges::adjacent_find(data.vehicles, std::not_equal_to(), &Vehicle::end) != data.vehicles.end();
    return differ || data.vehicles.empty() ? std::nullopt : data.vehicles.front().end;
}

double lastDeparture(const Vehicle& vehicle, const Deliveries& data) {
    return vehicle.end.value_or(vehicle.start.value_or(data.start) + kLongestPutOff);
}

void setHours(Deliveries& data, const Window& hours) {
    const bool allAlike = commonEnd(data).has_value();
    std::vector<bool> leftFree;
    for (const Vehicle& vehicle : data.vehicles)
        leftFree.push_back(vehicle.latestStart == lastDeparture(vehicle, data));
    data.start = hours.earliest.value_or(data.start);
    for (int index = 0; Vehicle & vehicle : data.vehicles) {
        // A night shift has no part in the day's hours.
        const bool startsInTime = !hours.latest || !vehicle.start || vehicle.start < hours.latest;
        if ((allAlike || !vehicle.end) && startsInTime) vehicle.end = hours.latest;
        if (leftFree[index++]) vehicle.latestStart = lastDeparture(vehicle, data);
    }
}

void setLeavingLate(Deliveries& data, bool on) {
    for (Vehicle& vehicle : data.vehicles) {
        if (on && !vehicle.latestStart) vehicle.latestStart = lastDeparture(vehicle, data);
        if (on && vehicle.dutyCost == 0) vehicle.dutyCost = kDutyCost;
        if (!on) vehicle.latestStart.reset();
        if (!on && vehicle.dutyCost == kDutyCost) vehicle.dutyCost = 0;
    }
}

bool paysForEachVehicle(const Deliveries& data) {
    return !data.vehicles.empty() &&
           std::ranges::all_of(data.vehicles, [](const Vehicle& vehicle) { return vehicle.fixedCost > 0; });
}

void applyToFleet(Deliveries& data, const DayChoices& choices) {
    if (choices.hours) setHours(data, *choices.hours);
    if (choices.leaveLate) setLeavingLate(data, *choices.leaveLate);
    const auto usualEvening = [&] { return paysForEachVehicle(data) ? kLongestDutyCostOfFew : kLongestDutyCost; };
    double& evening = data.rules.longestDutyCost;
    const bool wasUsual = evening == usualEvening();
    for (Vehicle& vehicle : data.vehicles) {
        if (choices.fewVehicles == true && vehicle.fixedCost == 0) vehicle.fixedCost = kVehicleCost;
        if (choices.fewVehicles == false) vehicle.fixedCost = 0;
    }
    if (wasUsual || (choices.shareEvenly == true && evening == 0)) evening = usualEvening();
    if (choices.shareEvenly == false) evening = 0;
}

auto spreadsIn(auto& uncertainty) {
    return std::tie(uncertainty.travelCv, uncertainty.serviceCv, uncertainty.workCv, uncertainty.sharedCv);
}

bool anythingVaries(const Project& project) {
    return spreadsIn(project.uncertainty) != std::tuple(0.0, 0.0, 0.0, 0.0);
}

}  // namespace

DayChoices dayChoicesOf(const Project& project) {
    DayChoices choices;
    if (hasAssumedDelays(project) || !anythingVaries(project)) choices.typicalDelays = hasAssumedDelays(project);
    if (const auto* couriers = std::get_if<Couriers>(&project.data)) choices.hours = {couriers->start, std::nullopt};
    if (const auto* data = std::get_if<Deliveries>(&project.data)) {
        choices.hours = {data->start, commonEnd(*data)};
        choices.leaveLate = !data->vehicles.empty() && std::ranges::all_of(data->vehicles, [](const Vehicle& vehicle) {
            return vehicle.latestStart.has_value();
        });
        choices.shareEvenly = data->rules.longestDutyCost > 0;
        choices.fewVehicles = paysForEachVehicle(*data);
    }
    return choices;
}

DayChoices suggestedDayFor(const Project& project) {
    DayChoices choices = dayChoicesOf(project);
    if (choices.typicalDelays) choices.typicalDelays = true;
    const auto* data = std::get_if<Deliveries>(&project.data);
    if (data == nullptr) return choices;
    choices.leaveLate = choices.shareEvenly = true;
    if (std::ranges::any_of(data->vehicles, [](const Vehicle& vehicle) { return vehicle.end || vehicle.start; }))
        return choices;
    double end = data->start + kUsualShift;
    for (const Location& location : locationsOf(*data)) {
        // An hour to finish and drive home.
        for (const Window& window : location.windows)
            end = std::max(end, 60 * std::ceil(window.latest.value_or(window.earliest.value_or(0)) / 60) + 60);
    }
    choices.hours = {data->start, end};
    return choices;
}

void applyDayChoices(Project& project, const DayChoices& choices) {
    if (auto* data = std::get_if<Deliveries>(&project.data)) applyToFleet(*data, choices);
    if (auto* couriers = std::get_if<Couriers>(&project.data); couriers != nullptr && choices.hours)
        couriers->start = choices.hours->earliest.value_or(couriers->start);
    if (choices.typicalDelays == true && !anythingVaries(project)) {
        const Uncertainty typical = emptyProject(project.kind()).uncertainty;
        spreadsIn(project.uncertainty) = spreadsIn(typical);
    }
    if (choices.typicalDelays == false) spreadsIn(project.uncertainty) = std::tuple(0.0, 0.0, 0.0, 0.0);
}

DayChoices changesTo(const Project& project, DayChoices wanted) {
    const DayChoices own = dayChoicesOf(project);
    if (wanted.hours == own.hours) wanted.hours.reset();
    for (const auto choice :
         {&DayChoices::leaveLate, &DayChoices::shareEvenly, &DayChoices::fewVehicles, &DayChoices::typicalDelays}) {
        if (wanted.*choice == own.*choice) (wanted.*choice).reset();
    }
    return wanted;
}

bool hasAssumedDelays(const Project& project) {
    const Uncertainty typical = emptyProject(project.kind()).uncertainty;
    return spreadsIn(project.uncertainty) == spreadsIn(typical);
}

}  // namespace steadyplan
