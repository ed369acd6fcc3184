#include "model/io/tables/field_cells.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/io/tables/time_units.h"
#include "model/io/tables/units.h"

namespace steadyplan {
namespace {

double inRange(double value, const FieldSpec& field) {
    if (value >= field.low && value <= field.high) return value;
    throw InputError(field.low == 0 ? phrase("it must be from 0 to %1", field.high)
                                    : phrase("it must be from %1 to %2", field.low, field.high));
}

/// "12", or with units that are known: "120 kg, 2 pallets". `unit` is the column's.
void addAmounts(Load& load, const TableCell& cell, const std::string& unit, const FieldSpec& field, Spelling spelling) {
    static const QRegularExpression separator("[;,] ");
    static const QRegularExpression withUnit(R"(^(.{0,40}?\d) ?(\p{L}+[3³]?)\.?$)");
    const auto add = [&](const std::string& name, double amount) {
        load.set(name, inRange(load.of(name) + inRange(amount, field), field));
    };
    const QString text = QString::fromStdString(cell.text).simplified();
    if (!text.contains(separator) && !withUnit.match(text).hasMatch()) return add(unit, readNumber(cell, spelling));
    for (const QString& part : text.split(separator)) {
        const QRegularExpressionMatch match = withUnit.match(part);
        const std::string own = unitNamed(folded(match.captured(2).toStdString()));
        if (own.empty()) throw InputError(phrase("this is not a number"));
        const std::optional<double> factor = unit.empty() ? 1 : conversion(own, unit);
        if (!factor || (isMeasure(unit) && own != "kg" && own != "m3"))
            throw InputError(phrase("the column counts %1, and not %2", unit, own));
        add(unit.empty() ? own : unit, *factor * readNumber({match.captured(1).toStdString()}, spelling));
    }
}

FieldValue readLoad(TableReader& table, int row, const FieldSpec& field) {
    Load load;
    for (const LoadColumn& column : table.loadColumns({field.key})) {
        table.read(row, column.index, [&](const TableCell& cell) {
            if (!isDash(cell.text)) addAmounts(load, cell, column.unit, field, table.spelling());
        });
    }
    for (const auto& [unit, amount] : std::vector(load.amounts())) {
        if (amount == 0 && field.type == FieldType::goods && !table.isLiteral()) load.set(unit, std::nullopt);
    }
    return load;
}

/// Several columns may hold words, and a column of ticks stands for its header: "Fridge" with "yes".
FieldValue readWordColumns(TableReader& table, int row, const FieldSpec& field) {
    std::vector<std::string> words;
    for (int column = 0; column < sizeOf(table.layout().columns); ++column) {
        const std::string& text = table.cell(row, column).text;
        if (table.layout().columns[column].key != field.key || (isDash(text) && !table.isLiteral())) continue;
        const bool namesField =
            meaningOf(table.header(column), table.layout().kind, table.layout().subject).column == Column{field.key};
        const std::optional<bool> ticked = namesField ? std::nullopt : yesOrNo(text);
        if (ticked == true) words.push_back(caseless(table.header(column)));
        if (!ticked) std::ranges::copy(readWords(text), std::back_inserter(words));
    }
    return words;
}

FieldValue readCell(const TableCell& cell, const FieldSpec& field, Spelling spelling, double minutesEach) {
    switch (field.type) {
        case FieldType::number:
        case FieldType::days:
            return inRange(readNumber(cell, spelling), field);
        case FieldType::duration:
            return TableReader::checked(readMinutes(cell, spelling, minutesEach));
        case FieldType::minutes: {
            const Duration length = readMinutes(cell, spelling, minutesEach);
            if (length.form != Duration::Form::plain) throw InputError(phrase("this must be one number of minutes"));
            return inRange(length.nominal, field);
        }
        case FieldType::flag:
            if (const std::optional<bool> ticked = yesOrNo(cell.text)) return *ticked;
            throw InputError(phrase("write yes or no"));
        case FieldType::stopIds:
            return readWords(cell.text);
        default:
            return parseField(field, cell.text);
    }
}

}  // namespace

FieldValue readField(TableReader& table, int row, const FieldSpec& field, const RowTimes& times) {
    if (holdsLoads(field)) return readLoad(table, row, field);
    if (field.type == FieldType::words) return readWordColumns(table, row, field);
    if (field.type == FieldType::clock) {
        const auto found = times.clocks.find({field.key});
        return found == times.clocks.end() ? FieldValue() : found->second;
    }
    FieldValue value;
    const int column = table.layout().find({field.key});
    table.read(row, column, [&](const TableCell& cell) {
        if (field.mayBeUnset() && (isDash(cell.text) || listed(" no nie none brak ", folded(cell.text)))) return;
        if (isDash(cell.text) && field.version > 1 && !table.isLiteral()) return;
        const std::string header = folded(table.header(column));
        const bool lacksHours =
            header.ends_with("mmss") && !header.ends_with("hmmss") && std::ranges::count(cell.text, ':') == 1;
        value = readCell(lacksHours ? TableCell{"0:" + cell.text} : cell, field, table.spelling(),
                         table.minutesEach(column));
    });
    return value;
}

bool doubtServiceTimes(TableReader& table, bool clocksInSeconds) {
    constexpr double kLongService = 180;
    const int column = table.layout().find(Column::kService);
    if (column == kNone || table.isLiteral() || unitOfHeader(table.header(column))) return false;
    std::vector<double> numbers;
    for (const int row : table.rows()) {
        const double number = QString::fromStdString(table.cell(row, column).text).replace(u',', u'.').toDouble();
        if (number > 0) numbers.push_back(number);
    }
    if (numbers.empty()) return false;
    std::ranges::sort(numbers);
    const double usual = numbers[numbers.size() / 2];
    if ((clocksInSeconds && usual >= 60) || (usual >= kLongService && numbers.back() > kMinutesPerDay)) {
        table.setMinutesEach(column, kMinutesPerSecond);
        table.warn(
            phrase("“%1” was read as seconds; put (min) in the header if it holds minutes", table.header(column)));
    } else if (usual >= kLongService) {
        table.warn(phrase(
            "“%1” was read as minutes, so a usual stop takes %2 hours; put (s) in the header if it holds seconds",
            table.header(column), usual / 60));
    } else {
        return false;
    }
    return true;
}

std::vector<std::string> readWords(const std::string& text) {
    const QJsonDocument list = text.starts_with('[') ? QJsonDocument::fromJson(text.c_str()) : QJsonDocument();
    if (!list.isArray()) return splitList(text, ",;|\n");
    std::vector<std::string> words;
    for (const auto word : list.array()) words.push_back(word.toVariant().toString().toStdString());
    return words;
}

void LabelIndex::add(const Label& label) {
    byId_.emplace(caseless(label.id), label.id);
    if (!label.name.empty()) byName_.emplace(caseless(label.name), label.id);
}

std::optional<std::string> LabelIndex::find(const std::string& text) const {
    const std::string key = caseless(text);
    for (const auto* index : {&byId_, &byName_}) {
        const auto [first, last] = index->equal_range(key);
        if (std::any_of(first, last, [&](const auto& entry) { return entry.second == text; })) return text;
        if (first == last) continue;
        if (std::next(first) != last) throw InputError(phrase("several rows are called that; give the id"));
        return first->second;
    }
    return std::nullopt;
}

}  // namespace steadyplan
