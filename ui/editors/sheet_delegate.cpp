#include "ui/editors/sheet_delegate.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QTimer>

#include "ui/common/text.h"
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

void SheetDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    const QVariant standIn = index.data(SheetModel::kStandInRole);
    if (!standIn.isValid()) return;
    option->text = standIn.toString();
    option->features |= QStyleOptionViewItem::HasDisplay;
    option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
}

QSize SheetDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Outline outline = outlineOf(index);
    QStyleOptionViewItem cell = option;
    cell.font.setBold(outline != Outline::none);
    return QStyledItemDelegate::sizeHint(cell, index) + QSize(indentOf(outline) + 4, 0);
}

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    QWidget* editor = nullptr;
    if (index.data(SheetModel::kPicksRole).isValid()) {
        editor = makeList(parent, index);
    } else {
        auto* line = new QLineEdit(parent);
        line->setFrame(false);
        editor = line;
    }
    editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    return editor;
}

/// It opens at once, and a choice ends the edit. Typing finds a name.
QWidget* SheetDelegate::makeList(QWidget* parent, const QModelIndex& index) const {
    auto* list = new QComboBox(parent);
    const QString present = index.data(Qt::EditRole).toString();
    QStringList texts = index.data(SheetModel::kPicksRole).toStringList();
    if (!present.isEmpty() && !texts.contains(present)) texts.append(present);
    texts.sort(Qt::CaseInsensitive);
    list->addItem(say("(empty)"), "");
    for (const QString& text : texts) list->addItem(text, text);
    list->setCurrentIndex(list->findData(present));
    list->setMaxVisibleItems(15);
    list->setStyleSheet("combobox-popup: 0");  // a list that scrolls, in styles whose own would fill the screen
    list->view()->setMinimumWidth(std::min(list->view()->sizeHintForColumn(0) + 30, 400));
    // Not before the key that began the edit has arrived, which only finds a name.
    QTimer::singleShot(0, list, [delegate = const_cast<SheetDelegate*>(this), list] {
        if (!list->isVisible()) return;
        list->showPopup();
        connect(list, &QComboBox::activated, delegate, [delegate, list] {
            Q_EMIT delegate->commitData(list);
            Q_EMIT delegate->closeEditor(list);
        });
    });
    return list;
}

/// Results arrive while the user types, and must not wipe what has been typed.
void SheetDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    auto* line = qobject_cast<QLineEdit*>(editor);
    if (line != nullptr && !line->isModified()) line->setText(index.data(Qt::EditRole).toString());
}

void SheetDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const {
    if (const auto* list = qobject_cast<QComboBox*>(editor)) {
        if (list->currentData() != index.data(Qt::EditRole)) commit_(index, list->currentData().toString());
        return;
    }
    auto* line = static_cast<QLineEdit*>(editor);
    if (!line->isModified()) return;
    line->setModified(false);
    commit_(index, line->text());
}

}  // namespace steadyplan
