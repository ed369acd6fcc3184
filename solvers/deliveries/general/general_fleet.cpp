// The model of deliveries for ruin and recreate (routing/ruin_recreate.cpp) that knows every rule: trips, pairs,
// skills, breaks and optional stops. It is chosen wherever the quicker Fleet would ignore one. Lateness and overload
// are allowed during the search, each at a price that adapts.

#include "solvers/deliveries/general/general_fleet.h"

#include "model/common/invariants.h"
#include "solvers/deliveries/general/repairs.h"
#include "solvers/deliveries/pricing/penalty_weight.h"
#include "solvers/search/budget.h"
#include "solvers/search/plan_checks.h"

namespace steadyplan {
namespace {

/// A vehicle's fixed cost, or the drive to a far group of optional stops, is more than any one stop pays for. So this
/// share of iterations ventures: it offers idle vehicles at a discount, and takes an optional stop at any price.
constexpr double kVentureShare = 0.15;
/// The chance that the next optional stop is taken so too.
constexpr double kVentureOnShare = 0.3;
/// An eager first plan takes an optional stop for up to this many times its skip penalty.
constexpr double kFirstEagerness = 20;

/// What choosing departures and breaks anew may save after the insertions, in multiples of scale().
constexpr double kTimingMargin = 1;
constexpr double kPenaltyInScale = 0.5;
/// The longest duty alone is a poor guide, as most changes leave it as it is. So this share of its price goes to
/// all minutes of duty past kEvenTarget times the longest.
constexpr double kEvenGuideShare = 0.2;
constexpr double kEvenTarget = 0.95;

double meanKmPerMinute(const DeliveryProblem& problem) {
    if (!problem.rulesInUse().has(Rule::kmCost)) return 0;
    double km = 0;
    double minutes = 0;
    for (int stop = 0; stop < problem.stopCount(); ++stop) {
        km += problem.chargedKm(problem.depot(), stop);
        minutes += problem.travel()(problem.depot(), stop);
    }
    return minutes > 0 ? km / minutes : 0;
}

/// How many skills and pairs the locks break. The search neither moves nor checks locked stops, so this is a constant.
double lockViolationOf(const DeliveryProblem& problem) {
    if (!problem.rulesInUse().hasAnyOf({Rule::skills, Rule::pairs})) return 0;
    const auto isUnnoticed = [](const Breach& breach) {
        return breach.rule == Breach::Rule::skill || breach.rule == Breach::Rule::pair;
    };
    return static_cast<double>(std::ranges::count_if(problem.lockObstacles(), isUnnoticed));
}

/// How far off a route's guided cost may be, given that some pricers work in single precision.
double roundingIn(const Tours& tours, double cost) {
    constexpr double kShare = 1e-4;
    return kShare * (cost + tours.guide.weights.violation + tours.overloadWeight);
}

}  // namespace

GeneralFleet::GeneralFleet(const DeliveryProblem& problem, Aim aim, const Obligations& obligations,
                           std::unique_ptr<RoutePricer> pricer)
    : problem_(problem),
      tours_(problem, freeDrivingWeight(problem, aim), std::move(pricer)),
      aim_(aim),
      mayDrop_(obligations.mayDrop),
      isExcused_(problem.stopCount()),
      lockViolation_(lockViolationOf(problem)),
      kmPerMinute_(meanKmPerMinute(problem)),
      near_(problem),
      insertions_(tours_, near_.inTime()),
      barred_(problem),
      timingBefore_(problem.routeCount()),
      leg_(typicalLeg(problem)) {
    for (const int stop : obligations.excused) isExcused_[stop] = 1;
    double dearestAbsence = 0;
    for (int stop = 0; stop < problem.stopCount(); ++stop) {
        if (problem.isOptional(stop)) {
            allPrizes_ += problem.stops()[stop].skipPenalty;
            dearestAbsence = std::max(dearestAbsence, problem.stops()[stop].skipPenalty);
        } else if (isExcused_[stop] != 0) {
            ++excusedCount_;
        } else {
            required_.push_back(stop);
        }
    }
    double meanRate = 0;
    double dearestVehicle = 0;
    for (int vehicle = 0; const DeliveryProblem::Shift& shift : problem.shifts()) {
        meanRate += ratePerMinute(vehicle++) / problem.routeCount();
        dearestVehicle = std::max(dearestVehicle, shift.fixedCost);
        hasUnlikeVehicles_ = hasUnlikeVehicles_ || shift != problem.shifts().front();
    }
    hasFixedCosts_ = dearestVehicle > 0;
    Guide& guide = tours_.guide;
    guide.evenRate = problem.rules().longestDutyCost;
    if (meanRate == 0) meanRate = typicalRate(problem);
    scale_ = meanRate * leg_;
    const double dearMinute = meanRate + typicalRate(problem) + guide.evenRate;
    unservedCost_ = 1e4 * dearMinute * leg_ + 100 * (dearestVehicle + dearestAbsence);
    // High at first, so that the first plan keeps the rules if it can.
    tours_.overloadWeight = guide.weights.violation =
        mayDrop_ ? 1e4 * unservedCost_ : 100 * (dearMinute + (dearestVehicle + dearestAbsence) / leg_);
}

double GeneralFleet::ratePerMinute(int vehicle) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    return shift.travelCost + shift.dutyCost + shift.kmCost * kmPerMinute_ + tours_.guide.weights.driving;
}

