#pragma once

#include <QWidget>

#include "ui/editors/sheet_view.h"

class QToolBar;

namespace steadyplan {

/// A SheetView with its tool bar, its filter and its context menu.
class SheetEditor : public QWidget {
public:
    SheetEditor(Workspace& workspace, Sheet sheet);

    SheetView& view() { return *view_; }
    /// Goes to the cell that a Fault's path names. False if it is not in this sheet.
    bool reveal(const std::string& path);

private:
    void addRowActions(QToolBar& bar);
    void addCellActions();

    Workspace& workspace_;
    SheetView* view_;
};

}  // namespace steadyplan
