#include "ui/panels/pages.h"

#include <QAction>
#include <QEvent>
#include <QToolBar>

#include "model/edits.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {

Page::Page(Workspace& workspace) : workspace_(workspace) {
    connect(&workspace, &Workspace::viewChanged, this, &Page::refreshIfVisible);
}

void Page::refreshIfVisible() {
    if (isVisible()) refresh();
}

void Page::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Page::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) refreshIfVisible();
}

QString Page::whyNoPlan() const {
    const Review& review = workspace_.review();
    if (!review.faults.empty() && locationsOf(*review.project).size() == 1 && travelOf(*review.project) != nullptr)
        return say("Say where the depot is under Settings, fill in the tables on the left, then press Plan.");
    if (!review.faults.empty())
        return say("The data has problems. Click one in the list at the bottom left to go to it.");
    if (!review.problem) return "";
    if (review.problem->stopCount() == 0) return say("Fill in the tables on the left, then press Plan.");
    if (review.plans.empty()) return say("Press Plan to find the best plan on paper and the best under delays.");
    const Appraisal& plan = *review.plans[workspace_.currentPlan()];
    if (plan.fits() && plan.schedule.visits.empty() && !plan.schedule.leftOut.empty())
        return say("This plan leaves out every stop.");
    if (plan.fits()) return say("Simulating…");
    return say("This plan no longer fits the data: %1.\nPress Improve to bring it up to date, or Plan to start afresh.",
               plan.misfit);
}

std::vector<int> Page::simulatedPlans() const {
    std::vector<int> plans;
    for (const int plan : {workspace_.currentPlan(), workspace_.rivalPlan()}) {
        const auto appraisal = workspace_.appraisal(plan);
        if (!appraisal || !appraisal->risk) break;
        plans.push_back(plan);
    }
    return plans;
}

void Page::addZoomActions(QToolBar& bar, const std::function<void(double)>& zoom, const std::function<void()>& fit) {
    constexpr double kStep = 1.5;
    QAction* in =
        makeAction(this, "zoomIn", say("Zoom in"), Glyph::zoomIn, QKeySequence::ZoomIn, [zoom] { zoom(kStep); });
    in->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    for (QAction* action : {in,
                            makeAction(this, "zoomOut", say("Zoom out"), Glyph::zoomOut, QKeySequence::ZoomOut,
                                       [zoom] { zoom(1 / kStep); }),
                            makeAction(this, "fit", say("Show all"), Glyph::fit, Qt::CTRL | Qt::Key_0, fit)}) {
        action->setShortcutContext(Qt::WindowShortcut);
        bar.addAction(action);
    }
}

}  // namespace steadyplan
