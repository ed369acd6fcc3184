#include "ui/panels/timeline_page.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QToolBar>

#include "model/common/totals.h"
#include "solvers/review/plan_locks.h"
#include "ui/common/notice_bar.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {
namespace {

bool hasCrews(const Project& project) {
    const auto* data = std::get_if<Construction>(&project.data);
    return data != nullptr && std::ranges::any_of(data->brigades, [](const Brigade& own) { return own.crews > 1; });
}

QString firstRowsOfWorks(const Project& project) {
    return hasCrews(project) ? say("A row for each crew") : say("A row for each brigade");
}

}  // namespace

TimelinePage::TimelinePage(Workspace& workspace)
    : Page(workspace),
      rows_(makeChoice("ganttRows", say("Rows"))),
      critical_(new QCheckBox(say("Critical path"))),
      view_(new GanttView(workspace, "gantt", true)),
      outdated_(new NoticeBar("outdatedTimeline")) {
    rows_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    critical_->setToolTip(plainTip(say("Outline what would delay the finish if it took longer")));
    QToolBar* bar = makeToolBar();
    bar->addWidget(rows_);
    bar->addWidget(critical_);
    addToggle(windows_, *bar, "allWindows", say("All windows"),
              say("Otherwise they show for the selected stop, and on zooming in"));
    addToggle(load_, *bar, "showLoad", say("Load"), say("How full each vehicle is, in its fullest unit"));
    bar->addWidget(makeSpring());
    addZoomActions(*bar, [this](double factor) { view_->zoom(factor); }, [this] { view_->fit(); });
    // Else the bar squeezes it, and cuts its text, when the tables are wide.
    rows_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    stackIn(this, {bar, view_, outdated_}, 1);
    connect(rows_, &QComboBox::activated, this, &TimelinePage::refresh);
    connect(critical_, &QCheckBox::toggled, view_, &GanttView::setShowsCritical);
    connect(&workspace.document(), &Document::replaced, this, &TimelinePage::offerRows);
    // Also while another page is on screen, as an order may be added on the map.
    connect(&workspace, &Workspace::viewChanged, this, &TimelinePage::planToDraw);
    view_->setShowsCritical(false);
}

bool TimelinePage::Toggle::update(bool applies, bool suits) const {
    slot->setVisible(applies);
    box->setChecked(applies ? chosen.value_or(suits) : suits);
    return box->isChecked();
}

void TimelinePage::addToggle(Toggle& toggle, QToolBar& bar, const char* name, const QString& text,
                             const QString& help) {
    toggle.box = new QCheckBox(text);
    toggle.box->setObjectName(name);
    toggle.box->setToolTip(plainTip(help));
    toggle.slot = bar.addWidget(toggle.box);
    connect(toggle.box, &QCheckBox::clicked, this, [this, &toggle](bool checked) {
        toggle.chosen = checked;
        refresh();
    });
}

GanttRows TimelinePage::rows() const {
    return static_cast<GanttRows>(std::max(0, rows_->currentIndex()));
}

void TimelinePage::offerRows() {
    const std::array<QStringList, 3> choices{
        {{say("A row for each vehicle"), say("A row for each customer")},
         {firstRowsOfWorks(workspace_.project()), say("A row for each site"), say("Flowline")},
         {say("A row for each courier"), say("A row for each stop")}}};
    const Kind kind = workspace_.project().kind();
    lastFitting_ = nullptr;
    rows_->clear();
    rows_->addItems(choices[static_cast<int>(kind)]);
    rows_->setCurrentIndex(kind == Kind::construction && !hasCrews(workspace_.project()) ? 1 : 0);
    windows_.chosen = load_.chosen = std::nullopt;
    critical_->setChecked(kind != Kind::deliveries);
}

std::shared_ptr<const Appraisal> TimelinePage::planToDraw() {
    if (workspace_.showsLivePlan()) return workspace_.shown();
    const int current = workspace_.currentPlan();
    if (workspace_.shown() || current == kNone ||
        (lastFitting_ && lastFitting_->ids != workspace_.review().plans[current]->ids))
        lastFitting_ = workspace_.shown();
    return lastFitting_;
}

void TimelinePage::refresh() {
    const Review& review = workspace_.review();
    const auto plan = planToDraw();
    if (workspace_.project().kind() == Kind::construction)
        rows_->setItemText(0, firstRowsOfWorks(workspace_.project()));
    outdated_->tell(plan == workspace_.shown()
                        ? ""
                        : say("This is the plan as it was before the data changed.") + " " + whyNoPlan());
    const bool ofVehicles = plan && plan->schedule.roster->terms.hasWindows && rows() == GanttRows::byResource;
    GanttDetail detail = plan ? GanttDetail::suiting(plan->schedule) : GanttDetail();
    detail.allWindows = windows_.update(ofVehicles, detail.allWindows);
    detail.load = load_.update(ofVehicles && !unitsCarried(plan->schedule).empty(), detail.load);
    const bool knowsLocks = plan && review.problem && plan == workspace_.shown() &&
                            plan->schedule.roster->locations.size() == review.problem->roster().locations.size();
    view_->setLocked(knowsLocks ? lockedStops(*review.problem) : std::vector<bool>());
    view_->setScene({plan, rows(), review.problem ? targetFinish(*review.project) : std::nullopt, detail}, whyNoPlan());
}

}  // namespace steadyplan
