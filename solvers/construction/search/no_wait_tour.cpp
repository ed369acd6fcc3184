// `auto` on paper where sites never wait and skip no trade. The order is then an asymmetric travelling salesman's tour
// (Wismer, "Solution of the flowshop-scheduling problem with no intermediate queues"), which is shortened by iterated
// local search under annealing.

#include "solvers/construction/search/no_wait_tour.h"

#include <algorithm>

#include "model/common/invariants.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/search/assignment.h"
#include "solvers/construction/search/directed_tour.h"
#include "solvers/search/cooling.h"
#include "solvers/search/plan_checks.h"
#include "solvers/search/understood_rules.h"

namespace steadyplan {
namespace {

/// The table of the legs between so many sites takes 72 MB.
constexpr int kMostSites = 3000;
constexpr double kAssignmentShare = 0.5;
constexpr int kKicksInIteration = 16;
/// In multiples of middlingLeg(): the mean reduced cost from a site to the middle one of its cheapest successors.
constexpr Cooling kTourCooling{0.2, 0.07};
/// An order is timed before it is offered, which costs as much as this many kicks for each site.
constexpr int kKicksBetweenOffersPerSite = 8;

/// Node 0 stands for the locked sites and for the end, and node k for the k-th free site.
class SiteTour {
public:
    explicit SiteTour(const ConstructionProblem& problem)
        : locked_(problem.firstSites()),
          sites_(problem.freeStops()),
          begins_(problem.brigadeCount(), sizeOf(sites_) + 1),
          ends_(sizeOf(sites_) + 1, problem.brigadeCount()) {
        requireUnderstood(problem.rulesInUse(), {});
        for (int node = 1; node < ends_.rows(); ++node) {
            double clock = 0;
            for (const auto& work : problem.works(sites_[node - 1])) {
                begins_[work.brigade][node] = clock;
                ends_[node][work.brigade] = clock += work.days.nominal;
                clock += problem.lagAfter(work.brigade);
            }
        }
        const auto timer = problem.timer({locked_});
        for (const Visit& visit : timer->time({}).visits) ends_[0][visit.resource] = visit.end;
    }

    /// Days from one node's beginning to the next one's, so that a tour costs its makespan. Empty if interrupted.
    Grid<double> legs(const Budget& budget) const {
        const int count = ends_.rows();
        Grid<double> days(count, count);
        for (int from = 0; from < count; ++from) {
            if (budget.interrupted()) return {};
            double* row = days[from];
            for (int brigade = 0; brigade < begins_.rows(); ++brigade) {
                const double free = ends_[from][brigade];
                const double* begins = begins_[brigade];
                for (int to = 0; to < count; ++to) row[to] = std::max(row[to], free - begins[to]);
            }
            row[from] = kNever;
        }
        return days;
    }

    Route orderOf(const std::vector<int>& nodes) const {
        STEADYPLAN_ASSERT(nodes.front() == 0);
        Route order = locked_;
        for (int place = 1; place < sizeOf(nodes); ++place) order.push_back(sites_[nodes[place] - 1]);
        return order;
    }

    std::vector<int> nodesOf(const Route& order) const {
        std::vector<int> nodes{0};
        for (int place = sizeOf(locked_); place < sizeOf(order); ++place)
            nodes.push_back(1 + static_cast<int>(std::ranges::lower_bound(sites_, order[place]) - sites_.begin()));
        return nodes;
    }

private:
    Route locked_;
    std::vector<int> sites_;  ///< ascending
    Grid<double> begins_;     ///< by brigade and node: days from the node's beginning; 0 for the end
    Grid<double> ends_;       ///< by node and brigade, likewise
};

double costOf(const Grid<double>& costs, const std::vector<int>& nodes) {
    double sum = 0;
    for (int here = nodes.back(); const int node : nodes) sum += costs[std::exchange(here, node)][node];
    return sum;
}

double middlingLeg(const Grid<double>& costs, const Grid<int>& successors) {
    double sum = 0;
    for (int node = 0; node < costs.rows(); ++node) sum += costs[node][successors[node][successors.columns() / 2]];
    return sum / costs.rows();
}

/// Kicks and descents under annealing. `offer` gets the shortest tour so far from time to time, and at the end.
void anneal(DirectedTour tour, double scale, Worker& worker,
            const std::function<void(const std::vector<int>&)>& offer) {
    tour.descend();
    tour.keep();
    double current = tour.cost();
    double record = current;
    std::vector<int> unoffered = tour.nodes();
    const int iterationsBetweenOffers = 1 + sizeOf(unoffered) * kKicksBetweenOffersPerSite / kKicksInIteration;
    while (true) {
        if (!unoffered.empty() && worker.budget.spent() % iterationsBetweenOffers == 0)
            offer(std::exchange(unoffered, {}));
        if (worker.best.proven() || !worker.budget.spend()) break;
        const double temperature = scale * kTourCooling.at(worker.budget.progress());
        for (int kick = 0; kick < kKicksInIteration; ++kick) {
            tour.kick(worker.random);
            tour.descend();
            if (tour.cost() - current > allowance(temperature, worker.random)) {
                tour.revert();
                continue;
            }
            tour.keep();
            current = tour.cost();
            if (current > record - kTolerance) continue;
            record = current;
            unoffered = tour.nodes();
        }
    }
    if (!unoffered.empty()) offer(unoffered);
}

}  // namespace

bool isNoWaitTour(const ConstructionProblem& problem) {
    const auto hasEveryTrade = [&](int site) { return sizeOf(problem.works(site)) == problem.brigadeCount(); };
    const int freeSites = problem.stopCount() - sizeOf(problem.firstSites());
    return problem.flow() == Flow::continuousSites && problem.rulesInUse().empty() && freeSites >= 2 &&
           freeSites <= kMostSites && std::ranges::all_of(indices(problem.stopCount()), hasEveryTrade);
}

void shortenNoWaitTour(Search& search, const ConstructionProblem& problem, Budget budget) {
    STEADYPLAN_ASSERT(isNoWaitTour(problem));
    if (budget.exhausted() || search.best().proven()) return;
    const SiteTour sites(problem);
    const auto offerTo = [&](Incumbent& best, const std::vector<int>& nodes) {
        const Route order = sites.orderOf(nodes);
        best.offer({order}, {.value = makespanOf(problem, order)});
    };
    Grid<double> costs = sites.legs(budget);
    if (costs.rows() == 0) return;
    // It spends no iterations, so it takes its share from a copy.
    const Assignment assignment = assignAndReduce(costs, Budget(budget).take(kAssignmentShare));
    search.best().raiseBound(assignment.bound);
    const Grid<int> successors = cheapestSuccessors(costs, budget);
    if (successors.rows() == 0) return;
    offerTo(search.best(), patchedTour(costs, assignment.next));
    const double scale = middlingLeg(costs, successors);
    search.race(budget.take(1), [&](Worker& worker) {
        anneal(DirectedTour(costs, successors, sites.nodesOf(worker.best.plan().front())), scale, worker,
               [&](const std::vector<int>& nodes) {
                   STEADYPLAN_ASSERT(
                       agree(assignment.bound + costOf(costs, nodes), makespanOf(problem, sites.orderOf(nodes))));
                   offerTo(worker.best, nodes);
               });
    });
}

}  // namespace steadyplan
