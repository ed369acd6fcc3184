#include "ui/editors/rush_curve.h"

#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <cmath>

#include "model/common/notation.h"
#include "model/common/rush_hours.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

namespace steadyplan {
namespace {

constexpr int kHours = 24;
constexpr int kStepsInOne = 20;
constexpr double kLeast = 0.25;
constexpr double kMost = 10;

double snapped(double factor) {
    return std::clamp(std::round(factor * kStepsInOne) / kStepsInOne, kLeast, kMost);
}

}  // namespace

std::vector<double> typicalRushHours() {
    return {0.85, 0.85, 0.85, 0.85, 0.85, 0.9,  1.1, 1.45, 1.5, 1.25, 1.1, 1.1,
            1.1,  1.15, 1.25, 1.45, 1.55, 1.45, 1.2, 1.05, 1,   0.95, 0.9, 0.85};
}

RushCurve::RushCurve(Commit commit) : commit_(std::move(commit)) {
    setObjectName("rushCurve");
    setAccessibleName(say("Rush hours"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::CrossCursor);
    setFactors({});
}

void RushCurve::setFactors(std::vector<double> factors) {
    if (dragged_) return;
    if (factors.empty()) factors.assign(kHours, 1);
    if (!factors_.empty()) current_ = current_ * sizeOf(factors) / sizeOf(factors_);
    factors_ = std::move(factors);
    top_ = std::clamp(std::floor(2 * std::ranges::max(factors_) + 1.4) / 2, 2.0, kMost);
    select(current_);
}

QRectF RushCurve::plot() const {
    const double line = fontMetrics().height();
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("×1.5") + 6, 1.7 * line, -4, -line - 4);
}

QPointF RushCurve::pointOf(int part, double factor) const {
    const QRectF area = plot();
    return {area.left() + area.width() * (part + 0.5) / sizeOf(factors_),
            area.bottom() - area.height() * std::clamp(factor / top_, 0.0, 1.0)};
}

QString RushCurve::reading() const {
    const double length = kMinutesPerDay / sizeOf(factors_);
    return say("%1–%2: a drive of 20 minutes takes %3", formatClock(current_ * length),
               formatClock(std::fmod((current_ + 1) * length, kMinutesPerDay)), 20 * factors_[current_]);
}

void RushCurve::paintAxes(QPainter& painter) const {
    const Theme theme(palette());
    const QRectF area = plot();
    const double line = fontMetrics().height();
    const double step = top_ <= 3 ? 0.5 : top_ <= 6 ? 1 : 2;
    for (int level = 0; level * step <= top_; ++level) {
        const double y = pointOf(0, level * step).y();
        painter.setPen(level * step == 1 ? theme.faintInk : theme.grid);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(theme.faintInk);
        if (level > 0)
            painter.drawText(QRectF(0, y - line / 2, area.left() - 4, line), Qt::AlignRight,
                             "×" + qs(formatNumber(level * step)));
    }
    for (int hour = 0; hour < kHours; hour += area.width() > 8 * 3 * line ? 3 : 6) {
        const double x = area.left() + area.width() * hour / kHours;
        painter.drawLine(QLineF(x, area.bottom(), x, area.bottom() + 3));
        painter.drawText(QRectF(x - 30, area.bottom() + 3, 60, line), Qt::AlignHCenter, qs(formatClock(60 * hour)));
    }
}

void RushCurve::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme(palette());
    const QRectF area = plot();
    QPainter painter(this);
    painter.fillRect(area, theme.ground);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    const double width = area.width() / sizeOf(factors_);
    QPolygonF curve;
    for (int part = 0; part < sizeOf(factors_); ++part) {
        const QPointF top = pointOf(part, factors_[part]);
        const QRectF bar(top.x() - width / 2, top.y(), width, area.bottom() - top.y());
        painter.fillRect(bar.adjusted(0.4, 0, -0.4, 0), translucent(theme.accent, part == current_ ? 0.7 : 0.25));
        curve << bar.topLeft() << bar.topRight();
        painter.setPen(theme.ink);
        if (part == current_ && hasFocus()) painter.drawRect(bar);
    }
    painter.setPen(QPen(theme.accent, 2));
    painter.drawPolyline(curve);
    painter.setPen(theme.ink);
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignTop, reading());
}

void RushCurve::select(int part) {
    current_ = std::clamp(part, 0, sizeOf(factors_) - 1);
    setAccessibleDescription(reading());
    update();
}

void RushCurve::drawTo(QPointF point) {
    const QRectF area = plot();
    const auto partAt = [&](QPointF at) {
        const int parts = sizeOf(factors_);
        return static_cast<int>(std::clamp((at.x() - area.left()) / area.width() * parts, 0.0, parts - 1.0));
    };
    const QPointF last = dragged_.value_or(point);
    const int from = partAt(last);
    const int to = partAt(point);
    for (int part = std::min(from, to); part <= std::max(from, to); ++part) {
        const double y = from == to ? point.y() : std::lerp(last.y(), point.y(), 1.0 * (part - from) / (to - from));
        factors_[part] = snapped(top_ * std::min(1.0, (area.bottom() - y) / area.height()));
    }
    dragged_ = point;
    select(to);
}

void RushCurve::commit() {
    const bool flat = std::ranges::count(factors_, 1.0) == sizeOf(factors_);
    commit_(flat ? std::vector<double>() : std::vector(factors_));
}

void RushCurve::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && plot().contains(event->position())) drawTo(event->position());
}

void RushCurve::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_) drawTo(event->position());
}

void RushCurve::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(dragged_, std::nullopt)) commit();
}

void RushCurve::keyPressEvent(QKeyEvent* event) {
    const auto change = [this](double factor) {
        factors_[current_] = snapped(factor);
        commit();
    };
    const double factor = factors_[current_];
    switch (event->key()) {
        case Qt::Key_Left:
            return select(current_ - 1);
        case Qt::Key_Right:
            return select(current_ + 1);
        case Qt::Key_Home:
            return select(0);
        case Qt::Key_End:
            return select(sizeOf(factors_) - 1);
        case Qt::Key_Up:
            return change(factor + 1.0 / kStepsInOne);
        case Qt::Key_Down:
            return change(factor - 1.0 / kStepsInOne);
        case Qt::Key_PageUp:
            return change(factor + 0.25);
        case Qt::Key_PageDown:
            return change(factor - 0.25);
        case Qt::Key_Delete:
            return change(1);
        default:
            QWidget::keyPressEvent(event);
    }
}

QWidget* makeRushHoursEditor(const RushCurve::Commit& commit) {
    auto* editor = new QWidget;
    auto* curve = new RushCurve(commit);
    QLabel* hint =
        plainLabel(say("Draw over the bars, or use the arrow keys. The typical city is assumed, not measured."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    auto* presets = new QHBoxLayout;
    stackIn(editor, {curve, hint}, 0)->insertLayout(1, presets);
    const auto addPreset = [&](const char* name, const QString& text, const std::vector<double>& factors) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        QObject::connect(button, &QPushButton::clicked, editor, [commit, factors] { commit(factors); });
        presets->addWidget(button);
    };
    addPreset("typicalCity", say("A typical city"), typicalRushHours());
    addPreset("noRushHours", say("The same all day"), {});
    editor->setFocusProxy(curve);
    return editor;
}

}  // namespace steadyplan
