#include "ui/editors/sheet_delegate.h"

#include <QApplication>
#include <QLineEdit>

#include "ui/editors/sheet_model.h"

namespace steadyplan {
namespace {

using Outline = SheetModel::Outline;

Outline outlineOf(const QModelIndex& index) {
    return static_cast<Outline>(index.data(SheetModel::kOutlineRole).toInt());
}

int indentOf(Outline outline) {
    return outline == Outline::none ? 0 : SheetDelegate::kArrowWidth * (outline == Outline::child ? 2 : 1);
}

}  // namespace

void SheetDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Outline outline = outlineOf(index);
    QStyleOptionViewItem cell = option;
    cell.rect.setLeft(option.rect.left() + indentOf(outline));
    cell.font.setBold(outline != Outline::none && outline != Outline::child);
    QStyledItemDelegate::paint(painter, cell, index);
    if (outline != Outline::folded && outline != Outline::unfolded) return;
    cell.rect = QRect(option.rect.topLeft(), QSize(kArrowWidth, option.rect.height()));
    cell.state = QStyle::State_Enabled | QStyle::State_Children |
                 (outline == Outline::unfolded ? QStyle::State_Open : QStyle::State_None);
    QApplication::style()->drawPrimitive(QStyle::PE_IndicatorBranch, &cell, painter, option.widget);
}

QSize SheetDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Outline outline = outlineOf(index);
    QStyleOptionViewItem cell = option;
    cell.font.setBold(outline != Outline::none);
    return QStyledItemDelegate::sizeHint(cell, index) + QSize(indentOf(outline) + 4, 0);
}

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    auto* editor = new QLineEdit(parent);
    editor->setFrame(false);
    editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    return editor;
}

/// Results arrive while the user types, and must not wipe what has been typed.
void SheetDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    auto* line = static_cast<QLineEdit*>(editor);
    if (!line->isModified()) line->setText(index.data(Qt::EditRole).toString());
}

void SheetDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const {
    auto* line = static_cast<QLineEdit*>(editor);
    if (!line->isModified()) return;
    line->setModified(false);
    commit_(index, line->text());
}

}  // namespace steadyplan
