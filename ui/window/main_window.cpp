#include "ui/window/main_window.h"

#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QTabWidget>

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/panels/history_page.h"
#include "ui/today/today_page.h"
#include "ui/window/help.h"
#include "ui/window/plan_controls.h"
#include "ui/window/preferences.h"
#include "ui/window/start_screen.h"
#include "ui/window/street_actions.h"
#include "ui/window/tomorrow.h"
#include "ui/window/workbench.h"

namespace steadyplan {

MainWindow::MainWindow()
    : workbench_(new Workbench(workspace_, planner_, hindsight_, files_)),
      exports_(workspace_, files_, *workbench_),
      screens_(new QStackedWidget),
      fileBar_(addToolBar(say("File"))) {
    screens_->addWidget(new StartScreen(files_));
    screens_->addWidget(workbench_);
    setCentralWidget(screens_);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    fileBar_->setMovable(false);
    fileBar_->setIconSize({18, 18});
    addToolBar(&workbench_->controls());
    addFileMenu();
    addEditMenu();
    addPlanMenu();
    addViewAndHelpMenus();
    resize(1366, 730);
    restoreGeometry(QSettings().value("layout/window").toByteArray());
    workbench_->restoreLayout();
    connect(&files_, &FileActions::openChanged, this, &MainWindow::refresh);
    connect(&workspace_.document(), &Document::fileChanged, this, &MainWindow::refresh);
    planEachNewDay(files_, workspace_, *workbench_->controls().planningActions().front());
    refresh();
}

/// The panels refer to the members, which would otherwise go first.
MainWindow::~MainWindow() {
    finishTyping();
    workspace_.document().disconnect(this);
    delete &workbench_->controls();
    delete screens_;
}

QAction* MainWindow::addCommand(QMenu& menu, const char* name, const QString& text, Glyph glyph,
                                const QKeySequence& keys, std::function<void()> run) {
    QAction* action = makeAction(this, name, text, glyph, keys, std::move(run));
    action->setShortcutContext(Qt::WindowShortcut);
    menu.addAction(action);
    return action;
}

void MainWindow::addFileMenu() {
    QMenu& menu = *menuBar()->addMenu(say("&File"));
    QMenu& kinds = *menu.addMenu(say("New"));
    QMenu& examples = *menu.addMenu(say("Examples"));
    for (const Kind kind : {Kind::deliveries, Kind::construction, Kind::couriers}) {
        kinds.addAction(kindTitle(kind), this, [this, kind] { files_.startNew(kind); });
        examples.addAction(kindTitle(kind), this, [this, kind] { files_.openExample(kind); });
    }
    examples.addAction(say("Deliveries with a mixed fleet"), this, [this] { files_.openWholesaler(); });
    examples.addAction(say("Deliveries that learn from a log"), this, [this] { files_.openExampleWithLog(); });
    examples.addAction(say("Construction with crews and handover dates"), this, [this] { files_.openHandovers(); });
    QAction* open =
        addCommand(menu, "open", say("Open…"), Glyph::open, QKeySequence::Open, [this] { files_.chooseAndOpen(); });
    QMenu* recent = menu.addMenu(say("Recent files"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), this,
                              [this, path] { files_.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QAction* tomorrow = addCommand(menu, "startTomorrow", say("Start tomorrow from today…"), Glyph::none,
                                   Qt::CTRL | Qt::SHIFT | Qt::Key_N, [this] { files_.startTomorrow(); });
    tomorrow->setIconText(say("Tomorrow…"));
    tomorrow->setToolTip(plainTip(say("A new project with this fleet and these settings, for the next day's orders")));
    needProject_ += tomorrow;
    needRoutes_ += tomorrow;
    menu.addSeparator();
    QAction* save = addCommand(menu, "save", say("Save"), Glyph::save, QKeySequence::Save, [this] { files_.save(); });
    needProject_ += {save, addCommand(menu, "saveAs", say("Save as…"), Glyph::none, Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                                      [this] { files_.saveAs(); })};
    menu.addSeparator();
    addCommand(menu, "import", say("Import a spreadsheet…"), Glyph::table, Qt::CTRL | Qt::Key_I,
               [this] { files_.chooseAndImport(); });
    addCommand(menu, "importFleet", say("Import a fleet…"), Glyph::none, Qt::CTRL | Qt::SHIFT | Qt::Key_I,
               [this] { files_.chooseAndImportFleet(); });
    addCommand(menu, "importPasted", say("Import copied cells…"), Glyph::none, Qt::CTRL | Qt::SHIFT | Qt::Key_V,
               [this] { files_.importPasted(); });
    QMenu& templates = *menu.addMenu(say("Save a template to fill in"));
    for (const Kind kind : {Kind::deliveries, Kind::construction, Kind::couriers})
        templates.addAction(kindTitle(kind), this, [this, kind] { exports_.saveTemplate(kind); });
    menu.addSeparator();
    fileBar_->addActions({open, save, tomorrow});
    addHandOutCommands(menu);
    menu.addSeparator();
    QAction* close = addCommand(menu, "close", say("Close the project"), Glyph::none, Qt::CTRL | Qt::Key_W,
                                [this] { files_.closeProject(); });
    close->setShortcuts({close->shortcut(), QKeySequence::New});
    needProject_ += close;
    addCommand(menu, "quit", say("Quit"), Glyph::none, Qt::CTRL | Qt::Key_Q, [this] { this->close(); });
}

void MainWindow::addHandOutCommands(QMenu& menu) {
    const auto add = [&](const char* name, const QString& text, void (ExportActions::*run)(),
                         const QKeySequence& keys = {}, Glyph glyph = Glyph::none) {
        needProject_ += addCommand(menu, name, text, glyph, keys, [this, run] { (exports_.*run)(); });
        return needProject_.back();
    };
    QAction* exportPlan =
        add("export", say("Export the plan…"), &ExportActions::exportPlan, Qt::CTRL | Qt::Key_E, Glyph::exportFile);
    add("exportSheets", say("Export the sheets…"), &ExportActions::exportSheets);
    needRoutes_ += add("exportPhonePage", say("Export routes for a phone…"), &ExportActions::exportPhonePage);
    add("exportPromises", say("Export the promised windows…"), &ExportActions::exportPromises);
    add("exportData", say("Export the data as a workbook…"), &ExportActions::exportData);
    menu.addSeparator();
    QAction* sheets =
        add("printSheets", say("Print the sheets…"), &ExportActions::printAllSheets, Qt::CTRL | Qt::SHIFT | Qt::Key_P);
    sheets->setIconText(say("Print sheets…"));
    sheets->setToolTip(plainTip(say("A sheet for each driver, courier or crew, and nothing else")));
    add("print", say("Print the report…"), &ExportActions::print, QKeySequence::Print);
    fileBar_->addActions({sheets, exportPlan});
}

void MainWindow::addEditMenu() {
    QMenu& menu = *menuBar()->addMenu(say("&Edit"));
    QUndoStack& stack = workspace_.document().undoStack();
    QAction* undo = stack.createUndoAction(this, say("Undo"));
    QAction* redo = stack.createRedoAction(this, say("Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setIcon(iconOf(Glyph::undo));
    redo->setIcon(iconOf(Glyph::redo));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    // A step's name holds users' text.
    connect(&stack, &QUndoStack::undoTextChanged, undo, [undo] { undo->setToolTip(plainTip(undo->iconText())); });
    connect(&stack, &QUndoStack::redoTextChanged, redo, [redo] { redo->setToolTip(plainTip(redo->iconText())); });
    menu.addActions({undo, redo});
    fileBar_->addActions({undo, redo});
    fileBar_->addSeparator();
    menu.addSeparator();
    needProject_ += addCommand(menu, "copyChart", say("Copy the chart"), Glyph::none, Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                               [this] { exports_.copyChart(); });
    menu.addSeparator();
    // The commands of the table that is on screen.
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu, own = menu.actions().size()] {
        for (QAction* action : menu.actions().mid(own)) menu.removeAction(action);
        QWidget* editor = findChild<QTabWidget*>("data")->currentWidget();
        if (files_.isOpen() && editor != nullptr && editor->focusProxy() != nullptr)
            menu.addActions(editor->focusProxy()->actions());
    });
}

void MainWindow::addPlanMenu() {
    QMenu& menu = *menuBar()->addMenu(say("&Plan"));
    menu.addActions(workbench_->controls().planningActions());
    menu.addSeparator();
    menu.addMenu(say("Today"))->addActions(workbench_->today().commands());
    menu.addSeparator();
    menu.addActions(workbench_->controls().steeringActions());
    menu.addSeparator();
    needProject_ +=
        addCommand(menu, "workingDay", say("Working day…"), Glyph::none, {}, [this] { files_.changeDay(); });
    needProject_ += addCommand(menu, "learnFromLog", say("Learn from a log…"), Glyph::none, {},
                               [this] { workbench_->showHistory().chooseLog(); });
    menu.addActions(workbench_->streets().actions());
    needProject_ += menu.menuAction();
}

void MainWindow::addViewAndHelpMenus() {
    QMenu& view = *menuBar()->addMenu(say("&View"));
    QTabWidget& tabs = workbench_->tabs();
    for (int tab = 0; tab < tabs.count(); ++tab) {
        QAction* show =
            addCommand(view, "showView", tabs.tabText(tab), Glyph::none,
                       Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), [&tabs, tab] { tabs.setCurrentIndex(tab); });
        connect(&files_, &FileActions::openChanged, show,
                [this, show, &tabs, tab] { show->setEnabled(files_.isOpen() && tabs.isTabVisible(tab)); });
        show->setEnabled(false);
    }
    view.addSeparator();
    view.addAction(&workbench_->wideTables());
    needProject_ += &workbench_->wideTables();
    needProject_ += addCommand(view, "resetLayout", say("Reset the layout"), Glyph::none, {},
                               [this] { workbench_->resetLayout(); });
    addPreferenceMenus(view);
    QMenu& help = *menuBar()->addMenu(say("&Help"));
    addCommand(help, "showGuide", say("Guide"), Glyph::none, QKeySequence::HelpContents, [this] { showGuide(*this); });
    addCommand(help, "about", say("About Steadyplan"), Glyph::none, {}, [this] { showAbout(*this); });
}

void MainWindow::refresh() {
    const bool open = files_.isOpen();
    screens_->setCurrentIndex(open ? 1 : 0);
    fileBar_->setVisible(open);
    workbench_->controls().setVisible(open);
    for (QAction* action : needRoutes_) action->setVisible(workspace_.project().kind() != Kind::construction);
    for (QAction* action : needProject_) action->setEnabled(open);
    // "[*]" is Qt's place for the modified mark; doubled, it stands for itself.
    setWindowTitle(open ? workspace_.document().title().simplified().replace("[*]", "[*][*]") + "[*] – Steadyplan"
                        : "Steadyplan");
    setWindowModified(open && workspace_.document().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
    if (!event->isAccepted()) return;
    QSettings().setValue("layout/window", saveGeometry());
    if (files_.isOpen()) workbench_->saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_.open(path); });
    event->acceptProposedAction();
}

}  // namespace steadyplan
