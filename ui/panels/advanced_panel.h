#pragma once

#include <QScrollArea>

#include "solvers/algorithms.h"
#include "ui/document/planner.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;

namespace steadyplan {

class NoticeBar;

/// Any row of the table of algorithms, with its parameters.
class AdvancedPanel : public QScrollArea {
public:
    AdvancedPanel(Workspace& workspace, Planner& planner);

    /// For the searches that the tool bar starts too.
    void applySeedAndThreads(SolveOptions& options) const;

private:
    void offerAlgorithms();
    void showAlgorithm();
    QWidget* makeInput(const Parameter& parameter);
    SolveOptions options() const;
    void checkFit();

    Workspace& workspace_;
    Planner& planner_;
    std::vector<Algorithm> algorithms_;
    QComboBox* algorithm_;
    QLabel* summary_;
    QComboBox* objective_;
    QDoubleSpinBox* seconds_;
    QSpinBox* iterations_;
    QSpinBox* seed_;
    QSpinBox* threads_;
    QFormLayout* parameters_;
    std::map<std::string, double> values_;  ///< of the parameters that the user has set
    NoticeBar* misfit_;
    QPushButton* run_;
};

}  // namespace steadyplan
