// Tables of construction: a row for each site, and a column for each brigade.

#include <set>

#include <algorithm>
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/table_kinds.h"

namespace steadyplan {

Project constructionFromTable(TableReader& table) {
    Construction data;
    const int headerRow = table.layout().headerRow;
    std::vector<int> columns;
    std::set<std::string> seen;
    for (int column = 0; column < sizeOf(table.layout().columns); ++column) {
        if (table.layout().columns[column] != Column::kBrigade) continue;
        const std::string name = table.header(column).empty() ? columnLetters(column) : table.header(column);
        if (!seen.insert(name).second && !table.isLiteral())
            table.fail(headerRow, column, phrase("another brigade has this name"));
        data.brigades.push_back({{name, name}});
        columns.push_back(column);
    }
    if (columns.empty() || sizeOf(columns) > limits::kResources ||
        columns.size() * table.rows().size() > limits::kWorks) {
        table.fail(headerRow, kNone,
                   phrase("there must be from 1 to %1 columns of brigades, and at most %2 works", limits::kResources,
                          limits::kWorks));
        return {.data = std::move(data)};
    }
    // Brigades may be numbered 1, 2, 3; any other row of durations is a site, and the header is missing.
    const bool numbered = std::ranges::equal(
        columns, indices(sizeOf(columns)), {}, [&](int column) { return table.header(column); },
        [](int index) { return std::to_string(index + 1); });
    if (!numbered && !table.isLiteral() &&
        std::ranges::all_of(columns, [&](int column) { return looksLikeDuration(table.header(column)); })) {
        table.fail(headerRow, kNone,
                   phrase("this row has durations, where a header with the brigades' names is needed"));
    }
    for (const int row : table.rows()) {
        if (!table.isLiteral() && table.isNamedTotal(row)) {
            table.warn(phrase("row %1 holds totals, and is not used", row + 1));
            continue;
        }
        Site& site = data.sites.emplace_back(Site{table.label(row)});
        for (const int column : columns) {
            auto& days = site.durations.emplace_back();
            table.read(row, column, [&](const TableCell& cell) {
                days = readDays(cell, table.spelling());
                if (days) days = TableReader::checked(*days);
            });
        }
        if (!table.isLiteral() &&
            std::ranges::all_of(columns, [&](int column) { return table.cell(row, column).text.empty(); })) {
            table.warn(phrase("row %1: no brigade works on “%2”", row + 1, site.label.shown()));
        }
    }
    return {.data = std::move(data)};
}

}  // namespace steadyplan
