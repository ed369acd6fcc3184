#include "ui/views/plot_view.h"

#include <QAreaSeries>
#include <QChartView>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLocale>
#include <QValueAxis>

#include "model/common/local_notation.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/views/time_axis.h"

namespace steadyplan {
namespace {

/// A plot's marks, over its series.
class Marks final : public QGraphicsItem {
public:
    Marks(QChart& chart, const QValueAxis& axis, std::vector<Plot::Mark> marks, const QFont& font)
        : QGraphicsItem(&chart), chart_(chart), axis_(axis), marks_(std::move(marks)), font_(font) {
        setZValue(20);
    }

    QRectF boundingRect() const override { return {0, 0, 1e4, 1e4}; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override {
        const QRectF area = chart_.plotArea();
        const QFontMetricsF metrics(font_);
        painter->setFont(font_);
        for (int line = 0; const Plot::Mark& mark : marks_) {
            const double x = area.left() + area.width() * (mark.at - axis_.min()) / (axis_.max() - axis_.min());
            if (x < area.left() || x > area.right()) continue;
            const double top = area.top() + line++ * metrics.height();
            const double width = metrics.horizontalAdvance(mark.label);
            painter->setPen(QPen(mark.colour, 1.2, Qt::DashLine));
            painter->drawLine(QLineF(x, top, x, area.bottom()));
            painter->drawText(QPointF(x + width + 4 > area.right() ? x - width - 3 : x + 3, top + metrics.ascent()),
                              mark.label);
        }
    }

private:
    const QChart& chart_;
    const QValueAxis& axis_;
    std::vector<Plot::Mark> marks_;
    QFont font_;
};

QValueAxis* makeAxis(const QString& title, double low, double high, int ticks, const Theme& theme, const QFont& font) {
    const double step = niceStep(std::max({high - low, 1e-6 * std::abs(high), 1e-6}) / ticks);
    auto* axis = new QValueAxis;
    const double first = std::floor(low / step + 1e-9);
    const double steps = std::max(1.0, std::ceil(high / step - 1e-9) - first);
    axis->setRange(first * step, (first + steps) * step);
    axis->setTickCount(static_cast<int>(steps) + 1);
    axis->setLabelFormat(QString("%.%1f").arg(std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)))));
    axis->setTruncateLabels(false);
    axis->setTitleText(title.toHtmlEscaped());
    axis->setTitleFont(font);
    axis->setLabelsFont(font);
    axis->setTitleBrush(theme.faintInk);
    axis->setLabelsColor(theme.faintInk);
    axis->setGridLineColor(theme.grid);
    axis->setLinePenColor(theme.grid);
    return axis;
}

/// Series differ in their dashes too.
QAbstractSeries* makeSeries(const Plot::Series& series, int index, QChart& chart) {
    auto* line = new QLineSeries(&chart);
    line->replace(series.points);
    const QPen pen(series.colour, series.filled ? 1.5 : 2,
                   std::array{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine}[index % 4]);
    line->setPen(pen);
    if (!series.filled) return line;
    auto* area = new QAreaSeries(line);
    area->setPen(pen);
    area->setBrush(translucent(series.colour, 0.35));
    return area;
}

QChart* makeChart(const Plot& plot, const Theme& theme, const QFont& font) {
    auto* chart = new QChart;
    chart->setBackgroundBrush(theme.ground);
    chart->setBackgroundPen(Qt::NoPen);
    chart->setBackgroundRoundness(0);
    QLocale numbers = decimalMark() == ',' ? QLocale() : QLocale::c();
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    chart->setLocale(numbers);
    chart->setLocalizeNumbers(true);
    chart->setMargins({4, 0, 12, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->setLabelColor(theme.ink);
    chart->legend()->setFont(font);
    chart->legend()->setMarkerShape(std::ranges::any_of(plot.series, &Plot::Series::filled)
                                        ? QLegend::MarkerShapeRectangle
                                        : QLegend::MarkerShapeFromSeries);
    QPolygonF all;
    for (const Plot::Series& series : plot.series) all += series.points;
    QRectF bounds = all.boundingRect();
    for (const Plot::Mark& mark : plot.marks) {
        if (std::abs(mark.at - bounds.center().x()) < bounds.width())
            bounds.setCoords(std::min(bounds.left(), mark.at), bounds.top(), std::max(bounds.right(), mark.at),
                             bounds.bottom());
    }
    const QString tail = plot.openEnd ? "  ·  " + say("last bar: %1 or more", *plot.openEnd) : "";
    QValueAxis* x = makeAxis(plot.xTitle + tail, bounds.left(), bounds.right(), 10, theme, font);
    QValueAxis* y = makeAxis(plot.yTitle, plot.fromZero ? 0 : bounds.top(), bounds.bottom(), 6, theme, font);
    chart->addAxis(x, Qt::AlignBottom);
    chart->addAxis(y, Qt::AlignLeft);
    const std::array ranges{x->min(), x->max(), y->min(), y->max()};
    for (int index = 0; const Plot::Series& series : plot.series) {
        QAbstractSeries* drawn = makeSeries(series, index++, *chart);
        drawn->setName(series.name.toHtmlEscaped());
        chart->addSeries(drawn);
        drawn->attachAxis(x);
        drawn->attachAxis(y);
        if (series.filled) chart->legend()->markers(drawn).front()->setBrush(series.colour);
    }
    x->setRange(ranges[0], ranges[1]);
    y->setRange(ranges[2], ranges[3]);
    new Marks(*chart, *x, plot.marks, font);
    return chart;
}

}  // namespace

PlotView::PlotView(const char* name, const QString& accessibleName) : view_(new QChartView) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setMinimumHeight(130);
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setFocusPolicy(Qt::NoFocus);
    stackIn(this, {view_}, 0);
}

void PlotView::setPlot(Plot plot, const QString& placeholder) {
    plot_ = std::move(plot);
    placeholder_ = placeholder;
    if (isVisible()) rebuild();
}

void PlotView::rebuild() {
    view_->setVisible(!plot_.series.empty());
    update();
    if (plot_.series.empty()) return;
    const std::unique_ptr<QChart> old(view_->chart());
    view_->setChart(makeChart(plot_, Theme(palette()), font()));
}

void PlotView::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void PlotView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && isVisible()) rebuild();
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.ground);
    painter.setPen(theme.faintInk);
    painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
}

void paintPlot(QPainter& painter, const Plot& plot, QSizeF size, const Theme& theme, const QFont& font) {
    QGraphicsScene scene;
    QChart* chart = makeChart(plot, theme, font);
    scene.addItem(chart);
    chart->resize(size);
    chart->layout()->activate();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, QRectF({}, size), QRectF({}, size));
    painter.restore();
}

}  // namespace steadyplan
