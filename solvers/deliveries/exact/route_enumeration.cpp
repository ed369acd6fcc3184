// `exact` for deliveries under further rules or with stops left out. It lists each vehicle's best routes for every set
// of stops, and solves the set partitioning problem over them by dynamic programming.

#include "solvers/deliveries/exact/route_enumeration.h"

#include <map>

#include "model/common/invariants.h"
#include "model/deliveries/route_timing.h"
#include "solvers/deliveries/general/plan_generally.h"
#include "solvers/search/plan_checks.h"

namespace steadyplan {
namespace {

constexpr int kMostEnumeratedStops = 14;
constexpr int kNodesPerIteration = 16;

/// A bit for each free stop.
using StopSet = std::uint32_t;

/// One route, or those of the first few vehicles.
struct Share {
    double cost = 0;
    double duty = 0;  ///< the longest; 0 where it costs nothing
    double driving = 0;
    Plan routes;
};

/// For each set of stops, the shares that no other beats.
using Shares = std::map<StopSet, std::vector<Share>>;

bool beats(const Share& a, const Share& b) {
    constexpr double kSame = 1e-9;
    return a.duty <= b.duty + kSame &&
           (a.cost < b.cost - kSame || (a.cost <= b.cost + kSame && a.driving <= b.driving));
}

/// Adds a share to those that nothing beats, and returns it for the caller to fill in its routes. Null if it is beaten.
Share* keep(std::vector<Share>& known, const Share& share) {
    if (std::ranges::any_of(known, [&](const Share& other) { return beats(other, share); })) return nullptr;
    std::erase_if(known, [&](const Share& other) { return beats(share, other); });
    return &known.emplace_back(share);
}

class Enumeration {
public:
    Enumeration(const DeliveryProblem& problem, Budget& budget, Incumbent& best)
        : problem_(problem),
          budget_(budget),
          best_(best),
          free_(problem.freeStops()),
          mayLeaveOut_(best.score().unserved > 0) {
        if (best.score().feasible() && !mayLeaveOut_) ceiling_ = best.score().value + kTolerance;
    }

    /// False if the budget ran out.
    bool run() {
        Shares together{{0, {Share()}}};
        for (vehicle_ = 0; vehicle_ < problem_.routeCount() && !stopped_; ++vehicle_) {
            const bool asPrevious = vehicle_ > 0 && problem_.shifts()[vehicle_] == problem_.shifts()[vehicle_ - 1] &&
                                    problem_.locks()[vehicle_] == problem_.locks()[vehicle_ - 1];
            if (!asPrevious) {
                own_.clear();
                route_ = problem_.locks()[vehicle_];
                const auto isAllowed = [&](int entry) {
                    return !problem_.isStop(entry) || problem_.mayServe(vehicle_, entry);
                };
                if (std::ranges::all_of(route_, isAllowed)) extend(0);
            }
            together = combined(together);
        }
        if (stopped_) return false;
        for (const auto& [served, shares] : together) offer(served, shares);
        return true;
    }

private:
    bool goesOn() {
        if (nodes_++ % kNodesPerIteration == 0) stopped_ = stopped_ || !budget_.spend();
        return !stopped_;
    }

    /// Whether the route's trips hold their loads and pairs so far. `closed` says if no goods of a pair are on board.
    bool keepsCargoRules(bool& closed) const {
        bool kept = true;
        closed = true;
        forEachTrip(route_, problem_.stopCount(), [&](std::span<const int> trip) {
            kept = kept && closed;
            for (int unit = 0; unit < problem_.cargo().limitedUnits(); ++unit)
                kept = kept &&
                       problem_.cargo().peak(trip, unit) <= problem_.shifts()[vehicle_].capacities[unit] + kTolerance;
            for (auto stop = trip.begin(); stop != trip.end(); ++stop) {
                if (problem_.partnerOf(*stop) == kNone) continue;
                const auto partner = std::ranges::find(trip, problem_.partnerOf(*stop));
                kept = kept && (!problem_.isSecondOfPair(*stop) || partner < stop);
                closed = closed && partner != trip.end();
            }
        });
        return kept;
    }

