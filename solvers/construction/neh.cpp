#include "solvers/construction/neh.h"

#include "solvers/construction/flow_facts.h"
#include "solvers/construction/site_moves.h"

namespace steadyplan {

Route nehOrder(const ConstructionProblem& problem, const Budget& budget) {
    const Route sites = longestFirst(problem);
    SiteMoves moves(problem, sites);
    Route order = problem.locks().front();
    for (auto site = sites.begin() + moves.firstPlace(); site != sites.end(); ++site) {
        int place = sizeOf(order);
        if (!budget.interrupted()) {
            moves.priceInsertion(order, *site);
            for (place = moves.firstPlace(); moves.makespan(0, place) != moves.least(0);) ++place;
        }
        order.insert(order.begin() + place, *site);
    }
    return order;
}

}  // namespace steadyplan
