#include "solvers/deliveries/pricing/scenario_pricer.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace steadyplan {
namespace {

/// Stands for an edge that is not set; infinity would turn a rate of 0 into NaN.
constexpr float kFarOffInLanes = 1e15F;
/// A mean delay below this many minutes has been absorbed.
constexpr float kAbsorbed = 2e-3F;
/// The share of scenarios that a cautious search leans to: more than a tenth, as a move changes which are worst.
constexpr int kWorstOneIn = 6;
constexpr float kEvenWeight = 0.15F;
/// A stop that is late on average is late in at least about this share of scenarios.
constexpr float kLateShare = 0.3F;

}  // namespace

ScenarioPricer::ScenarioPricer(const DeliveryProblem& problem, const Sample& sample)
    : problem_(problem),
      objective_(sample.objective),
      lanes_(sample.count),
      kernel_(visitKernel(problem.rules())),
      legs_(problem.travel(), problem.depot() + problem.routeCount(), sample),
      totals_(problem.routeCount(), lanes_),
      weights_(1, lanes_, 1 / static_cast<float>(lanes_)),
      scratch_(1, lanes_),
      gaps_(problem.routeCount()) {
    if (problem.rules().penalty == Penalty::hard) hardRules_.emplace(problem);
    drawWindows(sample);
    averageRows();
}

void ScenarioPricer::drawWindows(const Sample& sample) {
    const int rows = problem_.depot() + problem_.routeCount();
    const double origin = problem_.roster().start;
    opens_ = LaneRows<float>(rows, lanes_, -kFarOffInLanes);
    closes_ = LaneRows<float>(rows, lanes_, kFarOffInLanes);
    service_ = leave_ = LaneRows<float>(rows, lanes_);
    int row = 0;
    for (const DeliveryProblem::Stop& stop : problem_.stops()) {
        legs_.drawService(sample, service_[row], stop.service, row);
        if (std::isfinite(stop.earliest.nominal))
            sample.draw(opens_[row], stop.earliest, Quantity::earliest, row, 0, origin);
        if (std::isfinite(stop.latest.nominal))
            sample.draw(closes_[row], stop.latest, Quantity::latest, row, 0, origin);
        if (problem_.rules().deadlineOn == Deadline::finish) {
            for (int lane = 0; lane < lanes_; ++lane) closes_[row][lane] -= service_[row][lane];
        }
        earlyRates_.push_back(static_cast<float>(stop.earlyPenalty));
        lateRates_.push_back(static_cast<float>(stop.latePenalty));
        ++row;
    }
    for (const DeliveryProblem::Shift& shift : problem_.shifts()) {
        if (std::isfinite(shift.end)) std::fill_n(closes_[row], lanes_, static_cast<float>(shift.end - origin));
        std::fill_n(leave_[row++], lanes_, static_cast<float>(shift.start - origin));
        earlyRates_.push_back(0);
        lateRates_.push_back(static_cast<float>(shift.overtimePenalty));
    }
}

void ScenarioPricer::averageRows() {
    const auto mean = [&](const float* row) { return std::transform_reduce(row, row + lanes_, weights_[0], 0.0F); };
    typical_.resize(lateRates_.size());
    for (int row = 0; row < sizeOf(typical_); ++row) {
        typical_[row] = {mean(legs_.factors[row]), mean(opens_[row]), mean(closes_[row]), mean(service_[row])};
    }
}

VisitLanes ScenarioPricer::lanesOf(int row) const {
    return {legs_.factors[row], opens_[row], closes_[row], service_[row], earlyRates_[row], lateRates_[row]};
}

void ScenarioPricer::reload(int vehicle, const Route& route) {
    if (hardRules_) hardRules_->reload(vehicle, route);
    const int length = sizeOf(route);
    const float* from = leave_[problem_.depot() + vehicle];
    float* totals = objective_ == Objective::expected ? nullptr : totals_[vehicle];
    if (totals != nullptr) std::fill_n(totals, lanes_, 0.0F);
    std::vector<Split>& gaps = gaps_[vehicle];
    gaps.resize(length + 1);
    gaps[0] = {.leave = from[0]};
    if (length == 0) return;

    float leave = from[0];
    for (int position = 0, here = problem_.depot(); position <= length; ++position) {
        const int row = rowAt(vehicle, route, position);
        const auto leg = static_cast<float>(problem_.leg(here, std::min(row, problem_.depot())));
        float* to = position < length ? leave_[row] : scratch_[0];
        const VisitMeans means = kernel_(lanesOf(row), leg, from, to, weights_[0], totals, lanes_);
        gaps[position] = {leave, leg, means.early + means.late, means.early};
        leave = means.leave;
        from = to;
        here = row;
    }
    for (int position = length - 1; position >= 0; --position) {
        gaps[position].later += gaps[position + 1].later;
        gaps[position].laterEarly += gaps[position + 1].laterEarly;
    }
}

/// By Jensen's inequality the lateness at mean times is no more than the mean lateness.
float ScenarioPricer::leastLateCharge(int row, float& clock, double leg) const {
    const Typical& typical = typical_[row];
    clock += static_cast<float>(leg) * typical.legFactor;
    if (problem_.rules().waitIfEarly) clock = std::max(clock, typical.opens);
    const float late = clock - typical.closes;
    clock += typical.service;
    if (late <= kAbsorbed) return 0;
    return lateRates_[row] * (problem_.rules().penalty == Penalty::perMiss ? kLateShare : late);
}

