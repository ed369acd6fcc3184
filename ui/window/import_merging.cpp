#include "ui/window/import_merging.h"

#include <algorithm>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/tables/matrix_table.h"
#include "model/io/tables/table_merge.h"

namespace steadyplan {
namespace {

/// Null for construction.
double* startOf(Project& project) {
    if (auto* data = std::get_if<Deliveries>(&project.data)) return &data->start;
    auto* data = std::get_if<Couriers>(&project.data);
    return data != nullptr ? &data->start : nullptr;
}

bool hasStops(const Project& project) {
    return std::ranges::any_of(locationsOf(project), [](const Location& own) { return own.role != Role::depot; });
}

/// Hours such as 2:00 to 4:00 are read in the light of the start, so that is settled first.
TableImport readRowsFor(const ImportMerging& merging, Project& project, Warnings& changes) {
    SheetUses uses = merging.uses;
    uses.vehicles.sheet = kNone;
    TableImport rows = importTables(merging.book, uses, merging.options);
    double* start = startOf(project);
    if (start == nullptr || !rows.faults.empty()) return rows;
    const double own = *startOf(rows.project);
    if (own == *start) return rows;
    if (rows.statesStart && (merging.target == kReplace || !hasStops(project))) {
        changes.push_back(
            phrase("the day starts at %1, as the table says, and not at %2", formatClock(own), formatClock(*start)));
        *start = own;
        return rows;
    }
    ImportOptions options = merging.options;
    options.start = *start;
    return importTables(merging.book, uses, options);
}

}  // namespace

TableImport ImportMerging::into(Project project, Warnings& changes) const {
    TableImport merged{std::move(project)};
    if (target == kMatrix) {
        setMatrix(merged.project, book[uses.stops.sheet], merged.warnings);
        return merged;
    }
    if (mainSubject == Subject::brigades) {
        importBrigades(merged, book, uses.brigades, options, target != kAdd);
        return merged;
    }
    const bool isFleetOnly = mainSubject == Subject::vehicles;
    if (!isFleetOnly) {
        const TableImport rows = readRowsFor(*this, merged.project, changes);
        if (!rows.faults.empty()) return rows;
        merged.mainUnit = rows.mainUnit;
        merged.doubts = rows.doubts;
        merged.hasDates = rows.hasDates;
        std::ranges::move(mergeImport(merged.project, rows.project, target == kReplace, rows.mainUnit),
                          std::back_inserter(changes));
        // The project's own brigades have outlasted the merging; reading the rows has told all there is to tell.
        if (uses.brigades.isUsed() && target == kReplace) importBrigades(merged, book, uses.brigades, options, false);
        merged.warnings = rows.warnings;
    }
    if (isFleetOnly || (uses.vehicles.isUsed() && target == kReplace))
        importFleet(merged, book, isFleetOnly ? uses : SheetUses{.vehicles = uses.vehicles}, options, target != kAdd);
    return merged;
}

}  // namespace steadyplan
