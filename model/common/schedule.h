#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "model/common/calendar.h"

// The one shape in which views and exports get a timed plan, whatever its kind.
namespace steadyplan {

/// A difference in time or load up to this much counts as none.
constexpr double kTolerance = 1e-6;

enum class TimeUnit { clockMinutes, workingDays };

enum class Role { customer, site, headOffice, branch, depot };

struct Location {
    Place place;
    Role role = Role::customer;
    int headOffice = kNone;  ///< of a branch, as an index into Roster::locations
    std::string firm;
};

/// The words and units in which one kind of project is described.
struct Terms {
    TimeUnit unit = TimeUnit::clockMinutes;
    std::string resource;   ///< "Vehicle"
    std::string stop;       ///< "Customer"
    std::string value;      ///< "Cost"
    std::string valueUnit;  ///< "min"; empty for a cost
    bool travels = true;    ///< whether resources drive between places, from a depot
    bool hasWindows = false;
};

/// Who and where: everything about a problem that a schedule's rows point to.
struct Roster {
    Terms terms;
    double start = 0;
    std::vector<Label> resources;         ///< vehicles, brigades or couriers
    std::vector<Location> locations;      ///< the stops or sites, then the depot if there is one
    std::optional<WorkingDays> calendar;  ///< where working days have dates

    const std::string& nameOf(int location) const { return locations[location].place.label.shown(); }
};

/// One call at a stop, one work on a site, or one return to the depot. The five times never decrease.
struct Visit {
    int resource = 0;
    int location = 0;
    double ready = 0;  ///< the resource has finished what it did before
    double setOut = 0;
    double arrive = 0;
    double begin = 0;
    double end = 0;
    std::optional<double> earliest, latest;  ///< the window; for a return, `latest` is the end of the shift
    double early = 0;                        ///< minutes
    double late = 0;
    double penalty = 0;
    bool critical = false;  ///< making it longer would make the whole plan end later

    bool hasWindow() const { return earliest || latest; }
    bool onTime() const { return early == 0 && late == 0; }
    double waiting() const { return (setOut - ready) + (begin - arrive); }
};

/// A plan timed in one scenario. Visits are grouped by resource, in order, and their order is the same in all
/// scenarios.
struct Timeline {
    std::vector<Visit> visits;
    double value = 0;
    double driving = 0;  ///< minutes
    double finish = 0;   ///< when the last visit ends
};

/// A hard rule that a plan breaks, or that no plan can keep.
struct Breach {
    enum class Rule { window, shift, capacity, headOffice };

    Rule rule = Rule::window;
    int location = kNone;
    int resource = kNone;
    double amount = 0;  ///< minutes or load too many
    std::string message;
};

/// A plan at nominal times.
struct Schedule : Timeline {
    std::shared_ptr<const Roster> roster;
    std::vector<Breach> breaches;

    bool feasible() const { return breaches.empty(); }
    bool isReturn(const Visit& visit) const { return roster->locations[visit.location].role == Role::depot; }
};

/// "8:05", "day 12.5" or "Mon 1 Mar 2027". On a calendar, what ends with a day does so before the next begins.
std::string formatBeginning(double time, const Roster& roster);
std::string formatEnding(double time, const Roster& roster);

/// A plan's value, with the date that it stands for if there is one: "130.5 days (Fri 3 Sep 2027)".
std::string formatOutcome(double value, const Roster& roster);

/// "212.4", "95 min" or "130.5 days".
std::string formatValue(double value, const Terms& terms);

}  // namespace steadyplan
