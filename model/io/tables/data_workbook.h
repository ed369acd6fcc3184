#pragma once

#include "model/io/tables/cells.h"

// A project's data as a workbook that imports again unchanged. The first sheet is an ordinary table; the others hold
// the vehicles, brigades or couriers, the settings by their names in the project file, and the travel matrix. Saved
// plans, paths by road, and unknown fields of stops and sites are not in it. The project is valid.
namespace steadyplan {

std::string dataWorkbook(const Project& project);

/// The same workbook for a few invented rows, to be written over.
std::string templateWorkbook(Kind kind);

/// Nothing for a workbook that Steadyplan did not write.
std::optional<Kind> kindOfDataWorkbook(const Workbook& book);

/// Completes what was read from the first sheet. Throws InputError.
Project withOtherSheets(const Project& firstSheet, const Workbook& book, Warnings& warnings);

}  // namespace steadyplan
