#pragma once

#include <QTabWidget>

#include "ui/document/workspace.h"

namespace steadyplan {

class FormEditor;
class SheetEditor;
class ShownOptions;

/// A tab for each sheet and form of the project's kind; for an optional sheet, once it is used or chosen.
class DataPanel : public QTabWidget {
public:
    explicit DataPanel(Workspace& workspace);

    /// Goes to the cell or field that a Fault's path names.
    void reveal(const std::string& path);

private:
    void rebuild();
    void showTabs();

    Workspace& workspace_;
    ShownOptions* options_ = nullptr;
    std::vector<SheetEditor*> sheets_;
    std::vector<FormEditor*> forms_;
};

}  // namespace steadyplan
