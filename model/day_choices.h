#pragma once

#include <optional>

#include "model/project.h"

// The few choices that make a day sensible, in a planner's terms, and the fields that they stand for.
namespace steadyplan {

/// A choice that is not set leaves the project as it is.
struct DayChoices {
    std::optional<Window> hours;  ///< when the day starts, and when the shifts end
    std::optional<bool> leaveLate;
    std::optional<bool> shareEvenly;
    std::optional<bool> fewVehicles;
    std::optional<bool> typicalDelays;

    bool operator==(const DayChoices&) const = default;
};

/// What the project has now. The hours have an end if all shifts end together. Only the delays apply to construction,
/// and to couriers also the start. Delays of the user's own are no choice.
DayChoices dayChoicesOf(const Project& project);

/// What to propose for a project that is being made: its own hours, or ones that cover its windows.
DayChoices suggestedDayFor(const Project& project);

/// Switching a choice on fills in only what is not set, and where shifts differ the hours change none that has an end.
/// Switching one off clears its fields.
void applyDayChoices(Project& project, const DayChoices& choices);

/// Those of `wanted` that differ from what the project has. A form that shows all choices applies only these, so that
/// an empty box does not clear what some vehicles have.
DayChoices changesTo(const Project& project, DayChoices wanted);

/// Whether the delays are the typical ones, which are assumed and were never measured.
bool hasAssumedDelays(const Project& project);

}  // namespace steadyplan
