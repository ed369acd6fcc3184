#pragma once

#include <QDialog>

#include "model/io/tables/table_import.h"

class QComboBox;
class QLineEdit;
class QListWidget;
class QPushButton;
class QSpinBox;
class QTableWidget;

namespace steadyplan {

/// Previews a table, lets the user correct what was guessed, and marks the cells that cannot be read.
class ImportDialog : public QDialog {
public:
    /// `open` is the project that the rows could go into, or null. Throws InputError if the bytes are no table.
    ImportDialog(const QString& name, std::string bytes, const Project* open, QWidget* parent);

    /// These are for after it was accepted.
    bool makesNewProject() const;
    const Project& imported() const { return import_.project; }
    void applyTo(Project& project) const;

private:
    enum Target { kNewProject, kReplace, kAdd, kMatrix };

    QLayout* makeChoices();
    Target target() const;
    const TableSheet& sheet() const;
    void reread();
    void guess(std::optional<Kind> kind);
    void offerTargets();
    void showRows();
    void check();
    void showFindings();

    QString name_;
    std::string bytes_;
    std::optional<Project> open_;
    ImportOptions options_{.mayBeUnfinished = true};
    Warnings fileWarnings_;
    Workbook book_;
    TableLayout layout_;
    TableImport import_;
    QComboBox* sheet_;
    QComboBox* encoding_;
    QComboBox* kind_;
    QSpinBox* headerRow_;
    QComboBox* target_;
    QTableWidget* preview_;
    QListWidget* findings_;
    QPushButton* accept_ = nullptr;
};

}  // namespace steadyplan
