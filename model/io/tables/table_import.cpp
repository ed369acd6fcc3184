#include "model/io/tables/table_import.h"

#include <algorithm>
#include <charconv>

#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/tables/column_content.h"
#include "model/io/tables/data_workbook.h"
#include "model/io/tables/position_doubts.h"
#include "model/io/tables/table_kinds.h"
#include "model/io/tables/table_merge.h"
#include "model/io/tables/table_times.h"

namespace steadyplan {
namespace {

/// The index and the field in a fault's path, if it begins with that list: 3 and "windows" for
/// "customers[3].windows[1]".
std::optional<std::pair<int, std::string>> splitPath(std::string_view path, const std::string& list) {
    if (!path.starts_with(list + "[")) return std::nullopt;
    int index = 0;
    std::from_chars(path.data() + list.size() + 1, path.data() + path.size(), index);
    path.remove_prefix(std::min(path.find('.'), path.size() - 1) + 1);
    return std::pair(index, std::string(path.substr(0, path.find('['))));
}

class Importer {
public:
    Importer(const Workbook& book, const SheetUses& uses, const ImportOptions& options, TableImport& result)
        : book_(book), uses_(uses), options_(options), result_(result), notes_{.mainUnit = result.mainUnit} {
        literal_ = uses.stops.isUsed() ? uses.stops.sheet == 0 && kindOfDataWorkbook(book) == uses.stops.layout.kind
                                       : kindOfDataWorkbook(book).has_value();
        const bool completed = options.mayBeUnfinished || literal_;
        needs_ = {!completed && !options.depot && !uses.depots.isUsed(), !completed && options.matrix.empty(),
                  !options.roads.empty()};
    }

    void importAll() {
        withTable(uses_.stops, [this](TableReader& table) { readStops(table); });
        if (literal_ && result_.faults.empty()) {
            try {
                result_.project = withOtherSheets(result_.project, book_, result_.warnings);
            } catch (const InputError& error) {
                result_.faults.push_back({.message = error.what()});
            }
        }
        if (result_.project.kind() == Kind::deliveries) {
            readDepots();
            if (!literal_) takeMainDepotsHours();
            readFleet(true);
        }
        if (result_.project.kind() == Kind::construction) readWorkDates(false, !literal_);
        if (!literal_ && options_.sheet.empty()) tellUnreadSheets();
        if (!literal_) tellDoubtfulPositions();
        result_.doubts = notes_.doubts;
        result_.statesStart = notes_.statesStart || literal_;
        finish();
    }

    void importFleet(bool replace) {
        const Place& depot = data().depot;
        notes_.hasDepot = depot.onGlobe() || depot.onPlane() || !depot.address.empty() || data().travel.matrix;
        notes_.keepsDepotId = true;
        readDepots();
        readFleet(replace);
        finish();
    }

    void importBrigades(bool replace) {
        readWorkDates(replace, true);
        finish();
    }

private:
    /// With the brigades' sheet, whose dates count in finding a start.
    void readWorkDates(bool replace, bool withBrigades) {
        if (withBrigades && result_.faults.empty()) {
            withTable(uses_.brigades, [&](TableReader& table) {
                brigadeRows_ = readBrigades(table, result_.project, replace, dates_);
            });
        }
        if (!result_.project.calendar.start && options_.calendar.start && !dates_.empty()) {
            Calendar& own = result_.project.calendar;
            own.start = options_.calendar.start;
            if (uses_.stops.isUsed() && !literal_)
                std::tie(own.week, own.holidays) = std::tie(options_.calendar.week, options_.calendar.holidays);
        }
        result_.hasDates = result_.hasDates || !dates_.empty();
        if (result_.faults.empty()) settleDates(result_.project, dates_, result_.warnings);
    }

    Deliveries& data() { return std::get<Deliveries>(result_.project.data); }

    std::string placed(const SheetUse& use, const std::string& message) const {
        const bool plain = use.layout.subject == Subject::stops || book_.size() == 1;
        return plain ? message : phrase("sheet %1", book_[use.sheet].name) + ", " + message;
    }

