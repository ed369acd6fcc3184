#include "ui/window/column_memory.h"

#include <QCryptographicHash>
#include <QSettings>

#include "ui/common/text.h"

namespace steadyplan {
namespace {

QString settingFor(const TableSheet& sheet, const TableLayout& layout) {
    std::string headers =
        std::to_string(static_cast<int>(layout.kind)) + std::to_string(static_cast<int>(layout.subject));
    for (int column = 0; column < sizeOf(layout.columns); ++column)
        headers += "\t" + caseless(sheet.at(layout.headerRow, column).text);
    const QByteArray digest = QCryptographicHash::hash(QByteArray::fromStdString(headers), QCryptographicHash::Sha1);
    return "importColumns/" + QString::fromLatin1(digest.toHex());
}

}  // namespace

bool ColumnMemory::recall(const TableSheet& sheet, TableLayout& layout) {
    std::vector<Column> columns;
    for (const QString& key : QSettings().value(settingFor(sheet, layout)).toStringList()) {
        const FieldSpec* field = findColumn(layout.kind, layout.subject, key.toStdString());
        if (field == nullptr) return false;
        columns.push_back({field->key});
    }
    if (columns.size() != layout.columns.size() || columns == layout.columns) return false;
    layout.columns = std::move(columns);
    return true;
}

void ColumnMemory::note(const TableSheet& sheet, const TableLayout& layout) {
    if (layout.headerless) return;
    QStringList keys;
    for (const Column column : layout.columns) keys.append(qs(std::string(column.key)));
    noted_[settingFor(sheet, layout)] = keys;
}

void ColumnMemory::save() const {
    QSettings settings;
    for (auto entry = noted_.begin(); entry != noted_.end(); ++entry) settings.setValue(entry.key(), entry.value());
}

}  // namespace steadyplan
