// What GeneralFleet adds to a ruin once strings of stops are removed: moves of whole trips and routes, which strings
// alone seldom make, and another chance for the stops that are out of the plan.

#include "solvers/deliveries/general/general_fleet.h"
#include "solvers/deliveries/general/repairs.h"

namespace steadyplan {
namespace {

/// How often an iteration does more than remove strings.
constexpr double kTripMoveShare = 0.1;
constexpr double kJoinTripsShare = 0.15;
constexpr double kPartTripShare = 0.05;
constexpr double kChangeVehicleShare = 0.08;
constexpr double kEmptyRouteShare = 0.02;
constexpr int kLongestRouteToEmpty = 30;
/// Of the stops that are out of the plan, at most so many near a ruin are tried again.
constexpr int kMostAbsentees = 12;
constexpr int kDrawsForUnserved = 3;

}  // namespace

void GeneralFleet::finishRuin(WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random) {
    shake(plan, seed, removed, random);
    barred_.widenRuin(plan, removed, random);
    for (int index = 0; index < sizeOf(plan.touched()); ++index)
        repairRoute(problem_, plan, plan.touched()[index], removed);
    addAbsentees(plan, seed, removed, random);
    isRuined_ = true;
}

void GeneralFleet::shake(WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random) {
    const std::span<const int> near = near_.inTime().of(seed);
    const auto survivor = std::ranges::find_if(near, [&](int stop) { return plan.isMovable(stop); });
    if (survivor == near.end()) return;
    const int vehicle = plan.slotOf(*survivor).route;
    const RuleSet rules = problem_.rulesInUse();
    if (rules.has(Rule::reloads) && random.chance(kTripMoveShare)) {
        moveTrip(problem_, plan, *survivor, near_.inTime(), random);
    } else if (rules.has(Rule::reloads) && random.chance(kJoinTripsShare)) {
        dropReload(problem_, plan, vehicle, random);
    } else if (problem_.shifts()[vehicle].mayReload() && random.chance(kPartTripShare)) {
        addReload(problem_, plan, vehicle, random);
    } else if (hasUnlikeVehicles_ && random.chance(kChangeVehicleShare)) {
        changeVehicle(problem_, plan, *survivor, near_.inTime(), random);
    } else if ((hasFixedCosts_ || rules.has(Rule::optionalStops)) && random.chance(kEmptyRouteShare) &&
               sizeOf(plan[vehicle]) <= kLongestRouteToEmpty) {
        emptyRoute(plan, vehicle, removed);
    }
}

/// Stops that are out of the plan get another chance: those near the ruin, and a few of those that ought to be served.
void GeneralFleet::addAbsentees(const WorkingPlan& plan, int seed, std::vector<int>& removed, Random& random) {
    const bool lacksSome = kept_.unserved > excusedCount_;
    if (!lacksSome && !problem_.rulesInUse().has(Rule::optionalStops)) return;
    const auto add = [&](int stop) {
        if (plan.slotOf(stop).route != kNone || isExcused_[stop] != 0 || std::ranges::count(removed, stop) > 0)
            return 0;
        removed.push_back(stop);
        return 1;
    };
    int wanted = random.between(1, kMostAbsentees) - add(seed);
    for (const int stop : near_.inTime().nearest(seed, Neighbours::kMost / 2)) {
        if (wanted > 0) wanted -= add(stop);
    }
    if (!lacksSome) return;
    const int first = random.below(sizeOf(required_));
    for (int step = 0, left = kDrawsForUnserved; step < sizeOf(required_) && left > 0; ++step)
        left -= add(required_[(first + step) % sizeOf(required_)]);
}

}  // namespace steadyplan
