#include "ui/report/page_writer.h"

#include <QPagedPaintDevice>
#include <QRegularExpression>
#include <QStringList>
#include <QTextLayout>
#include <algorithm>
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

QFont bold(QFont font) {
    font.setBold(true);
    return font;
}

QFont fontOf(int row) {
    return row == kNone ? bold(printFont()) : printFont();
}

/// So that a remark is not read as the rest of the name above it.
QFont remarkFont() {
    QFont font = printFont();
    font.setItalic(true);
    return font;
}

QString textOf(const Table& table, int row, int column) {
    const Table::Column& own = table.columns[column];
    return qs(row == kNone ? own.title : formatCell(table.rows[row][column], own.type)).simplified();
}

/// Breaks between words, and within one only if it is wider than a line.
QStringList linesOf(QString text, const QFont& font, double width) {
    if (!text.contains(u'\n') && QFontMetricsF(font).horizontalAdvance(text) <= width) return {text};
    QTextLayout layout(text.replace(u'\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines.append(text.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

/// Breaks after commas where that is enough, which keeps an amount with its unit.
QStringList linesOfAmounts(const QString& text, const QFont& font, double width) {
    static const QRegularExpression afterComma("(?<=,) ");
    if (QFontMetricsF(font).horizontalAdvance(text) <= width) return {text};
    QStringList lines;
    for (const QString& amount : text.split(afterComma)) lines.append(linesOf(amount, font, width));
    return lines;
}

}  // namespace

/// A table's row, broken into lines.
struct PageWriter::Row {
    struct Piece {
        QString text;
        double left = 0;
        double width = 0;
        Qt::Alignment side = Qt::AlignLeft;
        bool isRemark = false;
    };

    std::vector<std::vector<Piece>> lines;
    QFont font;
    double width = 0;
    bool isHeader = false;

    void add(int firstLine, const QStringList& texts, Piece piece) {
        lines.resize(std::max(sizeOf(lines), firstLine + sizeOf(texts)));
        for (int line = firstLine; const QString& text : texts) lines[line++].emplace_back(piece).text = text;
    }
    double height() const { return kRowHeight + (sizeOf(lines) - 1) * QFontMetricsF(font).lineSpacing(); }
};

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
    const QStringList lines = linesOf(text, font, size_.width());
    const double spacing = QFontMetricsF(font).lineSpacing();
    // A short text stays in one piece.
    if (std::min(sizeOf(lines) * spacing, size_.height() / 3) > room().height()) newPage();
    for (const QString& line : lines) {
        if (spacing > room().height()) newPage();
        painter_.setFont(font);
        painter_.setPen(ink);
        painter_.drawText(QRectF(0, y_, size_.width(), spacing), Qt::TextDontClip, line);
        y_ += spacing;
    }
    y_ += kGap / 2;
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

PageWriter::Row PageWriter::layOut(const Table& table, const std::vector<double>& widths, int row,
                                   const QString& remark) const {
    Row laid{.font = fontOf(row), .isHeader = row == kNone};
    for (int column = 0; column < sizeOf(widths); laid.width += widths[column++]) {
        const bool isText = table.columns[column].type == Table::Type::text;
        const double width = widths[column] - 2 * kCellPadding;
        const QString text = textOf(table, row, column);
        laid.add(0, isText ? linesOf(text, laid.font, width) : linesOfAmounts(text, laid.font, width),
                 {.left = laid.width + kCellPadding, .width = width, .side = isText ? Qt::AlignLeft : Qt::AlignRight});
    }
    if (remark.isEmpty()) return laid;
    // Under the second column, as the first only numbers the rows.
    const double left = std::min(widths.front(), size_.width() / 4) + kCellPadding;
    const double width = std::max(laid.width, size_.width() / 2) - left - kCellPadding;
    laid.add(sizeOf(laid.lines), linesOf(remark, remarkFont(), width),
             {.left = left, .width = width, .isRemark = true});
    return laid;
}

void PageWriter::writeRow(const Row& row) {
    const double spacing = QFontMetricsF(row.font).lineSpacing();
    for (const std::vector<Row::Piece>& line : row.lines) {
        if (kRowHeight > room().height()) newPage();
        painter_.setPen(Qt::black);
        for (const Row::Piece& piece : line) {
            painter_.setFont(piece.isRemark ? remarkFont() : row.font);
            painter_.drawText(QRectF(piece.left, y_, piece.width, kRowHeight),
                              static_cast<int>(piece.side | Qt::AlignVCenter) | Qt::TextDontClip, piece.text);
        }
        y_ += spacing;
    }
    y_ += kRowHeight - spacing;
    painter_.fillRect(QRectF(0, y_, row.width, 0.6), row.isHeader ? Qt::black : Qt::lightGray);
}

void PageWriter::table(const Table& table, const QStringList& remarks) {
    const std::vector<double> widths = columnWidths(table);
    const Row header = layOut(table, widths, kNone, "");
    for (int index = 0; index < sizeOf(table.rows); ++index) {
        const Row row = layOut(table, widths, index, remarks.value(index));
        // A row that no page can hold may as well begin on this one.
        const bool fitsOnPage = header.height() + row.height() <= size_.height();
        const double needed = (fitsOnPage ? row.height() : kRowHeight) + (index == 0 ? header.height() : 0);
        if (room().height() < needed) newPage();
        if (index == 0 || y_ == 0) writeRow(header);
        writeRow(row);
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
