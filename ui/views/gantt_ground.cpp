// What lies behind and across a Gantt chart's bars: its axis, the days off, and the line at now.

#include <cmath>
#include "model/common/minutes.h"
#include "model/common/notation.h"
#include "ui/common/text.h"
#include "ui/views/gantt_painter.h"
#include "ui/views/time_axis.h"

namespace steadyplan {

void GanttPainter::paintGround(QPainter& painter) const {
    for (int row = rowAt(plot_.top()); row <= rowAt(plot_.bottom()); ++row) {
        const auto& bars = scene_.rows()[row].bars;
        const bool chosen = scene_.mode() != GanttRows::byResource && !bars.empty() &&
                            scene_.visitOf(bars.back()).location == frame_.selected;
        const QRectF band =
            QRectF(0, topOf(row), plot_.right(), rowHeight_) & QRectF(0, plot_.top(), plot_.right(), plot_.height());
        if (chosen || row % 2 == 1)
            painter.fillRect(band, chosen ? mixed(theme_.ground, theme_.accent, 0.18) : theme_.shade);
    }
    const double labelWidth = metrics_.horizontalAdvance(
        frame_.to > kMinutesPerDay || !scene_.roster().terms.travels ? "00:00 +00d" : "00:00:00");
    painter.setPen(theme_.faintInk);
    for (const Tick& tick : ticksBetween(scene_.roster(), frame_.from, frame_.to, labelWidth / scale_)) {
        const double x = std::round(xOf(tick.at));
        painter.fillRect(QRectF(x, plot_.top() - 3, 1, plot_.height() + 3), theme_.grid);
        const double half = metrics_.horizontalAdvance(qs(tick.label)) / 2;
        const bool isCovered = tagOfNow().intersects(QRectF(x - half - 2, 0, 2 * half + 4, plot_.top()));
        if (x + half < plot_.right() && !isCovered)
            painter.drawText(QPointF(x - half, metrics_.ascent() + 2), qs(tick.label));
    }
    for (const double y : {plot_.top(), plot_.bottom()}) painter.fillRect(QRectF(0, y, plot_.right(), 1), theme_.grid);
}

void GanttPainter::paintDaysOff(QPainter& painter) const {
    const auto& calendar = scene_.roster().calendar;
    // Narrower days would only stripe the bars.
    if (!calendar || scale_ < 4) return;
    for (auto date = static_cast<Date>(std::floor(frame_.from)); date <= frame_.to; ++date) {
        if (!calendar->isWorking(date))
            painter.fillRect(QRectF(xOf(date), plot_.top(), scale_, plot_.height()), translucent(theme_.grid, 0.6));
    }
}

QString GanttPainter::nameOfNow() const {
    return scene_.roster().terms.travels ? qs(formatClock(frame_.present->now)) : say("now");
}

double GanttPainter::xOfNow() const {
    const auto& calendar = scene_.roster().calendar;
    return std::round(xOf(calendar ? calendar->beginning(frame_.present->now) : frame_.present->now));
}

QRectF GanttPainter::tagOfNow() const {
    if (!frame_.present || xOfNow() < plot_.left() || xOfNow() > plot_.right()) return {};
    const double width = metrics_.horizontalAdvance(nameOfNow()) + 12;
    return {std::min(xOfNow() - width / 2, plot_.right() - width), 1, width, plot_.top() - 3};
}

void GanttPainter::paintNow(QPainter& painter) const {
    const QRectF tag = tagOfNow();
    if (tag.isNull()) return;
    painter.save();
    painter.setClipping(false);
    painter.fillRect(QRectF(xOfNow() - 1, tag.bottom(), 2, plot_.bottom() - tag.bottom()), theme_.accent);
    painter.fillRect(tag, theme_.accent);
    painter.setPen(inkOn(theme_.accent));
    painter.drawText(tag, Qt::AlignCenter, nameOfNow());
    painter.restore();
}

}  // namespace steadyplan
