#pragma once

#include <QWidget>
#include <functional>
#include <optional>
#include <vector>

namespace steadyplan {

/// Assumed, not measured: free roads at night, and peaks at 8:00 and 16:00.
std::vector<double> typicalRushHours();

/// The factors on driving time through the day, as bars that the pointer draws over and the arrow keys move.
class RushCurve : public QWidget {
public:
    /// Gets the factors after a drag or a key; none if every hour is alike.
    using Commit = std::function<void(const std::vector<double>&)>;

    explicit RushCurve(Commit commit);

    void setFactors(std::vector<double> factors);
    /// Where the top of a part's bar would be at that factor.
    QPointF pointOf(int part, double factor) const;

    QSize sizeHint() const override { return {300, 190}; }
    QSize minimumSizeHint() const override { return {200, 190}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF plot() const;
    void paintAxes(QPainter& painter) const;
    /// Sets every part between the last point of the drag and this one.
    void drawTo(QPointF point);
    void select(int part);
    QString reading() const;
    void commit();

    Commit commit_;
    std::vector<double> factors_;
    double top_ = 2;  ///< of the scale, which stands still during a drag
    int current_ = 8;
    std::optional<QPointF> dragged_;
};

/// The curve, with its presets and a line on how to change it. It is the widget's focus proxy.
QWidget* makeRushHoursEditor(const RushCurve::Commit& commit);

}  // namespace steadyplan