void GeneralFleet::reloadTour(int vehicle, const Route& route, const RouteTiming* timing) {
    if (!timingBefore_[vehicle]) {
        timingBefore_[vehicle] = tours_[vehicle].times.timing;
        changed_.push_back(vehicle);
    }
    tours_.reload(vehicle, route, timing);
}

bool GeneralFleet::reload(const WorkingPlan& plan, std::span<const int> routes) {
    const bool thorough = !std::exchange(isRuined_, false);
    restore(plan, routes);
    for (const int vehicle : routes) {
        reloadTour(vehicle, plan[vehicle], nullptr);
        if (thorough) retime(vehicle, plan[vehicle]);
    }
    return true;
}

void GeneralFleet::retime(int vehicle, const Route& route) {
    if (route.empty() || tours_.pricer().timesExactly()) return;
    const RouteCost best = tours_.pricer().bestTiming(vehicle, route, tours_.guide);
    if (tours_.guide.of(best) < tours_.guide.of(tours_[vehicle].times) - kTolerance)
        reloadTour(vehicle, route, &best.timing);
}

void GeneralFleet::restore(const WorkingPlan& plan, std::span<const int> changedAgain) {
    if (!std::exchange(isRolledBack_, false)) return;
    std::erase_if(changed_, [&](int vehicle) {
        if (std::ranges::count(changedAgain, vehicle) > 0) return false;
        tours_.reload(vehicle, plan[vehicle], &timingBefore_[vehicle].value());
        timingBefore_[vehicle].reset();
        return true;
    });
}

void GeneralFleet::countKeeping() {
    timely_ = {timely_.kept + (kept_.timely ? 1 : 0), timely_.plans + 1};
    light_ = {light_.kept + (kept_.light ? 1 : 0), light_.plans + 1};
}

void GeneralFleet::commit() {
    kept_ = tried_;
    for (const int vehicle : changed_) timingBefore_[vehicle].reset();
    changed_.clear();
    countKeeping();
}

void GeneralFleet::rollBack(const WorkingPlan& /*plan*/) {
    isRolledBack_ = true;
    countKeeping();
}

Plan GeneralFleet::complete(const Problem& /*problem*/, const Plan& partial, const Budget& budget, Random& random) {
    return fillIn(partial, 1, budget, random);
}

Plan GeneralFleet::eagerPlan(const Budget& budget, Random& random) {
    return fillIn(problem_.locks(), kFirstEagerness, budget, random);
}

Plan GeneralFleet::fillIn(const Plan& partial, double eagerness, const Budget& budget, Random& random) {
    WorkingPlan plan(problem_, partial);
    isRolledBack_ = false;
    std::vector<int> stops;
    for (int stop = 0; stop < problem_.stopCount(); ++stop) {
        if (isExcused_[stop] != 0 && plan.isMovable(stop)) plan.remove(plan.slotOf(stop), 1, stops);
    }
    for (int vehicle = 0; vehicle < plan.routeCount(); ++vehicle) {
        repairRoute(problem_, plan, vehicle, stops);
        reloadTour(vehicle, plan[vehicle], nullptr);
        if (!mayDrop_ || (tours_[vehicle].times.violation == 0 && tours_[vehicle].loads.overload() == 0)) continue;
        emptyRoute(plan, vehicle, stops);
        repairRoute(problem_, plan, vehicle, stops);
        reloadTour(vehicle, plan[vehicle], nullptr);
    }
    tours_.guide.dutyTarget = kEvenTarget * kept_.longestDuty;
    stops = problem_.missingStops(plan.routes());
    lineUp(plan, stops, random);
    std::ranges::stable_partition(
        stops, [&](int stop) { return !problem_.isOptional(stop) || problem_.isSecondOfPair(stop); });
    for (const int stop : stops) {
        const bool forced = problem_.isSecondOfPair(stop) || (!mayDrop_ && !problem_.isOptional(stop));
        const InsertionSearch::Scope scope{.limit = forced ? kNever : eagerness * absenceCost(stop),
                                           .onlyAtEnds = budget.interrupted(),
                                           .fixedCostShare = problem_.isOptional(stop) ? 0.0 : 1.0};
        const PricedEdit found = insertions_.cheapest(plan, stop, scope, random);
        if (found.edit.vehicle == kNone) continue;
        apply(plan, found);
        tours_.guide.dutyTarget =
            std::max(tours_.guide.dutyTarget, kEvenTarget * tours_[found.edit.vehicle].times.duty);
    }
    reload(plan, indices(plan.routeCount()));
    cost(plan);
    return planOf(plan);
}

