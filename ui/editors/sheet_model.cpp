#include "ui/editors/sheet_model.h"

#include <QApplication>
#include <QCollator>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace steadyplan {
namespace {

/// Empty cells come last.
double numberIn(const std::string& text, Field::Type type) {
    if (text.empty() || text == "-") return std::numeric_limits<double>::infinity();
    try {
        if (type == Field::Type::clock) return parseClock(text);
        return type == Field::Type::duration ? parseDuration(text).nominal : parseNumber(text);
    } catch (const InputError&) {
        return -1;  // a faulty value, which the Problems panel lists
    }
}

}  // namespace

SheetModel::SheetModel(Workspace& workspace, ShownOptions& options, Sheet sheet, QObject* parent)
    : QAbstractTableModel(parent),
      workspace_(workspace),
      options_(options),
      sheet_(std::move(sheet)),
      kind_(workspace.project().kind()) {
    connect(&options, &ShownOptions::changed, this, &SheetModel::refresh);
    connect(&workspace, &Workspace::viewChanged, this, [this] {
        std::map<std::string, Remark> remarks;
        for (const Fault& fault : workspace_.review().faults) remarks.emplace(fault.path, Remark{fault.cause, true});
        for (const Fault& doubt : workspace_.review().doubts) remarks.emplace(doubt.path, Remark{doubt.cause});
        if (std::exchange(remarks_, remarks) != remarks_ && rowCount() > 0)
            Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    });
    refresh();
}

/// Lines stay where they are while cells are edited, even in a sorted sheet.
void SheetModel::refresh() {
    if (workspace_.project().kind() != kind_) return;
    std::vector<Field> fields = options_.shownOf(sheet_.fields(workspace_.project()));
    const bool sameColumns = std::ranges::equal(fields, fields_, {}, &Field::key, &Field::key);
    const bool sameShape = sameColumns && sheet_.count(workspace_.project()) == count_;
    if (!sameShape) beginResetModel();
    if (!sameColumns && sortColumn_ != kNone && sortColumn_ < columnCount())
        sortColumn_ = fieldNamed(fields, fields_[sortColumn_].key);
    project_ = workspace_.document().snapshot();
    fields_ = std::move(fields);
    count_ = sheet_.count(*project_);
    if (!sameShape) {
        arrangeRows();
        endResetModel();
        return;
    }
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() == 0) return;
    Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void SheetModel::rearrange() {
    beginResetModel();
    arrangeRows();
    endResetModel();
}

void SheetModel::arrangeRows() {
    const Project& project = *project_;
    const auto matches = [&](int row) {
        return filter_.isEmpty() || std::ranges::any_of(fields_, [&](const Field& field) {
                   return qs(field.get(project, row)).contains(filter_, Qt::CaseInsensitive);
               });
    };
    std::vector<std::vector<int>> families;
    for (int row = 0; row < count_; ++row) {
        if (!sheet_.isChild || !sheet_.isChild(project, row)) {
            families.push_back({row});
        } else if (matches(row) && (!filter_.isEmpty() || outlineOf(families.back().front()) != Outline::folded)) {
            families.back().push_back(row);
        }
    }
    std::erase_if(families,
                  [&](const std::vector<int>& family) { return family.size() == 1 && !matches(family.front()); });
    if (sortColumn_ != kNone && sortColumn_ < columnCount()) {
        const Field& field = fields_[sortColumn_];
        QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator.setNumericMode(true);
        std::vector<std::pair<double, QString>> keys;
        for (int row = 0; row < count_; ++row) {
            const std::string text = field.get(project, row);
            keys.emplace_back(field.type == Field::Type::text ? 0 : numberIn(text, field.type), qs(text));
        }
        const auto before = [&](int a, int b) {
            if (sortOrder_ == Qt::DescendingOrder) std::swap(a, b);
            return keys[a].first != keys[b].first ? keys[a].first < keys[b].first
                                                  : collator(keys[a].second, keys[b].second);
        };
        for (std::vector<int>& family : families) std::stable_sort(family.begin() + 1, family.end(), before);
        std::ranges::stable_sort(families, before, [](const std::vector<int>& family) { return family.front(); });
    }
    rows_.clear();
    for (const std::vector<int>& family : families) rows_.insert(rows_.end(), family.begin(), family.end());
}

