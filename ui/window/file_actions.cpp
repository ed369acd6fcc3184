#include "ui/window/file_actions.h"

#include <QApplication>
#include <QClipboard>
#include <QDate>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

#include "model/common/errors.h"
#include "model/edits.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/project_file.h"
#include "model/io/project_paths.h"
#include "model/io/project_uid.h"
#include "model/next_day.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/document/known_addresses.h"
#include "ui/window/day_form.h"
#include "ui/window/import_dialog.h"
#include "ui/window/plan_controls.h"
#include "ui/window/tomorrow.h"

namespace steadyplan {
namespace {

constexpr int kMostRecent = 10;
constexpr std::array kExamples{":/examples/bakery.splan", ":/examples/estate.splan", ":/examples/couriers.splan"};

/// `document` is what the file was read into, or written from.
void noteRecent(const QString& path, const Document& document) {
    if (document.path() == path && document.project().kind() != Kind::construction)
        QSettings().setValue("lastDayOfRoutes", path);
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", QStringList(paths.mid(0, kMostRecent)));
}

/// Returns the index of the answer. The first is the default, and the last is what Escape gives.
int ask(QWidget& parent, const QString& question, const QStringList& answers) {
    QMessageBox box(QMessageBox::Question, "Steadyplan", question, QMessageBox::NoButton, &parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons.append(box.addButton(
            answer, buttons.size() + 1 == answers.size() ? QMessageBox::RejectRole : QMessageBox::AcceptRole));
    box.setDefaultButton(static_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    return static_cast<int>(box.clickedButton() == nullptr ? answers.size() - 1 : buttons.indexOf(box.clickedButton()));
}

/// Everybody's copy of an example is a project of its own.
Project copyOfExample(const char* path) {
    Project project = readInput(path).project;
    project.uid = randomUid();
    return project;
}

std::string timeOf(const Recovery::Copy& copy) {
    return QLocale().toString(copy.time, QLocale::ShortFormat).toStdString();
}

}  // namespace

QString kindTitle(Kind kind) {
    return std::array{say("Deliveries"), say("Construction"), say("Couriers")}[static_cast<int>(kind)];
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

QString lastDayOfRoutes() {
    const QString path = QSettings().value("lastDayOfRoutes").toString();
    return QFile::exists(path) ? path : QString();
}

FileActions::FileActions(Workspace& workspace, QWidget& window)
    : workspace_(workspace), document_(workspace.document()), window_(window), recovery_(document_) {
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        workspace_.tell(say("Unsaved work could not be backed up: %1", reason.toStdString()), true);
    });
}

void FileActions::adopt(Project project, const QString& path, bool unsaved) {
    if (path.isEmpty() && project.uid.empty()) project.uid = randomUid();
    recovery_.setDiskHash({});
    document_.replace(std::move(project), path, unsaved);
    isOpen_ = true;
    Q_EMIT openChanged();
}

void FileActions::startNew(Kind kind) {
    Project project = emptyProject(kind);
    if (kind == Kind::deliveries) {
        const auto day = askForDay(window_, say("Create the project"), suggestedDayFor(project), kind);
        if (!day) return;
        applyDayChoices(project, *day);
    }
    if (mayDiscard()) adopt(std::move(project));
}

void FileActions::startTomorrow() {
    finishTyping();
    if (!isOpen_ || document_.project().kind() == Kind::construction) return;
    const QString orders = askPath(say("Choose the new orders"), spreadsheetFilters());
    if (orders.isEmpty()) return;
    const QString name = QFileInfo(orders).fileName();
    try {
        const auto today = static_cast<Date>(QDate(1970, 1, 1).daysTo(QDate::currentDate()));
        const Project carried = carriedOver(document_.project(), nextDateOfRoutes(document_.project(), today));
        rememberAddresses(carried);
        ImportDialog dialog(name, readFile(orders.toStdString()), &carried, Subject::stops, &window_);
        dialog.askForNextDay();
        if (dialog.exec() != QDialog::Accepted || !mayDiscard()) return;
        const Date date = dialog.imported().calendar.start.value();
        adopt(dialog.imported(), pathForDate(document_.path(), qs(formatDate(date))), true);
        workspace_.tell(say("This is a new project, for %1.", spellDate(date)));
        Q_EMIT dayStarted();
    } catch (const std::exception& error) {
        showError(&window_, say("Cannot import"), qs(locate(name.toStdString(), error.what())));
    }
}

void FileActions::changeDay() {
    finishTyping();
    const DayChoices own = dayChoicesOf(document_.project());
    if (own == DayChoices())
        return workspace_.tell(say("This project has delays of its own; change them under Delays."));
    const auto day = askForDay(window_, say("Apply"), own, document_.project().kind());
    if (day)
        document_.edit(say("Change the working day"),
                       [&](Project& project) { applyDayChoices(project, changesTo(project, *day)); });
}

void FileActions::openWholesaler() {
    if (mayDiscard()) adopt(copyOfExample(":/examples/wholesaler.splan"));
}

void FileActions::openHandovers() {
    if (mayDiscard()) adopt(copyOfExample(":/examples/handovers.splan"));
}

void FileActions::openExampleWithLog() {
    if (!mayDiscard()) return;
    adopt(copyOfExample(kExamples.front()));
    Q_EMIT logOpened(":/examples/bakery-log.csv");
}

void FileActions::openExample(Kind kind) {
    if (mayDiscard()) adopt(copyOfExample(kExamples[static_cast<int>(kind)]));
}

void FileActions::closeProject() {
    if (!mayDiscard()) return;
    document_.replace({});
    isOpen_ = false;
    Q_EMIT openChanged();
}

QString FileActions::askPath(const QString& title, const QStringList& filters, const QString& suggestion) {
    QFileDialog dialog(&window_, title, QSettings().value("lastFolder", QDir::homePath()).toString());
    dialog.setNameFilters(filters);
    dialog.setFileMode(suggestion.isEmpty() ? QFileDialog::ExistingFile : QFileDialog::AnyFile);
    if (!suggestion.isEmpty()) {
        const auto useEnding = [&dialog](const QString& filter) {
            dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(QRegularExpression("[ )]"), 0, 0));
        };
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        useEnding(filters.front());
        connect(&dialog, &QFileDialog::filterSelected, &dialog, useEnding);
        dialog.selectFile(suggestion + "." + dialog.defaultSuffix());
    }
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
    const QFileInfo chosen(dialog.selectedFiles().front());
    QSettings().setValue("lastFolder", chosen.absolutePath());
    return chosen.absoluteFilePath();
}

QString FileActions::suggestedName() const {
    return document_.path().isEmpty()
               ? document_.title().replace(QRegularExpression(R"([\\/:*?"<>|\s]+)"), " ").left(80)
               : QFileInfo(document_.path()).completeBaseName();
}

void FileActions::chooseAndOpen() {
    const QString path = askPath(say("Open"), {say("Steadyplan projects") + " (*.splan)", say("All files") + " (*)"});
    if (!path.isEmpty()) open(path);
}

void FileActions::chooseAndImport() {
    const QString path = askPath(say("Import a spreadsheet"), spreadsheetFilters());
    if (!path.isEmpty()) open(path);
}

void FileActions::chooseAndImportFleet() {
    const QString path = askPath(say("Import a fleet"), spreadsheetFilters());
    try {
        if (!path.isEmpty()) importTable(QFileInfo(path).fileName(), readFile(path.toStdString()), true);
    } catch (const std::exception& error) {
        showError(&window_, say("Cannot import"), qs(error.what()));
    }
}

void FileActions::importPasted() {
    importTable(say("Pasted cells"), QApplication::clipboard()->text().toStdString());
}

void FileActions::open(const QString& path) {
    try {
        load(QFileInfo(path).absoluteFilePath());
    } catch (const InputError& error) {
        refuseOrRecover(path, qs(error.what()));
    } catch (const std::exception& error) {
        showError(&window_, say("Cannot open"), qs(error.what()));
    }
}

void FileActions::load(const QString& path) {
    std::string bytes = readFile(path.toStdString());
    if (isTable(bytes) && endingOf(path.toStdString()) != "splan")
        return importTable(QFileInfo(path).fileName(), std::move(bytes));
    if (!mayDiscard()) return;
    // Read again, as the question may have led to saving this very file.
    const std::size_t hash = std::hash<std::string>()(readFile(path.toStdString()));
    Input input = readInput(path.toStdString());
    adopt(std::move(input.project), input.isProjectFile ? path : "");
    recovery_.setDiskHash(hash);
    noteRecent(path, document_);
    QStringList warnings;
    for (const std::string& warning : input.warnings) warnings.append(withoutFlagAdvice(warning));
    workspace_.tell(warnings.join('\n'));
}

void FileActions::importTable(const QString& name, std::string bytes, bool isFleet) {
    finishTyping();
    try {
        ImportDialog dialog(name, std::move(bytes), isOpen_ ? &document_.project() : nullptr,
                            isFleet ? Subject::vehicles : Subject::stops, &window_);
        if (dialog.exec() != QDialog::Accepted) return;
        if (dialog.makesNewProject()) {
            if (mayDiscard()) adopt(dialog.imported(), {}, true);
        } else {
            QStringList changes;
            document_.edit(say("Import %1", name.toStdString()), [&](Project& project) {
                for (const std::string& change : dialog.applyTo(project)) changes.append(capitalised(qs(change)));
            });
            workspace_.tell(changes.join('\n'));
        }
    } catch (const InputError& error) {
        showError(&window_, say("Cannot import"), qs(locate(name.toStdString(), error.what())));
    }
}

void FileActions::refuseOrRecover(const QString& path, const QString& reason) {
    const auto copy = Recovery::copyOf(path);
    if (!copy) return showError(&window_, say("Cannot open"), reason);
    const QString question =
        reason + "\n\n" + say("Steadyplan has a copy of this project from %1. Open the copy?", timeOf(*copy));
    if (ask(window_, question, {say("Open the copy"), say("Cancel")}) == 0 && mayDiscard()) restore(*copy);
}

bool FileActions::restore(const Recovery::Copy& copy) {
    try {
        adopt(readInput(copy.file.toStdString()).project, copy.originalPath, true);
        recovery_.setDiskHash(copy.diskHash);
        recovery_.flush();
        return true;
    } catch (const std::exception& error) {
        showError(&window_, say("Cannot open"), qs(error.what()));
        return false;
    }
}

void FileActions::offerRecovery() {
    for (const Recovery::Copy& copy : Recovery::orphans()) {
        const int answer =
            ask(window_,
                say("Steadyplan ended with unsaved work on “%1”, from %2.", copy.title.toStdString(), timeOf(copy)),
                {say("Restore"), say("Discard"), say("Ask next time")});
        const bool restored = answer == 0 && mayDiscard() && restore(copy);
        if (restored || answer == 1) Recovery::discard(copy);
        if (restored) return;
    }
}

bool FileActions::changedOnDisk() const {
    try {
        return QFile::exists(document_.path()) &&
               std::hash<std::string>()(readFile(document_.path().toStdString())) != recovery_.diskHash();
    } catch (const std::runtime_error&) {
        return true;
    }
}

bool FileActions::save() {
    finishTyping();
    if (document_.path().isEmpty()) return saveAs();
    if (!changedOnDisk()) return writeTo(document_.path());
    const int answer = ask(window_,
                           say("%1 on disk is not as Steadyplan left it; another program may have changed it.",
                               document_.path().toStdString()),
                           {say("Save under another name…"), say("Overwrite"), say("Cancel")});
    return answer == 0 ? saveAs() : answer == 1 && writeTo(document_.path());
}

bool FileActions::saveAs() {
    finishTyping();
    const QString path = askPath(say("Save as"), {say("Steadyplan projects") + " (*.splan)"}, suggestedName());
    return !path.isEmpty() && writeTo(path);
}

bool FileActions::writeTo(const QString& path) {
    try {
        const std::string bytes = serializeFor(document_.project(), path.toStdString());
        writeFile(path.toStdString(), bytes);
        recovery_.setDiskHash(std::hash<std::string>()(bytes));
        document_.markSaved(path);
        Recovery::noteSaved(path, serializeProject(document_.project()));
        noteRecent(path, document_);
        return true;
    } catch (const std::exception& error) {
        showError(&window_, say("Cannot save"),
                  qs(error.what()) + "\n\n" + say("Your work is still open, and the file on disk is as it was."));
        return false;
    }
}

bool FileActions::mayDiscard() {
    finishTyping();
    if (!isOpen_ || !document_.isModified()) return true;
    const int answer = ask(window_, say("“%1” has unsaved changes.", document_.title().toStdString()),
                           {say("Save"), say("Discard"), say("Cancel")});
    return answer == 0 ? save() : answer == 1;
}

}  // namespace steadyplan
