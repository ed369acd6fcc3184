#pragma once

#include <QListWidget>

#include "ui/document/workspace.h"
#include "ui/views/drop_target.h"

class QLabel;

namespace steadyplan {

/// The stops that the plan on screen leaves out, each with its reason. One can be dragged onto any of the targets.
class LeftOutList : public QListWidget {
public:
    /// The targets must outlive the list's use.
    LeftOutList(Workspace& workspace, std::vector<DropTarget*> targets);

    void refresh();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void selectRow(int row);
    void followSelection();
    void endDrag();

    Workspace& workspace_;
    std::vector<DropTarget*> targets_;
    std::shared_ptr<const Appraisal> plan_;
    std::vector<int> stops_;  ///< by row
    int dragged_ = kNone;     ///< a stop
    std::optional<Placement> drop_;
};

/// The list under its heading. It takes no room while nothing is left out.
class LeftOutPanel : public QWidget {
public:
    LeftOutPanel(Workspace& workspace, std::vector<DropTarget*> targets);

private:
    void refresh();

    QLabel* heading_;
    LeftOutList* list_;
};

}  // namespace steadyplan
