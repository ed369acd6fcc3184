#pragma once

#include "model/io/tables/cells.h"

namespace steadyplan {

/// What a column of a table holds.
enum class Column {
    unused,
    id,
    name,
    role,
    firm,
    lat,
    lon,
    coordinates,
    x,
    y,
    address,
    houseNumber,
    city,
    date,
    earliest,
    latest,
    window,
    service,
    demand,
    earlyPenalty,
    latePenalty,
    brigade
};

template <>
struct Keywords<Column> {
    static constexpr std::array kWords{
        "unused", "id",      "name",    "role",          "firm",         "lat",    "lon",      "coordinates",
        "x",      "y",       "address", "house_number",  "city",         "date",   "earliest", "latest",
        "window", "service", "demand",  "early_penalty", "late_penalty", "brigade"};
};

/// For people: "Opens".
std::string columnTitle(Column column);

/// What a table of that kind can hold, `unused` first.
std::vector<Column> columnsFor(Kind kind);

struct TableLayout {
    Kind kind = Kind::deliveries;
    int headerRow = kNone;
    std::vector<Column> columns;  ///< one for each of the sheet's

    /// kNone if no column has that meaning.
    int find(Column meaning) const;
};

/// Finds the header among the first rows, and reads each column's meaning from it. Of two that could mean the same,
/// the one with the plainer header wins; equal headers both get it, which importing then refuses.
TableLayout guessLayout(const TableSheet& sheet, std::optional<Kind> kind);

/// As guessLayout(), for a header row that the user has chosen.
TableLayout layoutAt(const TableSheet& sheet, Kind kind, int headerRow);

/// Applies "field=header" choices. Throws InputError.
void overrideColumns(TableLayout& layout, const TableSheet& sheet, const std::vector<std::string>& choices);

/// Minutes in the unit that a header names, as in "Service (h)"; nothing if it names none.
std::optional<double> unitOfHeader(const std::string& header);

/// Whether the text is a word for a depot, a head office or a branch.
std::optional<Role> roleNamed(const std::string& text);

}  // namespace steadyplan
