#include "solvers/solve_both.h"

#include "solvers/algorithms.h"
#include "solvers/risk/scenario_rounds.h"
#include "solvers/risk/simulation.h"
#include "solvers/solve_padded.h"

namespace steadyplan {
namespace {

/// The shares of the budget by which each search ends. What is left goes to the padded plan once more.
struct Timetable {
    double onPaper = 1;
    double padded = 1;
    double underDelays = 1;
};

constexpr Timetable kTwoPlans{.onPaper = 0.4, .padded = 0.4};
constexpr Timetable kThreePlans{.onPaper = 0.25, .padded = 0.45, .underDelays = 0.92};

SolveOptions secondOptions(const Problem& problem, SolveOptions options) {
    const Algorithm algorithm = findAlgorithm(problem.kind(), options.algorithm);
    const bool nominalOnly = algorithm.objectives.size() == 1;
    if (options.objective == Objective::nominal) {
        options.objective =
            nominalOnly || algorithm.takes(Objective::expected) ? Objective::expected : algorithm.objectives[1];
    }
    if (nominalOnly) {
        options.algorithm = "auto";
        options.parameters.clear();
    }
    requireFit(findAlgorithm(problem.kind(), options.algorithm), problem, options);
    return options;
}

void adopt(Solution& solution, const Solution& better) {
    solution.plan = better.plan;
    solution.schedule = better.schedule;
    solution.value = better.schedule.value;
}

/// The searches of one comparison, one after the other.
class Contest {
public:
    Contest(const Problem& problem, const SolveOptions& options, const SolveControl& control, bool wantsPadded)
        : problem_(problem),
          deliveries_(wantsPadded ? dynamic_cast<const DeliveryProblem*>(&problem) : nullptr),
          control_(control),
          first_(options),
          second_(secondOptions(problem, options)),
          seconds_(options.seconds) {
        first_.objective = Objective::nominal;
        const bool published = findAlgorithm(problem.kind(), first_.algorithm).paperIterations != nullptr;
        if (!seconds_ && !options.iterations && !published) seconds_ = SolveOptions::kDefaultSeconds;
    }

    Rivals run(const SecondSearchCallback& onSecond) {
        const bool sameAgain =
            first_.algorithm == "auto" && !problem_.isUncertain() && second_.objective != Objective::fuzzy;
        const bool pads = deliveries_ != nullptr && problem_.isUncertain();
        const Timetable ends = sameAgain ? Timetable() : pads ? kThreePlans : kTwoPlans;
        rivals_.onPaper = solve(problem_, until(ends.onPaper, first_), partOf(control_, 0, ends.onPaper));
        if (onSecond) onSecond(rivals_.onPaper);
        if (deliveries_ != nullptr && rivals_.onPaper.schedule.feasible()) rivals_.padded = unpadded(rivals_.onPaper);
        if (sameAgain) {
            rivals_.underDelays = rivals_.onPaper;
            rivals_.underDelays.objective = second_.objective;
            rivals_.underDelays.seconds = 0;
            return std::move(rivals_);
        }
        if (pads && rivals_.padded && !stopped()) {
            rivals_.padded = solvePadded(*deliveries_, rivals_.onPaper, paddingOptions(ends.onPaper, ends.padded),
                                         partOf(control_, ends.onPaper, ends.padded));
        }
        planForDelays(ends);
        if (pads && rivals_.padded && !stopped()) padAgain(ends);
        if (first_.algorithm == "auto") keepTheBestOnPaper();
        return std::move(rivals_);
    }

private:
    bool stopped() const { return control_.stop.stop_requested(); }

    SolveOptions until(double share, SolveOptions options) const {
        if (seconds_) options.seconds = std::max(0.0, share * *seconds_ - secondsSince(started_));
        return options;
    }

    /// All plans serve the same stops, so that their values can be compared.
    SolveOptions servingAlike(SolveOptions options) const {
        if (scoreOf(rivals_.onPaper.schedule).unserved > 0) options.leaveOut = LeaveOut::asInStart;
        return options;
    }

    SolveOptions paddingOptions(double from, double to) const {
        SolveOptions options = until(to, servingAlike(second_));
        options.algorithm = "auto";
        options.parameters.clear();
        if (options.leaveOut == LeaveOut::ifNeedBe) options.leaveOut = LeaveOut::never;
        if (!options.seconds && !options.iterations) options.seconds = (to - from) * SolveOptions::kDefaultSeconds;
        return options;
    }

    /// A later search can stumble on a plan that is better on paper too.
    void keepTheBestOnPaper() {
        Solution& onPaper = rivals_.onPaper;
        for (const Solution* other : {&rivals_.underDelays, rivals_.padded ? &*rivals_.padded : &onPaper}) {
            if (scoreOf(other->schedule).betterThan(scoreOf(onPaper.schedule))) adopt(onPaper, *other);
        }
        if (rivals_.padded && rivals_.padded->paddedPercent == 0) adopt(*rivals_.padded, onPaper);
    }

    void planForDelays(const Timetable& ends) {
        SolveOptions options = until(ends.underDelays, second_);
        if (options.algorithm == "auto") {
            options = servingAlike(options);
            options.start = (rivals_.padded ? *rivals_.padded : rivals_.onPaper).plan;
        }
        rivals_.underDelays = solve(problem_, options, partOf(control_, ends.padded, ends.underDelays));
    }

    void padAgain(const Timetable& ends) {
        Solution& padded = rivals_.padded.value();
        Solution& underDelays = rivals_.underDelays;
        if (!underDelays.schedule.feasible()) return;
        padded = improvePadded(*deliveries_, padded, underDelays.plan, paddingOptions(ends.underDelays, 1),
                               partOf(control_, ends.underDelays, 1));
        if (second_.algorithm != "auto" || stopped()) return;
        const Score rival = scoreUnderDelays(problem_, padded.plan, second_);
        if (!rival.betterThan(scoreUnderDelays(problem_, underDelays.plan, second_))) return;
        adopt(underDelays, padded);
        underDelays.value =
            estimate(problem_, padded.plan, second_.objective, {.seed = second_.seed, .threads = second_.threads});
    }

    Clock::time_point started_ = Clock::now();
    const Problem& problem_;
    const DeliveryProblem* deliveries_;  ///< null unless a padded plan is to be made
    const SolveControl& control_;
    SolveOptions first_, second_;
    std::optional<double> seconds_;
    Rivals rivals_;
};

}  // namespace

std::array<Solution, 2> solveBoth(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                                  const SecondSearchCallback& onSecond) {
    Rivals rivals = Contest(problem, options, control, false).run(onSecond);
    return {std::move(rivals.onPaper), std::move(rivals.underDelays)};
}

Rivals solveRivals(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                   const SecondSearchCallback& onSecond) {
    return Contest(problem, options, control, true).run(onSecond);
}

}  // namespace steadyplan
