// Tables of vehicles.

#include <algorithm>
#include <cmath>

#include "model/common/limits.h"
#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/io/tables/field_cells.h"
#include "model/io/tables/table_kinds.h"
#include "model/io/tables/time_units.h"
#include "model/io/tables/units.h"

namespace steadyplan {
namespace {

constexpr double kLongestShift = 16 * 60;
/// When a break that has only a length may begin, in minutes from the start of the shift.
constexpr double kUsualBreakFrom = 3 * 60;
constexpr double kUsualBreakTo = 6 * 60;

enum Span { kShiftSpan, kBreakSpan };
constexpr std::array<SpanColumns, 2> kSpans{
    {{{"start"}, {"end"}, Column::kShift}, {{"break.earliest"}, {"break.latest"}, Column::kBreakTime}}};

class FleetReader {
public:
    FleetReader(TableReader& table, const Deliveries& data, const DeliveryNotes& notes)
        : table_(table), data_(data), notes_(notes), times_(readTimes(table, kSpans)) {
        depots_.add(data.depot.label);
        for (const Place& depot : data.depots) depots_.add(depot.label);
        for (const Customer& customer : data.customers) {
            stops_.add(customer.place.label);
            for (const std::string& need : customer.needs) needs_.emplace(caseless(need), need);
        }
    }

    Vehicle read(int row) {
        const RowTimes& times = times_.byRow.at(row);
        Vehicle vehicle{.start = times.first(kShiftSpan).earliest, .end = times.first(kShiftSpan).latest};
        vehicle.rest = {times.first(kBreakSpan).earliest, times.first(kBreakSpan).latest};
        for (const Span span : {kShiftSpan, kBreakSpan}) {
            if (times.spans[span].size() > 1)
                table_.fail(row, kSpans[span].both, phrase("a vehicle can have only one"));
        }
        readFields(table_, row, times, vehicle);
        findDepot(row, {"from"}, vehicle.from);
        findDepot(row, {"to"}, vehicle.to);
        scaleHours(row, vehicle);
        if (table_.isLiteral()) {
            settleBreak(vehicle);
            return vehicle;
        }
        if (vehicle.from == data_.depot.label.id) vehicle.from.clear();
        if (vehicle.to == (vehicle.from.empty() ? data_.depot.label.id : vehicle.from)) vehicle.to.clear();
        matchWords(row, vehicle);
        settleShift(vehicle);
        settleBreak(vehicle);
        return vehicle;
    }

    int count(int row) {
        double count = 1;
        table_.read(row, Column::kCount, [&](const TableCell& cell) {
            const double given = readNumber(cell, table_.spelling());
            if (given < 0 || given > limits::kResources || given != std::trunc(given))
                throw InputError(phrase("it must be a whole number from 0 to %1", limits::kResources));
            count = given;
        });
        return static_cast<int>(count);
    }

private:
    void tell(const std::string& reading) {
        if (told_.insert(reading).second) table_.warn(reading);
    }

    void findDepot(int row, Column column, std::string& id) {
        if (id.empty()) return;
        table_.read(row, column, [&](const TableCell& cell) {
            std::optional<std::string> found = depots_.find(cell.text);
            if (const auto listed = notes_.depotIds.find(caseless(cell.text)); listed != notes_.depotIds.end())
                found = listed->second;
            if (!found && roleNamed(cell.text) != Role::depot) throw InputError(phrase("no depot has this id or name"));
            id = found.value_or(data_.depot.label.id);
        });
    }

    void matchWords(int row, Vehicle& vehicle) {
        for (std::string& skill : vehicle.skills) {
            if (const auto need = needs_.find(caseless(skill)); need != needs_.end()) skill = need->second;
        }
        table_.read(row, Column{"first"}, [&](const TableCell&) {
            for (std::string& stop : vehicle.first) stop = stops_.find(stop).value_or(stop);
        });
    }

    /// Projects count in minutes, where fleets are costed and limited by the hour.
    void scaleHours(int row, Vehicle& vehicle) {
        const auto headerOf = [&](const char* key) { return table_.header(table_.layout().find({key})); };
        for (const char* key : {"duty_cost", "travel_cost", "overtime_penalty"}) {
            const bool hourly = std::ranges::any_of(wordsOf(headerOf(key)), [](const std::string& word) {
                return listed(" h hr hour hourly godz godzine godziny godzinowa godzinowy ", word);
            });
            const FieldRow<Vehicle>& field = fieldOf<Vehicle>(key);
            if (hourly && !table_.text(row, {key}).empty() && field.get(vehicle).index() != 0)
                field.set(vehicle, std::get<double>(field.get(vehicle)) / 60);
        }
        if (!table_.isLiteral() && vehicle.maxDuty && *vehicle.maxDuty <= 24 && !unitOfHeader(headerOf("max_duty"))) {
            *vehicle.maxDuty *= 60;
            tell(phrase("“%1” was read as hours", headerOf("max_duty")));
        }
    }

