#pragma once

#include <QPainter>
#include <QStringList>

#include "model/common/schedule_table.h"

class QPagedPaintDevice;

namespace steadyplan {

/// Flows headings, text, tables and pictures over pages, at 96 units to the inch, with a numbered footer.
class PageWriter {
public:
    PageWriter(QPagedPaintDevice& device, QString footer);

    QSizeF room() const { return {size_.width(), size_.height() - y_}; }

    /// Does nothing at the top of a page.
    void newPage();
    void heading(const QString& text, int pixels = 16);
    void paragraph(const QString& text, const QColor& ink = Qt::black);
    /// Repeats the header on each page. Where the page is too narrow, cells take several lines; nothing is cut.
    /// A row's remark, if it has one, stands under it across the page.
    void table(const Table& table, const QStringList& remarks = {});
    /// `paint` draws from the origin; nothing shows outside `size`.
    void picture(QSizeF size, const std::function<void(QPainter&)>& paint);

private:
    struct Row;

    void writeFooter();
    void writeText(const QString& text, const QFont& font, const QColor& ink);
    /// Row kNone is the header.
    Row layOut(const Table& table, const std::vector<double>& widths, int row, const QString& remark) const;
    /// One that is taller than the page goes on over the next.
    void writeRow(const Row& row);
    std::vector<double> columnWidths(const Table& table) const;

    QPagedPaintDevice& device_;
    QPainter painter_;
    QString footer_;
    QSizeF size_;
    double y_ = 0;
    int page_ = 0;
};

}  // namespace steadyplan
