#pragma once

#include <QScrollArea>

#include "ui/document/workspace.h"
#include "ui/editors/sheets/field.h"

class QFormLayout;

namespace steadyplan {

class NoticeBar;

/// Shows a Form. Each finished entry is one undo step.
class FormEditor : public QWidget {
public:
    FormEditor(Workspace& workspace, Form form);

    /// Puts the cursor in the field that a Fault's path names. False if it is not in this form.
    bool reveal(const std::string& path);

private:
    struct Entry {
        Field field;
        QWidget* widget = nullptr;
    };

    void refresh();
    void rebuild(const std::vector<Form::Section>& sections);
    void addSection(const Form::Section& section, QFormLayout& layout);
    QWidget* makeWidget(const Field& field);
    void commit(const Field& field, const QString& text);

    Workspace& workspace_;
    Form form_;
    Kind kind_;
    QScrollArea* scroller_;
    NoticeBar* refusal_;
    std::vector<Entry> entries_;
};

}  // namespace steadyplan
