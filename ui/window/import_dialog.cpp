#include "ui/window/import_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

#include "model/edits.h"
#include "model/io/tables/data_workbook.h"
#include "model/io/tables/matrix_table.h"
#include "ui/common/table_model.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/window/file_actions.h"

namespace steadyplan {
namespace {

constexpr int kMostColumns = 120;
constexpr int kMostCells = 60'000;
constexpr int kMostFindings = 300;

}  // namespace

ImportDialog::ImportDialog(const QString& name, std::string bytes, const Project* open, QWidget* parent)
    : QDialog(parent),
      name_(name),
      bytes_(std::move(bytes)),
      book_(readTables(bytes_, options_, fileWarnings_)),
      sheet_(makeChoice("importSheet", say("Sheet"))),
      encoding_(makeChoice("importEncoding", say("Encoding"),
                           {say("Guessed"), "windows-1250", "windows-1252", "windows-1251", "ISO-8859-2", "IBM852",
                            "macintosh", "GB18030"})),
      kind_(makeChoice("importKind", say("Kind"),
                       {kindTitle(Kind::deliveries), kindTitle(Kind::construction), kindTitle(Kind::couriers)})),
      headerRow_(new QSpinBox),
      target_(makeChoice("importTarget", say("Import as"))),
      preview_(new QTableWidget),
      findings_(new QListWidget) {
    if (open != nullptr) open_ = *open;
    setWindowTitle(say("Import %1", name.toStdString()));
    resize(1000, 640);
    preview_->setObjectName("preview");
    preview_->setAccessibleName(say("Preview"));
    preview_->setTabKeyNavigation(false);
    makeCompact(*preview_);
    findings_->setObjectName("findings");
    findings_->setAccessibleName(say("Problems"));
    findings_->setWordWrap(true);
    findings_->setMaximumHeight(130);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(say("Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("importNow");
    target_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(new QLabel(target_->accessibleName()));
    bottom->addWidget(target_);
    bottom->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeChoices());
    layout->addWidget(plainLabel(
        say("Check what each column holds. A cell marked in red can be corrected here with a double click.")));
    layout->addWidget(preview_, 1);
    layout->addWidget(findings_);
    layout->addLayout(bottom);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(target_, &QComboBox::activated, this, &ImportDialog::check);
    connect(findings_, &QListWidget::currentRowChanged, this, [this](int index) {
        if (index >= 0 && index < sizeOf(import_.faults))
            preview_->setCurrentCell(import_.faults[index].row + 1, std::max(0, import_.faults[index].column));
    });
    connect(preview_, &QTableWidget::itemChanged, this, [this](QTableWidgetItem* item) {
        std::vector<TableCell>& row = book_[sheet_->currentIndex()].rows[item->row() - 1];
        row.resize(std::max(sizeOf(row), item->column() + 1));
        row[item->column()] = {withoutPadding(item->text().toStdString())};
        while (!row.empty() && row.back().text.empty()) row.pop_back();
        check();
    });
    guess(std::nullopt);
}

QLayout* ImportDialog::makeChoices() {
    for (const TableSheet& own : book_) sheet_->addItem(qs(own.name));
    sheet_->setCurrentIndex(chooseSheet(book_, options_));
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
    connect(sheet_, &QComboBox::activated, this, [this] { guess(std::nullopt); });
    connect(kind_, &QComboBox::activated, this, [this](int kind) { guess(static_cast<Kind>(kind)); });
    connect(encoding_, &QComboBox::activated, this, &ImportDialog::reread);
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int number) {
        layout_ = layoutAt(sheet(), layout_.kind, number - 1);
        showRows();
        check();
    });
    return row;
}

const TableSheet& ImportDialog::sheet() const {
    return book_[sheet_->currentIndex()];
}

ImportDialog::Target ImportDialog::target() const {
    return static_cast<Target>(target_->currentData().toInt());
}

void ImportDialog::reread() {
    options_.encoding = encoding_->currentIndex() == 0 ? "" : encoding_->currentText().toStdString();
    fileWarnings_.clear();
    try {
        book_ = readTables(bytes_, options_, fileWarnings_);
    } catch (const InputError& error) {
        fileWarnings_.emplace_back(error.what());
    }
    guess(std::nullopt);
}

void ImportDialog::guess(std::optional<Kind> kind) {
    options_.kind = kind;
    layout_ = chooseLayout(book_, sheet_->currentIndex(), options_);
    kind_->setCurrentIndex(static_cast<int>(layout_.kind));
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setRange(1, std::max(1, sizeOf(sheet().rows)));
    headerRow_->setValue(layout_.headerRow + 1);
    offerTargets();
    showRows();
    check();
}

