// The Lagrangian relaxation with which shortest_crews.cpp begins, after Möhring, Schulz, Stork and Uetz, "Solving
// project scheduling problems by minimum cut computations".

#include "solvers/construction/crews/crew_prices.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solvers/construction/pricing/flow_facts.h"

namespace steadyplan {
namespace {

constexpr double kPeriodsInMeanWork = 16;
constexpr double kMostPeriods = 1000;
/// The share by which a price changes where a brigade is wanted twice over. It shrinks with the root of the iterations.
constexpr double kFirstStep = 0.03;
constexpr double kIterationsOfFirstStep = 200;
/// In times the brigade's crews. At first every site wants the same days.
constexpr double kMostExcess = 4;
/// A price that sank to nothing could not rise again.
constexpr float kLeastPrice = 1e-4F;

}  // namespace

CrewPrices::CrewPrices(const ConstructionProblem& problem, double deadline)
    : problem_(problem),
      period_(std::max(meanDays(problem) / kPeriodsInMeanWork, deadline / kMostPeriods)),
      deadline_(static_cast<int>(std::lround(deadline / period_))),
      meanBegins_(problem.stopCount(), problem.brigadeCount()) {
    const auto inPeriods = [this](double days) { return static_cast<int>(std::lround(days / period_)); };
    periods_ = deadline_;
    for (int site = 0; site < problem.stopCount(); ++site) {
        std::vector<Step>& steps = steps_.emplace_back();
        double clock = problem.dates(site).release;
        int wait = 0;
        for (const auto& work : problem.works(site)) {
            const int begin = inPeriods(clock);
            const int end = inPeriods(clock + work.days.nominal);
            wait = std::max(wait, inPeriods(firstAvailable(problem, work.brigade)) - begin);
            steps.push_back({work.brigade, begin, end - begin, wait});
            periods_ = std::max(periods_, end + wait);
            clock += work.days.nominal + problem.lagAfter(work.brigade);
        }
    }
    prices_ = Grid<float>(problem.brigadeCount(), periods_, 1);
    pricesUpTo_ = cheapest_ = Grid<float>(problem.brigadeCount(), periods_ + 1);
}

void CrewPrices::iterate() {
    for (int brigade = 0; brigade < prices_.rows(); ++brigade) {
        for (int period = 0; period < periods_; ++period)
            pricesUpTo_[brigade][period + 1] = pricesUpTo_[brigade][period] + prices_[brigade][period];
    }
    demandChanges_ = Grid<int>(prices_.rows(), periods_ + 1);
    for (int site = 0; site < sizeOf(steps_); ++site) {
        if (!steps_[site].empty()) route(site);
    }
    changePrices();
    ++iterations_;
}

void CrewPrices::route(int site) {
    const std::vector<Step>& steps = steps_[site];
    const int slack = std::max(steps.back().leastWait, deadline_ - steps.back().soonest - steps.back().length);
    for (int index = 0; const Step& step : steps) {
        const float* upToBegin = pricesUpTo_[step.brigade] + step.soonest;
        const float* upToEnd = upToBegin + step.length;
        float* cheapest = cheapest_[index];
        const float* before = index > 0 ? cheapest_[index - 1] : nullptr;
        float least = std::numeric_limits<float>::infinity();
        for (int wait = step.leastWait; wait <= slack; ++wait) {
            least = std::min(least, (before != nullptr ? before[wait] : 0) + (upToEnd[wait] - upToBegin[wait]));
            cheapest[wait] = least;
        }
        ++index;
    }
    const double weight = 3.0 / (iterations_ + 3);
    for (int index = sizeOf(steps) - 1, wait = slack; index >= 0; --index) {
        const Step& step = steps[index];
        const float* cheapest = cheapest_[index];
        // The figures never rise with the wait, so this finds the shortest wait that is as cheap.
        wait = static_cast<int>(
            std::lower_bound(cheapest + step.leastWait, cheapest + wait, cheapest[wait], std::greater()) - cheapest);
        const int begin = step.soonest + wait;
        ++demandChanges_[step.brigade][begin];
        --demandChanges_[step.brigade][begin + step.length];
        double& mean = meanBegins_[site][step.brigade];
        mean += weight * (begin * period_ - mean);
    }
}

void CrewPrices::changePrices() {
    const double step = kFirstStep / std::sqrt(1 + iterations_ / kIterationsOfFirstStep);
    double total = 0;
    for (int brigade = 0; brigade < prices_.rows(); ++brigade) total += pricesUpTo_[brigade][periods_];
    // Only the ratios of prices matter, so they are kept around 1.
    const double toMeanOfOne = total > 0 ? sizeOf(prices_.cells()) / total : 1;
    for (int brigade = 0; brigade < prices_.rows(); ++brigade) {
        const double crews = problem_.trade(brigade).crews;
        for (int period = 0, demand = 0; period < periods_; ++period) {
            demand += demandChanges_[brigade][period];
            const double excess = std::min(demand / crews - 1, kMostExcess);
            float& price = prices_[brigade][period];
            price = std::max(kLeastPrice, price * static_cast<float>((1 + step * excess) * toMeanOfOne));
        }
    }
}

}  // namespace steadyplan
