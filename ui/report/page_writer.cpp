#include "ui/report/page_writer.h"

#include <QPagedPaintDevice>

#include "model/common/errors.h"
#include "ui/common/text.h"
#include "ui/report/chart_images.h"

namespace steadyplan {
namespace {

constexpr double kFooterHeight = 20;
constexpr double kRowHeight = 19;
constexpr double kCellPadding = 5;
constexpr double kGap = 8;

QFont bold(QFont font) {
    font.setBold(true);
    return font;
}

}  // namespace

PageWriter::PageWriter(QPagedPaintDevice& device, QString footer)
    : device_(device), painter_(&device), footer_(std::move(footer)) {
    if (!painter_.isActive()) throw SystemError(phrase("the pages could not be started"));
    const double scale = device.logicalDpiX() / 96.0;
    painter_.scale(scale, scale);
    size_ = QSizeF(device.width() / scale, device.height() / scale - kFooterHeight);
    writeFooter();
}

void PageWriter::writeFooter() {
    const QRectF line(0, size_.height(), size_.width(), kFooterHeight);
    painter_.setFont(printFont(10));
    painter_.setPen(Qt::darkGray);
    painter_.drawText(
        line, Qt::AlignBottom,
        QFontMetricsF(printFont(10)).elidedText(footer_.simplified(), Qt::ElideRight, size_.width() - 60));
    painter_.drawText(line, Qt::AlignBottom | Qt::AlignRight, QString::number(++page_));
}

void PageWriter::newPage() {
    if (std::exchange(y_, 0) == 0) return;
    device_.newPage();
    writeFooter();
}

void PageWriter::writeText(const QString& text, const QFont& font, const QColor& ink) {
    if (text.isEmpty()) return;
    const double height = std::min(QFontMetricsF(font).boundingRect(QRectF({}, size_), Qt::TextWordWrap, text).height(),
                                   size_.height() / 3);
    if (height > room().height()) newPage();
    painter_.setFont(font);
    painter_.setPen(ink);
    painter_.drawText(QRectF(0, y_, size_.width(), height + 2), Qt::TextWordWrap, text);
    y_ += height + kGap / 2;
}

void PageWriter::heading(const QString& text, int pixels) {
    writeText(text, bold(printFont(pixels)), Qt::black);
}

void PageWriter::paragraph(const QString& text, const QColor& ink) {
    writeText(text, printFont(12), ink);
}

/// Where the page is too narrow, the widest columns give way.
std::vector<double> PageWriter::columnWidths(const Table& table) const {
    const QFontMetricsF metrics(printFont());
    std::vector<double> widths;
    for (const Table::Column& column : table.columns) {
        double width = QFontMetricsF(bold(printFont())).horizontalAdvance(qs(column.title));
        for (const auto& row : table.rows)
            width = std::max(width, metrics.horizontalAdvance(qs(formatCell(row[widths.size()], column.type))));
        widths.push_back(std::min(width + 2 * kCellPadding + 6, size_.width()));
    }
    while (std::accumulate(widths.begin(), widths.end(), 0.0) > size_.width()) *std::ranges::max_element(widths) -= 1;
    return widths;
}

void PageWriter::table(const Table& table) {
    const std::vector<double> widths = columnWidths(table);
    const auto writeRow = [&](const QFont& font, const QColor& rule, const auto& textOf) {
        painter_.setFont(font);
        painter_.setPen(Qt::black);
        double x = 0;
        for (int column = 0; column < sizeOf(widths); x += widths[column++]) {
            const QRectF cell(x + kCellPadding, y_, widths[column] - 2 * kCellPadding, kRowHeight);
            painter_.drawText(
                cell,
                Qt::AlignVCenter | (table.columns[column].type == Table::Type::text ? Qt::AlignLeft : Qt::AlignRight) |
                    Qt::TextDontClip,
                QFontMetricsF(font).elidedText(qs(textOf(column)).simplified(), Qt::ElideRight, cell.width()));
        }
        y_ += kRowHeight;
        painter_.fillRect(QRectF(0, y_, x, 0.6), rule);
    };
    for (const auto& row : table.rows) {
        const bool first = &row == table.rows.data();
        if (room().height() < (first ? 2 : 1) * kRowHeight) newPage();
        if (first || y_ == 0)
            writeRow(bold(printFont()), Qt::black, [&](int column) { return table.columns[column].title; });
        writeRow(printFont(), Qt::lightGray,
                 [&](int column) { return formatCell(row[column], table.columns[column].type); });
    }
    y_ += kGap;
}

void PageWriter::picture(QSizeF size, const std::function<void(QPainter&)>& paint) {
    if (size.height() > room().height()) newPage();
    painter_.save();
    painter_.translate(0, y_);
    painter_.setClipRect(QRectF({}, size));
    paint(painter_);
    painter_.restore();
    y_ += size.height() + kGap;
}

}  // namespace steadyplan
