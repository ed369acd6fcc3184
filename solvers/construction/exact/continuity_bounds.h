#pragma once

#include "model/construction/construction_problem.h"

namespace steadyplan {

/// Bounds on the makespan of all orders with given ends, from what the continuous flows add to the free one.
class ContinuityBounds {
public:
    explicit ContinuityBounds(const ConstructionProblem& problem);

    /// The sites at [from, to) of `order` may still change places. 0 where nothing more is known.
    double of(const Route& order, int from, int to);

private:
    double ofSites(const Route& order, int from, int to);
    double ofBrigades(const Route& order, int from, int to);
    /// How long after brigade `to` - 1 brigade `to` must start at least, given the ends and the best middle.
    double johnsonGap(const Route& order, int from, int until, int to);

    const ConstructionProblem& problem_;
    bool skips_ = false;
    Grid<double> days_;
    /// Between the starts of one site and the next; the last row and column stand for the start and the finish.
    Grid<double> gaps_;
    std::vector<Route> johnsonOrders_;  ///< by the later brigade of a pair
    std::vector<double> totals_, done_, least_;
    Grid<double> handoverGaps_;
    std::vector<char> isOpen_;
};

}  // namespace steadyplan
