#pragma once

#include <QWidget>

#include "model/io/tables/table_import.h"

class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace steadyplan {

class DayForm;
class ImportDepot;

/// Beside a table that becomes a new project: asks for the depot and the vehicles where it has none, and for the day.
class ImportCompletion : public QWidget {
public:
    /// `open` is the project in the window, or null.
    ImportCompletion(const Project* open, const std::function<void()>& onChange);

    /// As DayForm::typedStart().
    std::optional<double> typedStart() const;

    /// Asks for what the import lacks, and adds the answers to it. A workbook that Steadyplan wrote lacks nothing, and
    /// keeps its day unless the user changes it. Throws InputError.
    void complete(TableImport& import, bool hasFleet, bool isOwnWorkbook);

    /// As ImportDepot::remember().
    void rememberDepot() const;

private:
    QFormLayout* rows_;
    ImportDepot* depot_;
    QSpinBox* vehicles_;
    QLineEdit* capacity_;
    DayForm* day_;
};

}  // namespace steadyplan
