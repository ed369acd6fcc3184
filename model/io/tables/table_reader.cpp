#include "model/io/tables/table_reader.h"

#include <algorithm>
#include "model/common/limits.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

std::string shortened(std::string text) {
    constexpr std::size_t kLongest = 60;
    std::ranges::replace(text, '\n', ' ');
    if (text.size() <= kLongest) return text;
    std::size_t cut = kLongest;
    while (cut > 0 && (static_cast<unsigned char>(text[cut]) & 0xc0) == 0x80) --cut;
    return text.substr(0, cut) + "…";
}

bool isNumeric(FieldType type) {
    using enum FieldType;
    return std::ranges::count(std::array{number, degrees, minutes, days, duration, goods, room}, type) > 0;
}

}  // namespace

TableReader::TableReader(const TableSheet& sheet, const TableLayout& layout, bool literal,
                         std::vector<TableFault>& faults, Warnings& warnings)
    : sheet_(sheet), layout_(layout), literal_(literal), exactUnits_(literal), faults_(faults), warnings_(warnings) {
    const std::vector<TableCell>& headers = sheet.rows[layout.headerRow];
    for (int row = layout.headerRow + 1; row < sizeOf(sheet.rows); ++row) {
        if (!sheet.rows[row].empty() &&
            !std::ranges::equal(sheet.rows[row], headers, {}, &TableCell::text, &TableCell::text))
            rows_.push_back(row);
    }
    if (sizeOf(rows_) > limits::kStops + 1) {
        fail(kNone, kNone, phrase("the table has %1 rows, and the limit is %2", rows_.size(), limits::kStops));
        rows_.clear();
    }
    for (const int row : rows_) {
        for (int column = 0; column < sizeOf(sheet.rows[row]); ++column) {
            if (sheet.rows[row][column].text.find_first_of(".,") != std::string::npos &&
                isNumeric(layout.field(column).type))
                spelling_.learnFrom(sheet.rows[row][column]);
        }
        if (sheet.delimited && sheet.rows[row].size() > headers.size()) {
            fail(row, sizeOf(sheet.rows[row]) - 1,
                 phrase("the row has more cells than the header; a cell may hold the separator without quotes"));
        }
    }
    checkColumns();
    for (const FieldSpec& field : columnsFor(layout.kind, layout.subject)) {
        if (holdsLoads(field)) nameUnits({field.key});
    }
}

bool TableReader::isFilled(int column) const {
    return std::ranges::any_of(rows_, [&](int row) { return !cell(row, column).text.empty(); });
}

void TableReader::nameUnits(Column meaning) {
    std::vector<std::pair<HeaderMeaning, int>> found;
    int filled = 0;
    for (int column = 0; column < sizeOf(layout_.columns); ++column) {
        if (layout_.columns[column] != meaning) continue;
        HeaderMeaning own = meaningOf(header(column), layout_.kind, layout_.subject);
        if (own.column != meaning) own = {.rank = std::numeric_limits<int>::max(), .unit = own.unit};
        if (layout_.units.contains(column)) own.unit = layout_.units.at(column);
        // The first version of the program read only the plainest of its own headers.
        if (!own.classic || meaning != Column::kDemand) own.rank = std::numeric_limits<int>::max();
        exactUnits_ = exactUnits_ && own.exact;
        filled += isFilled(column) ? 1 : 0;
        found.emplace_back(own, column);
    }
    const auto main = std::ranges::min_element(found, {}, [](const auto& entry) { return entry.first.rank; });
    if (main != found.end()) std::rotate(found.begin(), main, main + 1);
    std::map<std::string, int> columnOf;
    for (auto& [own, column] : found) {
        // Beside others, a column is known by its header. A bare "Capacity" or "Returns" is matched to a unit later.
        const bool matchedLater = own.column == meaning && meaning != Column::kDemand;
        if (own.unit.empty() && filled > 1 && !own.exact && !matchedLater) own.unit = caseless(header(column));
        const auto [same, isNew] = columnOf.emplace(own.unit, column);
        const auto [twin, isFirst] = columnOf.emplace("\n" + header(column), column);
        if (!isFirst || (!isNew && isFilled(column) && isFilled(same->second)))
            fail(layout_.headerRow, column,
                 phrase("column %1 has the same meaning", columnLetters(isFirst ? same->second : twin->second)));
        if (isFilled(column)) loadColumns_[meaning].push_back({column, own.unit});
        if (isFilled(column) || (own.classic && meaning == Column::kDemand)) mainUnits_.emplace(meaning, own.unit);
    }
}

