#pragma once

#include "model/io/tables/table_reader.h"

// The one way from cells to a project, for the window and the command line.
namespace steadyplan {

struct TableImport {
    Project project;  ///< of no use if there are faults
    std::vector<TableFault> faults;
    Warnings warnings;
};

/// The sheet that `options` names, or else the first visible one that looks like a table. Throws InputError.
int chooseSheet(const Workbook& book, const ImportOptions& options);

/// As guessLayout(), but a workbook that Steadyplan wrote says its kind itself, and `options` may name columns.
TableLayout chooseLayout(const Workbook& book, int sheet, const ImportOptions& options);

TableImport importTable(const Workbook& book, int sheet, const TableLayout& layout, const ImportOptions& options);

/// Throws InputError with a line for each, if there are any.
void throwIfAny(const std::vector<TableFault>& faults);

/// Puts the stops or sites of `imported` in place of the project's own, or after them. Its rules, vehicles and plans
/// stay. Brigades are matched by name, and an id that is taken gets a number. Both are of one kind.
void mergeImport(Project& project, const Project& imported, bool replace);

}  // namespace steadyplan
