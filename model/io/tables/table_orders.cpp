// Tables of deliveries: a row for each customer or depot.

#include <algorithm>

#include "model/common/phrase.h"
#include "model/io/tables/field_cells.h"
#include "model/io/tables/table_kinds.h"
#include "model/io/tables/units.h"

namespace steadyplan {
namespace {

constexpr double kMinutesPerDay = 1440;
constexpr double kUsualStart = 8 * 60;

std::vector<Window> windowsOf(const RowTimes& times) {
    std::vector<Window> windows;
    for (const std::vector<Window>& span : times.spans) windows.insert(windows.end(), span.begin(), span.end());
    return windows;
}

double firstOpening(const TableTimes& times, const std::vector<int>& rows) {
    double first = kUsualStart;
    for (const int row : rows) {
        for (const Window& window : windowsOf(times.byRow.at(row)))
            first = std::min(first, window.earliest.value_or(first));
    }
    return first;
}

/// A window that closed before `staleBefore` belongs to the next day.
void setWindows(Customer& customer, std::vector<Window> windows, double staleBefore) {
    for (Window& window : windows) {
        if (!window.latest || *window.latest >= staleBefore) continue;
        *window.latest += kMinutesPerDay;
        if (window.earliest) *window.earliest += kMinutesPerDay;
    }
    if (windows.empty()) return;
    std::ranges::stable_sort(windows, {}, [](const Window& own) { return own.earliest ? own.earliest : own.latest; });
    customer.earliest = windows.front().earliest;
    customer.latest = windows.front().latest;
    customer.laterWindows.assign(windows.begin() + 1, windows.end());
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
        if (!listed(" pickup collection collect return odbior zwrot ", type) || customer.demand.empty() ||
            !customer.pickup.empty() || !customer.pickupFrom.empty())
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
    const TableTimes times = readTimes(table, kWindowColumns);
    std::vector<int>& rows = notes.customerRows = table.rows();
    std::erase_if(rows, [&](int row) { return std::ranges::binary_search(depotRows, row); });
    const Window hours = times.byRow.at(mainRow).first();
    data.start = options.start.value_or(hours.earliest.value_or(firstOpening(times, rows)));
    std::set<std::string> taken{data.depot.label.id};
    for (const int row : rows) {
        const RowTimes& own = times.byRow.at(row);
        Customer& customer = data.customers.emplace_back(Customer{readPlace(table, row, needs)});
        taken.insert(customer.place.label.id);
        readFields(table, row, own, customer);
        setWindows(customer, windowsOf(own), own.dated || table.isLiteral() ? 0 : data.start - kMinutesPerDay / 2);
    }
    for (const int row : depotRows) {
        if (row == mainRow) continue;
        Place& depot = data.depots.emplace_back(readPlace(table, row, needs, false));
        giveFreeId(depot.label, taken);
        notes.depotHours[depot.label.id] = times.byRow.at(row).first();
    }
    if (hours.latest && !table.isLiteral())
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