void GeneralFleet::lineUp(const WorkingPlan& plan, std::vector<int>& stops, Random& random) {
    if (problem_.rulesInUse().has(Rule::pairs)) {
        for (int& stop : stops) {
            if (problem_.isSecondOfPair(stop) && plan.slotOf(problem_.partnerOf(stop)).route == kNone)
                stop = problem_.partnerOf(stop);
        }
        std::ranges::sort(stops);
        stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    }
    if (excusedCount_ > 0) std::erase_if(stops, [&](int stop) { return isExcused_[stop] != 0; });
    orderStopsForInsertion(problem_, stops, random);
    // A delivery whose collection is locked can go to only one trip, so it chooses first.
    if (problem_.rulesInUse().has(Rule::pairs))
        std::ranges::stable_partition(stops, [&](int stop) { return problem_.isSecondOfPair(stop); });
}

double GeneralFleet::absenceCost(int stop) const {
    const auto own = [&](int one) {
        return problem_.isOptional(one) ? problem_.stops()[one].skipPenalty : unservedCost_;
    };
    const int partner = problem_.partnerOf(stop);
    return own(stop) + (partner == kNone || problem_.isSecondOfPair(stop) ? 0 : own(partner));
}

void GeneralFleet::apply(WorkingPlan& plan, const PricedEdit& found) {
    const Edit& edit = found.edit;
    const auto guidedCost = [&] {
        const Tour& tour = tours_[edit.vehicle];
        return tours_.guide.of(tour.times) + tours_.overloadWeight * tour.loads.overload();
    };
    // An idle vehicle may have been offered at a part of its fixed cost.
    const bool isChecked = invariants::checked && !plan[edit.vehicle].empty();
    const double before = isChecked ? guidedCost() : 0;
    if (edit.tail != kNone) plan.insert(edit.tail, {edit.vehicle, edit.second});
    plan.insert(edit.headEntries(), {edit.vehicle, edit.first});
    reloadTour(edit.vehicle, plan[edit.vehicle], &found.timing);
    STEADYPLAN_ASSERT(!isChecked || agree(before + found.price, guidedCost(), roundingIn(tours_, before)));
}

bool GeneralFleet::recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) {
    errands_ = removed;
    lineUp(plan, errands_, random);
    // A pair goes in as one. If it was out of the plan, a roll-back must take both its stops out again.
    for (const int stop : errands_) {
        if (problem_.partnerOf(stop) != kNone && !problem_.isSecondOfPair(stop))
            removed.insert(removed.end(), {stop, problem_.partnerOf(stop)});
    }
    const bool exact = tours_.pricer().timesExactly();
    const bool even = tours_.guide.evenRate > 0;
    if (even) tours_.guide.dutyTarget = kept_.longestDuty - 2 * leg_ * random.unit();
    // What is left of the limit, were all further insertions free.
    double room = kNever;
    if (problem_.stopCount() > kFewStops && problem_.rules().waitIfEarly) {
        room = limit - GeneralFleet::cost(plan) + (exact ? 0 : kTimingMargin * scale_);
        for (const int stop : errands_) room += absenceCost(stop);
    }
    bool ventures = random.chance(kVentureShare);
    const double fixedCostShare = ventures ? random.unit() : 1;
    const double eagerness = random.chance(0.5) ? 1 : 1 + random.unit() / 2;
    for (const int stop : errands_) {
        const bool optional = problem_.isOptional(stop) && !problem_.isSecondOfPair(stop);
        const bool mayStayOut = optional || (mayDrop_ && !problem_.isSecondOfPair(stop));
        double most = even ? kNever : room;
        if (optional && ventures) {
            ventures = random.chance(kVentureOnShare);
        } else if (mayStayOut) {
            most = std::min(most, eagerness * absenceCost(stop));
        }
        const PricedEdit found = insertions_.cheapest(plan, stop, {most, false, fixedCostShare}, random);
        if (found.edit.vehicle != kNone) {
            room += routeCost(found.edit.vehicle);
            apply(plan, found);
            room -= routeCost(found.edit.vehicle);
        } else if (problem_.isSecondOfPair(stop)) {
            return false;
        } else {
            room -= absenceCost(stop);
        }
        if (room < 0) return false;
    }
    if (std::ranges::all_of(plan.touched(), [&](int vehicle) { return plan.isAsBefore(vehicle); })) return false;
    for (const int vehicle : plan.touched()) {
        if (!exact && plan.isAsBefore(vehicle)) {
            reloadTour(vehicle, plan[vehicle], &timingBefore_[vehicle].value());
        } else {
            retime(vehicle, plan[vehicle]);
        }
    }
    return true;
}