/// A table that is a whole matrix for the open project is surely meant as one.
void ImportDialog::offerTargets() {
    target_->clear();
    target_->addItem(say("A new project"), kNewProject);
    if (!open_) return;
    if (open_->kind() == layout_.kind) {
        target_->addItem(say("The open project's rows, replacing them"), kReplace);
        target_->addItem(say("More rows for the open project"), kAdd);
        if (!kindOfDataWorkbook(book_)) target_->setCurrentIndex(1);
    }
    if (travelOf(*open_) == nullptr) return;
    target_->addItem(say("The open project's travel times"), kMatrix);
    try {
        Project trial = *open_;
        Warnings ignored;
        setMatrix(trial, sheet(), ignored);
        target_->setCurrentIndex(target_->count() - 1);
    } catch (const InputError&) {
        return;
    }
}

/// The first line holds each column's meaning; the sheet's rows follow.
void ImportDialog::showRows() {
    const QSignalBlocker quiet(preview_);
    const int columns = std::min(sizeOf(layout_.columns), kMostColumns);
    const int rows = std::min(sizeOf(sheet().rows), kMostCells / std::max(1, columns));
    preview_->clear();
    preview_->setColumnCount(columns);
    preview_->setRowCount(rows + 1);
    QStringList numbers{""};
    for (int row = 0; row < rows; ++row) {
        numbers.append(QString::number(row + 1));
        for (int column = 0; column < columns; ++column)
            preview_->setItem(row + 1, column, new QTableWidgetItem(qs(sheet().at(row, column).text)));
    }
    preview_->setVerticalHeaderLabels(numbers);
    const std::vector<Column> meanings = columnsFor(layout_.kind);
    for (int column = 0; column < columns; ++column) {
        preview_->setHorizontalHeaderItem(column, new QTableWidgetItem(qs(columnLetters(column))));
        QComboBox* choice = makeChoice("meaning", say("Column %1", columnLetters(column)));
        for (const Column meaning : meanings) choice->addItem(qs(columnTitle(meaning)));
        choice->setCurrentText(qs(columnTitle(layout_.columns[column])));
        choice->setMaxVisibleItems(sizeOf(meanings));
        connect(choice, &QComboBox::activated, this, [this, column, meanings](int index) {
            layout_.columns[column] = meanings[index];
            check();
        });
        preview_->setCellWidget(0, column, choice);
        preview_->setRowHeight(0, choice->sizeHint().height());
    }
    fitColumns(*preview_);
}

void ImportDialog::check() {
    import_ = {};
    try {
        if (target() == kMatrix) {
            setMatrix(import_.project = *open_, sheet(), import_.warnings);
        } else {
            import_ = importTable(book_, sheet_->currentIndex(), layout_, options_);
        }
    } catch (const InputError& error) {
        for (const QString& line : qs(error.what()).split('\n'))
            import_.faults.push_back({.message = line.toStdString()});
    }
    if (import_.project.name.empty()) import_.project.name = QFileInfo(name_).completeBaseName().toStdString();
    preview_->setRowHidden(0, target() == kMatrix);
    accept_->setEnabled(import_.faults.empty());
    showFindings();
}

void ImportDialog::showFindings() {
    const QSignalBlocker quiet(preview_);
    const Theme theme(palette());
    for (int row = 1; row < preview_->rowCount(); ++row) {
        for (int column = 0; column < preview_->columnCount(); ++column) {
            QTableWidgetItem& item = *preview_->item(row, column);
            const bool unused =
                target() != kMatrix && (row <= layout_.headerRow || layout_.columns[column] == Column::unused);
            item.setForeground(unused ? mixed(theme.ground, theme.ink, 0.45) : theme.ink);
            item.setBackground(row == layout_.headerRow + 1 ? QBrush(theme.grid) : QBrush());
            item.setToolTip("");
        }
    }
    findings_->clear();
    for (const TableFault& fault : import_.faults) {
        if (findings_->count() < kMostFindings)
            findings_->addItem(new QListWidgetItem(iconOf(Glyph::warning), capitalised(qs(fault.message))));
        QTableWidgetItem* item =
            fault.row == kNone ? nullptr : preview_->item(fault.row + 1, std::max(0, fault.column));
        if (item == nullptr) continue;
        item->setBackground(mixed(theme.ground, theme.alarm, 0.35));
        item->setToolTip(plainTip(qs(fault.message)));
    }
    for (const Warnings* warnings : {&fileWarnings_, &import_.warnings}) {
        for (const std::string& warning : *warnings) findings_->addItem(capitalised(qs(warning)));
    }
    if (import_.faults.empty()) findings_->addItem(say("Every cell can be read."));
}

bool ImportDialog::makesNewProject() const {
    return target() == kNewProject;
}

void ImportDialog::applyTo(Project& project) const {
    if (target() != kMatrix) return mergeImport(project, import_.project, target() == kReplace);
    *travelOf(project) = *travelOf(import_.project);
}

}  // namespace steadyplan
