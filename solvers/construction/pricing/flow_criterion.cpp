#include "solvers/construction/pricing/flow_criterion.h"

#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/risk/criteria.h"

namespace steadyplan {

FlowCriterion::FlowCriterion(const ConstructionProblem& problem, const SolveOptions& options)
    : objective_(options.objective), alpha_(options.parameter("alpha", kSpreadWeight)) {
    if (objective_ == Objective::fuzzy) {
        std::ranges::move(fuzzyPoints(problem), std::back_inserter(parts_));
    } else {
        parts_.push_back(problem);
        if (objective_ == Objective::meanPlusSpread) parts_.push_back(squaredDurations(problem));
    }
    // These methods meet random orders too, which can be far longer than good ones.
    constexpr double kHeadroom = 2;
    for (const ConstructionProblem& part : parts_)
        moves_.emplace_back(part, kHeadroom * makespanOf(part, longestFirst(part)));
}

double FlowCriterion::of(const Route& order) const {
    return combine([&](int part) { return makespanOf(parts_[part], order); });
}

void FlowCriterion::priceMoves(const Route& order, std::span<const int> positions) {
    for (SiteMoves& moves : moves_) moves.priceMoves(order, positions);
}

void FlowCriterion::priceInsertion(const Route& order, int site) {
    for (SiteMoves& moves : moves_) moves.priceInsertion(order, site);
}

}  // namespace steadyplan
