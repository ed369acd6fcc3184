#pragma once

#include <QWidget>

#include "ui/editors/sheet_view.h"

class QToolBar;

namespace steadyplan {

/// A SheetView with its tool bar, its filter and its context menu.
class SheetEditor : public QWidget {
public:
    SheetEditor(Workspace& workspace, ShownOptions& options, Sheet sheet);

    SheetView& view() { return *view_; }
    /// False for an optional sheet that is neither used nor chosen.
    bool isShown() const;
    /// Goes to the cell that a Fault's path names, and shows its column if need be. False if it is not in this sheet.
    bool reveal(const std::string& path);

private:
    void addRowActions(QToolBar& bar);
    void addCellActions();
    /// Shown or not.
    std::vector<Field> allFields() const;

    Workspace& workspace_;
    ShownOptions& options_;
    SheetView* view_;
};

}  // namespace steadyplan
