#include "model/io/tables/table_import.h"

#include <set>

#include <algorithm>
#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/tables/data_workbook.h"
#include "model/io/tables/table_kinds.h"

namespace steadyplan {
namespace {

void giveFreeId(Label& label, std::set<std::string>& taken) {
    const std::string own = label.id;
    for (int number = 2; !taken.insert(label.id).second; ++number) label.id = own + "-" + std::to_string(number);
}

void mergeSites(Construction& data, const Construction& imported, std::set<std::string>& taken) {
    const std::vector<Brigade> before = data.brigades;
    if (data.sites.empty()) data.brigades.clear();
    std::set<std::string> brigadeIds;
    for (const Brigade& brigade : data.brigades) brigadeIds.insert(brigade.label.id);
    std::vector<int> columns;
    for (const Brigade& brigade : imported.brigades) {
        const auto alike = [&](const Brigade& own) {
            return caseless(own.label.shown()) == caseless(brigade.label.shown());
        };
        const int column = static_cast<int>(std::ranges::find_if(data.brigades, alike) - data.brigades.begin());
        columns.push_back(std::ranges::count(columns, column) > 0 ? sizeOf(data.brigades) : column);
        if (columns.back() < sizeOf(data.brigades)) continue;
        const auto known = std::ranges::find_if(before, alike);
        giveFreeId(data.brigades.emplace_back(known == before.end() ? brigade : *known).label, brigadeIds);
    }
    for (Site& site : data.sites) site.durations.resize(data.brigades.size());
    for (const Site& site : imported.sites) {
        Site& added = data.sites.emplace_back(Site{site.label, decltype(site.durations)(data.brigades.size())});
        giveFreeId(added.label, taken);
        for (int index = 0; index < sizeOf(columns); ++index) added.durations[columns[index]] = site.durations[index];
    }
}

void mergeFirms(Couriers& data, const Couriers& imported, std::set<std::string>& taken) {
    for (Firm firm : imported.firms) {
        giveFreeId(firm.headOffice.place.label, taken);
        for (Office& branch : firm.branches) giveFreeId(branch.place.label, taken);
        data.firms.push_back(std::move(firm));
    }
}

void mergeDepot(auto& data, const auto& imported, bool replace) {
    const auto placed = [](const Place& place) { return place.onGlobe() || place.onPlane() || !place.address.empty(); };
    if (!placed(imported.depot) || (placed(data.depot) && !replace)) return;
    if (imported.depot.onPlane() != data.depot.onPlane() && !data.travel.matrix) data.travel = {};
    data.depot = imported.depot;
}

}  // namespace

int chooseSheet(const Workbook& book, const ImportOptions& options) {
    std::vector<std::string> names;
    for (const TableSheet& sheet : book) {
        if (!options.sheet.empty() && caseless(sheet.name) == caseless(options.sheet)) return sizeOf(names);
        names.push_back("“" + sheet.name + "”");
    }
    if (!options.sheet.empty() && !book.front().delimited)
        throw InputError(phrase("there is no sheet “%1”; the workbook has %2", options.sheet, formatList(names)));
    int best = 0;
    int bestScore = -1;
    for (int index = 0; index < sizeOf(book) && !kindOfDataWorkbook(book); ++index) {
        const TableLayout layout = guessLayout(book[index], options.kind);
        const int known = sizeOf(layout.columns) - static_cast<int>(std::ranges::count(layout.columns, Column::unused));
        const int score = book[index].hidden ? 0 : 2 * std::min(known, 3) + (layout.kind == Kind::construction ? 0 : 1);
        if (score > bestScore) std::tie(best, bestScore) = std::pair(index, score);
    }
    return best;
}

TableLayout chooseLayout(const Workbook& book, int sheet, const ImportOptions& options) {
    const std::optional<Kind> own = sheet == 0 ? kindOfDataWorkbook(book) : std::nullopt;
    // A column chosen by hand is one that only places have.
    const bool hinted = !options.matrix.empty() || options.depot || options.vehicles ||
                        std::ranges::any_of(options.columns, [](const std::string& choice) {
                            return choice.starts_with("lat") || choice.starts_with("x=");
                        });
    TableLayout layout = guessLayout(book[sheet], options.kind       ? options.kind
                                                  : own              ? own
                                                  : options.couriers ? std::optional(Kind::couriers)
                                                                     : std::nullopt);
    if (hinted && !options.kind && !own && layout.kind == Kind::construction)
        layout = guessLayout(book[sheet], Kind::deliveries);
    if (own == Kind::construction && layout.kind == own) {
        // Whatever its brigades are called.
        layout = {*own, 0, std::vector(book[sheet].width(), Column::brigade)};
        for (int column = 0; column < std::min(2, sizeOf(layout.columns)); ++column)
            layout.columns[column] = column == 0 ? Column::name : Column::id;
    }
    overrideColumns(layout, book[sheet], options.columns);
    return layout;
}

TableImport importTable(const Workbook& book, int sheet, const TableLayout& layout, const ImportOptions& options) {
    TableImport result;
    if (layout.headerRow == kNone || layout.headerRow >= sizeOf(book[sheet].rows)) {
        result.faults.push_back(
            {.message =
                 phrase("this is not a project, a benchmark layout that Steadyplan knows, or a table with a header")});
        return result;
    }
    const bool ownWorkbook = sheet == 0 && kindOfDataWorkbook(book) == layout.kind;
    const bool completed = options.mayBeUnfinished || ownWorkbook;
    const TableNeeds needs{!completed && !options.depot, !completed && options.matrix.empty(), !options.roads.empty(),
                           ownWorkbook};
    TableReader table(book[sheet], layout, result.faults, result.warnings);
    if (layout.kind == Kind::deliveries) result.project = deliveriesFromTable(table, options, needs);
    if (layout.kind == Kind::construction) result.project = constructionFromTable(table, needs);
    if (layout.kind == Kind::couriers) result.project = couriersFromTable(table, needs);
    if (table.rows().empty() && result.faults.empty() && !ownWorkbook)
        table.fail(layout.headerRow, kNone, phrase("there are no rows under this header"));
    if (ownWorkbook && result.faults.empty()) {
        try {
            result.project = withOtherSheets(result.project, book, result.warnings);
        } catch (const InputError& error) {
            result.faults.push_back({.message = error.what()});
        }
    } else if (options.sheet.empty() &&
               std::ranges::count_if(book, [](const TableSheet& own) { return !own.rows.empty(); }) > 1) {
        result.warnings.push_back(phrase("of the workbook's sheets, only “%1” is read", book[sheet].name));
    }
    std::ranges::stable_sort(result.faults, {}, &TableFault::row);
    return result;
}

void throwIfAny(const std::vector<TableFault>& faults) {
    constexpr int kMostListed = 200;
    std::string message;
    for (const TableFault& fault : std::span(faults).first(std::min(sizeOf(faults), kMostListed)))
        message += (message.empty() ? "" : "\n") + fault.message;
    if (sizeOf(faults) > kMostListed) message += "\n" + phrase("and %1 more faults", sizeOf(faults) - kMostListed);
    if (!faults.empty()) throw InputError(message);
}

void mergeImport(Project& project, const Project& imported, bool replace) {
    std::set<std::string> taken;
    for (const Location& location : replace ? std::vector<Location>() : locationsOf(project))
        taken.insert(location.place.label.id);
    if (auto* data = std::get_if<Deliveries>(&project.data)) {
        const auto& more = std::get<Deliveries>(imported.data);
        if (replace) data->customers.clear();
        if (data->customers.empty()) data->start = std::min(data->start, more.start);
        for (const Customer& customer : more.customers)
            giveFreeId(data->customers.emplace_back(customer).place.label, taken);
        mergeDepot(*data, more, replace);
    } else if (auto* couriers = std::get_if<Couriers>(&project.data)) {
        if (replace) couriers->firms.clear();
        mergeFirms(*couriers, std::get<Couriers>(imported.data), taken);
        mergeDepot(*couriers, std::get<Couriers>(imported.data), replace);
    } else {
        auto& construction = std::get<Construction>(project.data);
        if (replace) construction.sites.clear();
        mergeSites(construction, std::get<Construction>(imported.data), taken);
    }
    if (replace && imported.calendar.start) project.calendar.start = imported.calendar.start;
    for (auto* locked : locksOf(project))
        std::erase_if(*locked, [&](const std::string& id) { return !taken.contains(id); });
}

}  // namespace steadyplan
