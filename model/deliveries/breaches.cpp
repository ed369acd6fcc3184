// The hard rules that one plan of deliveries breaks.

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/deliveries/delivery_problem.h"

namespace steadyplan {
namespace {

Breach missedWindow(const DeliveryProblem& problem, const Visit& visit) {
    const std::string& stop = problem.roster().nameOf(visit.location);
    const std::string& vehicle = problem.roster().resources[visit.resource].shown();
    const bool seconds = visit.early + visit.late < 1;
    const auto clock = [&](double time) { return formatClock(time, seconds); };
    Breach breach{Breach::Rule::window, visit.location, visit.resource, visit.early + visit.late, {}};
    if (visit.location == problem.depot()) {
        breach.rule = Breach::Rule::shift;
        breach.message = phrase("The shift of %1 ends at %2; its route ends at %3", vehicle,
                                clock(visit.latest.value()), clock(visit.end));
    } else if (visit.early > 0) {
        breach.message = phrase("%1 opens at %2; %3 gets there at %4 and may not wait", stop,
                                clock(visit.earliest.value()), vehicle, clock(visit.begin));
    } else if (problem.rules().deadlineOn == Deadline::finish) {
        breach.message = phrase("%1 closes at %2; %3 finishes there at %4", stop, clock(visit.latest.value()), vehicle,
                                clock(visit.end));
    } else {
        breach.message = phrase("%1 closes at %2; %3 gets there at %4", stop, clock(visit.latest.value()), vehicle,
                                clock(visit.begin));
    }
    return breach;
}

}  // namespace

std::vector<Breach> DeliveryProblem::breaches(const Plan& plan, const Timeline& nominal) const {
    std::vector<Breach> found;
    for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle) {
        double load = 0;
        for (const int stop : plan[vehicle]) load += stops_[stop].demand;
        const double capacity = shifts_[vehicle].capacity;
        if (load <= capacity + kTolerance) continue;
        std::vector<std::string> loaded;
        for (const int stop : plan[vehicle]) {
            if (stops_[stop].demand > 0) loaded.push_back(roster().nameOf(stop));
        }
        found.push_back({Breach::Rule::capacity, kNone, vehicle, load - capacity,
                         phrase("%1 takes %2 but is loaded with %3, for %4", roster().resources[vehicle].shown(),
                                capacity, load, formatList(loaded))});
    }
    if (rules_.penalty != Penalty::hard) return found;
    for (const Visit& visit : nominal.visits) {
        if (!visit.onTime()) found.push_back(missedWindow(*this, visit));
    }
    return found;
}

}  // namespace steadyplan
