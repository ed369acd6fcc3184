#pragma once

#include <QWidget>

#include "ui/views/plot.h"

class QChartView;

namespace steadyplan {

/// Shows a Plot with Qt Charts.
class PlotView : public QWidget {
public:
    PlotView(const char* name, const QString& accessibleName);

    /// `placeholder` shows while the plot has no series.
    void setPlot(Plot plot, const QString& placeholder = {});
    const Plot& plot() const { return plot_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void rebuild();

    Plot plot_;
    QString placeholder_;
    QChartView* view_;
};

/// For paper and files.
void paintPlot(QPainter& painter, const Plot& plot, QSizeF size, const Theme& theme, const QFont& font);

}  // namespace steadyplan
