#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/construction/construction_problem.h"

namespace steadyplan {

/// Time in the insertion kernels. Sixteen bits put twice as many lanes in a vector as floats do, and add in one cycle.
/// Sums saturate, so an order too long to count only looks bad.
using Ticks = std::uint16_t;

/// How a problem's sites are written for the insertion kernels: a row of cells each. A row of zeros is no site at all.
struct FlowLayout {
    enum class Rule {
        plain,               ///< durations
        skipping,            ///< durations, lags, and masks of the trades that take part
        continuousSites,     ///< each work's start and end from the site's start, and masks
        continuousBrigades,  ///< durations, then for each handover 1 + its lag, or 0 where the site has none
    };

    /// Two brigades that follow each other on some site.
    struct Handover {
        int to = 0;
        int from = 0;

        auto operator<=>(const Handover&) const = default;
    };

    Rule rule = Rule::plain;
    int brigades = 0;
    std::vector<Handover> handovers;  ///< sorted
    int cells = 0;                    ///< in a site's row
    int width = 0;                    ///< numbers that sum up the front or the back of an order
    double tick = 1;                  ///< days
    double offset = 0;                ///< days that every makespan has besides its ticks
    bool exact = false;               ///< whether nominal durations are whole ticks

    /// Ticks are the finest in which `longest` days can be counted.
    FlowLayout(const ConstructionProblem& problem, double longest);

    /// `days` are parallel to the site's works. Cell k goes to `row[k * stride]`, which must hold 0.
    void writeSite(const ConstructionProblem& problem, int site, std::span<const float> days, Ticks* row,
                   int stride) const;

    double toDays(double ticks) const { return offset + ticks * tick; }
};

}  // namespace steadyplan
