#pragma once

#include <algorithm>
#include <functional>

#include "model/common/schedule_table.h"

namespace steadyplan {

inline Table::Cell cellOf(std::optional<double> number) {
    return number ? Table::Cell(*number) : Table::Cell();
}

inline Table::Cell cellOf(const std::string& text) {
    return text.empty() ? Table::Cell() : Table::Cell(text);
}

/// Appends a column, calling `cell` for each row in order. A column with nothing in it is left out.
inline void addColumn(Table& table, Table::Column column, const std::function<Table::Cell(int row)>& cell) {
    std::vector<Table::Cell> cells;
    cells.reserve(table.rows.size());
    for (int row = 0; row < sizeOf(table.rows); ++row) cells.push_back(cell(row));
    if (!cells.empty() && std::ranges::all_of(cells, [](const Table::Cell& own) { return own.index() == 0; })) return;
    table.columns.push_back(std::move(column));
    for (int row = 0; row < sizeOf(cells); ++row) table.rows[row].push_back(std::move(cells[row]));
}

/// With that many rows, and no column yet.
inline Table tableOfRows(int count) {
    return {.rows = std::vector<std::vector<Table::Cell>>(count)};
}

/// "On board (kg)", or for plain numbers "On board".
inline std::string titleIn(const std::string& title, const std::string& unit) {
    return unit.empty() ? title : title + " (" + unit + ")";
}

}  // namespace steadyplan