    /// Messages name the sheet, unless it is that of the stops.
    void withTable(const SheetUse& use, const std::function<void(TableReader&)>& read) {
        if (!use.isUsed()) return;
        std::vector<TableFault> faults;
        Warnings warnings;
        if (use.layout.headerRow == kNone || use.layout.headerRow >= sizeOf(book_[use.sheet].rows)) {
            faults.push_back(
                {.message = phrase(
                     "this is not a project, a benchmark layout that Steadyplan knows, or a table with a header"),
                 .subject = use.layout.subject});
        } else {
            TableReader table(book_[use.sheet], use.layout, literal_, faults, warnings);
            try {
                read(table);
            } catch (const InputError& error) {
                table.fail(kNone, kNone, error.what());
            }
        }
        std::ranges::stable_sort(faults, {}, &TableFault::row);
        for (const TableFault& fault : faults) result_.faults.emplace_back(fault).message = placed(use, fault.message);
        for (const std::string& warning : warnings) result_.warnings.push_back(placed(use, warning));
    }

    void tellDoubtfulPositions() {
        std::vector<Place> places;
        for (const Place* place : placesOf(result_.project)) places.push_back(*place);
        if (places.empty()) return;
        if (options_.depot && std::ranges::any_of(places, &Place::onGlobe))
            std::tie(places.back().lat, places.back().lon) = *options_.depot;
        // Of two places that disagree, the first is trusted, and that should be the depot.
        std::ranges::rotate(places, places.end() - 1);
        doubtPositions(places, notes_.doubts, result_.warnings);
    }

    void readStops(TableReader& table) {
        const Kind kind = table.layout().kind;
        const bool placed =
            std::ranges::any_of(std::array{Column::kLat, Column::kX, Column::kCoordinates, Column::kAddress},
                                [&](Column meaning) { return table.has(meaning); });
        if (!literal_ && !placed && options_.matrix.empty() &&
            listsTasks(book_[uses_.stops.sheet].rows[table.layout().headerRow]))
            throw InputError(
                phrase("this is a list of tasks, which Steadyplan does not plan; give a table with a row for each site "
                       "and a column for each brigade"));
        if (kind == Kind::deliveries) result_.project = deliveriesFromTable(table, options_, needs_, notes_);
        if (kind == Kind::construction) result_.project = constructionFromTable(table, dates_);
        if (kind == Kind::couriers) result_.project = couriersFromTable(table, needs_);
        if (table.rows().empty() && !table.hasFailed() && !literal_)
            table.fail(table.layout().headerRow, kNone, phrase("there are no rows under this header"));
    }

    void readDepots() {
        withTable(uses_.depots, [this](TableReader& table) { addDepots(table, needs_, data(), notes_); });
    }

    void takeMainDepotsHours() {
        const Window hours = notes_.depotHours[data().depot.label.id];
        if (coversWholeDay(hours)) return;
        if (hours.earliest) notes_.statesStart = true;
        if (hours.earliest && !options_.start) data().start = *hours.earliest;
        if (hours.latest)
            data().vehicles.front().end = *hours.latest + (*hours.latest < data().start ? kMinutesPerDay : 0);
    }

    void readFleet(bool replace) {
        withTable(uses_.vehicles, [&](TableReader& table) {
            if (table.layout().known() == 0)
                return table.fail(table.layout().headerRow, kNone, phrase("no header here is one of a vehicle's"));
            for (Vehicle& old : data().vehicles) {
                if (replace) old.capacity = {};
            }
            std::vector<Vehicle> fleet = fleetFromTable(table, data(), notes_);
            if (literal_) keepUnknownColumns(fleet, notes_.vehicleRows, table);
            if (!replace) notes_.vehicleRows.insert(notes_.vehicleRows.begin(), data().vehicles.size(), kNone);
            mergeFleet(result_.project, std::move(fleet), replace);
        });
    }

