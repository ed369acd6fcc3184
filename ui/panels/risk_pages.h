#pragma once

#include "ui/common/table_model.h"
#include "ui/document/hindsight.h"
#include "ui/panels/pages.h"
#include "ui/views/plot_view.h"

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace steadyplan {

/// The simulated values of the current plan and its rival, and what drives the current one's.
class OutcomesPage : public Page {
public:
    explicit OutcomesPage(Workspace& workspace);

private:
    void refresh() override;

    QComboBox* shape_;
    PlotView* plot_;
    ReportView* figures_;
    ReportView* drivers_;
};

/// How the two plans fare against hindsight, and as uncertainty rises.
class StabilityPage : public Page {
public:
    StabilityPage(Workspace& workspace, Hindsight& hindsight);

private:
    void refresh() override;
    void showProgress();
    void showRegret(const std::vector<int>& plans);
    void showSweep(const std::vector<int>& plans);

    Hindsight& hindsight_;
    QPushButton* button_;
    QProgressBar* progress_;
    PlotView* regret_;
    PlotView* sweep_;
    QLabel* regretWords_;
    QLabel* sweepWords_;
};

}  // namespace steadyplan
