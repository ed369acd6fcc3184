#pragma once

#include "model/io/tables/table_layout.h"

// Private to model/io/tables: columns and tables that are not what their headers first suggest.
namespace steadyplan {

/// How far down a sheet is searched for its header, and sampled for what its columns hold.
constexpr int kRowsSearched = 50;

/// Whether a column that is headed like a load holds prices.
bool holdsMoney(const TableSheet& sheet, int headerRow, int column);

/// Whether a column headed "Depot" says which rows are one, and not which one serves each row.
bool ticksFewRows(const TableSheet& sheet, int headerRow, int column);

/// What a further column of a table of sites is: a brigade, a wait after one, or unused, as an area or a price is.
Column meaningAmongSites(const std::string& header, bool afterBrigade);

/// Whether the header may mean either laying floors or their number.
bool mayCountFloors(const std::string& header);

/// Whether the headers are those of a list of tasks, as a general scheduler exports it.
bool listsTasks(const std::vector<TableCell>& headers);

/// Corrects what only the neighbours show: "No" after "Street", and a web shop's "Name" that holds order numbers.
void readNeighbours(TableLayout& layout, const TableSheet& sheet);

/// The layout of a table whose very first row has a latitude and a longitude; nothing for any other.
std::optional<TableLayout> layoutWithoutHeader(const TableSheet& sheet, Kind kind);

}  // namespace steadyplan
