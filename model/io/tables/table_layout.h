#pragma once

#include <map>

#include "model/io/tables/columns.h"

// Where a table's header is, and what each of its columns holds.
namespace steadyplan {

struct TableLayout {
    Kind kind = Kind::deliveries;
    Subject subject = Subject::stops;
    int headerRow = kNone;
    std::vector<Column> columns;       ///< one for each of the sheet's
    std::map<int, std::string> units;  ///< by column, where the user has named a load's unit
    bool headerless = false;           ///< `headerRow` is the first row of data

    /// The first with that meaning; kNone if there is none, and for "unused".
    int find(Column meaning) const;
    const FieldSpec& field(int column) const;
    /// How many columns are used.
    int known() const;
};

/// Finds the header among the first rows, and reads each column's meaning from it. Of two that could mean the same,
/// the one with the plainer header wins; equal headers both get it, which importing then refuses.
TableLayout guessLayout(const TableSheet& sheet, std::optional<Kind> kind, Subject subject = Subject::stops);

/// As guessLayout(), for a header row that the user has chosen.
TableLayout layoutAt(const TableSheet& sheet, Kind kind, Subject subject, int headerRow);

/// What the rows are, by the sheet's name and its headers.
Subject guessSubject(const TableSheet& sheet);

/// Applies those "field=header" choices that are for the layout's subject. Throws InputError.
void overrideColumns(TableLayout& layout, const TableSheet& sheet, const std::vector<std::string>& choices);

/// Which table such a choice is for: the one that it names, as in "depots.lat=Y", or else the first with that field.
Subject subjectOfChoice(const std::string& choice);

}  // namespace steadyplan
