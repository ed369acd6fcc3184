// Proofs that no plan of deliveries can keep the hard rules, each in the planner's words.

#include <algorithm>
#include <cmath>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/deliveries/delivery_problem.h"

namespace steadyplan {
namespace {

/// The pairwise test takes cubic time.
constexpr int kMostStopsForPairs = 250;

class ObstacleFinder {
public:
    explicit ObstacleFinder(const DeliveryProblem& problem)
        : problem_(problem), stops_(problem.stops()), free_(problem.freeStops()) {}

    std::vector<Breach> find() {
        checkLocks();
        checkLoads();
        if (problem_.rules().penalty != Penalty::hard) return found_;
        const auto before = found_.size();
        const std::vector<double> arrival = earliestArrivals(firstArrivals());
        checkWindows(arrival);
        const bool onlyPairsLeft = found_.size() == before && problem_.routeCount() == 1;
        if (onlyPairsLeft && sizeOf(free_) <= kMostStopsForPairs) checkPairs(arrival);
        return found_;
    }

private:
    const std::string& name(int stop) const { return problem_.roster().nameOf(stop); }
    void add(Breach::Rule rule, int stop, double amount, std::string message) {
        found_.push_back({rule, stop, kNone, amount, std::move(message)});
    }

    double begin(int stop, double arrival) const {
        return problem_.rules().waitIfEarly ? std::max(arrival, stops_[stop].earliest.nominal) : arrival;
    }
    double leave(int stop, double arrival) const { return begin(stop, arrival) + stops_[stop].service.nominal; }
    double lateness(int stop, double arrival) const {
        const bool onFinish = problem_.rules().deadlineOn == Deadline::finish;
        return (onFinish ? leave(stop, arrival) : begin(stop, arrival)) - stops_[stop].latest.nominal;
    }

    /// What the locked stops break by themselves. A shift may yet be saved, where a detour is quicker.
    void checkLocks() {
        lockedPart_ = problem_.schedule(problem_.locks());
        for (Breach breach : lockedPart_.breaches) {
            if (breach.rule == Breach::Rule::shift && !free_.empty()) continue;
            breach.message = phrase("%1, because of its locked stops", breach.message);
            found_.push_back(std::move(breach));
        }
    }

    void checkLoads() {
        double largest = 0;
        double fleet = 0;
        for (const auto& shift : problem_.shifts()) {
            largest = std::max(largest, shift.capacity);
            fleet += shift.capacity;
        }
        const auto before = found_.size();
        for (const int stop : free_) {
            const double demand = stops_[stop].demand;
            if (demand <= largest + kTolerance) continue;
            add(Breach::Rule::capacity, stop, demand - largest,
                phrase("%1 weighs more than any vehicle takes: %2 against %3", name(stop), demand, largest));
        }
        double total = 0;
        for (const auto& stop : stops_) total += stop.demand;
        if (found_.size() == before && total > fleet + kTolerance * problem_.routeCount()) {
            add(Breach::Rule::capacity, kNone, total - fleet,
                phrase("The orders weigh %1 in all, and the vehicles together take %2", total, fleet));
        }
    }

    /// For each free stop, the soonest arrival straight from a vehicle's start or last locked stop.
    std::vector<double> firstArrivals() const {
        std::vector<double> ready;
        for (const auto& shift : problem_.shifts()) ready.push_back(shift.start);
        for (const Visit& visit : lockedPart_.visits) {
            if (!lockedPart_.isReturn(visit)) ready[visit.resource] = visit.end;
        }
        std::vector<double> arrival(stops_.size(), kInfinity);
        for (int vehicle = 0; vehicle < problem_.routeCount(); ++vehicle) {
            const Route& locked = problem_.locks()[vehicle];
            const int here = locked.empty() ? problem_.depot() : locked.back();
            for (const int stop : free_) {
                arrival[stop] = std::min(arrival[stop], ready[vehicle] + problem_.travel()(here, stop));
            }
        }
        return arrival;
    }

    /// Dijkstra's method over the free stops, since a matrix need not obey the triangle inequality.
    std::vector<double> settle(std::vector<double> time, const auto& through) const {
        std::vector<int> open = free_;
        while (!open.empty()) {
            std::iter_swap(std::ranges::min_element(open, {}, [&](int stop) { return time[stop]; }), open.end() - 1);
            const int via = open.back();
            open.pop_back();
            for (const int stop : open) time[stop] = std::min(time[stop], through(via, time[via], stop));
        }
        return time;
    }

