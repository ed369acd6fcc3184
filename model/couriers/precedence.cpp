#include "model/couriers/precedence.h"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/graph/topological_sort.hpp>

namespace steadyplan {
namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using Nodes = std::vector<Precedence::Node>;

Nodes nodesOf(const CourierProblem& problem, const Plan& plan) {
    Nodes nodes;
    std::vector<int> nodeOf(problem.stopCount(), kNone);
    for (int courier = 0; courier < sizeOf(plan); ++courier) {
        int previous = kNone;
        for (const int stop : plan[courier]) {
            nodes.push_back({courier, stop, previous});
            previous = nodeOf[stop] = sizeOf(nodes) - 1;
        }
        if (previous != kNone) nodes.push_back({courier, problem.depot(), previous});
    }
    for (auto& node : nodes) {
        if (const int office = problem.headOffice(node.location); office != kNone) node.office = nodeOf[office];
    }
    return nodes;
}

/// Arcs point from a node to those it waits for, since Boost's sort lists a node after its targets.
Graph waitingGraph(const Nodes& nodes) {
    Graph graph(nodes.size());
    for (int index = 0; index < sizeOf(nodes); ++index) {
        for (const int awaited : {nodes[index].previous, nodes[index].office}) {
            if (awaited != kNone) boost::add_edge(index, awaited, graph);
        }
    }
    return graph;
}

/// Cuts one link in each knot of cycles: the first, which on its own route is the one the courier is stuck at.
std::vector<Precedence::Deadlock> cutKnots(const Graph& graph, Nodes& nodes) {
    std::vector<int> knotOf(nodes.size());
    std::vector<int> deadlockOf(boost::strong_components(graph, knotOf.data()), kNone);
    std::vector<Precedence::Deadlock> deadlocks;
    for (int index = 0; index < sizeOf(nodes); ++index) {
        Precedence::Node& node = nodes[index];
        if (node.office == kNone || knotOf[node.office] != knotOf[index]) continue;
        int& slot = deadlockOf[knotOf[index]];
        if (slot == kNone) {
            slot = sizeOf(deadlocks);
            deadlocks.push_back({node.location, {node.courier}});
            node.office = kNone;
        } else if (deadlocks[slot].couriers.back() != node.courier) {
            deadlocks[slot].couriers.push_back(node.courier);
        }
    }
    return deadlocks;
}

}  // namespace

Precedence::Precedence(const CourierProblem& problem, const Plan& plan) : nodes(nodesOf(problem, plan)) {
    if (nodes.empty()) return;
    while (true) {
        const Graph graph = waitingGraph(nodes);
        const std::vector<Deadlock> cut = cutKnots(graph, nodes);
        if (cut.empty()) {
            std::vector<Graph::vertex_descriptor> sorted;
            boost::topological_sort(graph, std::back_inserter(sorted));
            for (const auto vertex : sorted) order.push_back(static_cast<int>(vertex));
            return;
        }
        deadlocks.insert(deadlocks.end(), cut.begin(), cut.end());
    }
}

}  // namespace steadyplan
