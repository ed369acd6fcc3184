#pragma once

#include "model/io/tables/table_reader.h"

// Private to model/io/tables: the columns of phones, order numbers and notes.
namespace steadyplan {

/// Whether the column holds customers' phones, by its cells and a header that may also suggest an id or a name.
bool holdsPhones(const TableSheet& sheet, int headerRow, int column);

/// Whether a column whose header may mean an order's number or its size holds sizes.
bool holdsOrderSizes(const TableSheet& sheet, int headerRow, int column);

/// Gives a column of order numbers that lost to another as the id its own meaning, and prefers the phones of the
/// delivery to those of the bill.
void settleDriverColumns(TableLayout& layout, const TableSheet& sheet);

/// Adds what `notes` does not say yet. An order number that serves as the id counts too.
void addDriverNotes(TableReader& table, int row, StopNotes& notes);

/// Warns of phones and order numbers that a spreadsheet has turned into the likes of 4.86E+10.
void doubtRoundedNumbers(TableReader& table);

}  // namespace steadyplan
