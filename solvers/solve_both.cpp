#include "solvers/solve_both.h"

#include "solvers/algorithms.h"

namespace steadyplan {
namespace {

constexpr double kFirstShare = 0.4;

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

SolveControl partOf(const SolveControl& control, double from, double to) {
    SolveControl part = control;
    if (control.onProgress)
        part.onProgress = [&control, from, to](double share) { control.onProgress(from + share * (to - from)); };
    return part;
}

}  // namespace

std::array<Solution, 2> solveBoth(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                                  const std::function<void(const Solution&)>& onSecond) {
    SolveOptions first = options;
    first.objective = Objective::nominal;
    SolveOptions second = secondOptions(problem, options);
    const bool secondIsAuto = second.algorithm == "auto";
    const bool sameAgain = first.algorithm == "auto" && !problem.isUncertain() && second.objective != Objective::fuzzy;
    const double share = sameAgain ? 1 : kFirstShare;
    std::optional<double> seconds = options.seconds;
    const bool published = findAlgorithm(problem.kind(), first.algorithm).paperIterations != nullptr;
    if (!seconds && !options.iterations && !published) seconds = SolveOptions::kDefaultSeconds;
    if (seconds) first.seconds = share * *seconds;

    Solution onPaper = solve(problem, first, partOf(control, 0, share));
    if (onSecond) onSecond(onPaper);
    if (sameAgain) {
        Solution same = onPaper;
        same.objective = second.objective;
        same.seconds = 0;
        return {std::move(onPaper), std::move(same)};
    }
    if (seconds) second.seconds = std::max(0.0, *seconds - onPaper.seconds);
    if (secondIsAuto) {
        second.start = onPaper.plan;
        // Both plans then serve the same stops, and their values can be compared.
        if (scoreOf(onPaper.schedule).unserved > 0) second.leaveOut = LeaveOut::asInStart;
    }
    Solution underDelays = solve(problem, second, partOf(control, share, 1));
    // The second search can stumble on a plan that is better on paper too.
    if (first.algorithm == "auto" && scoreOf(underDelays.schedule).betterThan(scoreOf(onPaper.schedule))) {
        onPaper.plan = underDelays.plan;
        onPaper.schedule = underDelays.schedule;
        onPaper.value = underDelays.schedule.value;
    }
    return {std::move(onPaper), std::move(underDelays)};
}

}  // namespace steadyplan
