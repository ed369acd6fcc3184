#include "ui/today/today_page.h"

#include <QDateTime>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

#include "model/common/errors.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/today/log_keeping.h"
#include "model/io/today/log_so_far.h"
#include "model/today/progress_edits.h"
#include "solvers/review/plan_changes.h"
#include "ui/common/notice_bar.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/today/order_dialog.h"
#include "ui/today/progress_table.h"
#include "ui/today/proposal_panel.h"
#include "ui/views/gantt_view.h"

namespace steadyplan {
namespace {

constexpr int kClockIntervalMs = 10'000;
constexpr auto kLogSetting = "today/log";

/// "12 of 40 stops done."
std::string describeProgress(const DayUnderWay& day, const Schedule& schedule) {
    int all = sizeOf(schedule.leftOut);
    int done = 0;
    for (const Visit& visit : schedule.visits) {
        all += schedule.isStop(visit) ? 1 : 0;
        done += schedule.isStop(visit) && day.stageOf(visit) == Stage::done ? 1 : 0;
    }
    if (!day.roster().terms.travels) return phrase("Works finished: %1 of %2.", done, all);
    return phrase("Stops done: %1 of %2. The last route ends at about %3.", done, all,
                  formatEnding(schedule.finish, day.roster()));
}

/// The stops that the plan being followed lacks, but need not.
std::vector<std::string> describeGaps(const DayUnderWay& day, const Schedule& schedule) {
    std::vector<std::string> stranded;
    std::vector<std::string> unplanned;
    for (const LeftOut& stop : schedule.leftOut) {
        if (day.isStranded(stop.location)) {
            stranded.push_back(day.roster().nameOf(stop.location));
        } else if (!stop.penalty) {
            unplanned.push_back(day.roster().nameOf(stop.location));
        }
    }
    std::vector<std::string> lines;
    if (!stranded.empty())
        lines.push_back(phrase("Stranded with their goods on a vehicle that is off: %1", formatList(stranded)));
    if (!unplanned.empty()) lines.push_back(phrase("In no route until you plan again: %1", formatList(unplanned)));
    return lines;
}

}  // namespace

TodayPage::TodayPage(Workspace& workspace, PathAsker askPath)
    : Page(workspace), today_(workspace), askPath_(std::move(askPath)), screens_(new QStackedWidget) {
    setObjectName("today");
    makeCommands();
    screens_->addWidget(makeInvitation());
    screens_->addWidget(makeDay());
    stackIn(this, {screens_}, 0);
    connect(&today_, &Today::changed, this, [this] {
        refreshCommands();
        refreshIfVisible();
    });
    connect(&workspace.document(), &Document::replaced, byClock_, [this] { byClock_->setChecked(false); });
    connect(&clock_, &QTimer::timeout, this, &TodayPage::followClock);
    clock_.start(kClockIntervalMs);
    refreshCommands();
}

void TodayPage::makeCommands() {
    const auto add = [this](const char* name, const QString& text, Glyph glyph, std::function<void()> run,
                            const QKeySequence& keys = {}) {
        return commands_.emplace_back(makeAction(this, name, text, glyph, keys, std::move(run)));
    };
    planAgain_ = add("planAgain", say("Plan again"), Glyph::improve, [this] { today_.planAgain(); }, Qt::Key_F7);
    planAgain_->setShortcutContext(Qt::WindowShortcut);
    loadLog_ = add("loadLogSoFar", say("Load the log so far…"), Glyph::open, [this] { loadLog(); });
    addOrder_ = add("addOrder", say("Add an order…"), Glyph::add, [this] { askForOrder(workspace_, this); });
    cancel_ = add("cancelOrder", say("Cancel the order"), Glyph::remove, [this] { toggleCancelled(); });
    off_ = add("takeOff", say("Take off"), Glyph::van, [this] { toggleOff(); });
    byClock_ = add("followClock", say("Follow the clock"), Glyph::none, [this] { followClock(); });
    byClock_->setCheckable(true);
    hideDone_ = add("hideDone", say("Hide what is done"), Glyph::none,
                    [this] { table_->setHidesDone(hideDone_->isChecked()); });
    hideDone_->setCheckable(true);
    addToLog_ = add("addToLog", say("Add the times to a log…"), Glyph::none, [this] { addToLog(); });
    end_ = add("clearProgress", say("Clear the progress"), Glyph::none, [this] { today_.end(); });
}

QWidget* TodayPage::makeInvitation() {
    auto* page = new QWidget;
    invitation_ = plainLabel();
    invitation_->setAlignment(Qt::AlignCenter);
    begin_ = new QPushButton(say("Begin the work with this plan"));
    begin_->setObjectName("beginWork");
    connect(begin_, &QPushButton::clicked, &today_, &Today::begin);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(30, 0, 30, 0);
    layout->addStretch();
    layout->addWidget(invitation_);
    layout->addWidget(begin_, 0, Qt::AlignHCenter);
    layout->addStretch();
    return page;
}

QToolBar* TodayPage::makeBar() {
    QToolBar* bar = makeToolBar();
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* label = new QLabel(say("Now"));
    label->setContentsMargins(4, 0, 4, 0);
    now_ = new QLineEdit;
    now_->setObjectName("now");
    now_->setAccessibleName(label->text());
    now_->setFixedWidth(now_->fontMetrics().horizontalAdvance("0000-00-000") + 10);
    connect(now_, &QLineEdit::editingFinished, this, &TodayPage::commitNow);
    bar->addWidget(label);
    bar->addWidget(now_);
    bar->addAction(planAgain_);
    bar->addSeparator();
    loadLog_->setIconText(say("Load log"));
    bar->addActions({loadLog_, addOrder_, cancel_, off_});
    auto* more = new QToolButton;
    more->setObjectName("moreOfToday");
    more->setText(say("More"));
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    more->menu()->addActions({byClock_, hideDone_, addToLog_, end_});
    bar->addWidget(makeSpring());
    bar->addWidget(more);
    return bar;
}

QWidget* TodayPage::makeDay() {
    headline_ = new NoticeBar("todayHeadline");
    chart_ = new GanttView(workspace_, "todayGantt", false);
    table_ = new ProgressTable(workspace_, today_);
    table_->onCurrentRow = [this] { refreshCommands(); };
    table_->addActions({cancel_, off_});
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    proposal_ = new ProposalPanel(today_);
    lower_ = new QStackedWidget;
    lower_->addWidget(table_);
    lower_->addWidget(proposal_);
    auto* parts = new QSplitter(Qt::Vertical);
    parts->addWidget(chart_);
    parts->addWidget(lower_);
    parts->setChildrenCollapsible(false);
    parts->setSizes({300, 280});
    auto* page = new QWidget;
    // The headline comes last, so that its growing does not shift the row that is being ticked.
    stackIn(page, {makeBar(), parts, headline_}, 1);
    return page;
}

void TodayPage::refreshCommands() {
    const auto& forecast = today_.forecast();
    const bool isSound = forecast && today_.fault().isEmpty();
    for (QAction* command : commands_) command->setEnabled(isSound);
    end_->setEnabled(forecast || !today_.fault().isEmpty());
    planAgain_->setEnabled(isSound && !today_.isPlanning());
    const bool travels = workspace_.project().kind() != Kind::construction;
    for (QAction* ofRoutes : {off_, byClock_}) ofRoutes->setVisible(travels);
    addOrder_->setText(travels ? say("Add an order…") : say("Add a site…"));
    const ProgressRow* row = table_->forecast() == forecast ? table_->currentRow() : nullptr;
    const bool isStop = isSound && row != nullptr && row->location != kNone && forecast->day->isStop(row->location);
    const bool isCancelled = isStop && forecast->day->isCancelled(row->location);
    cancel_->setEnabled(isStop && forecast->day->stageOf(row->location) == Stage::ahead);
    cancel_->setText(isCancelled ? say("Restore") : travels ? say("Cancel the order") : say("Cancel the site"));
    const bool hasRoute = isSound && row != nullptr && row->resource != kNone;
    off_->setEnabled(hasRoute && travels);
    off_->setText(hasRoute && forecast->day->isOff(row->resource) ? say("Put back on") : say("Take off"));
    off_->setToolTip(plainTip(say("The vehicle or courier of the chosen row takes no further stop")));
}

void TodayPage::refresh() {
    const auto& forecast = today_.forecast();
    const bool hasBegun = workspace_.review().project->progress.has_value();
    screens_->setCurrentIndex(hasBegun ? 1 : 0);
    table_->show(forecast);
    refreshCommands();
    const bool hasPlan = workspace_.appraisal(workspace_.currentPlan()) != nullptr;
    begin_->setVisible(hasPlan);
    invitation_->setText(hasPlan
                             ? say("Once the work is under way, tick it off here as it is done.\nThe forecast follows, "
                                   "and one press plans the rest again.")
                             : whyNoPlan());
    lower_->setCurrentWidget(today_.proposal() ? static_cast<QWidget*>(proposal_) : table_);
    if (today_.proposal()) proposal_->show(*today_.proposal());
    if (!forecast) {
        chart_->setScene({});
        headline_->tell(today_.fault().isEmpty() ? "" : say("There is no forecast: %1", today_.fault().toStdString()),
                        true);
        return;
    }
    if (!now_->isModified()) now_->setText(qs(formatMoment(forecast->day->now(), forecast->day->roster())));
    refreshChart(*forecast);
    refreshHeadline(*forecast);
}

void TodayPage::refreshChart(const Forecast& forecast) {
    const DayUnderWay& day = *forecast.day;
    const std::shared_ptr<const Appraisal> plan = today_.proposal() ? today_.proposal()->plan : forecast.plan;
    const bool travels = day.roster().terms.travels;
    GanttPresent present{day.now()};
    for (int visit = 0; visit < sizeOf(plan->schedule.visits); ++visit) {
        present.done.push_back(day.stageOf(plan->schedule.visits[visit]) == Stage::done);
        present.atRisk.push_back(isAtRisk(day, plan->schedule, plan->risk.get(), visit));
    }
    std::vector<bool> differing = stopsThatDiffer(day, day.kept(), plan->plan);
    if (std::ranges::count(differing, true) == 0) differing.clear();
    chart_->setShowsCritical(false);
    chart_->setPresent(std::move(present));
    chart_->setScene({plan, travels ? GanttRows::byResource : GanttRows::byStop, targetFinish(*forecast.project),
                      GanttDetail{.allWindows = !day.roster().terms.hasWindows}},
                     "", std::move(differing));
}

void TodayPage::refreshHeadline(const Forecast& forecast) {
    if (!today_.fault().isEmpty())
        return headline_->tell(say("This is the last forecast that could be made: %1", today_.fault().toStdString()),
                               true);
    if (today_.isPlanning()) return headline_->tell(say("Planning the rest again…"));
    if (today_.proposal()) return headline_->tell("");
    const DayUnderWay& day = *forecast.day;
    const Appraisal& plan = *forecast.plan;
    std::vector<std::string> worries = describeGaps(day, plan.schedule);
    if (std::string atRisk = describeStopsAtRisk(day, plan.schedule, plan.risk.get()); !atRisk.empty())
        worries.push_back(std::move(atRisk));
    // A hard window that will be missed is among the stops at risk.
    const auto isNoWindow = [](const Breach& breach) { return breach.rule != Breach::Rule::window; };
    if (const auto breach = std::ranges::find_if(plan.schedule.breaches, isNoWindow);
        breach != plan.schedule.breaches.end())
        worries.push_back(breach->message);
    std::string text = describeProgress(day, plan.schedule);
    if (!day.roster().terms.travels)
        text += "\n" + describeFinish(day, *plan.risk, forecast.firstPlan ? &*forecast.firstPlan : nullptr);
    for (const std::string& line : worries) text += "\n" + line;
    if (!day.notes().empty()) text += "\n" + day.notes().front();
    headline_->tell(qs(text), !worries.empty());
}

void TodayPage::commitNow() {
    const auto forecast = today_.forecast();
    if (!now_->isModified() || !forecast) return;
    now_->setModified(false);
    byClock_->setChecked(false);
    const std::string text = now_->text().toStdString();
    today_.edit(say("Set the time"),
                [&](DayProgress& progress) { progress.now = parseMoment(text, forecast->day->roster()); });
    if (workspace_.reviewIsCurrent()) refresh();
}

/// Not while the user reads a proposal or types, as a new time would take either away.
void TodayPage::followClock() {
    const auto forecast = today_.forecast();
    if (!byClock_->isChecked() || !forecast || today_.proposal() || today_.isPlanning() || table_->isBeingTypedIn())
        return;
    today_.letTimePass(parseMoment(QTime::currentTime().toString("H:mm").toStdString(), forecast->day->roster()));
}

void TodayPage::loadLog() {
    const std::string path = askPath_(say("Load the log so far"), spreadsheetFilters()).toStdString();
    const auto forecast = today_.forecast();
    if (path.empty() || !forecast) return;
    const Roster& roster = forecast->day->roster();
    try {
        Warnings warnings;
        // The day is today, so this computer's clock tells its zone.
        const LogSoFarOptions options{.now = forecast->day->now(),
                                      .mayPassNow = true,
                                      .date = forecast->day->progress().date,
                                      .utcOffset = QDateTime::currentDateTime().offsetFromUtc() / 60.0,
                                      .convertsOnlyUtc = true};
        const DayProgress log = parseLogSoFar(readFile(path), roster, options, warnings);
        if (!today_.edit(say("Load the log so far"), [&](DayProgress& progress) { mergeLog(progress, log, roster); }))
            return;
        QString notice = say("Rows read from %1: %2", path, log.calls.size() + log.works.size());
        for (const std::string& warning : warnings) notice += "\n" + qs(warning);
        workspace_.tell(notice);
    } catch (const std::exception& error) {
        showError(this, say("Cannot load the log"), qs(error.what()));
    }
}

void TodayPage::addToLog() {
    QFileDialog dialog(this, say("Add the times to a log"),
                       QSettings().value(kLogSetting, QSettings().value("lastFolder")).toString(), "CSV (*.csv)");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.setLabelText(QFileDialog::Accept, say("Add"));
    dialog.setDefaultSuffix("csv");
    if (dialog.exec() != QDialog::Accepted || !today_.forecast()) return;
    const QString path = dialog.selectedFiles().front();
    try {
        const AddedRows rows =
            steadyplan::addToLog(path.toStdString(), *today_.forecast()->project, *today_.forecast()->day);
        QSettings().setValue(kLogSetting, path);
        workspace_.tell(say("%1: rows added: %2; already there: %3", path.toStdString(), rows.added, rows.known));
    } catch (const std::exception& error) {
        showError(this, say("Cannot add to the log"), qs(error.what()));
    }
}

void TodayPage::toggleCancelled() {
    const ProgressRow row = *table_->currentRow();
    today_.editDay(cancel_->text(), [&](const DayUnderWay& day) {
        const int stop = locationWithId(day.roster(), row.placeId);
        return stop == kNone ? day.progress() : withCancellation(day, stop);
    });
}

void TodayPage::toggleOff() {
    const ProgressRow row = *table_->currentRow();
    today_.editDay(off_->text(), [&](const DayUnderWay& day) {
        const int route = resourceWithId(day.roster(), row.resourceId);
        return route == kNone ? day.progress() : withRouteOff(day, route);
    });
}

}  // namespace steadyplan
