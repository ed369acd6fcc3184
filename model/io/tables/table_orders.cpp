// Tables of deliveries: a row for each customer or depot.

#include <algorithm>

#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/fields/driver_fields.h"
#include "model/io/tables/driver_columns.h"
#include "model/io/tables/field_cells.h"
#include "model/io/tables/order_windows.h"
#include "model/io/tables/table_kinds.h"
#include "model/io/tables/units.h"

namespace steadyplan {
namespace {

/// Whether the row is a further line of the order in `first`: but for its loads and what is for the driver it says the
/// same, or it gives no place and says nothing else.
bool continuesOrder(const TableReader& table, int row, int first) {
    const bool placeless = table.isSamePlace(row, kNone);
    return std::ranges::all_of(indices(sizeOf(table.layout().columns)), [&](int column) {
        const std::string& text = table.cell(row, column).text;
        return table.layout().columns[column] == Column::kUnused || text == table.cell(first, column).text ||
               (placeless && text.empty()) || holdsLoads(table.layout().field(column)) ||
               isForDriver(table.layout().columns[column].key);
    });
}

/// Takes the further lines of orders out of `rows`, and returns them by the order's first row.
std::multimap<int, int> takeFurtherLines(TableReader& table, std::vector<int>& rows) {
    std::multimap<int, int> lines;
    if (table.isLiteral()) return lines;
    const Column label = table.has(Column::kId)     ? Column::kId
                         : table.has(Column::kName) ? Column::kName
                                                    : Column::kAddress;
    std::map<std::string, int> latest;
    std::vector<int> orders, taken;
    for (const int row : rows) {
        const std::string& id = table.text(row, label);
        const auto [first, isNew] = latest.emplace(id, row);
        if (!isNew && !id.empty() && continuesOrder(table, row, first->second)) {
            lines.emplace(first->second, taken.emplace_back(row));
        } else {
            orders.push_back(first->second = row);
        }
    }
    rows = std::move(orders);
    if (!taken.empty())
        table.warn(phrase("these rows continue an earlier row's order, and their loads are added to it: %1",
                          formatRows(taken)));
    return lines;
}

void addLine(TableReader& table, int row, Customer& customer) {
    addDriverNotes(table, row, customer.place.forDriver);
    for (const auto& [key, load] : {std::pair("demand", &customer.demand), std::pair("pickup", &customer.pickup)}) {
        const FieldValue line = readField(table, row, fieldOf<Customer>(key), {});
        for (const auto& [unit, amount] : std::get<Load>(line).amounts()) load->set(unit, load->of(unit) + amount);
    }
}

void findPartners(TableReader& table, Deliveries& data, const std::vector<int>& rows) {
    LabelIndex stops;
    for (const Customer& customer : data.customers) stops.add(customer.place.label);
    for (int index = 0; Customer & customer : data.customers) {
        const int row = rows[index++];
        if (customer.pickupFrom.empty()) continue;
        table.read(row, Column::kPickupFrom, [&](const TableCell& cell) {
            const std::optional<std::string> id = stops.find(cell.text);
            const bool atDepot = roleNamed(cell.text) == Role::depot || cell.text == data.depot.label.id;
            if (!id && !atDepot) throw InputError(phrase("no stop has this id or name"));
            customer.pickupFrom = id.value_or("");
        });
    }
}

/// Where one column holds all amounts, the row's type says which way they go. Returns whether any type said so.
bool readCollections(TableReader& table, Deliveries& data, const std::vector<int>& rows) {
    std::map<std::string, Customer*> receiverFrom;
    for (Customer& customer : data.customers) receiverFrom.emplace(customer.pickupFrom, &customer);
    std::vector<std::string> numbers;
    for (int index = 0; Customer & customer : data.customers) {
        const int row = rows[index++];
        const std::string type = folded(table.text(row, Column::kRole));
        if (!listed(" pickup collection collect return returns odbior zwrot abholung retoure collecte enlevement "
                    "ramasse recogida ritiro ophalen retour recolha coleta ",
                    type) ||
            customer.demand.empty() || !customer.pickup.empty() || !customer.pickupFrom.empty())
            continue;
        numbers.push_back(std::to_string(row + 1));
        const auto pair = receiverFrom.find(customer.place.label.id);
        const bool handedOn =
            pair != receiverFrom.end() && (pair->second->demand.empty() || pair->second->demand == customer.demand);
        (handedOn ? pair->second->demand : customer.pickup) = std::exchange(customer.demand, {});
    }
    if (!numbers.empty()) table.warn(phrase("by their type, these rows are collections: %1", formatList(numbers)));
    return !numbers.empty();
}

void settleUnits(TableReader& table, Deliveries& data, DeliveryNotes& notes) {
    notes.unitsAreExact = table.hasExactUnits();
    if (notes.unitsAreExact) return;
    Loads demands{.mainUnit = table.mainUnit(Column::kDemand)};
    Loads pickups{.mainUnit = table.mainUnit(Column::kPickup)};
    for (Customer& customer : data.customers) {
        demands.all.push_back(&customer.demand);
        pickups.all.push_back(&customer.pickup);
    }
    if (table.loadColumns(Column::kDemand).size() == 1) mergeUnits(demands, table.warnings());
    if (table.loadColumns(Column::kPickup).size() == 1) mergeUnits(pickups, table.warnings());
    makePlain(demands);
    matchUnits(demands, pickups, table.warnings());
    notes.mainUnit = demands.mainUnit;
}

}  // namespace

Project deliveriesFromTable(TableReader& table, const ImportOptions& options, TableNeeds needs, DeliveryNotes& notes) {
    Deliveries data;
    data.rules.travelCost = 1;
    const std::vector<int> depotRows = findDepots(table, needs);
    const int mainRow = depotRows.empty() ? kNone : depotRows.front();
    notes.hasDepot = mainRow != kNone;
    data.depot = readMainDepot(table, mainRow, needs);
    const TableTimes times = readTimes(table, kWindowColumns, {options.onlyDate, depotRows, options.utcOffset});
    notes.doubts = {times.dates, times.zoned, doubtServiceTimes(table, times.inSeconds)};
    std::vector<int>& rows = notes.customerRows = table.rows();
    std::erase_if(rows, [&](int row) { return std::ranges::binary_search(depotRows, row); });
    const std::multimap<int, int> lines = takeFurtherLines(table, rows);
    const Window hours = times.byRow.at(mainRow).first();
    data.start = options.start ? *options.start : usualStart(table, times, rows, mainRow);
    notes.statesStart = hours.earliest && !coversWholeDay(hours);
    std::set<std::string> taken{data.depot.label.id};
    for (const int row : rows) {
        const RowTimes& own = times.byRow.at(row);
        Customer& customer = data.customers.emplace_back(Customer{readPlace(table, row, needs)});
        taken.insert(customer.place.label.id);
        readFields(table, row, own, customer);
        for (auto [line, end] = lines.equal_range(row); line != end; ++line) addLine(table, line->second, customer);
    }
    setWindows(table, times, rows, data);
    for (const int row : depotRows) {
        if (row == mainRow) continue;
        Place& depot = data.depots.emplace_back(readPlace(table, row, needs, false));
        giveFreeId(depot.label, taken);
        notes.depotHours[depot.label.id] = times.byRow.at(row).first();
    }
    if (hours.latest && !table.isLiteral() && !coversWholeDay(hours))
        data.vehicles.front().end = *hours.latest + (*hours.latest < data.start ? kMinutesPerDay : 0);
    findPartners(table, data, rows);
    settleUnits(table, data, notes);
    const bool typesCount = readCollections(table, data, rows) || table.isLiteral() ||
                            roleNamed(table.text(mainRow, Column::kRole)) == Role::depot;
    if (table.has(Column::kRole) && !typesCount)
        table.warn(phrase("not used: %1", "“" + table.header(table.layout().find(Column::kRole)) + "”"));
    return {.data = std::move(data), .calendar = {times.firstDay}};
}

void addDepots(TableReader& table, TableNeeds needs, Deliveries& data, DeliveryNotes& notes) {
    const TableTimes times = readTimes(table, std::span(kWindowColumns).first(1));
    std::set<std::string> taken;
    for (const Location& location : locationsOf(data)) taken.insert(location.place.label.id);
    for (const int row : table.rows()) {
        Place place = readPlace(table, row, needs);
        const Window hours = times.byRow.at(row).first();
        const auto isIt = [&](const Place& known) {
            return caseless(known.label.id) == caseless(place.label.id) ||
                   caseless(known.label.shown()) == caseless(place.label.shown()) ||
                   (known.onGlobe() && known.lat == place.lat && known.lon == place.lon);
        };
        const bool isMain = !std::exchange(notes.hasDepot, true) || isIt(data.depot);
        const auto further = std::ranges::find_if(data.depots, isIt);
        const bool isNew = !isMain && further == data.depots.end();
        Place& depot = isMain ? data.depot : isNew ? data.depots.emplace_back() : *further;
        const std::string written = place.label.id;
        if (isNew || (isMain && !notes.keepsDepotId && written != depot.label.id)) {
            giveFreeId(place.label, taken);
        } else {
            place.label.id = depot.label.id;
        }
        notes.depotIds[caseless(written)] = place.label.id;
        if (isNew || place.onGlobe() || place.onPlane() || !(depot.onGlobe() || depot.onPlane())) depot = place;
        notes.depotHours[depot.label.id] = hours;
    }
}

}  // namespace steadyplan
