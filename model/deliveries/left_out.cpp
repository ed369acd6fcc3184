// Why a plan of deliveries lacks a stop.

#include <algorithm>
#include <map>

#include "model/common/phrase.h"
#include "model/deliveries/breaches.h"
#include "model/deliveries/obstacles.h"
#include "model/deliveries/route_timing.h"

namespace steadyplan {
namespace {

/// Trying a stop in every place of a plan takes about the square of a route's length, for each route.
constexpr double kAffordableSteps = 2e7;

class Explainer {
public:
    Explainer(const DeliveryProblem& problem, const Plan& plan, const Schedule& schedule)
        : problem_(problem), plan_(plan), terms_(problem.roster().terms) {
        std::vector<int> stops;
        for (const LeftOut& stop : schedule.leftOut) stops.push_back(stop.location);
        const std::vector<int> free = problem.freeStops();
        std::erase_if(stops, [&](int stop) { return !std::ranges::binary_search(free, stop); });
        for (const Breach& proof : obstaclesAt(problem, stops)) proofs_.try_emplace(proof.location, proof.message);
        for (const RouteTotals& route : schedule.routes)
            longestDuty_ = std::max(longestDuty_, route.finish - route.leave);
        double steps = 0;
        for (const Route& route : plan) steps += std::pow(sizeOf(route) + 2.0, 2);
        constexpr double kPassesToChooseTiming = 10;
        triesSlots_ = kPassesToChooseTiming * steps * sizeOf(stops) <= kAffordableSteps;
    }

    std::string explain(int stop) const {
        if (proofs_.contains(stop)) return proofs_.at(stop);
        const int partner = problem_.partnerOf(stop);
        if (proofs_.contains(partner))
            return phrase("%1 goes together with %2, which cannot be served", name(stop), name(partner));
        if (const std::optional<std::string> breach = whyNotAlone(stop)) return *breach;
        const Prospect prospect = prospectOf(stop);
        if (!prospect.hasRoom) return phrase("%1 does not fit: the vehicles that may serve it are full", name(stop));
        if (!triesSlots_) {
            return problem_.isOptional(stop) ? phrase("%1 is optional, and the plan is cheaper without it", name(stop))
                                             : phrase("%1 does not fit beside the other stops", name(stop));
        }
        if (prospect.leastCost == kInfinity)
            return phrase("%1 does not fit: no vehicle with room has the time for it", name(stop));
        double penalty = problem_.stops()[stop].skipPenalty;
        if (partner != kNone) penalty += problem_.stops()[partner].skipPenalty;
        const std::string cost = formatValue(prospect.leastCost, terms_);
        if (penalty == kInfinity) return phrase("%1 could be served for %2 more", name(stop), cost);
        return prospect.leastCost >= penalty
                   ? phrase("%1 would cost %2 to serve, and leaving it out costs %3", name(stop), cost,
                            formatValue(penalty, terms_))
                   : phrase("%1 could be served for %2 more if nothing were delayed; leaving it out costs %3",
                            name(stop), cost, formatValue(penalty, terms_));
    }

private:
    struct Prospect {
        bool hasRoom = false;
        double leastCost = kInfinity;
    };

    const std::string& name(int stop) const { return problem_.roster().nameOf(stop); }

    /// The stop, with its partner in their order.
    Route errandOf(int stop) const {
        const int partner = problem_.partnerOf(stop);
        if (partner == kNone) return {stop};
        return problem_.isSecondOfPair(stop) ? Route{partner, stop} : Route{stop, partner};
    }

    bool mayServe(int vehicle, const Route& errand) const {
        return std::ranges::all_of(errand, [&](int stop) { return problem_.mayServe(vehicle, stop); });
    }

    bool hasRoom(int vehicle, const Route& route) const {
        bool fits = true;
        forEachTrip(route, problem_.stopCount(), [&](std::span<const int> trip) {
            for (int unit = 0; unit < problem_.cargo().limitedUnits(); ++unit)
                fits = fits && problem_.cargo().peak(trip, unit) <= shiftOf(vehicle).capacities[unit] + kTolerance;
        });
        return fits;
    }

    const DeliveryProblem::Shift& shiftOf(int vehicle) const { return problem_.shifts()[vehicle]; }

    /// If no vehicle can serve it even with nothing else to do: what the one that comes nearest breaks.
    std::optional<std::string> whyNotAlone(int stop) const {
        const Route errand = errandOf(stop);
        int nearest = kNone;
        double least = kInfinity;
        for (int vehicle = 0; vehicle < problem_.routeCount(); ++vehicle) {
            if (!mayServe(vehicle, errand) || !hasRoom(vehicle, errand)) continue;
            const double violation = RouteTimer(problem_, vehicle).choose(errand).violation;
            if (violation == 0) return std::nullopt;
            if (violation < least) std::tie(nearest, least) = std::pair(vehicle, violation);
        }
        if (nearest == kNone) return std::nullopt;
        Plan alone(problem_.routeCount());
        alone[nearest] = errand;
        problem_.settle(alone, nearest);
        const std::vector<Breach> breaches = breachesOf(problem_, alone, problem_.timer(alone)->time({}));
        if (breaches.empty()) return std::nullopt;
        return phrase("%1 cannot be served even alone. %2", name(stop), breaches.front().message);
    }

    Prospect prospectOf(int stop) const {
        const Route errand = errandOf(stop);
        Prospect prospect;
        for (int vehicle = 0; vehicle < problem_.routeCount(); ++vehicle) {
            if (!mayServe(vehicle, errand)) continue;
            Route ownTrip = errand;
            ownTrip.insert(ownTrip.begin(), shiftOf(vehicle).from);
            ownTrip.push_back(shiftOf(vehicle).from);
            tryEverywhere(vehicle, errand, prospect);
            if (shiftOf(vehicle).mayReload()) tryEverywhere(vehicle, ownTrip, prospect);
            if (prospect.hasRoom && !triesSlots_) break;
        }
        return prospect;
    }

    void tryEverywhere(int vehicle, const Route& entries, Prospect& prospect) const {
        const Route& route = plan_[vehicle];
        const RouteTimer timer(problem_, vehicle);
        const double before = route.empty() ? 0 : timer.cost(route, plan_.timing(vehicle)).cost;
        for (int position = sizeOf(problem_.locks()[vehicle]); position <= sizeOf(route); ++position) {
            Route longer = route;
            longer.insert(longer.begin() + position, entries.begin(), entries.end());
            tidyTrips(problem_, vehicle, longer);
            if (!hasRoom(vehicle, longer)) continue;
            prospect.hasRoom = true;
            if (!triesSlots_) return;
            const RouteCost after = timer.chooseQuickly(longer, {}, plan_.timing(vehicle).start);
            const double forLongerDay = problem_.rules().longestDutyCost * std::max(0.0, after.duty - longestDuty_);
            if (after.violation == 0)
                prospect.leastCost = std::min(prospect.leastCost, after.cost - before + forLongerDay);
        }
    }

    const DeliveryProblem& problem_;
    const Plan& plan_;
    const Terms& terms_;
    std::map<int, std::string> proofs_;
    double longestDuty_ = 0;
    bool triesSlots_ = true;
};

}  // namespace

std::vector<std::string> DeliveryProblem::whyLeftOut(const Plan& plan, const Schedule& schedule) const {
    if (schedule.leftOut.empty()) return {};
    const Explainer explainer(*this, plan, schedule);
    std::vector<std::string> reasons;
    for (const LeftOut& stop : schedule.leftOut) reasons.push_back(explainer.explain(stop.location));
    return reasons;
}

}  // namespace steadyplan
