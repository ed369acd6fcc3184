#include "ui/common/table_model.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QProxyStyle>

#include "model/io/tables/delimited.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace steadyplan {
namespace {

Qt::Alignment alignmentOf(const Table::Column& column) {
    return Qt::AlignVCenter | (column.type == Table::Type::text ? Qt::AlignLeft : Qt::AlignRight);
}

/// Without a grid, a number would run into the next one, or into the text after it.
class RoomyCells final : public QProxyStyle {
public:
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        const bool isMargin = metric == PM_FocusFrameHMargin || metric == PM_HeaderMargin;
        return isMargin ? 5 : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

}  // namespace

void TableModel::setTable(Table table, std::vector<Mark> marks) {
    const bool sameShape =
        table.rows.size() == table_.rows.size() &&
        std::ranges::equal(table.columns, table_.columns, {}, &Table::Column::title, &Table::Column::title);
    if (!sameShape) beginResetModel();
    table_ = std::move(table);
    marks_ = std::move(marks);
    marks_.resize(table_.rows.size());
    if (!sameShape) {
        endResetModel();
    } else if (rowCount() > 0 && columnCount() > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Table::Column& column = table_.columns[index.column()];
    const Mark& mark = marks_[index.row()];
    const auto text = [&] { return qs(formatCell(table_.rows[index.row()][index.column()], column.type)); };
    if (role == Qt::DisplayRole) return text();
    if (role == Qt::ToolTipRole && column.type == Table::Type::text) return plainTip(text());
    if (role == Qt::TextAlignmentRole) return static_cast<int>(alignmentOf(column));
    if (role == Qt::ForegroundRole && mark.alarming) return Theme(QApplication::palette()).alarm;
    if (role != Qt::DecorationRole) return {};
    if (index.column() == 0 && mark.key.isValid()) return swatch(mark.key);
    if (column.key == "position" && mark.locked) return iconOf(Glyph::lock);
    if (column.key == "name" && mark.alarming) return iconOf(Glyph::warning);
    return {};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && section < columnCount()) {
        if (role == Qt::DisplayRole) return qs(table_.columns[section].title);
        if (role == Qt::TextAlignmentRole) return static_cast<int>(alignmentOf(table_.columns[section]));
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

void makeCompact(QTableView& view) {
    view.verticalHeader()->setMinimumSectionSize(1);
    view.verticalHeader()->setDefaultSectionSize(view.fontMetrics().height() + 7);
    view.horizontalHeader()->setResizeContentsPrecision(60);
    view.horizontalHeader()->setHighlightSections(false);
    view.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view.setWordWrap(false);
    view.setIconSize({14, 14});
}

void fitColumns(QTableView& view) {
    constexpr int kMostFitted = 60;
    const int widest = 40 * view.fontMetrics().averageCharWidth();
    for (int column = 0; column < std::min(view.model()->columnCount(), kMostFitted); ++column) {
        view.resizeColumnToContents(column);
        view.setColumnWidth(column, std::min(view.columnWidth(column), widest));
    }
}

ReportView::ReportView(const char* name, const QString& accessibleName) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setModel(&model_);
    makeCompact(*this);
    verticalHeader()->hide();
    setSelectionBehavior(SelectRows);
    setAlternatingRowColors(true);
    setShowGrid(false);
    auto* roomy = new RoomyCells;
    roomy->setParent(this);
    setStyle(roomy);
    horizontalHeader()->setStyle(roomy);
    setTabKeyNavigation(false);
}

void ReportView::setTable(Table table, std::vector<TableModel::Mark> marks) {
    model_.setTable(std::move(table), std::move(marks));
    fitColumns(*this);
}

void ReportView::keyPressEvent(QKeyEvent* event) {
    if (event != QKeySequence::Copy) {
        QTableView::keyPressEvent(event);
        return;
    }
    TextRows rows;
    for (int row = 0; row < model_.rowCount(); ++row) {
        if (!selectionModel()->isRowSelected(row)) continue;
        rows.emplace_back();
        for (int column = 0; column < model_.columnCount(); ++column)
            rows.back().push_back(formatCell(table().rows[row][column], table().columns[column].type));
    }
    QApplication::clipboard()->setText(qs(toClipboardText(rows)));
}

}  // namespace steadyplan
