#pragma once

#include <QWidget>

#include "ui/document/workspace.h"

class QLabel;
class QListWidget;

namespace steadyplan {

/// What is wrong or doubtful in the data, what no plan can meet or be on time for, and what the plan on screen breaks.
class ProblemsPanel : public QWidget {
public:
    /// `reveal` is called with the path of the cell that a clicked problem is about.
    ProblemsPanel(Workspace& workspace, std::function<void(const std::string&)> reveal);

    /// Goes to the first problem's cell.
    void revealFirst();

private:
    void refresh();

    Workspace& workspace_;
    std::function<void(const std::string&)> reveal_;
    QLabel* heading_;
    QListWidget* list_;
    std::vector<std::pair<std::string, std::string>> problems_;  ///< messages and paths
};

}  // namespace steadyplan