    void settleShift(Vehicle& vehicle) const {
        const auto home = notes_.depotHours.find(vehicle.from);
        if (!vehicle.from.empty() && home != notes_.depotHours.end()) {
            if (!vehicle.start) vehicle.start = home->second.earliest;
            if (!vehicle.end) vehicle.end = home->second.latest;
        }
        const double start = vehicle.start.value_or(data_.start);
        for (std::optional<double>* time :
             {&vehicle.end, &vehicle.latestStart, &vehicle.rest.earliest, &vehicle.rest.latest}) {
            if (*time && **time + kMinutesPerDay <= start + kLongestShift) **time += kMinutesPerDay;
        }
    }

    void settleBreak(Vehicle& vehicle) {
        Break& rest = vehicle.rest;
        if (rest.minutes == 0 && !rest.earliest && !rest.latest) rest = {};
        if (rest.earliest && rest.latest > rest.earliest && !rest.minutes) {
            rest = {rest.earliest, rest.earliest, *rest.latest - *rest.earliest};
            tell(phrase("a break without a length is taken to last from its first time to its second"));
        } else if (rest.minutes && !rest.earliest && !rest.latest) {
            const double start = vehicle.start.value_or(data_.start);
            rest = {start + kUsualBreakFrom, start + kUsualBreakTo, rest.minutes};
            tell(phrase("a break without a time is taken to begin 3 to 6 hours into the shift"));
        } else if (rest.minutes && !rest.latest) {
            rest.latest = rest.earliest;
        }
    }

    TableReader& table_;
    const Deliveries& data_;
    const DeliveryNotes& notes_;
    TableTimes times_;
    LabelIndex depots_, stops_;
    std::map<std::string, std::string> needs_;  ///< as the customers spell them
    std::set<std::string> told_;
};

/// As with a note under the table, which would otherwise pass in silence for a vehicle that takes any load.
bool hasOnlyName(const TableReader& table, int row) {
    std::vector<int> others = indices(sizeOf(table.layout().columns));
    std::erase_if(others, [&](int column) {
        const Column meaning = table.layout().columns[column];
        return meaning == Column::kUnused || meaning == Column::kId || meaning == Column::kName;
    });
    return !others.empty() &&
           std::ranges::all_of(others, [&](int column) { return table.cell(row, column).text.empty(); });
}

}  // namespace

std::vector<Vehicle> fleetFromTable(TableReader& table, Deliveries& data, DeliveryNotes& notes) {
    FleetReader reader(table, data, notes);
    std::vector<Vehicle> fleet;
    std::set<std::string> taken;
    for (const int row : table.rows()) {
        if (!table.isLiteral() && table.isNamedTotal(row)) {
            table.warn(phrase("row %1 holds totals, and is not used", row + 1));
            continue;
        }
        const Vehicle model = reader.read(row);
        const int count = reader.count(row);
        const std::string& id = table.text(row, Column::kId);
        const std::string& name = table.text(row, Column::kName);
        if (!table.isLiteral() && hasOnlyName(table, row)) {
            if (id.empty() && name.empty()) continue;
            table.warn(phrase("row %1 has only a name, and is read as a vehicle without limits", row + 1));
        }
        if (taken.contains(id)) table.fail(row, Column::kId, phrase("another vehicle has this id"));
        for (int copy = 1; copy <= count && sizeOf(fleet) <= limits::kResources; ++copy) {
            const auto numbered = [&](const std::string& text) {
                return count == 1 || text.empty() ? text : text + " " + std::to_string(copy);
            };
            Label& label = fleet.emplace_back(model).label = {numbered(id.empty() ? name : id), numbered(name)};
            if (label.id.empty()) label.id = std::to_string(fleet.size());
            giveFreeId(label, taken);
            notes.vehicleRows.push_back(row);
        }
    }
    if (fleet.empty() || sizeOf(fleet) > limits::kResources)
        table.fail(table.layout().headerRow, kNone, phrase("there must be from 1 to %1 vehicles", limits::kResources));
    if (notes.unitsAreExact && table.hasExactUnits()) return fleet;
    Loads capacities{.mainUnit = table.mainUnit(Column::kCapacity)};
    for (Vehicle& vehicle : fleet) capacities.all.push_back(&vehicle.capacity);
    Loads loads = loadsOf(data, notes.mainUnit, true);
    matchUnits(loads, capacities, table.warnings());
    notes.mainUnit = loads.mainUnit;
    return fleet;
}

}  // namespace steadyplan
