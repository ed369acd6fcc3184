#include "ui/common/widgets.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QMessageBox>
#include <QToolBar>

#include "model/common/notation.h"
#include "ui/common/text.h"

namespace steadyplan {

QAction* makeAction(QWidget* owner, const char* name, const QString& text, Glyph glyph, const QKeySequence& keys,
                    std::function<void()> run) {
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    if (glyph != Glyph::none) action->setIcon(iconOf(glyph));
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    if (!keys.isEmpty()) action->setToolTip(action->iconText() + " (" + keys.toString(QKeySequence::NativeText) + ")");
    QObject::connect(action, &QAction::triggered, owner, std::move(run));
    owner->addAction(action);
    return action;
}

QComboBox* makeChoice(const char* name, const QString& accessibleName, const QStringList& items) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(accessibleName);
    choice->addItems(items);
    if (items.isEmpty()) {
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->setMinimumContentsLength(8);
    }
    return choice;
}

QToolBar* makeToolBar() {
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    return bar;
}

QWidget* makeSpring() {
    auto* spring = new QWidget;
    spring->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return spring;
}

QLabel* makeHeading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QVBoxLayout* stackIn(QWidget* parent, std::initializer_list<QWidget*> widgets, int stretched) {
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    for (int index = 0; QWidget * widget : widgets) layout->addWidget(widget, index++ == stretched ? 1 : 0);
    return layout;
}

QStringList spreadsheetFilters() {
    return {say("Spreadsheets") + " (*.xlsx *.csv *.tsv *.txt)", say("All files") + " (*)"};
}

QComboBox* makeZoneChoice(const char* name) {
    QComboBox* choice = makeChoice(name, say("What is the local time?"), {say("As written")});
    for (int minutes = -12 * 60; minutes <= 14 * 60; minutes += 30) choice->addItem(qs(formatZone(minutes)), minutes);
    return choice;
}

std::optional<double> chosenUtcOffset(const QComboBox& zones) {
    return zones.currentIndex() > 0 ? std::optional(zones.currentData().toDouble()) : std::nullopt;
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    QMessageBox box(QMessageBox::Warning, title, message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    box.exec();
}

}  // namespace steadyplan
