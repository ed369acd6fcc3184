// The search for the best padding of a day of deliveries, which `compare` and the window hold against the plan for
// delays. docs/methods.md gives the percentages that are tried.

#include "solvers/solve_padded.h"

#include "solvers/deliveries/pricing/margins.h"
#include "solvers/risk/scenario_rounds.h"

namespace steadyplan {
namespace {

constexpr double kUsualPercent = 20;
constexpr double kPercentStep = 5;
constexpr int kMostTrials = 5;
/// Of the budget. The first trial has the furthest to go, and what the trials leave goes to the best padding.
constexpr double kFirstTrialShare = 0.25;
constexpr double kTrialShare = 0.1;

/// The paddings tried so far, and the best plan among them.
class PaddingTrials {
public:
    PaddingTrials(const DeliveryProblem& problem, Solution best, const SolveOptions& options,
                  const SolveControl& control)
        : problem_(problem),
          options_(options),
          control_{control.stop, control.onProgress},
          best_(std::move(best)),
          bestScore_(scoreUnderDelays(problem, best_.plan, options, control.stop)) {}

    const Solution& best() const { return best_; }
    double bestPercent() const { return best_.paddedPercent.value(); }
    bool hasTried(double percent) const { return std::ranges::count(tried_, percent) > 0; }
    int count() const { return sizeOf(tried_); }
    bool isOver() const { return control_.stop.stop_requested() || secondsLeft().value_or(1) <= 0; }

    /// Plans the padded day from `start`, with a share of the whole budget or else with all that is left.
    void plan(double percent, const Plan& start, std::optional<double> share) {
        if (isOver()) return;
        tried_.push_back(percent);
        const double from = std::exchange(spent_, share ? spent_ + *share : 1);
        SolveOptions own = options_;
        own.objective = Objective::nominal;
        own.start = start;
        if (own.seconds) own.seconds = std::min(share.value_or(1) * *own.seconds, secondsLeft().value());
        if (own.iterations) own.iterations = std::llround((spent_ - from) * static_cast<double>(*options_.iterations));
        const Plan found = solve(problem_.padded(1 + percent / 100), own, partOf(control_, from, spent_)).plan;
        if (control_.stop.stop_requested()) return;
        const Score score = scoreUnderDelays(problem_, found, options_, control_.stop);
        if (control_.stop.stop_requested() || !score.feasible() || !score.betterThan(bestScore_)) return;
        bestScore_ = score;
        best_.plan = found;
        best_.schedule = problem_.schedule(found);
        best_.value = best_.schedule.value;
        best_.paddedPercent = percent;
    }

    Solution finish() {
        best_.seconds += secondsSince(started_);
        return std::move(best_);
    }

private:
    std::optional<double> secondsLeft() const {
        if (!options_.seconds) return std::nullopt;
        return std::max(0.0, *options_.seconds - secondsSince(started_));
    }

    Clock::time_point started_ = Clock::now();
    const DeliveryProblem& problem_;
    const SolveOptions& options_;
    SolveControl control_;  ///< without reports of plans, whose values on padded times would mislead
    Solution best_;
    Score bestScore_;
    std::vector<double> tried_;
    double spent_ = 0;
};

/// A padding beside the best one that is yet to be tried. Where none has helped, a smaller one.
std::optional<double> nextPercent(const PaddingTrials& trials) {
    const double best = trials.bestPercent();
    const double step = best > 2 * kUsualPercent ? 2 * kPercentStep : kPercentStep;
    for (const double percent : {best + step, best - step, best + 2 * step, best - 2 * step}) {
        if (percent > 0 && !trials.hasTried(percent)) return percent;
    }
    return std::nullopt;
}

}  // namespace

Solution unpadded(const Solution& onPaper) {
    return {.plan = onPaper.plan,
            .schedule = onPaper.schedule,
            .algorithm = "auto",
            .value = onPaper.schedule.value,
            .paddedPercent = 0};
}

Solution solvePadded(const DeliveryProblem& problem, const Solution& onPaper, const SolveOptions& options,
                     const SolveControl& control) {
    PaddingTrials trials(problem, unpadded(onPaper), options, control);
    const double steps = std::round(100 * likelyPadding(problem, options.objective) / kPercentStep);
    trials.plan(kPercentStep * std::max(1.0, steps), onPaper.plan, kFirstTrialShare);
    if (!trials.hasTried(kUsualPercent)) trials.plan(kUsualPercent, trials.best().plan, kTrialShare);
    while (trials.count() < kMostTrials && !trials.isOver()) {
        const std::optional<double> percent = nextPercent(trials);
        if (!percent) break;
        trials.plan(*percent, trials.best().plan, kTrialShare);
    }
    if (trials.bestPercent() > 0) trials.plan(trials.bestPercent(), trials.best().plan, std::nullopt);
    return trials.finish();
}

Solution improvePadded(const DeliveryProblem& problem, const Solution& padded, const Plan& lead,
                       const SolveOptions& options, const SolveControl& control) {
    PaddingTrials trials(problem, padded, options, control);
    if (trials.bestPercent() > 0) trials.plan(trials.bestPercent(), lead, std::nullopt);
    return trials.finish();
}

}  // namespace steadyplan