    std::vector<double> earliestArrivals(std::vector<double> direct) const {
        return settle(std::move(direct), [&](int via, double arrival, int stop) {
            return leave(via, arrival) + problem_.travel()(via, stop);
        });
    }

    /// For each free stop, the least minutes from leaving it to the end of a route.
    std::vector<double> quickestWaysHome() const {
        std::vector<double> home(stops_.size(), 0);
        if (!problem_.rules().returnToDepot) return home;
        for (const int stop : free_) home[stop] = problem_.travel()(stop, problem_.depot());
        return settle(std::move(home), [&](int via, double rest, int stop) {
            return problem_.travel()(stop, via) + stops_[via].service.nominal + rest;
        });
    }

    std::string whyLate(int stop, double arrival, bool direct) const {
        const DeliveryProblem::Stop& data = stops_[stop];
        const auto clock = [&](double time) { return formatClock(time, lateness(stop, arrival) < 1); };
        const std::string closes = clock(data.latest.nominal);
        const std::string way = !direct                       ? phrase("even the quickest way")
                                : !lockedPart_.visits.empty() ? phrase("the direct drive after the locked stops")
                                                              : phrase("the direct drive");
        if (arrival > data.latest.nominal + kTolerance) {
            return phrase("%1 closes at %2; %3 arrives at %4", name(stop), closes, way, clock(arrival));
        }
        return phrase("%1 closes at %2; %3 arrives at %4, and service ends at %5", name(stop), closes, way,
                      clock(arrival), clock(leave(stop, arrival)));
    }

    void checkWindows(const std::vector<double>& arrival) {
        const std::vector<double> direct = firstArrivals();
        const double lastEnd = std::ranges::max(problem_.shifts(), {}, &DeliveryProblem::Shift::end).end;
        const std::vector<double> home = std::isfinite(lastEnd) ? quickestWaysHome() : std::vector<double>();
        for (const int stop : free_) {
            const DeliveryProblem::Stop& data = stops_[stop];
            const double open = data.latest.nominal - data.earliest.nominal;
            const double late = lateness(stop, arrival[stop]);
            const double routeEnd = home.empty() ? 0 : leave(stop, arrival[stop]) + home[stop];
            if (problem_.rules().deadlineOn == Deadline::finish && data.service.nominal > open + 2 * kTolerance) {
                add(Breach::Rule::window, stop, data.service.nominal - open,
                    phrase("%1 is open for %2 min, and its service takes %3 min", name(stop), open,
                           data.service.nominal));
            } else if (late > kTolerance) {
                add(Breach::Rule::window, stop, late,
                    whyLate(stop, arrival[stop], direct[stop] <= arrival[stop] + kTolerance));
            } else if (routeEnd > lastEnd + kTolerance) {
                add(Breach::Rule::shift, stop, routeEnd - lastEnd,
                    phrase("A route through %1 ends at %2 at the soonest, and the last shift ends at %3", name(stop),
                           formatClock(routeEnd, routeEnd - lastEnd < 1),
                           formatClock(lastEnd, routeEnd - lastEnd < 1)));
            }
        }
    }

    /// With one vehicle: two stops, each of which makes the other late.
    void checkPairs(const std::vector<double>& arrival) {
        std::vector<std::vector<double>> arrivalAfter(stops_.size());
        for (const int first : free_) {
            std::vector<double> direct(stops_.size(), kInfinity);
            const double leaving = leave(first, std::max(arrival[first], stops_[first].earliest.nominal - kTolerance));
            for (const int stop : free_) direct[stop] = leaving + problem_.travel()(first, stop);
            arrivalAfter[first] = earliestArrivals(std::move(direct));
        }
        std::vector<bool> named(stops_.size());
        for (const int a : free_) {
            for (const int b : free_) {
                const double late = std::min(lateness(b, arrivalAfter[a][b]), lateness(a, arrivalAfter[b][a]));
                if (a >= b || late <= kTolerance || (named[a] && named[b])) continue;
                named[a] = named[b] = true;
                add(Breach::Rule::window, b, late,
                    phrase("%1 closes at %2 and %3 at %4; one vehicle misses either by at least %5 min, whichever "
                           "it takes first",
                           name(a), formatClock(stops_[a].latest.nominal), name(b),
                           formatClock(stops_[b].latest.nominal), late));
            }
        }
    }

    const DeliveryProblem& problem_;
    const std::vector<DeliveryProblem::Stop>& stops_;
    std::vector<int> free_;
    Schedule lockedPart_;
    std::vector<Breach> found_;
};

}  // namespace

std::vector<Breach> DeliveryProblem::obstacles() const {
    return ObstacleFinder(*this).find();
}

}  // namespace steadyplan
