#pragma once

#include <QWidget>

#include "ui/document/workspace.h"

class QToolBar;

// What the pages in the middle of the window share.
namespace steadyplan {

/// Follows the workspace, but does the work only while it can be seen.
class Page : public QWidget {
public:
    explicit Page(Workspace& workspace);

protected:
    virtual void refresh() = 0;
    void refreshIfVisible();
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

    /// Why there is no plan to show, and what to do about it.
    QString whyNoPlan() const;
    /// The current plan and its rival, if they have been simulated.
    std::vector<int> simulatedPlans() const;

    /// Zoom in, zoom out and fit.
    void addZoomActions(QToolBar& bar, const std::function<void(double)>& zoom, const std::function<void()>& fit);

    Workspace& workspace_;
};

}  // namespace steadyplan
