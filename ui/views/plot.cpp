#include "ui/views/plot.h"

#include "solvers/risk/simulation.h"
#include "ui/common/text.h"
#include "ui/views/time_axis.h"

namespace steadyplan {
namespace {

std::vector<double> sortedCopy(std::span<const double> values) {
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    return sorted;
}

/// Long tails would squeeze what matters into a corner.
constexpr double kShownShare = 0.995;

}  // namespace

Plot histogramOf(const std::vector<NamedValues>& samples) {
    Plot plot{.yTitle = say("% of scenarios")};
    if (samples.empty()) return plot;
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const NamedValues& sample : samples) {
        const std::vector<double> sorted = sortedCopy(sample.values);
        low = std::min(low, sorted.front());
        high = std::max(high, percentile(sorted, kShownShare));
    }
    const double wanted = std::clamp(2 * std::sqrt(sizeOf(samples.front().values)), 8.0, 70.0);
    const double width =
        niceStep(high - low > kTolerance ? (high - low) / wanted : std::max(1e-3, std::abs(high) / 100));
    const double first = std::floor(low / width + 1e-9) * width;
    const int bins = static_cast<int>((high - first) / width + 1e-9) + 1;
    for (const NamedValues& sample : samples) {
        std::vector<double> shares(bins);
        for (const double value : sample.values)
            shares[static_cast<int>(std::clamp<double>((value - first) / width + 1e-9, 0, bins - 1))] +=
                100.0 / sizeOf(sample.values);
        QList<QPointF> steps{{first, 0}};
        for (int bin = 0; bin < bins; ++bin)
            steps.append({{first + bin * width, shares[bin]}, {first + (bin + 1) * width, shares[bin]}});
        steps.append({first + bins * width, 0});
        plot.series.push_back({sample.name, sample.colour, steps, true});
        if (std::ranges::max(sample.values) >= first + bins * width) plot.openEnd = first + (bins - 1) * width;
    }
    return plot;
}

Plot cumulativeOf(const std::vector<NamedValues>& samples) {
    constexpr int kSteps = 200;
    Plot plot{.yTitle = say("% of scenarios at or below")};
    for (const NamedValues& sample : samples) {
        const std::vector<double> sorted = sortedCopy(sample.values);
        QList<QPointF> points;
        for (int step = 0; step <= kSteps; ++step)
            points.append({percentile(sorted, kShownShare * step / kSteps), 100 * kShownShare * step / kSteps});
        plot.series.push_back({sample.name, sample.colour, points});
    }
    return plot;
}

QString valueTitle(const Terms& terms) {
    return terms.valueUnit.empty() ? qs(terms.value) : say("%1 (%2)", terms.value, terms.valueUnit);
}

Plot outcomesPlot(const Review& review, const std::vector<int>& plans, bool cumulative, const Theme& theme) {
    std::vector<NamedValues> samples;
    for (const int plan : plans)
        samples.push_back({qs(review.caption(plan)), theme.plan(plan), review.plans[plan]->risk->values});
    Plot plot = cumulative ? cumulativeOf(samples) : histogramOf(samples);
    if (plans.empty()) return plot;
    plot.xTitle = valueTitle(review.problem->roster().terms);
    const Risk& risk = *review.plans[plans.front()]->risk;
    const QColor colour = theme.plan(plans.front());
    plot.marks = {{risk.p50, "P50", colour}, {risk.p80, "P80", colour}, {risk.p90, "P90", colour}};
    if (const auto target = targetValue(*review.project)) plot.marks.push_back({*target, say("target"), theme.ink});
    return plot;
}

}  // namespace steadyplan
