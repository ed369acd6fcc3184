#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>

#include "model/common/problem.h"
#include "solvers/search/budget.h"
#include "solvers/search/incumbent.h"
#include "solvers/search/options.h"
#include "solvers/search/random.h"

namespace steadyplan {

/// What one thread of a search owns.
struct Worker {
    int index = 0;
    Budget budget;
    Random random;
    Incumbent best;
};

/// One run of one algorithm: its options, its budget, and the best plan so far.
class Search {
public:
    /// `onImprovement` is called from the searching threads, one at a time, with ever better plans.
    Search(const Problem& problem, SolveOptions options, Budget budget, ImprovementCallback onImprovement = {});

    const SolveOptions& options() const { return options_; }
    Budget& budget() { return budget_; }
    /// The result. Offers to it are reported.
    Incumbent& best() { return best_; }
    /// Figures that an algorithm wants shown with its plan, by their JSON names.
    std::map<std::string, double>& statistics() { return statistics_; }

    template <class Specific>
    const Specific& problemAs() const {
        return dynamic_cast<const Specific&>(problem_);
    }
    const Problem& problem() const { return problem_; }

    /// Runs `task` on every thread, each starting from best() with its own copy of `budget` and its own random
    /// numbers, and keeps the best result. A thread that proves its plan optimal ends the others.
    void race(const Budget& budget, const std::function<void(Worker&)>& task);

    /// As race(), with workers that start empty and report nothing. Returns their plans by thread.
    std::vector<Plan> explore(const Budget& budget, const std::function<void(Worker&)>& task);

    /// A search of another problem with a share of the budget. Listeners hear of its plans as `translate` makes them.
    Search searchOf(const Problem& other, SolveOptions options, double share,
                    std::function<Plan(const Plan&)> translate);
    /// Makes it the plan to improve.
    void beginFrom(Plan plan) { options_.start = std::move(plan); }

    /// Forgets best(), for when its scores stop being comparable with those to come.
    void startOver();

private:
    void report(const Plan& plan, const Score& score);
    std::vector<Worker> run(const Budget& budget, const Incumbent& start, const std::function<void(Worker&)>& task);

    const Problem& problem_;
    SolveOptions options_;
    Budget budget_;
    Random seeds_;
    Incumbent best_;
    std::map<std::string, double> statistics_;

    std::mutex reportMutex_;
    Score reported_;
    ImprovementCallback onImprovement_;
};

}  // namespace steadyplan