int SheetModel::lineOf(int row) const {
    const auto found = std::ranges::find(rows_, row);
    return found == rows_.end() ? kNone : static_cast<int>(found - rows_.begin());
}

void SheetModel::setFilter(const QString& text) {
    if (std::exchange(filter_, text.trimmed()) != filter_) rearrange();
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    rearrange();
}

void SheetModel::toggleFold(int line) {
    const std::string id = sheet_.stopId(*project_, rowAt(line));
    if (folded_.erase(id) == 0) folded_.insert(id);
    rearrange();
}

void SheetModel::showAll() {
    if (filter_.isEmpty() && folded_.empty()) return;
    filter_.clear();
    folded_.clear();
    rearrange();
}

SheetModel::Outline SheetModel::outlineOf(int row) const {
    if (!sheet_.isChild) return Outline::none;
    if (sheet_.isChild(*project_, row)) return Outline::child;
    if (row + 1 == count_ || !sheet_.isChild(*project_, row + 1)) return Outline::leaf;
    return folded_.contains(sheet_.stopId(*project_, row)) ? Outline::folded : Outline::unfolded;
}

const SheetModel::Remark* SheetModel::remarkAt(int row, int column) const {
    const auto found =
        remarks_.empty() ? remarks_.end() : remarks_.find(sheet_.path(*project_, row) + "." + fields_[column].key);
    return found == remarks_.end() ? nullptr : &found->second;
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const int row = rowAt(index.row());
    const Field& field = fields_[index.column()];
    if (role == Qt::DisplayRole || role == Qt::EditRole) return qs(field.get(*project_, row));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (field.type == Field::Type::text ? Qt::AlignLeft : Qt::AlignRight));
    if (role == kOutlineRole) return static_cast<int>(index.column() == 0 ? outlineOf(row) : Outline::none);
    if (role == kStandInRole && field.key == "name" && field.get(*project_, row).empty()) {
        const auto id = std::ranges::find(fields_, "id", &Field::key);
        return id == fields_.end() ? QVariant() : qs(id->get(*project_, row));
    }
    if (role == kPicksRole && field.picks) {
        QStringList texts;
        std::ranges::transform(field.picks(*project_, row), std::back_inserter(texts), qs);
        return texts;
    }
    if (role != Qt::ToolTipRole && role != Qt::BackgroundRole) return {};
    const Remark* remark = remarkAt(row, index.column());
    if (role == Qt::ToolTipRole) return plainTip(qs(remark == nullptr ? field.help : remark->cause));
    if (remark == nullptr) return {};
    const Theme theme(QApplication::palette());
    return mixed(theme.ground, remark->isFault ? theme.alarm : theme.caution, 0.3);
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Horizontal ? columnCount() : rowCount())) return {};
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole) return plainTip(qs(fields_[section].help));
    if (role != Qt::DisplayRole) return {};
    if (orientation == Qt::Horizontal) return qs(fields_[section].title);
    const int row = rowAt(section);
    if (sheet_.rowTitle) return qs(sheet_.rowTitle(*project_, row));
    return QString::number(row + 1);
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    return index.isValid() ? QAbstractTableModel::flags(index) | Qt::ItemIsEditable : Qt::NoItemFlags;
}

void SheetModel::write(Project& project, int row, int column, const std::string& text) const {
    const Field& field = fields_[column];
    try {
        // Showing rounds some values, so text that was left alone must not be read again.
        if (field.get(project, row) != text) field.set(project, row, text);
    } catch (const InputError& error) {
        throw InputError(phrase("Row %1, %2: %3", row + 1, field.title, error.what()));
    }
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole) return false;
    try {
        workspace_.document().edit(say("Change %1", fields_[index.column()].title), [&](Project& project) {
            write(project, rowAt(index.row()), index.column(), value.toString().toStdString());
        });
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace steadyplan
