#include "ui/report/page_writer.h"

#include <QPagedPaintDevice>
#include <QStringList>
#include <numeric>

#include "model/common/errors.h"
#include "ui/common/text.h"
#include "ui/report/chart_images.h"

namespace steadyplan {
namespace {

constexpr double kFooterHeight = 20;
constexpr double kRowHeight = 19;
constexpr double kCellPadding = 5;
constexpr double kGap = 8;
constexpr int kMostLinesInCell = 4;

QFont bold(QFont font) {
    font.setBold(true);
    return font;
}

QFont fontOf(int row) {
    return row == kNone ? bold(printFont()) : printFont();
}

QString textOf(const Table& table, int row, int column) {
    const Table::Column& own = table.columns[column];
    return qs(row == kNone ? own.title : formatCell(table.rows[row][column], own.type)).simplified();
}

/// Breaks after a comma where that is enough, which keeps an amount with its unit. What finds no room is elided.
QStringList linesOf(QString text, const QFontMetricsF& metrics, double width) {
    QStringList lines;
    while (lines.size() + 1 < kMostLinesInCell && metrics.horizontalAdvance(text) > width) {
        const auto lastFitting = [&](const QString& gap) {
            qsizetype last = 0;
            for (qsizetype at = text.indexOf(gap); at >= 0; at = text.indexOf(gap, at + 1)) {
                const qsizetype length = at + gap.size() - 1;
                if (metrics.horizontalAdvance(text.left(length)) > width) break;
                last = length;
            }
            return last;
        };
        const qsizetype cut = lastFitting(", ") > 0 ? lastFitting(", ") : lastFitting(" ");
        if (cut <= 0) break;
        lines.append(text.left(cut));
        text = text.mid(cut + 1);
    }
    return lines << metrics.elidedText(text, Qt::ElideRight, width);
}

double heightOf(const Table& table, const std::vector<double>& widths, int row) {
    const QFontMetricsF metrics(fontOf(row));
    qsizetype lines = 1;
    for (int column = 0; column < sizeOf(widths); ++column)
        lines = std::max(lines, linesOf(textOf(table, row, column), metrics, widths[column] - 2 * kCellPadding).size());
    return kRowHeight + static_cast<double>(lines - 1) * metrics.lineSpacing();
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

/// Where the page is too narrow, the titles give way first, and then the widest columns.
std::vector<double> PageWriter::columnWidths(const Table& table) const {
    const QFontMetricsF metrics(printFont());
    const QFontMetricsF titleMetrics(fontOf(kNone));
    const auto padded = [&](double width) { return std::min(width + 2 * kCellPadding + 6, size_.width()); };
    std::vector<double> widths;
    std::vector<double> narrower;
    for (int column = 0; column < sizeOf(table.columns); ++column) {
        const QString title = textOf(table, kNone, column);
        double width = 0;
        for (const QString& word : title.split(' ')) width = std::max(width, titleMetrics.horizontalAdvance(word));
        for (int row = 0; row < sizeOf(table.rows); ++row)
            width = std::max(width, metrics.horizontalAdvance(textOf(table, row, column)));
        narrower.push_back(padded(width) - 4);
        widths.push_back(padded(std::max(width, titleMetrics.horizontalAdvance(title))));
    }
    const auto tooWide = [&] { return std::accumulate(widths.begin(), widths.end(), 0.0) > size_.width(); };
    if (tooWide()) widths = narrower;
    constexpr double kRoomForText = 1.8;  // against that for amounts, which are short lists
    const std::vector<int> columns = indices(sizeOf(widths));
    const auto ease = [&](int column) {
        return widths[column] / (table.columns[column].type == Table::Type::text ? kRoomForText : 1);
    };
    while (tooWide()) widths[std::ranges::max(columns, {}, ease)] -= 1;
    return widths;
}

void PageWriter::writeRow(const Table& table, const std::vector<double>& widths, int row) {
    const QFontMetricsF metrics(fontOf(row));
    painter_.setFont(fontOf(row));
    painter_.setPen(Qt::black);
    double x = 0;
    for (int column = 0; column < sizeOf(widths); x += widths[column++]) {
        QRectF cell(x + kCellPadding, y_, widths[column] - 2 * kCellPadding, kRowHeight);
        const Qt::Alignment side = table.columns[column].type == Table::Type::text ? Qt::AlignLeft : Qt::AlignRight;
        for (const QString& line : linesOf(textOf(table, row, column), metrics, cell.width())) {
            painter_.drawText(cell, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip, line);
            cell.translate(0, metrics.lineSpacing());
        }
    }
    y_ += heightOf(table, widths, row);
    painter_.fillRect(QRectF(0, y_, x, 0.6), row == kNone ? Qt::black : Qt::lightGray);
}

void PageWriter::table(const Table& table) {
    const std::vector<double> widths = columnWidths(table);
    for (int row = 0; row < sizeOf(table.rows); ++row) {
        if (room().height() < heightOf(table, widths, row) + (row == 0 ? heightOf(table, widths, kNone) : 0)) newPage();
        if (row == 0 || y_ == 0) writeRow(table, widths, kNone);
        writeRow(table, widths, row);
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
