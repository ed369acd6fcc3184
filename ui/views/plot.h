#pragma once

#include <QColor>
#include <QPointF>
#include <QString>
#include <span>

#include "solvers/review/review.h"
#include "ui/common/theme.h"

namespace steadyplan {

/// What a statistical chart shows, apart from how it is drawn.
struct Plot {
    struct Series {
        QString name;
        QColor colour;
        QList<QPointF> points;
        bool filled = false;
    };

    /// An upright line with a word beside it.
    struct Mark {
        double at = 0;
        QString label;
        QColor colour;
    };

    QString xTitle, yTitle;
    std::vector<Series> series;
    std::vector<Mark> marks;
    bool fromZero = true;
    std::optional<double> openEnd;  ///< where a last bar begins that also holds the values beyond it
};

struct NamedValues {
    QString name;
    QColor colour;
    std::span<const double> values;
};

/// On the same bins, in per cent of the scenarios. The last bin also holds the rare values beyond it.
Plot histogramOf(const std::vector<NamedValues>& samples);
Plot cumulativeOf(const std::vector<NamedValues>& samples);

/// The simulated values of the review's `plans`, with the first one's percentiles and the target marked.
Plot outcomesPlot(const Review& review, const std::vector<int>& plans, bool cumulative, const Theme& theme);

/// "Cost" or "Duration (days)".
QString valueTitle(const Terms& terms);

}  // namespace steadyplan
