// Proofs that no plan of deliveries can keep a rule, each in the planner's words.

#include "model/deliveries/obstacles.h"

#include <algorithm>
#include <cmath>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/deliveries/reach.h"

namespace steadyplan {
namespace {

/// The pairwise test takes cubic time.
constexpr int kMostStopsForRivals = 250;

class ObstacleFinder {
public:
    explicit ObstacleFinder(const DeliveryProblem& problem)
        : problem_(problem), stops_(problem.stops()), lockedPart_(problem.schedule(problem.locks())) {}

    std::vector<Breach> take() { return std::move(found_); }
    int count() const { return sizeOf(found_); }

    /// What the locked stops break by themselves, and nothing after them can mend.
    void checkLocks() {
        for (Breach breach : lockedPart_.breaches) {
            if (mayBeMended(breach)) continue;
            breach.message = phrase("%1, because of its locked stops", breach.message);
            found_.push_back(std::move(breach));
        }
    }

    /// Stops that no vehicle can take even alone.
    void checkVehicles(const std::vector<int>& stops) {
        for (const int stop : stops) {
            const int partner = problem_.partnerOf(stop);
            std::vector<int> able = indices(problem_.routeCount());
            std::erase_if(able, [&](int vehicle) { return !problem_.mayServe(vehicle, stop); });
            if (able.empty()) {
                add(Breach::Rule::skill, stop, 1,
                    phrase("%1 needs a vehicle with %2, and there is none", name(stop),
                           formatList(problem_.needsOf(stop))));
            } else if (partner != kNone && problem_.isSecondOfPair(stop) && !anyMayServe(able, partner)) {
                add(Breach::Rule::skill, stop, 1,
                    phrase("%1 gets its goods from %2, and no vehicle may serve both", name(stop), name(partner)));
            } else {
                checkRoom(stop, able);
            }
        }
    }

    void checkFleetRoom() {
        if (problem_.rulesInUse().has(Rule::reloads)) return;
        for (int unit = 0; unit < problem_.cargo().limitedUnits(); ++unit) {
            double fleet = 0;
            for (const auto& shift : problem_.shifts()) fleet += shift.capacities[unit];
            double total = 0;
            for (int stop = 0; stop < problem_.stopCount(); ++stop)
                total += problem_.isOptional(stop) ? 0 : problem_.cargo().loaded(stop)[unit];
            if (total <= fleet + kTolerance * problem_.routeCount()) continue;
            add(Breach::Rule::capacity, kNone, total - fleet,
                phrase("The orders weigh %1 in all, and the vehicles together take %2", amount(total, unit),
                       amount(fleet, unit)));
        }
    }

    /// Stops that cannot be reached in time, or not within a shift.
    void checkTimes(const std::vector<int>& stops) {
        const double lastEnd = std::ranges::max(problem_.shifts(), {}, &DeliveryProblem::Shift::end).end;
        const double longestDuty = std::ranges::max(problem_.shifts(), {}, &DeliveryProblem::Shift::maxDuty).maxDuty;
        const auto closes = [&](int stop) { return std::isfinite(stops_[stop].closes()); };
        if (std::isinf(lastEnd) && std::isinf(longestDuty) && std::ranges::none_of(stops, closes)) return;
        const Reach& reach = reach_.emplace(problem_, lockedPart_);
        const std::vector<double> none(stops_.size(), 0);
        const std::vector<double> home = std::isinf(lastEnd) && std::isinf(longestDuty) ? none : reach.waysHome();
        const std::vector<double> out = std::isinf(longestDuty) ? none : reach.waysOut();
        for (const int stop : stops) {
            const DeliveryProblem::Stop& data = stops_[stop];
            const double arrival = reach.arrivals()[stop];
            const double open = longestOpening(data);
            const double late = reach.lateness(stop, arrival);
            const double routeEnd = reach.leave(stop, arrival) + home[stop];
            const double duty = out[stop] + data.service.nominal + home[stop];
            if (problem_.rules().deadlineOn == Deadline::finish && data.service.nominal > open + 2 * kTolerance) {
                add(Breach::Rule::window, stop, data.service.nominal - open,
                    phrase("%1 is open for %2 min, and its service takes %3 min", name(stop), open,
                           data.service.nominal));
            } else if (late > kTolerance) {
                add(Breach::Rule::window, stop, late, whyLate(stop, reach));
            } else if (routeEnd > lastEnd + kTolerance) {
                add(Breach::Rule::shift, stop, routeEnd - lastEnd,
                    phrase("A route through %1 ends at %2 at the soonest, and the last shift ends at %3", name(stop),
                           formatClock(routeEnd, routeEnd - lastEnd < 1),
                           formatClock(lastEnd, routeEnd - lastEnd < 1)));
            } else if (duty > longestDuty + kTolerance) {
                add(Breach::Rule::shift, stop, duty - longestDuty,
                    phrase("A route through %1 takes at least %2 min, and nobody may be on duty for over %3 min",
                           name(stop), duty, longestDuty));
            }
        }
    }

