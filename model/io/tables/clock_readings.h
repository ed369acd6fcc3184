#pragma once

#include "model/io/tables/table_reader.h"

// Private to model/io/tables: what a table's times mean, where one cell alone cannot tell. Each guess is a warning.
namespace steadyplan {

/// One time in a table. Those of a row follow each other, and a window's opening comes just before its closing.
struct Edge {
    int row = 0;
    int column = 0;
    int span = kNone;  ///< kNone for a time that stands alone
    int window = 0;    ///< of those in its cell
    bool closes = false;
    WrittenTime time;
    std::optional<Date> day;
    bool dateOnly = false;  ///< from the row's column of dates, and with no time of day
};

/// Gives bare numbers their minutes. Returns whether they were seconds after midnight.
bool settleBareNumbers(std::vector<Edge>& edges, TableReader& table);

/// Moves times to the afternoon where the table is on a twelve-hour clock, as "9-5" shows.
void settleAfternoons(std::vector<Edge>& edges, TableReader& table);

/// Makes 0:00 as a closing time the end of the day.
void settleMidnights(std::vector<Edge>& edges, TableReader& table);

}  // namespace steadyplan