void TableReader::checkColumns() {
    std::vector<std::string> unused;
    for (int column = 0; column < sizeOf(layout_.columns); ++column) {
        const Column meaning = layout_.columns[column];
        if (meaning == Column::kUnused) {
            if (!header(column).empty() || isFilled(column))
                unused.push_back(header(column).empty() ? phrase("column %1", columnLetters(column))
                                                        : "“" + shortened(header(column)) + "”");
        } else if (meaning != Column::kBrigade && layout_.find(meaning) != column &&
                   !holdsLoads(layout_.field(column)) && layout_.field(column).type != FieldType::words) {
            fail(layout_.headerRow, column,
                 phrase("column %1 has the same meaning", columnLetters(layout_.find(meaning))));
        }
    }
    if (!unused.empty()) warn(phrase("not used: %1", formatList(unused, 100)));
    if (layout_.subject != Subject::vehicles && !has(Column::kId) && !has(Column::kName) && !has(Column::kAddress))
        warn(phrase("there is no column of ids or names, so the rows' numbers serve as ids"));
}

void TableReader::fail(int row, int column, const std::string& cause) {
    std::string place = row == kNone ? "" : phrase("row %1", row + 1);
    if (row != kNone && column != kNone) {
        place += ", " + phrase("column %1", columnLetters(column));
        if (!header(column).empty() && row != layout_.headerRow) place += " (" + shortened(header(column)) + ")";
        if (!cell(row, column).text.empty()) place += ", “" + shortened(cell(row, column).text) + "”";
    }
    faults_.push_back({row, column, place.empty() ? cause : place + ": " + cause, layout_.subject});
}

bool TableReader::read(int row, int column, const std::function<void(const TableCell&)>& read) {
    if (cell(row, column).text.empty()) return false;
    try {
        read(cell(row, column));
    } catch (const InputError& error) {
        fail(row, column, error.what());
    }
    return true;
}

Duration TableReader::checked(Duration duration) {
    if (std::max({duration.nominal, duration.sd, duration.max}) > limits::kNumber)
        throw InputError(phrase("it must be from 0 to %1", limits::kNumber));
    return duration;
}

Label TableReader::label(int row, bool listed) {
    const Column source = has(Column::kId) ? Column::kId : has(Column::kName) ? Column::kName : Column::kAddress;
    Label label{has(source) ? text(row, source) : std::to_string(row + 1),
                text(row, source == Column::kAddress ? source : Column::kName)};
    if (source == Column::kAddress && !text(row, Column::kHouseNumber).empty())
        label.name = label.id += " " + text(row, Column::kHouseNumber);
    if (!listed) return {label.id.empty() ? "depot" : label.id, label.name};
    if (label.id.empty()) {
        fail(row, source, phrase("it is empty, and each row needs its own"));
    } else if (const auto [first, isNew] = rowOfId_.emplace(label.id, row); !isNew) {
        fail(row, source,
             source == Column::kId
                 ? phrase("row %1 has the same id", first->second + 1)
                 : phrase("row %1 has the same; add a column of ids to tell them apart", first->second + 1));
    }
    return label;
}

bool TableReader::isNamedTotal(int row) const {
    return std::ranges::any_of(std::array{Column::kName, Column::kId}, [&](Column column) {
        const std::string word = folded(text(row, column));
        return word == "total" || word == "sum" || word == "razem" || word == "suma";
    });
}

}  // namespace steadyplan
