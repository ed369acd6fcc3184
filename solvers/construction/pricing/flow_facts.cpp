#include "solvers/construction/pricing/flow_facts.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solvers/search/order_moves.h"

namespace steadyplan {
namespace {

double daysOfWork(const ConstructionProblem& problem, int site) {
    double days = 0;
    for (const auto& work : problem.works(site)) days += work.days.nominal;
    return days;
}

}  // namespace

bool isPlainFlow(const ConstructionProblem& problem) {
    return problem.flow() == Flow::free && std::ranges::all_of(indices(problem.stopCount()), [&](int site) {
               return sizeOf(problem.works(site)) == problem.brigadeCount();
           });
}

double sumOfLags(const ConstructionProblem& problem) {
    double sum = 0;
    for (int brigade = 0; brigade + 1 < problem.brigadeCount(); ++brigade) sum += problem.lagAfter(brigade);
    return sum;
}

double grainOf(const ConstructionProblem& problem) {
    for (const double perDay : {1, 2, 4, 8, 10, 20, 24, 100, 1000}) {
        const auto fits = [&](double days) { return std::abs(days * perDay - std::round(days * perDay)) < 1e-9; };
        const bool allFit = std::ranges::all_of(indices(problem.stopCount()), [&](int site) {
            return std::ranges::all_of(problem.works(site), [&](const auto& work) {
                return fits(work.days.nominal) && fits(problem.lagAfter(work.brigade));
            });
        });
        if (allFit) return 1 / perDay;
    }
    return 0;
}

double leastMakespan(const ConstructionProblem& problem) {
    struct Load {
        double before = std::numeric_limits<double>::infinity();
        double own = 0;
        double after = before;
    };
    std::vector<Load> loads(problem.brigadeCount());
    double bound = 0;
    for (int site = 0; site < problem.stopCount(); ++site) {
        const auto& works = problem.works(site);
        double whole = daysOfWork(problem, site);
        for (int k = 0; k + 1 < sizeOf(works); ++k) whole += problem.lagAfter(works[k].brigade);
        bound = std::max(bound, whole);
        double before = 0;
        for (const auto& work : works) {
            Load& load = loads[work.brigade];
            load.before = std::min(load.before, before);
            load.own += work.days.nominal;
            load.after = std::min(load.after, whole - before - work.days.nominal);
            before += work.days.nominal + problem.lagAfter(work.brigade);
        }
    }
    for (const Load& load : loads) {
        if (std::isfinite(load.before)) bound = std::max(bound, load.before + load.own + load.after);
    }
    return bound;
}

double meanDays(const ConstructionProblem& problem) {
    double days = 0;
    int works = 0;
    for (int site = 0; site < problem.stopCount(); ++site) {
        days += daysOfWork(problem, site);
        works += sizeOf(problem.works(site));
    }
    return days > 0 ? days / works : 1;
}

Route longestFirst(const ConstructionProblem& problem) {
    std::vector<double> days(problem.stopCount());
    for (int site = 0; site < problem.stopCount(); ++site) days[site] = daysOfWork(problem, site);
    Route order = problem.freeStops();
    std::ranges::stable_sort(order, std::greater(), [&](int site) { return days[site]; });
    return afterLocks(problem, order);
}

}  // namespace steadyplan
