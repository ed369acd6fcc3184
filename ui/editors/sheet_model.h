#pragma once

#include <QAbstractTableModel>
#include <set>

#include "ui/editors/shown_options.h"

namespace steadyplan {

/// Adapts a Sheet. Sorting, filtering and folding change only what is shown: "lines" are the rows on screen, and
/// "rows" those of the project.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// In the first column of an outline.
    enum class Outline { none, leaf, unfolded, folded, child };
    static constexpr int kOutlineRole = Qt::UserRole;
    /// For a cell that names another row: the texts to choose from.
    static constexpr int kPicksRole = Qt::UserRole + 1;
    /// For a name that is empty: the id, by which the other views then call the row.
    static constexpr int kStandInRole = Qt::UserRole + 2;

    SheetModel(Workspace& workspace, ShownOptions& options, Sheet sheet, QObject* parent);

    const Sheet& sheet() const { return sheet_; }
    const Field& field(int column) const { return fields_[column]; }
    const std::vector<Field>& fields() const { return fields_; }
    int sortColumn() const { return sortColumn_; }
    int rowAt(int line) const { return rows_[line]; }
    /// kNone if the row is not shown.
    int lineOf(int row) const;

    void setFilter(const QString& text);
    void sort(int column, Qt::SortOrder order) override;
    void toggleFold(int line);
    /// Drops the filter and the folds.
    void showAll();

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : sizeOf(rows_); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : sizeOf(fields_); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// False if the text cannot be read.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Writes one cell of a project that is being edited. Throws InputError, naming the cell.
    void write(Project& project, int row, int column, const std::string& text) const;

private:
    /// A fault, or else a doubt.
    struct Remark {
        std::string cause;
        bool isFault = false;

        bool operator==(const Remark&) const = default;
    };

    void refresh();
    void rearrange();
    void arrangeRows();
    Outline outlineOf(int row) const;
    const Remark* remarkAt(int row, int column) const;

    Workspace& workspace_;
    ShownOptions& options_;
    Sheet sheet_;
    Kind kind_;
    Snapshot project_;  ///< what the rows and fields were made for
    std::vector<Field> fields_;
    int count_ = 0;
    std::vector<int> rows_;
    QString filter_;
    int sortColumn_ = kNone;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    std::set<std::string> folded_;           ///< by stop id
    std::map<std::string, Remark> remarks_;  ///< by path
};

}  // namespace steadyplan