    void tellUnreadSheets() {
        std::vector<std::string> read;
        for (const SheetUse* use : {&uses_.stops, &uses_.vehicles, &uses_.depots, &uses_.brigades}) {
            if (use->isUsed()) read.push_back("“" + book_[use->sheet].name + "”");
        }
        const auto filled = std::ranges::count_if(book_, [](const TableSheet& own) { return !own.rows.empty(); });
        if (filled > sizeOf(read))
            result_.warnings.push_back(phrase("of the workbook's sheets, only these are read: %1", formatList(read)));
    }

    /// What validation finds wrong between cells is told by the row, as it is there that it can be mended.
    void locateFaults(const std::vector<Fault>& found, const SheetUse& use, const std::string& list,
                      const std::vector<int>& rows) {
        if (!use.isUsed() || rows.empty()) return;
        std::vector<TableFault> faults;
        Warnings ignored;
        TableReader table(book_[use.sheet], use.layout, literal_, faults, ignored);
        for (const Fault& fault : found) {
            const auto [index, key] = splitPath(fault.path, list).value_or(std::pair(kNone, ""));
            if (index == kNone || index >= sizeOf(rows) || rows[index] == kNone) continue;
            // The window, a matrix or the streets may yet give a place its position.
            if (key.empty() || listed(" id lat lon x y address ", key)) continue;
            const Column column = key == "windows" ? Column::kWindow : Column{key};
            table.fail(rows[index], column, table.has(column) ? fault.cause : key + ": " + fault.cause);
        }
        for (const TableFault& fault : faults) {
            const std::string message = placed(use, fault.message);
            if (result_.faults.empty() || result_.faults.back().message != message)
                result_.faults.emplace_back(fault).message = message;
        }
    }

    void finish() {
        result_.mainUnit = notes_.mainUnit;
        if (!result_.faults.empty() || (result_.project.kind() != Kind::deliveries && brigadeRows_.empty())) return;
        const std::vector<Fault> faults = findFaults(result_.project);
        if (faults.empty()) return;
        locateFaults(faults, uses_.stops, "customers", notes_.customerRows);
        locateFaults(faults, uses_.vehicles, "vehicles", notes_.vehicleRows);
        locateFaults(faults, uses_.brigades, "brigades", brigadeRows_);
    }

    const Workbook& book_;
    const SheetUses& uses_;
    const ImportOptions& options_;
    TableImport& result_;
    DeliveryNotes notes_;
    std::vector<WrittenDate> dates_;
    std::vector<int> brigadeRows_;
    TableNeeds needs_;
    bool literal_ = false;
};

}  // namespace

TableImport importTables(const Workbook& book, const SheetUses& uses, const ImportOptions& options) {
    TableImport result;
    if (uses.stops.isUsed()) {
        Importer(book, uses, options, result).importAll();
    } else if (uses.brigades.isUsed()) {
        result.faults.push_back({.message = phrase("this table lists brigades, and no sites; give it with --brigades, "
                                                   "beside the sites or a project")});
    } else {
        result.faults.push_back({.message = phrase("this table lists vehicles, and no stops; give it with --fleet, "
                                                   "beside the orders or a project")});
    }
    return result;
}

void importFleet(TableImport& into, const Workbook& book, const SheetUses& uses, const ImportOptions& options,
                 bool replace) {
    SheetUses fleetOnly = uses;
    fleetOnly.stops.sheet = kNone;
    Importer(book, fleetOnly, options, into).importFleet(replace);
}

void importBrigades(TableImport& into, const Workbook& book, const SheetUse& use, const ImportOptions& options,
                    bool replace) {
    const SheetUses uses{.brigades = use};
    Importer(book, uses, options, into).importBrigades(replace);
}

void throwIfAny(const std::vector<TableFault>& faults) {
    constexpr int kMostListed = 200;
    std::string message;
    for (const TableFault& fault : std::span(faults).first(std::min(sizeOf(faults), kMostListed)))
        message += (message.empty() ? "" : "\n") + fault.message;
    if (sizeOf(faults) > kMostListed)
        message += "\n" + phrase("and %1 more %1{fault/faults}", sizeOf(faults) - kMostListed);
    if (!faults.empty()) throw InputError(message);
}

}  // namespace steadyplan
