#include "ui/views/legend.h"

#include "ui/common/text.h"

namespace steadyplan {
namespace {

constexpr double kSampleWidth = 20;
constexpr double kLongestText = 150;
constexpr double kMargin = 6;

}  // namespace

void Legend::addColours(const QStringList& names, const std::function<QColor(int)>& colour) {
    constexpr int kMost = 12;
    for (int index = 0; index < std::min<qsizetype>(names.size(), kMost); ++index) {
        add(names[index], [fill = colour(index)](QPainter& painter, const QRectF& box) {
            painter.fillRect(box.adjusted(6, 0, 0, 0), fill);
        });
    }
    if (names.size() > kMost) add(say("and %1 more", names.size() - kMost), [](QPainter&, const QRectF&) {});
}

std::vector<QRectF> Legend::layOut(const QFont& font, double width) const {
    const QFontMetricsF metrics(font);
    std::vector<QRectF> boxes;
    QPointF at(kMargin, 3);
    for (const auto& [text, sample] : items_) {
        const double own = kSampleWidth + 5 + std::min(metrics.horizontalAdvance(text) + 1, kLongestText);
        if (at.x() > kMargin && at.x() + own > width) at = {kMargin, at.y() + metrics.height() + 2};
        boxes.emplace_back(at, QSizeF(own, metrics.height()));
        at.rx() += own + 10;
    }
    return boxes;
}

double Legend::height(const QFont& font, double width) const {
    return items_.empty() ? 0 : layOut(font, width).back().bottom() + 3;
}

void Legend::paint(QPainter& painter, const QRectF& area, const QColor& ink) const {
    for (int index = 0; const QRectF& own : layOut(painter.font(), area.width())) {
        const auto& [text, sample] = items_[index++];
        const QRectF box = own.translated(area.topLeft());
        painter.save();
        sample(painter, QRectF(box.left(), box.center().y() - 5, kSampleWidth, 10));
        painter.restore();
        painter.setPen(ink);
        painter.drawText(box.adjusted(kSampleWidth + 5, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                         QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, kLongestText));
    }
}

}  // namespace steadyplan
