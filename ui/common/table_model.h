#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include "model/common/schedule_table.h"

namespace steadyplan {

/// Shows a Table, read-only.
class TableModel : public QAbstractTableModel {
public:
    /// What a row shows beside its cells.
    struct Mark {
        QColor key;  ///< a dot in the first column
        bool alarming = false;
        bool locked = false;
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Keeps the selection if the shape is the same. `marks` is empty or parallel to the rows.
    void setTable(Table table, std::vector<Mark> marks = {});
    const Table& table() const { return table_; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : sizeOf(table_.rows); }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : sizeOf(table_.columns);
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Table table_;
    std::vector<Mark> marks_;
};

/// Selects whole rows, fits its columns to their contents, and copies with Ctrl+C.
class ReportView : public QTableView {
public:
    ReportView(const char* name, const QString& accessibleName);

    void setTable(Table table, std::vector<TableModel::Mark> marks = {});
    const Table& table() const { return model_.table(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    TableModel model_;
};

/// Low rows, and columns no wider than a long name.
void makeCompact(QTableView& view);
void fitColumns(QTableView& view);

}  // namespace steadyplan
