#pragma once

#include <vector>

#include "model/couriers/courier_problem.h"

namespace steadyplan {

/// A courier plan as a graph: an arc leads from each visit to the next on its route, and from each head office to
/// its branches. A topological order times the plan, and a cycle is a deadlock.
struct Precedence {
    struct Node {
        int courier = 0;
        int location = 0;
        int previous = kNone;  ///< the node before it on its route
        int office = kNone;    ///< the node of the head office it waits for
    };

    struct Deadlock {
        int branch = 0;
        std::vector<int> couriers;  ///< all on the cycle, the branch's own first
    };

    std::vector<Node> nodes;  ///< route by route, each with its return, as a timeline's rows are
    std::vector<int> order;   ///< every node after those it waits for
    /// Each has lost its branch's link to the head office, so that the rest of the plan can still be timed and shown.
    std::vector<Deadlock> deadlocks;

    /// A branch whose head office is not in `plan` waits for nothing.
    Precedence(const CourierProblem& problem, const Plan& plan);
};

}  // namespace steadyplan
