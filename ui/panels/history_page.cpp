#include "ui/panels/history_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

#include "model/io/logs/history_file.h"
#include "model/learning/learned_words.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/views/plot_view.h"

namespace steadyplan {
namespace {

template <class Widget>
Widget* named(const char* name, Widget* widget) {
    widget->setObjectName(name);
    return widget;
}

/// How often each central interval held, against how often it was meant to.
Plot calibrationPlot(const Backtest::Trial& trial, const Theme& theme) {
    Plot plot{.xTitle = say("Promised (%)"), .yTitle = say("Held (%)")};
    for (const auto& [name, coverage, colour] : {std::tuple(say("Learned"), trial.learned, theme.plan(1)),
                                                 std::tuple(say("Assumed"), trial.assumed, theme.plan(0))}) {
        Plot::Series& series = plot.series.emplace_back(Plot::Series{name, colour});
        for (int percent = 10; percent < 100; percent += 10)
            series.points.append({1.0 * percent, 100 * coverage.held(percent)});
    }
    plot.series.push_back({say("Ideal"), theme.faintInk, {{0, 0}, {100, 100}}});
    return plot;
}

QString invitationFor(Kind kind) {
    const QString columns =
        kind == Kind::construction
            ? say("A site diary with a row for each finished work will do: site, brigade, planned and actual days.")
            : say("A tracking export with a row for each stop will do: date, route, the place, and when the vehicle "
                  "arrived and left.");
    return say("Every chance shown now rests on the percentages under Delays, which are a guess. Steadyplan can learn "
               "the real delays from your own history, and show whether its promises would have held.") +
           "\n\n" + columns;
}

}  // namespace

HistoryPage::HistoryPage(Workspace& workspace, AskPath askPath)
    : Page(workspace),
      askPath_(std::move(askPath)),
      learner_(workspace),
      learn_(named("learn", new QPushButton)),
      copy_(named("copyLearned", new QPushButton(say("Copy from a project…")))),
      forget_(named("forgetLearned", new QPushButton(say("Forget")))),
      progress_(new QProgressBar),
      use_(named("useLearned", new QCheckBox(say("Use the learned delays")))),
      replace_(named("replaceServices", new QCheckBox(say("Also in place of the typed service times")))),
      zone_(makeZoneChoice("logZone")),
      zoneQuestion_(new QWidget),
      findings_(named("findings", plainLabel())),
      rows_(named("logRows", plainLabel())),
      verdict_(named("backtestWords", plainLabel())),
      calibration_(new PlotView("calibration", say("How often the forecasts held"))) {
    setObjectName("history");
    progress_->setAccessibleName(say("Progress"));
    stackIn(this, {makeButtons(), makeFindings()}, 1);
    connect(learn_, &QPushButton::clicked, this, [this] { learner_.isRunning() ? learner_.cancel() : chooseLog(); });
    connect(copy_, &QPushButton::clicked, this, &HistoryPage::copyFromProject);
    connect(forget_, &QPushButton::clicked, this,
            [this] { change(say("Forget the learned delays"), [](Learned& own) { own = {}; }); });
    connect(use_, &QCheckBox::clicked, this, [this](bool on) {
        change(on ? say("Use the learned delays") : say("Use the assumed delays"), [on](Learned& own) { own.on = on; });
    });
    connect(replace_, &QCheckBox::clicked, this, [this](bool on) {
        change(say("Change the service times"), [on](Learned& own) { own.replacesServices = on; });
    });
    connect(zone_, &QComboBox::activated, this, [this] { learner_.learnAgainAt(chosenUtcOffset(*zone_)); });
    connect(&learner_, &Learner::progressed, this, &HistoryPage::showProgress);
    connect(&learner_, &Learner::failed, this,
            [this](const QString& reason) { showError(this, say("Cannot learn"), reason); });
    connect(&workspace.document(), &Document::changed, this, &HistoryPage::refreshIfVisible);
}

QWidget* HistoryPage::makeButtons() {
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins(6, 4, 6, 0);
    for (QPushButton* button : {learn_, copy_, forget_}) row->addWidget(button);
    row->addWidget(progress_, 2);
    row->addStretch(1);
    return buttons;
}

QWidget* HistoryPage::makeFindings() {
    auto* switches = new QHBoxLayout;
    switches->addWidget(use_);
    switches->addWidget(replace_);
    switches->addStretch();
    auto* zone = new QHBoxLayout(zoneQuestion_);
    zone->setContentsMargins(0, 0, 0, 0);
    zone->addWidget(makeHeading(say("The log's times are in UTC.") + " " + zone_->accessibleName()), 1);
    zone->addWidget(zone_);
    QFont bold = verdict_->font();
    bold.setBold(true);
    verdict_->setFont(bold);
    findings_->setAlignment(Qt::AlignTop);
    findings_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    rows_->setForegroundRole(QPalette::PlaceholderText);
    calibration_->setMinimumHeight(220);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->addLayout(switches);
    column->setSpacing(8);
    column->addWidget(zoneQuestion_);
    column->addWidget(verdict_);
    column->addWidget(calibration_, 1);
    column->addWidget(findings_);
    column->addWidget(rows_);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(say("What was learned"));
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidget(content);
    return scroller;
}

void HistoryPage::chooseLog() {
    const QString path = askPath_(say("Learn from a log"), spreadsheetFilters());
    if (path.isEmpty()) return;
    zone_->setCurrentIndex(0);
    learner_.learnFrom(path);
}

void HistoryPage::copyFromProject() {
    const QString path =
        askPath_(say("Copy learned delays from a project"), {say("Steadyplan projects") + " (*.splan)"});
    if (path.isEmpty()) return;
    try {
        const Learned theirs = learnedIn(path.toStdString(), workspace_.project());
        change(say("Copy learned delays"), [&](Learned& own) { own = theirs; });
    } catch (const std::exception& error) {
        showError(this, say("Cannot open"), qs(error.what()));
    }
}

void HistoryPage::change(const QString& name, const std::function<void(Learned&)>& change) {
    workspace_.document().edit(name, [&](Project& project) { change(project.uncertainty.learned); });
}

void HistoryPage::showProgress() {
    const bool running = learner_.isRunning();
    const bool hasLearned = workspace_.project().uncertainty.learned.delays != nullptr;
    learn_->setText(running ? say("Cancel") : hasLearned ? say("Update from a newer log…") : say("Learn from a log…"));
    copy_->setEnabled(!running);
    forget_->setEnabled(!running && hasLearned);
    progress_->setVisible(running);
    progress_->setValue(qRound(100 * learner_.progress()));
}

void HistoryPage::refresh() {
    const Project& project = workspace_.project();
    const Learned& learned = project.uncertainty.learned;
    showProgress();
    use_->setVisible(learned.delays != nullptr);
    use_->setChecked(learned.on);
    replace_->setVisible(learned.delays && learned.delays->service);
    replace_->setEnabled(learned.on);
    replace_->setChecked(learned.replacesServices);
    QStringList lines;
    for (const std::string& line : learned.delays ? describeLearned(project) : std::vector<std::string>())
        lines.append("•  " + qs(line));
    findings_->setText(learned.delays ? lines.join('\n') : invitationFor(project.kind()));
    zoneQuestion_->setVisible(learner_.asksForZone());
    if (!learner_.asksForZone()) zone_->setCurrentIndex(0);
    rows_->setText(learner_.notes().join('\n'));
    rows_->setVisible(!rows_->text().isEmpty());
    showBacktest();
}

void HistoryPage::showBacktest() {
    const LearnedDelays* delays = workspace_.project().uncertainty.learned.delays.get();
    calibration_->setVisible(delays != nullptr);
    verdict_->setVisible(delays != nullptr && delays->backtest);
    if (delays == nullptr || !delays->backtest)
        return calibration_->setPlot(
            {}, say("The log is too short to test the forecasts on days that the model has not seen."));
    QStringList sentences;
    for (const std::string& line : describeBacktest(*delays->backtest, delays->works.has_value()))
        sentences.append(qs(line));
    verdict_->setText(sentences.join(' '));
    calibration_->setPlot(calibrationPlot(delays->backtest->each, Theme(palette())));
}

}  // namespace steadyplan