    /// With one vehicle and one trip: two stops, each of which makes the other late. Call checkTimes() first.
    void checkRivals(const std::vector<int>& stops) {
        if (!reach_ || problem_.routeCount() > 1 || problem_.rulesInUse().has(Rule::reloads) ||
            sizeOf(problem_.freeStops()) > kMostStopsForRivals)
            return;
        std::vector<std::vector<double>> arrivalAfter(stops_.size());
        for (const int first : stops) arrivalAfter[first] = reach_->arrivalsAfter(first);
        std::vector<bool> named(stops_.size());
        for (const int a : stops) {
            for (const int b : stops) {
                const double late =
                    std::min(reach_->lateness(b, arrivalAfter[a][b]), reach_->lateness(a, arrivalAfter[b][a]));
                if (a >= b || late <= kTolerance || (named[a] && named[b])) continue;
                named[a] = named[b] = true;
                add(Breach::Rule::window, b, late,
                    phrase("%1 closes at %2 and %3 at %4; one vehicle misses either by at least %5 min, whichever "
                           "it takes first",
                           name(a), formatClock(stops_[a].closes()), name(b), formatClock(stops_[b].closes()), late));
            }
        }
    }

private:
    const std::string& name(int stop) const { return problem_.roster().nameOf(stop); }
    std::string amount(double load, int unit) const { return formatAmount(load, problem_.roster().units[unit]); }
    void add(Breach::Rule rule, int stop, double amount, std::string message) {
        found_.push_back({rule, stop, kNone, amount, std::move(message)});
    }

    bool anyMayServe(const std::vector<int>& vehicles, int stop) const {
        return std::ranges::any_of(vehicles, [&](int vehicle) { return problem_.mayServe(vehicle, stop); });
    }

    static double longestOpening(const DeliveryProblem::Stop& stop) {
        double longest = stop.latest.nominal - stop.earliest.nominal;
        for (const auto& window : stop.laterWindows)
            longest = std::max(longest, window.latest.nominal - window.earliest.nominal);
        return longest;
    }

    const Visit& visitTo(int lockedStop) const {
        return *std::ranges::find(lockedPart_.visits, lockedStop, &Visit::location);
    }

    /// The locked part is timed as early as can be, so only lateness is certain, unless nothing can put it off.
    bool mayBeMended(const Breach& breach) const {
        constexpr RuleSet kPutOff{Rule::chosenDeparture, Rule::breaks, Rule::goodsReady};
        const bool mayBeLater = problem_.rulesInUse().hasAnyOf(kPutOff);
        switch (breach.rule) {
            case Breach::Rule::window:
                return mayBeLater && visitTo(breach.location).late == 0;
            case Breach::Rule::shift:  // a detour may be quicker
                return mayBeLater || !lockedPart_.leftOut.empty();
            case Breach::Rule::pair: {
                const auto isPartner = [&](const LeftOut& free) {
                    return free.location == problem_.partnerOf(breach.location);
                };
                return !problem_.isSecondOfPair(breach.location) &&
                       std::ranges::any_of(lockedPart_.leftOut, isPartner) &&
                       problem_.mayServe(breach.resource, problem_.partnerOf(breach.location)) &&
                       visitTo(breach.location).trip + 1 == lockedPart_.routes[breach.resource].trips;
            }
            case Breach::Rule::rest:
                return true;
            default:
                return false;
        }
    }

