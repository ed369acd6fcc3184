#include "solvers/construction/pricing/flow_facts.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solvers/construction/costs/plan_pricer.h"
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

double firstAvailable(const ConstructionProblem& problem, int brigade) {
    const ConstructionProblem::Trade& trade = problem.trade(brigade);
    double soonest = problem.crew(trade.firstCrew).available;
    for (int number = 1; number < trade.crews; ++number)
        soonest = std::min(soonest, problem.crew(trade.firstCrew + number).available);
    return soonest;
}

double leastMakespan(const ConstructionProblem& problem) {
    struct Load {
        double quickestPace = std::numeric_limits<double>::infinity();
        double own = 0;
        std::vector<double> before, after;  ///< for each of its works
    };
    std::vector<Load> loads(problem.brigadeCount());
    for (int crew = 0; crew < problem.crewCount(); ++crew) {
        double& pace = loads[problem.crew(crew).brigade].quickestPace;
        pace = std::min(pace, problem.crew(crew).knownPace);
    }
    const auto daysOf = [&](const auto& work) { return work.days.nominal * loads[work.brigade].quickestPace; };
    double bound = 0;
    for (int site = 0; site < problem.stopCount(); ++site) {
        const auto& works = problem.works(site);
        double ready = problem.dates(site).release;
        for (const auto& work : works) {
            const double begin = std::max(ready, firstAvailable(problem, work.brigade));
            loads[work.brigade].before.push_back(begin);
            loads[work.brigade].own += daysOf(work);
            bound = std::max(bound, begin + daysOf(work));
            ready = begin + daysOf(work) + problem.lagAfter(work.brigade);
        }
        double rest = 0;
        for (auto work = works.rbegin(); work != works.rend(); ++work) {
            if (work != works.rbegin()) rest += problem.lagAfter(work->brigade);
            loads[work->brigade].after.push_back(rest);
            rest += daysOf(*work);
        }
    }
    for (int brigade = 0; Load & load : loads) {
        const int crews = std::min(problem.trade(brigade++).crews, sizeOf(load.before));
        std::ranges::partial_sort(load.before, load.before.begin() + crews);
        std::ranges::partial_sort(load.after, load.after.begin() + crews);
        // Each crew that is used has a first and a last site of its own.
        double allDays = load.own;
        double least = crews > 0 ? std::numeric_limits<double>::infinity() : 0;
        for (int used = 1; used <= crews; ++used) {
            allDays += load.before[used - 1] + load.after[used - 1];
            least = std::min(least, allDays / used);
        }
        bound = std::max(bound, least);
    }
    return bound;
}

Score scoreOnPaper(const ConstructionProblem& problem, const Plan& plan) {
    // The timing function takes tens of times as long, which on large works would hold up an answer to Stop.
    return PlanPricer(problem).scoreOnPaper(plan, startsOf(problem, plan));
}

Grid<double> nominalDaysOf(const ConstructionProblem& problem) {
    Grid<double> days(problem.brigadeCount(), problem.stopCount(), kNone);
    for (int site = 0; site < problem.stopCount(); ++site) {
        for (const auto& work : problem.works(site)) days[work.brigade][site] = work.days.nominal;
    }
    return days;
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
