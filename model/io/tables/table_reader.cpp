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

}  // namespace

TableReader::TableReader(const TableSheet& sheet, const TableLayout& layout, std::vector<TableFault>& faults,
                         Warnings& warnings)
    : sheet_(sheet), layout_(layout), faults_(faults), warnings_(warnings) {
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
            const Column meaning = layout.columns[column];
            const bool numeric = meaning >= Column::service || (meaning >= Column::lat && meaning <= Column::y);
            if (numeric && sheet.rows[row][column].text.find_first_of(".,") != std::string::npos)
                spelling_.learnFrom(sheet.rows[row][column]);
        }
        if (sheet.delimited && sheet.rows[row].size() > headers.size()) {
            fail(row, sizeOf(sheet.rows[row]) - 1,
                 phrase("the row has more cells than the header; a cell may hold the separator without quotes"));
        }
    }
    checkColumns();
}

void TableReader::checkColumns() {
    std::vector<std::string> unused;
    for (int column = 0; column < sizeOf(layout_.columns); ++column) {
        const Column meaning = layout_.columns[column];
        if (meaning == Column::unused) {
            const bool filled = !header(column).empty() ||
                                std::ranges::any_of(rows_, [&](int row) { return !cell(row, column).text.empty(); });
            if (filled)
                unused.push_back(header(column).empty() ? phrase("column %1", columnLetters(column))
                                                        : "“" + shortened(header(column)) + "”");
        } else if (meaning != Column::brigade && layout_.find(meaning) != column) {
            fail(layout_.headerRow, column,
                 phrase("column %1 has the same meaning", columnLetters(layout_.find(meaning))));
        }
    }
    if (!unused.empty()) warn(phrase("not used: %1", formatList(unused, 100)));
    if (!has(Column::id) && !has(Column::name) && !has(Column::address))
        warn(phrase("there is no column of ids or names, so the rows' numbers serve as ids"));
}

void TableReader::fail(int row, int column, const std::string& cause) {
    std::string place = row == kNone ? "" : phrase("row %1", row + 1);
    if (row != kNone && column != kNone) {
        place += ", " + phrase("column %1", columnLetters(column));
        if (!header(column).empty() && row != layout_.headerRow) place += " (" + shortened(header(column)) + ")";
        if (!cell(row, column).text.empty()) place += ", “" + shortened(cell(row, column).text) + "”";
    }
    faults_.push_back({row, column, place.empty() ? cause : place + ": " + cause});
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

void TableReader::readAmount(int row, Column meaning, double& value) {
    read(row, meaning, [&](const TableCell& own) {
        value = readNumber(own, spelling_);
        if (value < 0 || value > limits::kNumber) throw InputError(phrase("it must be from 0 to %1", limits::kNumber));
    });
}

Duration TableReader::checked(Duration duration) {
    if (std::max({duration.nominal, duration.sd, duration.max}) > limits::kNumber)
        throw InputError(phrase("it must be from 0 to %1", limits::kNumber));
    return duration;
}

Label TableReader::label(int row, bool listed) {
    const Column source = has(Column::id) ? Column::id : has(Column::name) ? Column::name : Column::address;
    Label label{has(source) ? text(row, source) : std::to_string(row + 1),
                text(row, source == Column::address ? source : Column::name)};
    if (source == Column::address && !text(row, Column::houseNumber).empty())
        label.name = label.id += " " + text(row, Column::houseNumber);
    if (!listed) return {label.id.empty() ? "depot" : label.id, label.name};
    if (label.id.empty()) {
        fail(row, source, phrase("it is empty, and each row needs its own"));
    } else if (const auto [first, isNew] = rowOfId_.emplace(label.id, row); !isNew) {
        fail(row, source,
             source == Column::id
                 ? phrase("row %1 has the same id", first->second + 1)
                 : phrase("row %1 has the same; add a column of ids to tell them apart", first->second + 1));
    }
    return label;
}

bool TableReader::isNamedTotal(int row) const {
    return std::ranges::any_of(std::array{Column::name, Column::id}, [&](Column column) {
        const std::string word = folded(text(row, column));
        return word == "total" || word == "sum" || word == "razem" || word == "suma";
    });
}

}  // namespace steadyplan