    void checkRoom(int stop, const std::vector<int>& able) {
        const Cargo& cargo = problem_.cargo();
        const std::vector<int> units = indices(cargo.limitedUnits());
        const auto excess = [&](int vehicle, int unit) {
            return cargo.ownLoad(stop, unit) - problem_.shifts()[vehicle].capacities[unit];
        };
        const auto takesIt = [&](int vehicle) {
            return std::ranges::all_of(units, [&](int unit) { return excess(vehicle, unit) <= kTolerance; });
        };
        if (std::ranges::any_of(able, takesIt)) return;
        for (const int unit : units) {
            const int largest = std::ranges::min(able, {}, [&](int vehicle) { return excess(vehicle, unit); });
            if (excess(largest, unit) <= kTolerance) continue;
            const std::string load = amount(cargo.ownLoad(stop, unit), unit);
            const std::string room = amount(problem_.shifts()[largest].capacities[unit], unit);
            add(Breach::Rule::capacity, stop, excess(largest, unit),
                sizeOf(able) == problem_.routeCount()
                    ? phrase("%1 weighs more than any vehicle takes: %2 against %3", name(stop), load, room)
                    : phrase("%1 weighs more than any vehicle with %2 takes: %3 against %4", name(stop),
                             formatList(problem_.needsOf(stop)), load, room));
            return;
        }
        add(Breach::Rule::capacity, stop, 1, phrase("No vehicle has room for %1 in all units at once", name(stop)));
    }

    std::string whyLate(int stop, const Reach& reach) const {
        const double arrival = reach.arrivals()[stop];
        const auto clock = [&](double time) { return formatClock(time, reach.lateness(stop, arrival) < 1); };
        const std::string closes = clock(stops_[stop].closes());
        const bool direct =
            reach.directArrivals()[stop] <= arrival + kTolerance && !problem_.rulesInUse().has(Rule::rushHours);
        std::string way = !direct                       ? phrase("even the quickest way")
                          : !lockedPart_.visits.empty() ? phrase("the direct drive after the locked stops")
                                                        : phrase("the direct drive");
        if (stops_[stop].ready > problem_.roster().start)
            way = phrase("its goods are ready at %1, and %2", formatClock(stops_[stop].ready), way);
        if (arrival > stops_[stop].closes() + kTolerance)
            return phrase("%1 closes at %2; %3 arrives at %4", name(stop), closes, way, clock(arrival));
        return phrase("%1 closes at %2; %3 arrives at %4, and service ends at %5", name(stop), closes, way,
                      clock(arrival), clock(reach.leave(stop, arrival)));
    }

    const DeliveryProblem& problem_;
    const std::vector<DeliveryProblem::Stop>& stops_;
    Schedule lockedPart_;
    std::optional<Reach> reach_;
    std::vector<Breach> found_;
};

std::vector<int> freeStopsToServe(const DeliveryProblem& problem) {
    std::vector<int> stops = problem.freeStops();
    std::erase_if(stops, [&](int stop) { return problem.isOptional(stop); });
    return stops;
}

}  // namespace

std::vector<Breach> obstaclesAt(const DeliveryProblem& problem, const std::vector<int>& stops) {
    ObstacleFinder finder(problem);
    finder.checkVehicles(stops);
    if (problem.rules().penalty == Penalty::hard) finder.checkTimes(stops);
    return finder.take();
}

std::vector<Breach> DeliveryProblem::lockObstacles() const {
    ObstacleFinder finder(*this);
    finder.checkLocks();
    return finder.take();
}

std::vector<Breach> DeliveryProblem::obstacles() const {
    const std::vector<int> stops = freeStopsToServe(*this);
    ObstacleFinder finder(*this);
    finder.checkLocks();
    const int ofLocks = finder.count();
    finder.checkVehicles(stops);
    if (finder.count() == ofLocks) finder.checkFleetRoom();
    if (rules_.penalty != Penalty::hard) return finder.take();
    const int untimed = finder.count();
    finder.checkTimes(stops);
    if (finder.count() == untimed) finder.checkRivals(stops);
    return finder.take();
}

std::vector<Breach> DeliveryProblem::certainPenalties() const {
    if (rules_.penalty == Penalty::hard) return {};
    ObstacleFinder finder(*this);
    finder.checkTimes(freeStops());
    return finder.take();
}

}  // namespace steadyplan
