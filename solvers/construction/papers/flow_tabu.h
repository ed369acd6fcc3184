#pragma once

#include "solvers/construction/papers/critical_blocks.h"
#include "solvers/construction/pricing/flow_criterion.h"
#include "solvers/search/search.h"
#include "solvers/search/tabu.h"

namespace steadyplan {

/// The tabu search of Bożejko, Hejducki, Rajba and Wodecki, "Algorytmy memetyczne dla pewnego problemu potokowego w
/// budownictwie": a site moves to another position, but not inside a block of the critical path.
class FlowTabu final : private Neighbourhood {
public:
    FlowTabu(const ConstructionProblem& problem, const SolveOptions& options, FlowCriterion& criterion);

    /// Calls `onRecord`, if set, with each order that is the best so far, and returns the last of them.
    Route improve(Route start, Budget& budget, const std::function<void(const Route&)>& onRecord = {});

private:
    const Route& order() const override { return order_; }
    double value() const override { return value_; }
    void scan(MoveChoice& choice) override;
    void apply(Move move) override;

    FlowCriterion& criterion_;
    TabuRules rules_;
    int firstFree_;
    std::optional<CriticalBlocks> blocks_;
    std::vector<int> positions_;
    Route order_;
    double value_ = 0;
    double chosenValue_ = 0;
};

void runFlowTabu(Search& search);

}  // namespace steadyplan