    /// No route that begins so costs less. A break, a later departure and further goods can only make stops later.
    double leastCost() const {
        const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle_];
        const NominalDay day{&problem_.travel()};
        const Stepper stepper(problem_, day, vehicle_);
        Progress<double> at = stepper.setOut(route_, std::nullopt);
        double cost = shift.fixedCost;
        for (int position = 0; position < sizeOf(route_); ++position) {
            const double drive = problem_.travel().leastFactor() * day.leg(at.here, route_[position]);
            const Call<double> call = stepper.advance(at, legOf(problem_, route_, position, false));
            cost += shift.travelCost * drive +
                    (shift.dutyCost + problem_.rules().longestDutyCost) * (drive + at.clock - call.begin);
            if (call.late <= kTolerance) continue;
            if (problem_.rules().penalty == Penalty::hard) return kNever;
            cost += problem_.charge(call.late, problem_.stops()[route_[position]].latePenalty);
        }
        return cost + shift.kmCost * at.chargedKm;
    }

    void extend(StopSet served) {
        bool closed = true;
        if (!goesOn() || !keepsCargoRules(closed) || (!route_.empty() && leastCost() >= ceiling_)) return;
        if (closed) note(served);
        const bool mayReload = closed && !route_.empty() && problem_.shifts()[vehicle_].mayReload();
        for (int bit = 0; bit < sizeOf(free_); ++bit) {
            if ((served >> bit & 1) != 0 || !problem_.mayServe(vehicle_, free_[bit])) continue;
            const std::size_t length = route_.size();
            for (int reloads = 0; reloads <= (mayReload ? 1 : 0); ++reloads) {
                route_.resize(length + reloads, problem_.shifts()[vehicle_].from);
                route_.push_back(free_[bit]);
                extend(served | 1U << bit);
                route_.resize(length);
            }
        }
    }

    void note(StopSet served) {
        const bool even = problem_.rules().longestDutyCost > 0;
        for (const RouteCost& timed :
             route_.empty() ? std::vector<RouteCost>(1) : RouteTimer(problem_, vehicle_).survey(route_)) {
            if (timed.violation > 0 || timed.cost >= ceiling_) continue;
            if (Share* share = keep(own_[served], {timed.cost, even ? timed.duty : 0, timed.driving})) {
                share->routes = {route_};
                share->routes.setTiming(0, timed.timing);
            }
        }
    }

    Shares combined(const Shares& before) {
        Shares after;
        for (const auto& [served, shares] : before) {
            for (const auto& [added, routes] : own_) {
                if ((served & added) != 0 || !goesOn()) continue;
                for (const Share& share : shares) join(share, routes, after[served | added]);
            }
            if (stopped_) break;
        }
        return after;
    }

    void join(const Share& share, const std::vector<Share>& routes, std::vector<Share>& known) const {
        for (const Share& route : routes) {
            const Share sum{share.cost + route.cost, std::max(share.duty, route.duty), share.driving + route.driving};
            Share* kept = sum.cost < ceiling_ ? keep(known, sum) : nullptr;
            if (kept == nullptr) continue;
            kept->routes = share.routes;
            kept->routes.append(route.routes.front());
            kept->routes.setTiming(vehicle_, route.routes.timing(0));
        }
    }

    void offer(StopSet served, const std::vector<Share>& shares) {
        Score absent;
        for (int bit = 0; bit < sizeOf(free_); ++bit) {
            if ((served >> bit & 1) != 0) continue;
            absent.value += problem_.isOptional(free_[bit]) ? problem_.stops()[free_[bit]].skipPenalty : 0;
            absent.unserved += problem_.isOptional(free_[bit]) ? 0 : 1;
        }
        if (absent.unserved > 0 && !mayLeaveOut_) return;
        for (const Share& share : shares) {
            const double value = absent.value + share.cost + problem_.rules().longestDutyCost * share.duty;
            if (!best_.wouldImprove({0, value, share.driving, absent.unserved})) continue;
            STEADYPLAN_ASSERT(agree(value, problem_.schedule(share.routes).value));
            const Plan plan = withBestTimings(problem_, share.routes);
            best_.offer(plan, scoreOf(problem_.schedule(plan)));
        }
    }

    const DeliveryProblem& problem_;
    Budget& budget_;
    Incumbent& best_;
    std::vector<int> free_;
    bool mayLeaveOut_;
    double ceiling_ = kNever;  ///< what costs this much cannot be part of a better plan
    int vehicle_ = 0;
    Route route_;
    Shares own_;  ///< the routes of the vehicle in hand
    std::int64_t nodes_ = 0;
    bool stopped_ = false;
};

}  // namespace

void enumerateRoutes(const DeliveryProblem& problem, Budget& budget, Incumbent& best) {
    if (sizeOf(problem.freeStops()) > kMostEnumeratedStops || !Enumeration(problem, budget, best).run()) return;
    if (problem.rulesInUse().has(Rule::chosenDeparture) || best.score().unserved > 0) return;
    best.raiseBound(best.score().feasible() ? best.score().value : kNever);
}

}  // namespace steadyplan