double ScenarioPricer::price(const Insertion& at, const Route& route, double weight, double cutoff) {
    const Split* gap = &gaps_[at.vehicle][at.position];
    const double relief = hardRules_ ? hardRules_->floor(at.vehicle, weight) : 0;
    const float laterLate = gap->later - gap->laterEarly;
    const float nextLate = laterLate - (at.position < sizeOf(route) ? gap[1].later - gap[1].laterEarly : 0);
    float clock = gap->leave;
    float least = leastLateCharge(at.stop, clock, at.legIn) - gap->laterEarly;
    least += std::max(0.0F, leastLateCharge(rowAt(at.vehicle, route, at.position), clock, at.legOut) - nextLate);
    if (at.legIn + at.legOut < gap->leg) least -= laterLate;
    if (least + relief >= cutoff) return kInfinity;

    const double broken = hardRules_ ? hardRules_->price(at, route, weight, cutoff - least) : 0;
    if (least + broken >= cutoff) return kInfinity;
    setOut(at.vehicle, route, at.position);
    const VisitMeans means = visit(at.stop, at.legIn);
    return broken + follow(at.vehicle, route, at.position, at.legOut, at.legIn + at.legOut >= gap->leg,
                           means.early + means.late, cutoff - broken);
}

double ScenarioPricer::price(const Splice& splice, const Route& route, double cutoff) {
    const Split* gaps = gaps_[splice.vehicle].data();
    double change = -gaps[splice.from].later;
    if (splice.empties(route)) return change;
    const int before = splice.from > 0 ? route[splice.from - 1] : problem_.depot();
    const double legOut = problem_.leg(splice.stops.empty() ? before : splice.stops.back(),
                                       splice.to < sizeOf(route) ? route[splice.to] : problem_.depot());
    float clock = gaps[splice.from].leave;
    double least = change;
    for (int here = before; const int stop : splice.stops) {
        least += leastLateCharge(stop, clock, problem_.travel()(std::exchange(here, stop), stop));
        if (least >= cutoff) return kInfinity;
    }
    for (int position = splice.to; position <= sizeOf(route); ++position) {
        least += leastLateCharge(rowAt(splice.vehicle, route, position), clock,
                                 position == splice.to ? legOut : gaps[position].leg);
        if (least >= cutoff) return kInfinity;
    }

    setOut(splice.vehicle, route, splice.from);
    for (int here = before; const int stop : splice.stops) {
        const VisitMeans means = visit(stop, problem_.travel()(std::exchange(here, stop), stop));
        change += means.early + means.late;
        if (change >= cutoff) return kInfinity;
    }
    return follow(splice.vehicle, route, splice.to, legOut, false, change + gaps[splice.to].later, cutoff);
}

void ScenarioPricer::setOut(int vehicle, const Route& route, int position) {
    trialLeave_ = leave_[position == 0 ? problem_.depot() + vehicle : route[position - 1]];
}

VisitMeans ScenarioPricer::visit(int row, double leg) {
    return kernel_(lanesOf(row), static_cast<float>(leg), std::exchange(trialLeave_, scratch_[0]), scratch_[0],
                   weights_[0], nullptr, lanes_);
}

double ScenarioPricer::follow(int vehicle, const Route& route, int position, double leg, bool delayed, double change,
                              double cutoff) {
    for (const Split* gap = &gaps_[vehicle][position];; ++position, leg = (++gap)->leg) {
        if (change - (delayed ? gap->laterEarly : gap->later) >= cutoff) return kInfinity;
        const VisitMeans means = visit(rowAt(vehicle, route, position), leg);
        change += means.early + means.late - gap->later;
        if (position == sizeOf(route)) return change;
        change += gap[1].later;
        const float delay = means.leave - gap[1].leave;
        if (std::abs(delay) < kAbsorbed) return change;
        delayed = delay > 0;
    }
}

double ScenarioPricer::floor(int vehicle, double weight) const {
    return (hardRules_ ? hardRules_->floor(vehicle, weight) : 0) - gaps_[vehicle].front().later;
}

/// Leaves each scenario's charges in the scratch row, with what its traffic adds to the cost of driving.
void ScenarioPricer::sumScenarios() {
    float* sums = scratch_[0];
    const auto drivingCost = static_cast<float>(problem_.rules().travelCost * driving_);
    for (int lane = 0; lane < lanes_; ++lane) sums[lane] = drivingCost * (legs_.traffic[0][lane] - 1);
    for (int vehicle = 0; vehicle < sizeOf(gaps_); ++vehicle) {
        if (gaps_[vehicle].size() > 1) std::transform(sums, sums + lanes_, totals_[vehicle], sums, std::plus());
    }
}

TimeCost ScenarioPricer::total(double driving) {
    TimeCost cost = hardRules_ ? hardRules_->total(driving) : TimeCost();
    driving_ = driving;
    if (objective_ == Objective::expected) {
        for (const auto& gaps : gaps_) cost.penalty += gaps.front().later;
    } else {
        sumScenarios();
        cost.penalty = summarise(objective_, std::span(scratch_[0], lanes_));
    }
    return cost;
}

bool ScenarioPricer::refocus() {
    if (objective_ == Objective::expected) return false;
    sumScenarios();
    std::vector<int> worstFirst = indices(lanes_);
    std::ranges::stable_sort(worstFirst, std::greater(), [&](int lane) { return scratch_[0][lane]; });
    const int worst = lanes_ / kWorstOneIn;
    const float even = objective_ == Objective::cautious ? kEvenWeight : 0.5F;
    for (int rank = 0; rank < lanes_; ++rank) {
        weights_[0][worstFirst[rank]] =
            even / static_cast<float>(lanes_) + (rank < worst ? (1 - even) / static_cast<float>(worst) : 0);
    }
    averageRows();
    return true;
}

}  // namespace steadyplan
