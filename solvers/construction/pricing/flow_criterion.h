#pragma once

#include <cmath>

#include "solvers/construction/pricing/site_moves.h"
#include "solvers/search/options.h"

namespace steadyplan {

/// The paper's criterion for an objective: the makespan, FP or FN. Each is a function of the makespans of one, two or
/// three problems with fixed durations.
class FlowCriterion {
public:
    FlowCriterion(const ConstructionProblem& problem, const SolveOptions& options);

    double of(const Route& order) const;

    /// How many sites one call of priceMoves() takes.
    int lanes() const { return moves_.front().lanes(); }
    /// As SiteMoves::priceMoves() and SiteMoves::priceInsertion().
    void priceMoves(const Route& order, std::span<const int> positions);
    void priceInsertion(const Route& order, int site);

    double price(int lane, int place) const {
        return combine([&](int part) { return moves_[part].layout().toDays(moves_[part].makespan(lane, place)); });
    }
    /// No place of the lane has a lower price.
    double leastPrice(int lane) const {
        return combine([&](int part) { return moves_[part].layout().toDays(moves_[part].least(lane)); });
    }

private:
    double combine(const auto& makespan) const {
        if (objective_ == Objective::meanPlusSpread) return makespan(0) + alpha_ * std::sqrt(makespan(1));
        if (objective_ == Objective::fuzzy) return (makespan(0) + 2 * makespan(1) + makespan(2)) / 4;
        return makespan(0);
    }

    Objective objective_;
    double alpha_;
    std::vector<ConstructionProblem> parts_;
    std::vector<SiteMoves> moves_;
};

}  // namespace steadyplan
