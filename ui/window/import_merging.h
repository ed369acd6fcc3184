#pragma once

#include "model/io/tables/table_import.h"

namespace steadyplan {

/// What a file's tables become: a project of their own, or the open one's rows, further rows or travel times.
enum ImportTarget { kNewProject, kReplace, kAdd, kMatrix };

/// Brings a workbook's tables into a project, as the import dialog has laid them out.
struct ImportMerging {
    const Workbook& book;
    const SheetUses& uses;
    const ImportOptions& options;
    Subject mainSubject;
    ImportTarget target;

    /// Adds to `changes` what it dropped or changed besides the rows. Throws InputError.
    TableImport into(Project project, Warnings& changes) const;
};

}  // namespace steadyplan
