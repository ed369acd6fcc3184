#pragma once

#include <QStyledItemDelegate>

namespace steadyplan {

/// Draws an outline's arrows and indents, and hands typed or chosen text to its owner in place of the model.
class SheetDelegate : public QStyledItemDelegate {
public:
    static constexpr int kArrowWidth = 16;

    using Commit = std::function<void(const QModelIndex&, const QString&)>;

    SheetDelegate(Commit commit, QObject* parent) : QStyledItemDelegate(parent), commit_(std::move(commit)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

private:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
    QWidget* makeList(QWidget* parent, const QModelIndex& index) const;

    Commit commit_;
};

}  // namespace steadyplan
