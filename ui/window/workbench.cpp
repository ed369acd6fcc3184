#include "ui/window/workbench.h"

#include <QAction>
#include <QSettings>
#include <QTabBar>
#include <QToolButton>

#include "model/common/totals.h"
#include "model/edits.h"
#include "ui/common/notice_bar.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/panels/advanced_panel.h"
#include "ui/panels/compare_page.h"
#include "ui/panels/data_panel.h"
#include "ui/panels/handovers_page.h"
#include "ui/panels/history_page.h"
#include "ui/panels/left_out_panel.h"
#include "ui/panels/map_page.h"
#include "ui/panels/plans_panel.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/risk_pages.h"
#include "ui/panels/schedule_panel.h"
#include "ui/panels/timeline_page.h"
#include "ui/panels/totals_page.h"
#include "ui/panels/what_if_page.h"
#include "ui/today/today_page.h"
#include "ui/window/file_actions.h"
#include "ui/window/plan_controls.h"
#include "ui/window/street_actions.h"

namespace steadyplan {
namespace {

QTabWidget* makeTabs(const char* name, std::initializer_list<std::pair<QWidget*, QString>> pages) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName(name);
    tabs->setDocumentMode(true);
    for (const auto& [page, title] : pages) tabs->addTab(page, title);
    return tabs;
}

}  // namespace

Workbench::Workbench(Workspace& workspace, Planner& planner, Hindsight& hindsight, FileActions& files)
    : workspace_(workspace),
      tabs_(nullptr),
      timeline_(new TimelinePage(workspace)),
      today_(new TodayPage(workspace, [&files](const QString& title,
                                               const QStringList& filters) { return files.askPath(title, filters); })),
      map_(new MapPage(workspace)),
      history_(new HistoryPage(
          workspace,
          [&files](const QString& title, const QStringList& filters) { return files.askPath(title, filters); })),
      streets_(new StreetActions(workspace, files, *map_)),
      left_(new QSplitter(Qt::Vertical)),
      middle_(new QSplitter(Qt::Vertical)),
      notice_(new NoticeBar("notice")) {
    auto* advanced = new AdvancedPanel(workspace, planner);
    controls_ = new PlanControls(workspace, planner,
                                 [advanced](SolveOptions& options) { advanced->applySeedAndThreads(options); });
    auto* data = new DataPanel(workspace);
    auto* problems = new ProblemsPanel(workspace, [data](const std::string& path) { data->reveal(path); });
    left_->addWidget(data);
    left_->addWidget(problems);
    addWidget(left_);
    addWidget(makeMiddle(planner, hindsight));
    addWidget(makeSide(advanced));
    setStretchFactor(1, 1);
    setCollapsible(1, false);
    for (QSplitter* column : {left_, middle_}) {
        column->setStretchFactor(0, 1);
        column->setCollapsible(0, false);
    }
    for (QWidget* chart : std::initializer_list<QWidget*>{
             &timeline_->view(), &map_->view(), findChild<QWidget*>("schedule"), findChild<QWidget*>("leftOut")}) {
        chart->addActions(controls_->steeringActions());
        chart->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
    connect(controls_, &PlanControls::blocked, problems, &ProblemsPanel::revealFirst);
    connect(&files, &FileActions::logOpened, this,
            [this](const QString& log) { showHistory().learner().learnFrom(log); });
    connect(&workspace, &Workspace::viewChanged, this, &Workbench::refreshNotice);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workbench::refreshNotice);
    connect(&workspace, &Workspace::noticeChanged, this, &Workbench::refreshNotice);
    connect(&workspace.document(), &Document::replaced, this, [this] {
        tabs_->setTabVisible(kMap, travelOf(workspace_.project()) != nullptr);
        tabs_->setCurrentIndex(workspace_.project().progress ? kToday : kTimeline);
    });
    for (QAction* command : today_->commands())
        connect(command, &QAction::triggered, tabs_, [this] { tabs_->setCurrentIndex(kToday); });
    shareColumns(*data, planner);
}

void Workbench::shareColumns(QTabWidget& data, Planner& planner) {
    wideTables_ = makeAction(this, "wideTables", say("Wide tables"), Glyph::fit, Qt::Key_F9, [this] {
        focusOn(wideTables_->isChecked() ? ColumnShares::Focus::data : ColumnShares::Focus::usual);
    });
    wideTables_->setCheckable(true);
    wideTables_->setShortcutContext(Qt::WindowShortcut);
    auto* button = new QToolButton;
    button->setDefaultAction(wideTables_);
    button->setAutoRaise(true);
    data.setCornerWidget(button);
    tabs_->setMinimumWidth(std::max(tabs_->minimumWidth(), tabs_->tabBar()->sizeHint().width()));
    connect(tabs_, &QTabWidget::currentChanged, this, &Workbench::focusOnView);
    connect(tabs_, &QTabWidget::tabBarClicked, this, &Workbench::focusOnView);
    connect(&planner, &Planner::stateChanged, this, [this, &planner] {
        if (planner.isRunning() && shares_.focus() == ColumnShares::Focus::data) focusOnView();
    });
    connect(controls_, &PlanControls::blocked, this, [this] {
        if (shares_.focus() == ColumnShares::Focus::comparison) focusOn(ColumnShares::Focus::usual);
    });
    // Until there is a plan, the work is to enter data, and the timeline has nothing to show.
    connect(&workspace_.document(), &Document::replaced, this, [this] {
        const Project& project = workspace_.project();
        project.plans.empty() && !project.progress ? focusOn(ColumnShares::Focus::data) : focusOnView();
    });
}

