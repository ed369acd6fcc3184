#pragma once

#include "solvers/construction/pricing/insertion_lanes.h"
#include "solvers/lanes/aligned.h"

namespace steadyplan {

/// Prices, at nominal times, every place in an order for several sites at once.
class SiteMoves {
public:
    /// Makespans up to `longest` days can be told apart.
    SiteMoves(const ConstructionProblem& problem, double longest);

    const FlowLayout& layout() const { return layout_; }
    /// How many sites one call prices.
    int lanes() const { return kernels_.lanes; }
    /// The first place after the locked sites.
    int firstPlace() const { return firstPlace_; }

    /// Lane 0 inserts a site that the order lacks.
    void priceInsertion(const Route& order, int site);
    /// Lane k moves the site at `positions[k]`. Places still count that site.
    void priceMoves(const Route& order, std::span<const int> positions);

    int makespan(int lane, int place) const { return makespans_[place][lane]; }
    /// Over the places from firstPlace() on.
    int least(int lane) const { return least_[0][lane]; }

private:
    void setLane(int lane, int site, int position);
    void run(const Route& order);

    FlowLayout layout_;
    InsertionKernels kernels_;
    int firstPlace_;
    Grid<std::uint32_t> table_;
    LaneRows<Ticks> inserted_, removed_, scratch_, makespans_, least_;
};

}  // namespace steadyplan
