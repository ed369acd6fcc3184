#pragma once

#include <QDialog>

#include "ui/window/column_memory.h"
#include "ui/window/import_merging.h"

class QComboBox;
class QDateEdit;
class QListWidget;
class QPushButton;
class QSpinBox;
class QTabBar;

namespace steadyplan {

class ImportCompletion;
class ImportMap;
class ImportQuestions;
class SheetPreview;

/// Previews a table, lets the user correct what was guessed, and marks the cells that cannot be read.
class ImportDialog : public QDialog {
public:
    /// `open` is the project that the rows could go into, or null. `expected` is what the user says that the file
    /// holds. Throws InputError if the bytes are no table.
    ImportDialog(const QString& name, std::string bytes, const Project* open, Subject expected, QWidget* parent);

    /// Makes it take the orders of the open project's next day, and ask for its date. imported() is then that day.
    void askForNextDay();

    /// These are for after it was accepted.
    bool makesNewProject() const;
    const Project& imported() const { return import_.project; }
    /// Returns what it dropped or changed besides the rows.
    Warnings applyTo(Project& project) const;

private:
    QLayout* makeChoices();
    void connectPreview();
    void connectQuestions();
    ImportTarget target() const;
    /// What the file is imported for: its stops, unless it has only vehicles or brigades.
    Subject mainSubject() const;
    SheetUses sheetsFor(Subject main) const;
    Subject subject() const;
    SheetUse& shown() { return uses_.of(subject()); }

    void reread();
    void useSheets(SheetUses uses);
    void chooseSheet(int sheet);
    void chooseKind(int index);
    void offerTargets();
    void showSheet();
    ImportMerging merging() const;
    void completeNextDay();
    Calendar calendarOfDates() const;
    void check();
    void showFindings();

    QString name_;
    std::string bytes_;
    std::optional<Project> open_;
    ImportOptions options_{.mayBeUnfinished = true};
    Warnings fileWarnings_;
    Workbook book_;
    SheetUses uses_;
    ColumnMemory corrections_;
    bool recalled_ = false;  ///< some columns are as the user set them for an earlier file
    TableImport import_;
    QTabBar* subjects_;
    QComboBox* sheet_;
    QComboBox* encoding_;
    QComboBox* kind_;
    QSpinBox* headerRow_;
    QComboBox* target_;
    SheetPreview* preview_;
    ImportCompletion* completion_;
    ImportQuestions* questions_;
    QListWidget* findings_;
    ImportMap* strays_;
    QDateEdit* nextDate_ = nullptr;  ///< only for the next day
    QPushButton* accept_ = nullptr;
};

}  // namespace steadyplan