void Workbench::focusOn(ColumnShares::Focus focus) {
    shares_.setFocus(focus);
    wideTables_->setChecked(focus == ColumnShares::Focus::data);
}

void Workbench::focusOnView() {
    focusOn(tabs_->currentIndex() == kCompare ? ColumnShares::Focus::comparison : ColumnShares::Focus::usual);
}

QWidget* Workbench::makeMiddle(Planner& planner, Hindsight& hindsight) {
    QTabWidget* risk = makeTabs("riskTabs", {{new OutcomesPage(workspace_), say("Outcomes")},
                                             {new StabilityPage(workspace_, hindsight), say("Stability")},
                                             {history_, say("Your history")}});
    const int handovers = risk->insertTab(1, new HandoversPage(workspace_), say("Handovers"));
    connect(&workspace_.document(), &Document::replaced, risk, [this, risk, handovers] {
        risk->setTabVisible(handovers, workspace_.project().kind() == Kind::construction);
    });
    tabs_ = makeTabs("views",
                     {{timeline_, say("Timeline")},
                      {map_, say("Map")},
                      {risk, say("Risk")},
                      {new ComparePage(workspace_, planner, hindsight), say("Compare")},
                      {new TotalsPage(workspace_), say("Totals")},
                      {today_, say("Today")},
                      {new WhatIfPage(workspace_, [this] { return controls_->searchOptions(); }), say("What if")}});
    // Or the tallest page, though hidden, would push the window past a small screen.
    tabs_->setMinimumSize(380, 280);
    auto* schedule = new SchedulePanel(workspace_);
    middle_->addWidget(tabs_);
    middle_->addWidget(schedule);
    connect(tabs_, &QTabWidget::currentChanged, schedule, [schedule](int tab) { schedule->setVisible(tab <= kMap); });
    auto* column = new QWidget;
    // Below the charts, so that its coming and going does not shift what is being dragged.
    stackIn(column, {middle_, streets_, notice_}, 0);
    return column;
}

QWidget* Workbench::makeSide(QWidget* advanced) {
    auto* schedule = dynamic_cast<DropTarget*>(findChild<QWidget*>("schedule"));
    auto* column = new QSplitter(Qt::Vertical);
    column->addWidget(new PlansPanel(workspace_, controls_->improveAction()));
    column->addWidget(new LeftOutPanel(workspace_, {&timeline_->view(), &map_->view(), schedule}));
    column->setChildrenCollapsible(false);
    column->setStretchFactor(0, 1);
    column->setSizes({560, 110});
    return makeTabs("side", {{column, say("Plans")}, {advanced, say("Advanced")}});
}

HistoryPage& Workbench::showHistory() {
    tabs_->setCurrentIndex(kRisk);
    static_cast<QTabWidget*>(tabs_->currentWidget())->setCurrentWidget(history_);
    return *history_;
}

void Workbench::refreshNotice() {
    const int current = workspace_.currentPlan();
    const auto plan = workspace_.appraisal(current);
    if (!workspace_.notice().isEmpty()) {
        notice_->tell(workspace_.notice(), workspace_.noticeIsAlarming());
    } else if (tabs_->currentIndex() == kToday && workspace_.project().progress) {
        notice_->tell("");
    } else if (workspace_.showsLivePlan()) {
        const Schedule& schedule = workspace_.shown()->schedule;
        const std::string unserved = describeUnserved(schedule);
        notice_->tell(
            say("Searching. The best plan so far, on paper: %1", formatValue(schedule.value, schedule.roster->terms)) +
            qs(unserved.empty() ? "" : ". " + unserved));
    } else if (plan && !plan->schedule.feasible()) {
        notice_->tell(say("This plan breaks hard rules, and is shown only as the least bad. Problems lists them."),
                      true);
    } else {
        notice_->tell(plan && workspace_.review().isOutOfDate(current)
                          ? say("The data has changed since this plan was made. Its figures are for the new data; "
                                "Improve brings it up to date.")
                          : "");
    }
}

void Workbench::saveLayout() const {
    QSettings settings;
    settings.setValue("layout/columns", shares_.usualState());
    settings.setValue("layout/left", left_->saveState());
    if (tabs_->currentIndex() <= kMap) settings.setValue("layout/middle", middle_->saveState());
}

void Workbench::resetLayout() {
    focusOn(ColumnShares::Focus::usual);
    setSizes({385, 725, 250});
    left_->setSizes({560, 110});
    middle_->setSizes({470, 200});
}

void Workbench::restoreLayout() {
    resetLayout();
    const QSettings settings;
    restoreState(settings.value("layout/columns").toByteArray());
    left_->restoreState(settings.value("layout/left").toByteArray());
    middle_->restoreState(settings.value("layout/middle").toByteArray());
}

}  // namespace steadyplan
