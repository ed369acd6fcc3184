#include "ui/panels/schedule_panel.h"

#include <QComboBox>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include "model/common/crew_totals.h"
#include "model/common/itinerary.h"
#include "solvers/review/plan_locks.h"
#include "solvers/risk/insight.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/document/promise_confidence.h"
#include "ui/document/steering.h"
#include "ui/report/plan_tables.h"

namespace steadyplan {
namespace {

/// What fits a narrow list, with the risk next to the name. Exports have every column.
Table forScreen(const Table& table) {
    const auto has = [&](const char* key) { return std::ranges::count(table.columns, key, &Table::Column::key) > 0; };
    return withColumns(table, {"resource",
                               "trip",
                               "position",
                               "name",
                               "on_time_chance",
                               "arrive",
                               "promise",
                               "start_date",
                               "finish_date",
                               has("start_date") || has("arrive") ? "" : "start",
                               has("start_date") ? "" : "finish",
                               "earliest",
                               has("due_date") ? "due_date" : "latest",
                               "early",
                               "late",
                               "wait",
                               "km",
                               "load",
                               "windows",
                               "note",
                               "critical_share",
                               "firm"});
}

/// Where no time varies, the arrival says it all.
bool showsPromises(const Workspace& workspace) {
    const auto& problem = workspace.review().problem;
    return workspace.shown() && problem && problem->roster().terms.travels && problem->isUncertain();
}

QComboBox* makeConfidenceChoice() {
    QComboBox* choice = makeChoice("confidence", say("How often a promised window must hold"));
    for (const double confidence : kConfidencesOnOffer)
        choice->addItem(say("Promise at %1", formatShare(confidence)), confidence);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice->setCurrentIndex(choice->findData(promiseConfidence()));
    choice->setToolTip(
        plainTip(say("Each stop gets the narrowest window in which its visit begins so often. File, Export "
                     "the promised windows writes them for a mail merge.")));
    return choice;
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
    const double confidenceBefore = std::exchange(confidence_, promiseConfidence());
    if (confidenceBefore == confidence_ && before == plan_) return;
    if (!before || !plan_ || before->plan != plan_->plan) {
        dragged_ = kNone;
        withdrawPlace();
    }
    if (!plan_) return setTable({});
    const Theme theme(palette());
    const Schedule& schedule = plan_->schedule;
    const std::vector<bool> locked = workspace_.showsLivePlan() ? std::vector<bool>(schedule.roster->locations.size())
                                                                : lockedStops(*workspace_.review().problem);
    Table all = itinerary(schedule, plan_->risk.get());
    if (showsPromises(workspace_) && plan_->insight) addPromises(all, *plan_->insight, confidence_);
    const Table rows = forScreen(all);
    std::vector<TableModel::Mark> marks;
    for (const int index : rows.visits) {
        const Visit& visit = schedule.visits[index];
        const bool called = !isBreakRow(rows, sizeOf(marks));
        const bool unreliable = !visit.onTime() || (plan_->risk && !plan_->risk->visits[index].isReliable());
        marks.push_back({theme.resource(groupOf(*schedule.roster, visit.resource)), called && unreliable,
                         called && locked[visit.location]});
    }
    setTable(rows, marks);
    followSelection();
}

void ScheduleList::followSelection() {
    if (!plan_) return;
    const std::vector<Visit>& visits = plan_->schedule.visits;
    const int location = workspace_.selectedAmong(plan_->schedule.roster->locations);
    const int brigade = workspace_.selectedBrigade();
    const auto isSelected = [&](int visit) {
        return visits[visit].location == location &&
               (brigade == kNone || groupOf(*plan_->schedule.roster, visits[visit].resource) == brigade);
    };
    if (currentVisit() != kNone && isSelected(currentVisit())) return;
    const auto found = std::ranges::find_if(table().visits, isSelected);
    const auto row = static_cast<int>(found - table().visits.begin());
    selectionModel()->setCurrentIndex(
        found == table().visits.end() ? QModelIndex() : model()->index(isBreakRow(table(), row) ? row + 1 : row, 0),
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void ScheduleList::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    ReportView::currentChanged(current, previous);
    if (currentVisit() != kNone)
        selectVisit(workspace_, *plan_->schedule.roster, plan_->schedule.visits[currentVisit()]);
}

void ScheduleList::mousePressEvent(QMouseEvent* event) {
    ReportView::mousePressEvent(event);
    const bool grabs = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier &&
                       indexAt(event->pos()).isValid() && canSteer(workspace_);
    dragged_ = grabs && plan_->schedule.isStop(plan_->schedule.visits[currentVisit()]) &&
                       !isBreakRow(table(), currentIndex().row())
                   ? plan_->schedule.visits[currentVisit()].location
                   : kNone;
    draggedFrom_ = dragged_ == kNone ? kNone : plan_->schedule.visits[currentVisit()].resource;
}

void ScheduleList::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_ == kNone) return ReportView::mouseMoveEvent(event);
    markDrop(dragged_, event->pos());
}

void ScheduleList::markDrop(int stop, QPoint point) {
    const int y = std::clamp(point.y(), 0, viewport()->height() - 1);
    if (y != point.y())
        verticalScrollBar()->triggerAction(y > 0 ? QScrollBar::SliderSingleStepAdd : QScrollBar::SliderSingleStepSub);
    const int row = rowAt(y) >= 0 ? rowAt(y) : model()->rowCount() - 1;
    const Schedule& schedule = plan_->schedule;
    const int index = table().visits[row];
    const Visit& visit = schedule.visits[index];
    const bool after =
        !schedule.isReturn(visit) && !isBreakRow(table(), row) && y > rowViewportPosition(row) + rowHeight(row) / 2;
    const Roster& roster = *schedule.roster;
    const bool byCrews = roster.hasSeveralCrews();
    if (byCrews && (draggedFrom_ == kNone || groupOf(roster, visit.resource) != groupOf(roster, draggedFrom_)))
        return withdrawPlace();
    Placement drop{roster.terms.travels || byCrews ? visit.resource : 0,
                   schedule.isReturn(visit) ? kNone : visit.location, after};
    // Beside a reload, the neighbouring stop says which trip is meant.
    if (visit.reloads) drop = {visit.resource, schedule.visits[after ? index + 1 : index - 1].location, !after};
    if (drop.anchor == stop) return withdrawPlace();
    dropY_ = rowViewportPosition(row) + (after ? rowHeight(row) : 0);
    if (std::exchange(drop_, drop) != drop)
        QToolTip::showText(viewport()->mapToGlobal(point), plainTip(tryMove(workspace_, stop, drop).text), viewport());
    viewport()->update();
}

std::optional<Placement> ScheduleList::offerPlace(int stop, QPointF onScreen) {
    const QPoint point = viewport()->mapFromGlobal(onScreen.toPoint());
    const bool over = isVisible() && model()->rowCount() > 0 && viewport()->rect().contains(point);
    over ? markDrop(stop, point) : withdrawPlace();
    return drop_;
}

void ScheduleList::withdrawPlace() {
    if (std::exchange(drop_, std::nullopt)) QToolTip::hideText();
    viewport()->update();
}

void ScheduleList::mouseReleaseEvent(QMouseEvent* event) {
    ReportView::mouseReleaseEvent(event);
    const auto drop = drop_;
    const int stop = std::exchange(dragged_, kNone);
    withdrawPlace();
    if (drop && stop != kNone) moveStop(workspace_, stop, *drop);
}

/// The explanation under the list grows with the row that is selected, and must not cover it.
void ScheduleList::resizeEvent(QResizeEvent* event) {
    ReportView::resizeEvent(event);
    if (event->size().height() < event->oldSize().height() && dragged_ == kNone) scrollTo(currentIndex());
}

void ScheduleList::paintEvent(QPaintEvent* event) {
    ReportView::paintEvent(event);
    if (drop_) QPainter(viewport()).fillRect(0, dropY_ - 1, width(), 3, Theme(palette()).ink);
}

SchedulePanel::SchedulePanel(Workspace& workspace)
    : workspace_(workspace),
      list_(new ScheduleList(workspace)),
      explanation_(plainLabel()),
      confidence_(makeConfidenceChoice()) {
    connect(confidence_, &QComboBox::activated, this, [this] {
        setPromiseConfidence(confidence_->currentData().toDouble());
        list_->refresh();
        explain();
    });
    explanation_->setObjectName("explanation");
    explanation_->setContentsMargins(6, 2, 6, 3);
    explanation_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* foot = new QHBoxLayout;
    foot->addWidget(explanation_, 1);
    foot->addWidget(confidence_, 0, Qt::AlignBottom);
    stackIn(this, {list_}, 0)->addLayout(foot);
    confidence_->hide();
    connect(&workspace, &Workspace::viewChanged, this, &SchedulePanel::explain);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &SchedulePanel::explain);
}

void SchedulePanel::explain() {
    const auto plan = workspace_.shown();
    const int visit = list_->currentVisit();
    confidence_->setVisible(showsPromises(workspace_));
    // An explanation takes simulations, and the view changes far more often than it does.
    const Explained now{plan ? plan->insight : nullptr, visit, promiseConfidence()};
    if (std::exchange(explained_, now) == now && now.insight) return;
    QString text = plan && !workspace_.showsLivePlan()
                       ? say("Select a row to see what puts it at risk. Drag one to change the plan.")
                       : "";
    if (plan && plan->insight && visit != kNone) {
        const Roster& roster = *plan->schedule.roster;
        const Visit& own = plan->schedule.visits[visit];
        const std::string who = roster.terms.travels ? titleOf(plan->schedule, own)
                                                     : phrase("%1 at %2", roster.resources[own.resource].shown(),
                                                              roster.nameOf(own.location));
        text = qs(who + ": " +
                  plan->insight->explain(*workspace_.review().problem, plan->schedule, *plan->risk, visit,
                                         promiseConfidence()));
    }
    explanation_->setText(text);
}

}  // namespace steadyplan