double GeneralFleet::routeCost(int vehicle) const {
    const Tour& tour = tours_[vehicle];
    return tours_.guide.weights.of(tour.times) + tours_.overloadWeight * tour.loads.overload();
}

GeneralFleet::Untimed GeneralFleet::untimed() const {
    Untimed sum{.skipPenalties = allPrizes_, .unserved = sizeOf(required_)};
    for (const Tour& tour : tours_) {
        sum.skipPenalties -= tour.prizes;
        sum.unserved -= tour.required;
        sum.overload += tour.loads.overload();
    }
    sum.skipPenalties = std::max(0.0, sum.skipPenalties);
    sum.guidedCost = sum.skipPenalties + unservedCost_ * sum.unserved + tours_.overloadWeight * sum.overload;
    sum.unserved += excusedCount_;
    sum.violation = sum.overload + lockViolation_;
    return sum;
}

double GeneralFleet::cost(const WorkingPlan& /*plan*/) {
    const Untimed rest = untimed();
    RouteCost all;
    double pastTarget = 0;
    for (const Tour& tour : tours_) {
        all.cost += tour.times.cost;
        all.violation += tour.times.violation;
        all.driving += tour.times.driving;
        all.duty = std::max(all.duty, tour.times.duty);
        pastTarget += std::max(0.0, tour.times.duty - evenTarget_);
    }
    const double evenRate = tours_.guide.evenRate;
    const double guideShare = problem_.stopCount() > kFewStops && aim_ == Aim::value ? kEvenGuideShare : 0;
    tried_ = {all.duty, all.violation == 0, rest.overload == 0, rest.unserved};
    score_ = {all.violation + rest.violation, all.cost + rest.skipPenalties + evenRate * all.duty, all.driving,
              rest.unserved};
    return tours_.guide.weights.of(all) + rest.guidedCost + evenRate * std::lerp(all.duty, pastTarget, guideShare);
}

Plan GeneralFleet::planOf(const WorkingPlan& plan) const {
    Plan timed = plan.routes();
    for (int vehicle = 0; vehicle < plan.routeCount(); ++vehicle)
        timed.setTiming(vehicle, tours_[vehicle].times.timing);
    return timed;
}

void GeneralFleet::retune(double& weight, Keeping& keeping) const {
    const double shareWithinRule = keeping.plans > 0 ? 1.0 * keeping.kept / keeping.plans : 1;
    const double step = penaltyWeightStep(problem_.stopCount(), shareWithinRule);
    weight = std::clamp(weight * step, 0.05 * minuteCost(), 1e9 * minuteCost());
    keeping = {};
}

void GeneralFleet::adapt(const Score& /*best*/, double /*feasibleShare*/) {
    double driving = 0;
    double moving = 0;  // what a better order or share of the stops can change
    int legs = 0;
    for (int vehicle = 0; vehicle < problem_.routeCount(); ++vehicle) {
        const Tour& tour = tours_[vehicle];
        if (barred_.areAmong(tour.legs)) continue;
        driving += tour.times.driving;
        moving += ratePerMinute(vehicle) * tour.times.driving;
        moving += aim_ == Aim::value ? kPenaltyInScale * tour.times.penalties : 0;
        legs += sizeOf(tour.legs) - 1;
    }
    if (aim_ == Aim::value) moving += tours_.guide.evenRate * driving / problem_.routeCount();
    if (driving > 0 && moving > 0) {
        leg_ += 0.1 * (driving / (legs + 1) - leg_);
        scale_ += 0.1 * (moving / (legs + 1) - scale_);
    }
    evenTarget_ = kEvenTarget * kept_.longestDuty;
    if (mayDrop_) return;
    retune(tours_.guide.weights.violation, timely_);
    retune(tours_.overloadWeight, light_);
}

}  // namespace steadyplan
