#include "solvers/deliveries/general/sampled_fleet.h"

namespace steadyplan {
namespace {

/// A plan is judged on the sample unless padded times make it this many typical changes worse than it may be.
constexpr double kGuideMargin = 1.5;
/// A second departure is tried, earlier than that of the padded day by this share of the duty.
constexpr double kWarierShare = 0.05;
constexpr double kWantedValidShare = 0.7;
constexpr double kWeightStep = 1.2;
constexpr int kDeparturesSurveyed = 8;
constexpr double kFinestStep = 0.5;  ///< minutes

}  // namespace

SampledFleet::SampledFleet(const DeliveryProblem& problem, const DeliveryProblem& guide, const Obligations& obligations,
                           const Sample& sample)
    : GeneralFleet(guide, Aim::value, obligations),
      real_(problem),
      objective_(sample.objective),
      count_(sample.count),
      sample_(problem, sample),
      rival_{{}, std::vector<float>(count_), std::vector<float>(count_)},
      values_(count_),
      longest_(count_),
      violationWeight_(tours_.guide.weights.violation),
      guideWeight_(typicalRate(problem) + minuteCost()) {
    kept_.assign(problem.routeCount(), rival_);
    tried_ = kept_;
    isTried_.resize(kept_.size());
    tours_.guide.weights.violation = guideWeight_;
}

RouteTiming SampledFleet::allowedTiming(int vehicle, const Route& route, const RouteTiming& wanted) const {
    if (!real_.shifts()[vehicle].rest) return wanted;
    const auto distance = [&](std::optional<int> choice) {
        return std::abs(choice.value_or(sizeOf(route) + 1) - wanted.breakAfter.value_or(sizeOf(route) + 1));
    };
    const auto choices = RouteTimer(real_, vehicle).breakChoices(route, wanted.start, true);
    // A break that the day on paper does not need would only cost time.
    if (!choices.front()) return {wanted.start};
    return {wanted.start, std::ranges::min(choices, {}, distance)};
}

void SampledFleet::time(int vehicle, const Route& route, const RouteTiming& timing, Outcome& outcome) const {
    if (route.empty()) {
        outcome.onPaper = {};
        std::ranges::fill(outcome.costs, 0.0F);
        std::ranges::fill(outcome.duties, 0.0F);
    } else {
        outcome.onPaper = RouteTimer(real_, vehicle).cost(route, timing);
        sample_.time(vehicle, route, timing, outcome.costs.data(), outcome.duties.data());
    }
    outcome.meanCost = std::reduce(outcome.costs.begin(), outcome.costs.end(), 0.0) / count_;
}

void SampledFleet::judge(int vehicle, const Route& route) {
    isTried_[vehicle] = 1;
    Outcome& best = tried_[vehicle];
    const RouteCost& padded = tours_[vehicle].times;
    time(vehicle, route, route.empty() ? RouteTiming() : allowedTiming(vehicle, route, padded.timing), best);
    if (route.empty() || (best.onPaper.violation == 0 && !padded.timing.start)) return;
    RouteTiming other = padded.timing;
    if (best.onPaper.violation > 0) {
        other = RouteTimer(real_, vehicle).chooseQuickly(route, {}).timing;
    } else {
        other.start = std::max(real_.shifts()[vehicle].start, *other.start - kWarierShare * padded.duty);
        other = allowedTiming(vehicle, route, other);
    }
    if (other == best.onPaper.timing) return;
    time(vehicle, route, other, rival_);
    const auto rank = [](const Outcome& outcome) { return std::pair(outcome.onPaper.violation, outcome.meanCost); };
    if (rank(rival_) < rank(best)) std::swap(best, rival_);
}

double SampledFleet::total() {
    const Untimed rest = untimed();
    const auto evenRate = static_cast<float>(real_.rules().longestDutyCost);
    std::ranges::fill(values_, 0.0F);
    std::ranges::fill(longest_, 0.0F);
    RouteCost onPaper;
    double meanCost = 0;
    const bool addsUp = objective_ == Objective::expected && evenRate == 0;
    for (int vehicle = 0; vehicle < real_.routeCount(); ++vehicle) {
        const Outcome& outcome = outcomeOf(vehicle);
        onPaper.violation += outcome.onPaper.violation;
        onPaper.driving += outcome.onPaper.driving;
        meanCost += outcome.meanCost;
        if (addsUp || outcome.meanCost + outcome.onPaper.duty == 0) continue;
        for (int lane = 0; lane < count_; ++lane) {
            values_[lane] += outcome.costs[lane];
            longest_[lane] = std::max(longest_[lane], outcome.duties[lane]);
        }
    }
    for (int lane = 0; lane < count_; ++lane) values_[lane] += evenRate * longest_[lane];
    const double figure = addsUp ? meanCost : summarise(objective_, std::span(values_));
    score_ = {onPaper.violation + rest.violation, figure + rest.skipPenalties, onPaper.driving, rest.unserved};
    timelyOnPaper_ = onPaper.violation == 0;
    return figure + rest.guidedCost + violationWeight_ * onPaper.violation +
           tours_.guide.weights.driving * onPaper.driving;
}

double SampledFleet::cost(const WorkingPlan& plan) {
    for (const int vehicle : changed()) judge(vehicle, plan[vehicle]);
    triedCosts_ = {total(), GeneralFleet::cost(plan)};
    if (changed().empty()) keptCosts_ = triedCosts_;
    ++judged_;
    valid_ += timelyOnPaper_ ? 1 : 0;
    return triedCosts_.sampled;
}

bool SampledFleet::recreate(WorkingPlan& plan, std::vector<int>& removed, double limit, Random& random) {
    const double allowed = limit - keptCosts_.sampled + kGuideMargin * scale();
    return GeneralFleet::recreate(plan, removed, keptCosts_.padded + allowed, random);
}

void SampledFleet::commit() {
    for (const int vehicle : changed()) {
        if (std::exchange(isTried_[vehicle], 0) != 0) std::swap(kept_[vehicle], tried_[vehicle]);
    }
    keptCosts_ = triedCosts_;
    GeneralFleet::commit();
}

void SampledFleet::rollBack(const WorkingPlan& plan) {
    for (const int vehicle : changed()) isTried_[vehicle] = 0;
    GeneralFleet::rollBack(plan);
}

Plan SampledFleet::planOf(const WorkingPlan& plan) const {
    Plan timed = plan.routes();
    for (int vehicle = 0; vehicle < plan.routeCount(); ++vehicle)
        timed.setTiming(vehicle, outcomeOf(vehicle).onPaper.timing);
    return timed;
}

/// Padded times may well break hard windows. Their price only has to keep most new routes valid on paper.
void SampledFleet::adapt(const Score& best, double feasibleShare) {
    GeneralFleet::adapt(best, feasibleShare);
    const double step = valid_ < kWantedValidShare * judged_ ? kWeightStep : 1 / kWeightStep;
    guideWeight_ = std::clamp(guideWeight_ * step, typicalRate(real_), std::max(typicalRate(real_), violationWeight_));
    tours_.guide.weights.violation = guideWeight_;
    judged_ = valid_ = 0;
}

void SampledFleet::refineTiming(int vehicle, const Route& route) {
    const DeliveryProblem::Shift& shift = real_.shifts()[vehicle];
    const RouteTimer timer(real_, vehicle);
    total();
    Score best = score_;
    const auto improves = [&](const RouteTiming& timing) {
        if (timing == kept_[vehicle].onPaper.timing) return false;
        time(vehicle, route, timing, rival_);
        std::swap(kept_[vehicle], rival_);
        total();
        if (!score_.betterThan(best)) {
            std::swap(kept_[vehicle], rival_);
            return false;
        }
        best = score_;
        return true;
    };
    const auto timing = [&] { return kept_[vehicle].onPaper.timing; };
    const auto tryBreaks = [&] {
        const std::optional<double> departure = timing().start;
        for (const std::optional<int> choice : timer.breakChoices(route, departure, !real_.rules().waitIfEarly))
            improves({departure, choice});
    };
    tryBreaks();
    const std::optional<double> soonest = timer.soonestDeparture(route);
    if (!soonest) return;
    const auto tryDeparture = [&](double departure) {
        return improves(
            allowedTiming(vehicle, route, {std::clamp(departure, *soonest, shift.latestStart), timing().breakAfter}));
    };
    const double interval = (shift.latestStart - *soonest) / kDeparturesSurveyed;
    for (int point = 0; point <= kDeparturesSurveyed; ++point) tryDeparture(*soonest + point * interval);
    for (double step = interval / 2; step > kFinestStep; step /= 2) {
        const double departure = timing().start.value_or(*soonest);
        if (!tryDeparture(std::round(departure - step))) tryDeparture(std::round(departure + step));
    }
    tryBreaks();
}

Plan SampledFleet::refineTimings(const Plan& plan, const std::stop_token& stop) {
    const WorkingPlan working(real_, plan);
    reload(working, indices(working.routeCount()));
    GeneralFleet::commit();
    for (int vehicle = 0; vehicle < sizeOf(plan); ++vehicle)
        time(vehicle, plan[vehicle], plan.timing(vehicle), kept_[vehicle]);
    for (int vehicle = 0; vehicle < sizeOf(plan) && !stop.stop_requested(); ++vehicle) {
        if (!plan[vehicle].empty()) refineTiming(vehicle, plan[vehicle]);
    }
    total();
    return planOf(working);
}

}  // namespace steadyplan
