#include "ui/window/import_dialog.h"

#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>

#include "model/edits.h"
#include "model/io/tables/data_workbook.h"
#include "model/io/tables/matrix_table.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/document/known_addresses.h"
#include "ui/window/file_actions.h"
#include "ui/window/import_completion.h"
#include "ui/window/import_map.h"
#include "ui/window/import_questions.h"
#include "ui/window/import_summary.h"
#include "ui/window/sheet_preview.h"

namespace steadyplan {
namespace {

constexpr int kMostFindings = 300;
/// In the list of kinds, after those of projects.
constexpr int kFleetOnly = 3;
constexpr int kBrigadesOnly = 4;

}  // namespace

ImportDialog::ImportDialog(const QString& name, std::string bytes, const Project* open, Subject expected,
                           QWidget* parent)
    : QDialog(parent),
      name_(name),
      bytes_(std::move(bytes)),
      book_(readTables(bytes_, options_, fileWarnings_)),
      subjects_(new QTabBar),
      sheet_(makeChoice("importSheet", say("Sheet"))),
      encoding_(makeChoice("importEncoding", say("Encoding"),
                           {say("Guessed"), "windows-1250", "windows-1252", "windows-1251", "ISO-8859-2", "IBM852",
                            "macintosh", "GB18030"})),
      kind_(makeChoice("importKind", say("Kind"),
                       {kindTitle(Kind::deliveries), kindTitle(Kind::construction), kindTitle(Kind::couriers),
                        say("Vehicles only"), say("Brigades only")})),
      headerRow_(new QSpinBox),
      target_(makeChoice("importTarget", say("Import as"))),
      preview_(new SheetPreview),
      completion_(new ImportCompletion(open, [this] { check(); })),
      questions_(new ImportQuestions),
      findings_(new QListWidget),
      strays_(new ImportMap("strayMap", say("Map of the places that are probably wrong"))) {
    if (open != nullptr) open_ = *open;
    setWindowTitle(say("Import %1", name.toStdString()));
    resize(1240, 660);
    subjects_->setObjectName("importSubjects");
    subjects_->setAccessibleName(say("Tables"));
    subjects_->setExpanding(false);
    for (const QString& title : {say("Orders"), say("Vehicles"), say("Depots"), say("Brigades")})
        subjects_->addTab(title);
    findings_->setObjectName("findings");
    findings_->setAccessibleName(say("Problems"));
    findings_->setWordWrap(true);
    findings_->setMaximumHeight(110);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(say("Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("importNow");
    target_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(new QLabel(target_->accessibleName()));
    bottom->addWidget(target_);
    bottom->addWidget(buttons, 1);
    strays_->setFixedSize(300, 110);
    auto* found = new QHBoxLayout;
    found->addWidget(findings_, 1);
    found->addWidget(strays_);
    auto* table = new QVBoxLayout;
    table->addWidget(preview_, 1);
    table->addLayout(found);
    auto* middle = new QHBoxLayout;
    middle->addLayout(table, 1);
    middle->addWidget(completion_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(subjects_);
    layout->addLayout(makeChoices());
    layout->addWidget(plainLabel(
        say("Check what each column holds. A cell marked in red can be corrected here with a double click.")));
    layout->addLayout(middle, 1);
    layout->addWidget(questions_);
    layout->addLayout(bottom);
    accept_->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(target_, &QComboBox::activated, this, &ImportDialog::check);
    connect(this, &QDialog::accepted, this, [this] {
        corrections_.save();
        if (makesNewProject()) completion_->rememberDepot();
    });
    connectPreview();
    connectQuestions();
    useSheets(sheetsFor(expected));
}

void ImportDialog::askForNextDay() {
    const CivilDate date = civilOf(open_.value().calendar.start.value());
    nextDate_ = new QDateEdit(QDate(date.year, date.month, date.day));
    nextDate_->setObjectName("nextDate");
    nextDate_->setAccessibleName(say("These are the orders for"));
    nextDate_->setDisplayFormat("dddd d MMMM yyyy");
    nextDate_->setCalendarPopup(true);
    nextDate_->setMinimumDate(QDate(1900, 1, 1));
    auto* row = new QHBoxLayout;
    row->addWidget(makeHeading(nextDate_->accessibleName()));
    row->addWidget(nextDate_);
    row->addStretch();
    static_cast<QVBoxLayout*>(layout())->insertLayout(0, row);
    connect(nextDate_, &QDateEdit::dateChanged, this, &ImportDialog::check);
    kind_->setEnabled(false);
    target_->setEnabled(false);
    accept_->setText(say("Import and plan"));
    // A list of vehicles or brigades must not be taken for orders.
    mainSubject() == Subject::stops ? chooseKind(static_cast<int>(open_.value().kind())) : useSheets(uses_);
}

/// The date on screen holds, whatever a workbook says.
void ImportDialog::completeNextDay() {
    if (!import_.faults.empty()) return;
    const QDate date = nextDate_->date();
    import_.project.calendar.start = dateOf({date.year(), date.month(), date.day()});
    std::ranges::move(placeKnownAddresses(import_.project), std::back_inserter(import_.warnings));
}

QLayout* ImportDialog::makeChoices() {
    sheet_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    headerRow_->setObjectName("headerRow");
    headerRow_->setAccessibleName(say("Header in row"));
    auto* row = new QHBoxLayout;
    for (QWidget* choice : std::initializer_list<QWidget*>{sheet_, kind_, headerRow_, encoding_}) {
        auto* label = new QLabel(choice->accessibleName());
        row->addWidget(label);
        row->addWidget(choice);
        row->addSpacing(10);
        if ((choice != sheet_ || book_.size() > 1) && (choice != encoding_ || !fileWarnings_.empty())) continue;
        label->hide();
        choice->hide();
    }
    row->addStretch();
    connect(sheet_, &QComboBox::activated, this, &ImportDialog::chooseSheet);
    connect(kind_, &QComboBox::activated, this, &ImportDialog::chooseKind);
    connect(encoding_, &QComboBox::activated, this, &ImportDialog::reread);
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int number) {
        SheetUse& use = shown();
        use.layout = layoutAt(book_[use.sheet], use.layout.kind, use.layout.subject, number - 1);
        preview_->showSheet(book_[use.sheet], use.layout);
        check();
    });
    return row;
}

void ImportDialog::connectPreview() {
    connect(subjects_, &QTabBar::currentChanged, this, [this] {
        showSheet();
        preview_->mark(shown().layout, import_.faults, target() == kMatrix);
    });
    connect(findings_, &QListWidget::currentRowChanged, this, [this](int index) {
        if (index < 0 || index >= std::min(sizeOf(import_.faults), kMostFindings)) return;
        const TableFault& fault = import_.faults[index];
        if (fault.row == kNone) return;
        subjects_->setCurrentIndex(static_cast<int>(fault.subject));
        preview_->goTo(fault);
    });
    preview_->onMeaningChosen = [this](int column, Column meaning) {
        shown().layout.columns[column] = meaning;
        corrections_.note(book_[shown().sheet], shown().layout);
        check();
    };
    preview_->onCellEdited = [this](int row, int column, const std::string& text) {
        std::vector<TableCell>& cells = book_[shown().sheet].rows[row];
        cells.resize(std::max(sizeOf(cells), column + 1));
        cells[column] = {text};
        while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
        check();
    };
}

void ImportDialog::connectQuestions() {
    questions_->onAnswered = [this] { check(); };
    questions_->onServiceUnitChosen = [this](const std::string& unit) {
        const TableLayout& layout = uses_.stops.layout;
        const int column = layout.find(Column::kService);
        std::vector<TableCell>& headers = book_[uses_.stops.sheet].rows[layout.headerRow];
        headers.resize(std::max(sizeOf(headers), column + 1));
        headers[column].text += " (" + unit + ")";
        showSheet();
        check();
    };
    questions_->onDegreesChosen = [this](Column forX, Column forY) {
        for (SheetUse* use : {&uses_.stops, &uses_.depots}) {
            if (!use->isUsed()) continue;
            std::ranges::replace(use->layout.columns, Column::kX, forX);
            std::ranges::replace(use->layout.columns, Column::kY, forY);
            corrections_.note(book_[use->sheet], use->layout);
        }
        showSheet();
        check();
    };
}

Subject ImportDialog::subject() const {
    return static_cast<Subject>(subjects_->currentIndex());
}

Subject ImportDialog::mainSubject() const {
    return uses_.stops.isUsed() ? Subject::stops : uses_.brigades.isUsed() ? Subject::brigades : Subject::vehicles;
}

SheetUses ImportDialog::sheetsFor(Subject main) const {
    return (main == Subject::stops      ? chooseSheets
            : main == Subject::vehicles ? chooseFleetSheets
                                        : chooseBrigadeSheet)(book_, options_);
}

ImportTarget ImportDialog::target() const {
    return static_cast<ImportTarget>(target_->currentData().toInt());
}

void ImportDialog::reread() {
    options_.encoding = encoding_->currentIndex() == 0 ? "" : encoding_->currentText().toStdString();
    fileWarnings_.clear();
    try {
        book_ = readTables(bytes_, options_, fileWarnings_);
    } catch (const InputError& error) {
        fileWarnings_.emplace_back(error.what());
    }
    useSheets(sheetsFor(mainSubject()));
}

void ImportDialog::useSheets(SheetUses uses) {
    uses_ = std::move(uses);
    recalled_ = false;
    for (SheetUse* use : uses_.all()) {
        if (use->isUsed() && ColumnMemory::recall(book_[use->sheet], use->layout)) recalled_ = true;
    }
    questions_->forgetDate();
    const QSignalBlocker quiet(subjects_);
    const Subject main = mainSubject();
    const Kind kind = uses_.of(main).layout.kind;
    const bool builds = kind == Kind::construction;
    subjects_->setTabText(static_cast<int>(Subject::stops), builds ? say("Sites") : say("Orders"));
    subjects_->setTabEnabled(static_cast<int>(Subject::stops), main == Subject::stops);
    for (const Subject own : {Subject::vehicles, Subject::depots, Subject::brigades})
        subjects_->setTabVisible(static_cast<int>(own), builds == (own == Subject::brigades));
    subjects_->setCurrentIndex(static_cast<int>(main));
    subjects_->setVisible(book_.size() > 1 && kind != Kind::couriers);
    kind_->setCurrentIndex(main == Subject::stops ? static_cast<int>(kind) : builds ? kBrigadesOnly : kFleetOnly);
    offerTargets();
    showSheet();
    check();
}

/// Past the workbook's sheets, the list has "None".
void ImportDialog::chooseSheet(int sheet) {
    if (subject() == Subject::stops) {
        options_.kind.reset();
        options_.sheet = book_[sheet].name;
        SheetUses uses = chooseSheets(book_, options_);
        // The user has said that the orders are here, whatever the sheet looks like.
        if (!uses.stops.isUsed()) uses = {{sheet, chooseLayout(book_, sheet, Subject::stops, options_)}};
        return useSheets(std::move(uses));
    }
    shown() = sheet < sizeOf(book_) ? SheetUse{sheet, chooseLayout(book_, sheet, subject(), options_)} : SheetUse();
    offerTargets();
    showSheet();
    check();
}

void ImportDialog::chooseKind(int index) {
    if (index >= kFleetOnly) return useSheets(sheetsFor(index == kFleetOnly ? Subject::vehicles : Subject::brigades));
    options_.kind = static_cast<Kind>(index);
    if (uses_.stops.isUsed()) options_.sheet = book_[uses_.stops.sheet].name;
    useSheets(chooseSheets(book_, options_));
}

/// A table that is a whole matrix for the open project is surely meant as one.
void ImportDialog::offerTargets() {
    target_->clear();
    if (nextDate_ != nullptr) return target_->addItem(say("A new day, with the same fleet and settings"), kReplace);
    target_->addItem(say("A new project"), kNewProject);
    if (!open_) return;
    if (mainSubject() == Subject::brigades) {
        if (open_->kind() != Kind::construction) return;
        target_->addItem(say("The open project's brigades, updating them and adding new ones"), kAdd);
        target_->addItem(say("The open project's brigades, replacing them"), kReplace);
        return target_->setCurrentIndex(1);
    }
    if (mainSubject() == Subject::vehicles) {
        if (open_->kind() != Kind::deliveries) return;
        target_->addItem(say("The open project's vehicles, replacing them"), kReplace);
        target_->addItem(say("More vehicles for the open project"), kAdd);
        return target_->setCurrentIndex(1);
    }
    if (open_->kind() == uses_.stops.layout.kind) {
        target_->addItem(uses_.vehicles.isUsed() ? say("The open project's rows and vehicles, replacing them")
                                                 : say("The open project's rows, replacing them"),
                         kReplace);
        target_->addItem(say("More rows for the open project"), kAdd);
        if (!kindOfDataWorkbook(book_)) target_->setCurrentIndex(1);
    }
    if (travelOf(*open_) == nullptr) return;
    target_->addItem(say("The open project's travel times"), kMatrix);
    try {
        Project trial = *open_;
        Warnings ignored;
        setMatrix(trial, book_[uses_.stops.sheet], ignored);
        target_->setCurrentIndex(target_->count() - 1);
    } catch (const InputError&) {
        return;
    }
}

void ImportDialog::showSheet() {
    const SheetUse& use = shown();
    const bool isMain = subject() == mainSubject();
    sheet_->clear();
    for (const TableSheet& own : book_) sheet_->addItem(qs(own.name));
    if (!isMain) sheet_->addItem(say("None"));
    sheet_->setCurrentIndex(use.isUsed() ? use.sheet : sizeOf(book_));
    headerRow_->setEnabled(use.isUsed());
    if (!use.isUsed()) return preview_->showNothing();
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setRange(1, std::max(1, sizeOf(book_[use.sheet].rows)));
    headerRow_->setValue(use.layout.headerRow + 1);
    preview_->showSheet(book_[use.sheet], use.layout);
}

ImportMerging ImportDialog::merging() const {
    return {book_, uses_, options_, mainSubject(), target()};
}

/// That of the project into which the rows go, with the start that the user has typed if it has none.
Calendar ImportDialog::calendarOfDates() const {
    Calendar calendar = makesNewProject() ? Calendar() : open_->calendar;
    if (!calendar.start) calendar.start = questions_->startDate();
    return calendar;
}

void ImportDialog::check() {
    import_ = {};
    completion_->setVisible(makesNewProject());
    questions_->addAnswersTo(options_);
    const bool isOfStops = mainSubject() == Subject::stops;
    try {
        if (nextDate_ != nullptr && !isOfStops) throw InputError(phrase("This file has no orders."));
        options_.start = makesNewProject() ? completion_->typedStart() : std::nullopt;
        options_.calendar = calendarOfDates();
        if (!makesNewProject() || !isOfStops) {
            Warnings changes;
            import_ =
                merging().into(makesNewProject() ? emptyProject(uses_.of(mainSubject()).layout.kind) : *open_, changes);
            import_.warnings.insert(import_.warnings.begin(), changes.begin(), changes.end());
        } else {
            import_ = importTables(book_, uses_, options_);
        }
        if (makesNewProject())
            completion_->complete(import_, uses_.vehicles.isUsed(), isOfStops && kindOfDataWorkbook(book_));
        if (nextDate_ != nullptr) completeNextDay();
    } catch (const InputError& error) {
        for (const QString& line : qs(error.what()).split('\n'))
            import_.faults.push_back({.message = line.toStdString()});
    }
    if (import_.project.name.empty()) import_.project.name = QFileInfo(name_).completeBaseName().toStdString();
    accept_->setEnabled(import_.faults.empty());
    preview_->mark(shown().layout, import_.faults, target() == kMatrix);
    const bool knowsStart = makesNewProject() ? kindOfDataWorkbook(book_) && import_.project.calendar.start
                                              : open_->calendar.start.has_value();
    questions_->ask(import_.doubts, import_.hasDates && !knowsStart, import_.project.calendar.start);
    strays_->showStrays(import_);
    showFindings();
}

void ImportDialog::showFindings() {
    findings_->clear();
    for (const TableFault& fault : std::span(import_.faults).first(std::min(sizeOf(import_.faults), kMostFindings)))
        findings_->addItem(new QListWidgetItem(iconOf(Glyph::warning), capitalised(qs(fault.message))));
    if (import_.faults.empty()) findings_->addItems(describeImported(import_.project));
    if (recalled_) findings_->addItem(say("The columns are as you set them for an earlier table with these headers."));
    for (const Warnings* warnings : {&fileWarnings_, &import_.warnings}) {
        for (const std::string& warning : *warnings) findings_->addItem(capitalised(withoutFlagAdvice(warning)));
    }
}

bool ImportDialog::makesNewProject() const {
    return target() == kNewProject;
}

/// Afresh, as a search may have added a plan while the dialog was open.
Warnings ImportDialog::applyTo(Project& project) const {
    Warnings changes;
    project = merging().into(project, changes).project;
    return changes;
}

}  // namespace steadyplan
