#pragma once

#include "ui/document/learner.h"
#include "ui/panels/pages.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace steadyplan {

class PlotView;

/// What the project has learned from a log, and how its forecasts held on days that it had not seen.
class HistoryPage : public Page {
public:
    /// Asks for a file to open, given a title and filters. Empty if cancelled.
    using AskPath = std::function<QString(const QString&, const QStringList&)>;

    HistoryPage(Workspace& workspace, AskPath askPath);

    void chooseLog();
    Learner& learner() { return learner_; }

private:
    QWidget* makeButtons();
    QWidget* makeFindings();
    void copyFromProject();
    void change(const QString& name, const std::function<void(Learned&)>& change);
    void refresh() override;
    void showProgress();
    void showBacktest();

    AskPath askPath_;
    Learner learner_;
    QPushButton* learn_;
    QPushButton* copy_;
    QPushButton* forget_;
    QProgressBar* progress_;
    QCheckBox* use_;
    QCheckBox* replace_;
    QComboBox* zone_;
    QWidget* zoneQuestion_;
    QLabel* findings_;
    QLabel* rows_;
    QLabel* verdict_;
    PlotView* calibration_;
};

}  // namespace steadyplan
