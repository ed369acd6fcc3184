#include "model/deliveries/breaches.h"

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/deliveries/step.h"

namespace steadyplan {
namespace {

class BreachFinder {
public:
    explicit BreachFinder(const DeliveryProblem& problem) : problem_(problem), roster_(problem.roster()) {}

    std::vector<Breach> find(const Plan& plan, const Timeline& nominal) {
        for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle) {
            forEachTrip(plan[vehicle], problem_.stopCount(), [&](std::span<const int> trip) {
                checkLoads(vehicle, trip);
                checkSkills(vehicle, trip);
                checkPairs(vehicle, trip);
            });
        }
        for (auto first = nominal.visits.begin(); first != nominal.visits.end();) {
            const auto isOthers = [&](const Visit& visit) { return visit.resource != first->resource; };
            const auto last = std::find_if(first, nominal.visits.end(), isOthers);
            checkBreak({first, last});
            if (problem_.rules().penalty == Penalty::hard) checkWindows({first, last});
            first = last;
        }
        return std::move(found_);
    }

private:
    const std::string& nameOfVehicle(int vehicle) const { return roster_.resources[vehicle].shown(); }

    void checkLoads(int vehicle, std::span<const int> trip) {
        const Cargo& cargo = problem_.cargo();
        for (int unit = 0; unit < cargo.limitedUnits(); ++unit) {
            const double load = cargo.peak(trip, unit);
            const double capacity = problem_.shifts()[vehicle].capacities[unit];
            if (load <= capacity + kTolerance) continue;
            std::vector<std::string> loaded;
            for (const int stop : trip) {
                if (cargo.ownLoad(stop, unit) > 0) loaded.push_back(roster_.nameOf(stop));
            }
            found_.push_back({Breach::Rule::capacity, kNone, vehicle, load - capacity,
                              phrase("%1 takes %2 but is loaded with %3, for %4", nameOfVehicle(vehicle),
                                     formatAmount(capacity, roster_.units[unit]),
                                     formatAmount(load, roster_.units[unit]), formatList(loaded))});
        }
    }

    void checkSkills(int vehicle, std::span<const int> trip) {
        for (const int stop : trip) {
            if (problem_.mayServe(vehicle, stop)) continue;
            found_.push_back({Breach::Rule::skill, stop, vehicle, 1,
                              phrase("%1 needs a vehicle with %2, which %3 is not", roster_.nameOf(stop),
                                     formatList(problem_.needsOf(stop)), nameOfVehicle(vehicle))});
        }
    }

    void checkPairs(int vehicle, std::span<const int> trip) {
        for (auto stop = trip.begin(); stop != trip.end(); ++stop) {
            const int partner = problem_.partnerOf(*stop);
            if (partner == kNone) continue;
            const auto found = std::ranges::find(trip, partner);
            const std::string& own = roster_.nameOf(*stop);
            if (problem_.isSecondOfPair(*stop) && found > stop) {
                found_.push_back({Breach::Rule::pair, *stop, vehicle, 1,
                                  phrase("%1 gets its goods from %2, which must come earlier on the same trip", own,
                                         roster_.nameOf(partner))});
            } else if (found == trip.end()) {
                found_.push_back({Breach::Rule::pair, *stop, vehicle, 1,
                                  phrase("The goods from %1 are for %2, which must come later on the same trip", own,
                                         roster_.nameOf(partner))});
            }
        }
    }

    void checkBreak(std::span<const Visit> route) {
        const int vehicle = route.front().resource;
        const auto& rule = problem_.shifts()[vehicle].rest;
        if (!rule) return;
        const auto taken = std::ranges::find_if(route, [](const Visit& visit) { return visit.rest.has_value(); });
        if (taken == route.end()) {
            if (!needsBreak(*rule, route.front().setOut, route.back().end)) return;
            found_.push_back({Breach::Rule::rest, kNone, vehicle, route.back().end - rule->latest,
                              phrase("%1 must begin its break by %2, and takes none", nameOfVehicle(vehicle),
                                     formatClock(rule->latest))});
        } else if (const double late = breakLateness(*rule, taken->setOut); late > kTolerance) {
            found_.push_back({Breach::Rule::rest, kNone, vehicle, late,
                              phrase("%1 must begin its break by %2, and is not free until %3", nameOfVehicle(vehicle),
                                     formatClock(rule->latest, late < 1), formatClock(taken->setOut, late < 1))});
        }
    }

    void checkWindows(std::span<const Visit> route) {
        for (const Visit& visit : route) {
            if (visit.onTime()) continue;
            const bool atStop = problem_.isStop(visit.location);
            found_.push_back({atStop ? Breach::Rule::window : Breach::Rule::shift, visit.location, visit.resource,
                              visit.early + visit.late,
                              atStop ? whyMissed(visit) : whyOverrun(visit, route.front().setOut)});
        }
    }

    std::string whyOverrun(const Visit& end, double leave) const {
        const DeliveryProblem::Shift& shift = problem_.shifts()[end.resource];
        if (end.latest < shift.end) {
            return phrase("%1 may be on duty for %2 min; its route takes %3 min", nameOfVehicle(end.resource),
                          shift.maxDuty, end.end - leave);
        }
        return phrase("The shift of %1 ends at %2; its route ends at %3", nameOfVehicle(end.resource),
                      formatClock(shift.end, end.late < 1), formatClock(end.end, end.late < 1));
    }

    std::string whyMissed(const Visit& visit) const {
        const std::string& stop = roster_.nameOf(visit.location);
        const std::string& vehicle = nameOfVehicle(visit.resource);
        const auto clock = [&](double time) { return formatClock(time, visit.early + visit.late < 1); };
        if (visit.early > 0) {
            return phrase("%1 opens at %2; %3 gets there at %4 and may not wait", stop, clock(visit.earliest.value()),
                          vehicle, clock(visit.begin));
        }
        if (problem_.rules().deadlineOn == Deadline::finish) {
            return phrase("%1 closes at %2; %3 finishes there at %4", stop, clock(visit.latest.value()), vehicle,
                          clock(visit.end));
        }
        return phrase("%1 closes at %2; %3 gets there at %4", stop, clock(visit.latest.value()), vehicle,
                      clock(visit.begin));
    }

    const DeliveryProblem& problem_;
    const Roster& roster_;
    std::vector<Breach> found_;
};

}  // namespace

std::vector<Breach> breachesOf(const DeliveryProblem& problem, const Plan& plan, const Timeline& nominal) {
    return BreachFinder(problem).find(plan, nominal);
}

}  // namespace steadyplan
