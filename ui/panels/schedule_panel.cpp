#include "ui/panels/schedule_panel.h"

#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/document/steering.h"
#include "ui/report/plan_tables.h"

namespace steadyplan {
namespace {

/// A stop that is on time less often than this is flagged.
constexpr double kReliable = 0.8;

/// What fits a narrow list, with the risk next to the name. Exports have every column.
Table forScreen(const Table& table) {
    const auto has = [&](const char* key) { return std::ranges::count(table.columns, key, &Table::Column::key) > 0; };
    return withColumns(table, {"resource", "position", "name", "on_time_chance", "arrive", "start_date", "finish_date",
                               has("start_date") || has("arrive") ? "" : "start", has("start_date") ? "" : "finish",
                               "earliest", "latest", "early", "late", "wait", "critical_share", "firm"});
}

}  // namespace

ScheduleList::ScheduleList(Workspace& workspace) : ReportView("schedule", say("Schedule")), workspace_(workspace) {
    setMinimumHeight(60);
    connect(&workspace, &Workspace::viewChanged, this, &ScheduleList::refresh);
    connect(&workspace, &Workspace::stopSelected, this, &ScheduleList::followSelection);
}

int ScheduleList::currentVisit() const {
    return currentIndex().isValid() && plan_ ? table().visits[currentIndex().row()] : kNone;
}

void ScheduleList::refresh() {
    const auto before = std::exchange(plan_, workspace_.shown());
    if (before == plan_) return;
    if (!before || !plan_ || before->plan != plan_->plan) dragged_ = kNone;
    if (!plan_) return setTable({});
    const Theme theme(palette());
    std::vector<bool> locked(plan_->schedule.roster->locations.size(), !workspace_.showsLivePlan());
    if (plan_->schedule.roster->terms.travels) locked.back() = false;
    for (const int stop : workspace_.showsLivePlan() ? std::vector<int>() : workspace_.review().problem->freeStops())
        locked[stop] = false;
    std::vector<TableModel::Mark> marks;
    for (const Visit& visit : plan_->schedule.visits) {
        const bool unreliable = plan_->risk && plan_->risk->visits[marks.size()].onTime < kReliable;
        marks.push_back({theme.resource(visit.resource), unreliable || !visit.onTime(), locked[visit.location]});
    }
    setTable(forScreen(scheduleTable(plan_->schedule, plan_->risk.get())), marks);
    followSelection();
}

void ScheduleList::followSelection() {
    if (!plan_) return;
    const std::vector<Visit>& visits = plan_->schedule.visits;
    const int location = workspace_.selectedAmong(plan_->schedule.roster->locations);
    if (currentVisit() != kNone && visits[currentVisit()].location == location) return;
    const auto found = std::ranges::find(visits, location, &Visit::location);
    selectionModel()->setCurrentIndex(
        found == visits.end() ? QModelIndex() : model()->index(static_cast<int>(found - visits.begin()), 0),
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void ScheduleList::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    ReportView::currentChanged(current, previous);
    if (currentVisit() != kNone)
        workspace_.selectStop(
            plan_->schedule.roster->locations[plan_->schedule.visits[currentVisit()].location].place.label.id);
}

void ScheduleList::mousePressEvent(QMouseEvent* event) {
    ReportView::mousePressEvent(event);
    const bool grabs = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier &&
                       indexAt(event->pos()).isValid() && canSteer(workspace_);
    dragged_ = grabs && !plan_->schedule.isReturn(plan_->schedule.visits[currentVisit()])
                   ? plan_->schedule.visits[currentVisit()].location
                   : kNone;
}

void ScheduleList::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_ == kNone) return ReportView::mouseMoveEvent(event);
    const int y = std::clamp(event->pos().y(), 0, viewport()->height() - 1);
    if (y != event->pos().y())
        verticalScrollBar()->triggerAction(y > 0 ? QScrollBar::SliderSingleStepAdd : QScrollBar::SliderSingleStepSub);
    const int row = rowAt(y) >= 0 ? rowAt(y) : model()->rowCount() - 1;
    const Visit& visit = plan_->schedule.visits[row];
    const bool returns = plan_->schedule.isReturn(visit);
    const bool after = !returns && y > rowViewportPosition(row) + rowHeight(row) / 2;
    const int markerY = rowViewportPosition(row) + (after ? rowHeight(row) : 0);
    const bool movedOn = std::exchange(dropY_, markerY) != markerY || !drop_;
    drop_ =
        Placement{plan_->schedule.roster->terms.travels ? visit.resource : 0, returns ? kNone : visit.location, after};
    if (movedOn)
        QToolTip::showText(event->globalPosition().toPoint(), plainTip(tryMove(workspace_, dragged_, *drop_).text),
                           viewport());
    viewport()->update();
}

void ScheduleList::mouseReleaseEvent(QMouseEvent* event) {
    ReportView::mouseReleaseEvent(event);
    const auto drop = std::exchange(drop_, std::nullopt);
    const int stop = std::exchange(dragged_, kNone);
    viewport()->update();
    if (!drop || stop == kNone || drop->anchor == stop) return;
    QToolTip::hideText();
    moveStop(workspace_, stop, *drop);
}

/// The explanation under the list grows with the row that is selected, and must not cover it.
void ScheduleList::resizeEvent(QResizeEvent* event) {
    ReportView::resizeEvent(event);
    if (event->size().height() < event->oldSize().height() && dragged_ == kNone) scrollTo(currentIndex());
}

void ScheduleList::paintEvent(QPaintEvent* event) {
    ReportView::paintEvent(event);
    if (drop_ && dragged_ != kNone && drop_->anchor != dragged_)
        QPainter(viewport()).fillRect(0, dropY_ - 1, width(), 3, Theme(palette()).ink);
}

SchedulePanel::SchedulePanel(Workspace& workspace)
    : workspace_(workspace), list_(new ScheduleList(workspace)), explanation_(plainLabel()) {
    explanation_->setObjectName("explanation");
    explanation_->setContentsMargins(6, 2, 6, 3);
    explanation_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    stackIn(this, {list_, explanation_}, 0);
    connect(&workspace, &Workspace::viewChanged, this, &SchedulePanel::explain);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &SchedulePanel::explain);
}

void SchedulePanel::explain() {
    const auto plan = workspace_.shown();
    const int visit = list_->currentVisit();
    QString text = plan && !workspace_.showsLivePlan()
                       ? say("Select a row to see what puts it at risk. Drag one to change the plan.")
                       : "";
    if (plan && plan->insight && visit != kNone) {
        const Roster& roster = *plan->schedule.roster;
        const Visit& own = plan->schedule.visits[visit];
        const std::string who = roster.terms.travels ? roster.nameOf(own.location)
                                                     : phrase("%1 at %2", roster.resources[own.resource].shown(),
                                                              roster.nameOf(own.location));
        text =
            qs(who + ": " + plan->insight->explain(*workspace_.review().problem, plan->schedule, *plan->risk, visit));
    }
    explanation_->setText(text);
}

}  // namespace steadyplan
