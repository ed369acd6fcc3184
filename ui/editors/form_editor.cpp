#include "ui/editors/form_editor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "model/common/errors.h"
#include "ui/common/notice_bar.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {

FormEditor::FormEditor(Workspace& workspace, Form form)
    : workspace_(workspace),
      form_(std::move(form)),
      kind_(workspace.project().kind()),
      scroller_(new QScrollArea),
      refusal_(new NoticeBar("refusal")) {
    setObjectName(qs(form_.key));
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    stackIn(this, {scroller_, refusal_}, 0);
    connect(&workspace.document(), &Document::changed, this, &FormEditor::refresh);
    refresh();
}

void FormEditor::refresh() {
    const Project& project = workspace_.project();
    if (project.kind() != kind_) return;
    const std::vector<Form::Section> sections = form_.sections(project);
    std::vector<Field> fields;
    for (const Form::Section& section : sections)
        fields.insert(fields.end(), section.fields.begin(), section.fields.end());
    const auto same = [](const Field& field, const Entry& entry) {
        return field.key == entry.field.key && field.choices == entry.field.choices;
    };
    if (!std::ranges::equal(fields, entries_, same)) rebuild(sections);
    for (const auto& [field, widget] : entries_) {
        const QString text = qs(field.get(project, 0));
        if (auto* choice = qobject_cast<QComboBox*>(widget)) choice->setCurrentText(text);
        if (auto* flag = qobject_cast<QCheckBox*>(widget)) flag->setChecked(!text.isEmpty());
        auto* line = qobject_cast<QLineEdit*>(widget);
        if (line == nullptr || (line->isModified() && line->hasFocus())) continue;
        line->setText(text);
        line->setCursorPosition(0);
    }
}

void FormEditor::rebuild(const std::vector<Form::Section>& sections) {
    // The widget whose signal led here may be among the old ones.
    if (QWidget* old = scroller_->takeWidget()) old->deleteLater();
    entries_.clear();
    auto* page = new QWidget;
    auto* layout = new QFormLayout(page);
    layout->setRowWrapPolicy(QFormLayout::WrapLongRows);
    layout->setVerticalSpacing(4);
    for (const Form::Section& section : sections) addSection(section, *layout);
    scroller_->setWidget(page);
}

void FormEditor::addSection(const Form::Section& section, QFormLayout& layout) {
    QLabel* heading = makeHeading(qs(section.title));
    heading->setContentsMargins(0, layout.rowCount() > 0 ? 8 : 0, 0, 0);
    layout.addRow(heading);
    const bool allFlags =
        std::ranges::all_of(section.fields, [](const Field& field) { return field.type == Field::Type::flag; });
    QGridLayout* grid = allFlags ? new QGridLayout : nullptr;
    if (grid != nullptr) layout.addRow(grid);
    for (const Field& field : section.fields) {
        QWidget* widget = makeWidget(field);
        widget->setObjectName(qs(field.key));
        widget->setAccessibleName(qs(field.title));
        widget->setToolTip(plainTip(qs(field.help)));
        entries_.push_back({field, widget});
        if (grid != nullptr) {
            grid->addWidget(widget, grid->count() / 5, grid->count() % 5);
        } else if (field.type == Field::Type::flag) {
            layout.addRow(widget);
        } else {
            layout.addRow(qs(field.title), widget);
        }
        // Sentences of help stay in sight; short hints go in the empty field.
        if (!field.help.ends_with('.')) continue;
        QLabel* help = plainLabel(qs(field.help));
        help->setForegroundRole(QPalette::PlaceholderText);
        layout.addRow(help);
    }
}

QWidget* FormEditor::makeWidget(const Field& field) {
    if (field.type == Field::Type::flag) {
        auto* flag = new QCheckBox(qs(field.title));
        connect(flag, &QCheckBox::clicked, this, [this, field](bool set) { commit(field, set ? "1" : ""); });
        return flag;
    }
    if (field.type == Field::Type::choice) {
        auto* choice = new QComboBox;
        for (const std::string& text : field.choices) choice->addItem(qs(text));
        choice->setFocusPolicy(Qt::StrongFocus);
        connect(choice, &QComboBox::textActivated, this, [this, field](const QString& text) { commit(field, text); });
        return choice;
    }
    auto* line = new QLineEdit;
    if (!field.help.ends_with('.')) line->setPlaceholderText(qs(field.help));
    connect(line, &QLineEdit::editingFinished, this, [this, field, line] {
        if (!line->isModified()) return;
        line->setModified(false);
        commit(field, line->text());
    });
    return line;
}

void FormEditor::commit(const Field& field, const QString& text) {
    if (workspace_.project().kind() != kind_) return;
    try {
        workspace_.document().edit(say("Change %1", field.title),
                                   [&](Project& project) { field.set(project, 0, text.toStdString()); });
        refusal_->tell("");
        refresh();
    } catch (const InputError& error) {
        refusal_->tell(qs(field.title + ": " + error.what()), true);
    }
}

bool FormEditor::reveal(const std::string& path) {
    auto found = std::ranges::find(entries_, path, [](const Entry& entry) { return entry.field.key; });
    if (found == entries_.end())
        found =
            std::ranges::find_if(entries_, [&](const Entry& entry) { return path.starts_with(entry.field.key + "."); });
    if (found == entries_.end()) return false;
    found->widget->setFocus();
    scroller_->ensureWidgetVisible(found->widget);
    return true;
}

}  // namespace steadyplan
