#pragma once

#include <span>

#include "solvers/construction/pricing/flow_layout.h"

// Taillard's acceleration for every flow rule: the fronts and backs of an order price all places for a site in one
// pass. Lanes hold either different sites or different scenarios. All pointers are aligned to whole vectors.
namespace steadyplan {

struct InsertionPass {
    const FlowLayout& layout;
    std::span<const int> order;
    int blank = 0;               ///< the table's row of zeros
    Ticks* scratch = nullptr;    ///< (order.size() + 3) * layout.width vectors
    Ticks* makespans = nullptr;  ///< out: for each place before a site of the order, and after the last
    int stride = 0;              ///< between places in `makespans`
};

struct InsertionKernels {
    int lanes = 1;

    /// `table` holds a vector for each cell of each site.
    void (*acrossScenarios)(const InsertionPass& pass, const Ticks* table, int site);

    /// `table` holds each cell once, in both halves of a word. Each lane inserts its own site, whose cells are in
    /// `inserted`, and leaves out the site at its own position in `removed`.
    void (*acrossSites)(const InsertionPass& pass, const std::uint32_t* table, const Ticks* inserted,
                        const Ticks* removed);

    /// Each lane's least makespan over `places` places.
    void (*least)(const Ticks* makespans, int places, int stride, Ticks* out);
};

InsertionKernels insertionKernels(FlowLayout::Rule rule);

}  // namespace steadyplan
