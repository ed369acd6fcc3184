#include "model/io/tables/record_tables.h"

#include <cmath>

#include "model/common/notation.h"
#include "model/construction/dated_days.h"
#include "model/edits.h"
#include "model/fields/driver_fields.h"
#include "model/io/json_fields.h"
#include "model/io/tables/field_cells.h"

namespace steadyplan {
namespace {

using Cell = Table::Cell;
using Type = Table::Type;

Cell durationCell(const Duration& duration) {
    return duration.form == Duration::Form::plain ? Cell(duration.nominal) : formatDuration(duration);
}

std::string windowsText(const std::vector<Window>& windows) {
    const auto edge = [](std::optional<double> time) -> std::string {
        if (!time) return "";
        const Cell cell = clockCell(*time);
        return std::holds_alternative<double>(cell) ? formatClock(*time, true) : std::get<std::string>(cell);
    };
    std::vector<std::string> texts;
    for (const Window& window : windows) texts.push_back(edge(window.earliest) + "-" + edge(window.latest));
    return formatList(texts, texts.size());
}

Cell cellOf(const FieldSpec& field, const FieldValue& value) {
    if (isEmpty(value) || (field.version > 1 && value == field.fallback)) return {};
    if (const auto* number = std::get_if<double>(&value))
        return field.type == FieldType::clock ? clockCell(*number) : *number;
    if (const auto* duration = std::get_if<Duration>(&value)) return durationCell(*duration);
    if (const auto* windows = std::get_if<std::vector<Window>>(&value)) return windowsText(*windows);
    const std::string text = formatField(field, value);
    const auto* words = std::get_if<std::vector<std::string>>(&value);
    if (words == nullptr || (readWords(text) == *words && !isDash(text))) return text;
    return Json(*words).dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// Builds a table a cell at a time, by the keys of its columns.
class RecordTable {
public:
    RecordTable(Kind kind, Subject subject) : kind_(kind), subject_(subject) {}

    void addColumn(const FieldSpec& field) {
        if (!indexOf_.emplace(field.key, sizeOf(table_.columns)).second) return;
        // A key that an older field has as a header, as with "ready", gives way to the title.
        const Column meant = meaningOf(field.key, kind_, subject_).column;
        const bool taken = meant.key != field.key && findColumn(kind_, subject_, field.key) != nullptr;
        const bool isText = field.type != FieldType::number && field.type != FieldType::degrees &&
                            field.type != FieldType::minutes && field.type != FieldType::duration;
        table_.columns.push_back({field.key, taken ? field.title : field.key,
                                  field.type == FieldType::clock ? Type::clock
                                  : isText                       ? Type::text
                                                                 : Type::number});
    }

    template <class Record>
    void addColumns(const std::vector<FieldRow<Record>>& fields, const auto& wanted) {
        for (const FieldRow<Record>& field : fields) {
            if (wanted(field)) addColumn(field);
        }
    }

    void addRow() { table_.rows.emplace_back(table_.columns.size()); }
    void set(const std::string& key, Cell cell) {
        if (indexOf_.contains(key)) table_.rows.back()[indexOf_[key]] = std::move(cell);
    }
    template <class Record>
    void set(const FieldTable<Record>& fields, const Record& record) {
        for (const FieldRow<Record>& field : fields) set(field.key, cellOf(field, field.get(record)));
    }

    Table take() { return std::move(table_); }

private:
    Kind kind_;
    Subject subject_;
    Table table_;
    std::map<std::string, int> indexOf_;
};

/// The record's fields, with a row for each unit in place of a load.
template <class Record>
FieldTable<Record> fieldsByUnit(const std::vector<Record>& records) {
    FieldTable<Record> fields;
    for (const FieldRow<Record>& field : fieldsOf<Record>()) {
        if (!holdsLoads(field)) {
            fields.push_back(field);
            continue;
        }
        Load all;
        for (const Record& record : records) {
            const FieldValue load = field.get(record);
            for (const Load::Amount& own : std::get<Load>(load).amounts()) all.set(own.unit, 1);
        }
        if (all.empty()) all.set("", 1);
        for (const Load::Amount& own : all.amounts()) fields.push_back(unitField(field, own.unit));
    }
    return fields;
}

bool isOfPlace(const FieldSpec& field) {
    return std::ranges::count(fieldsOf<Place>(), field.key, &FieldSpec::key) > 0;
}

/// What every table of the kind has comes first, and what few need stands to the right of it.
template <class Stop>
RecordTable placeTable(const Project& project, const FieldTable<Stop>& fields) {
    const std::vector<Location> locations = locationsOf(project);
    const auto any = [&](bool (Place::*has)() const) { return std::ranges::any_of(locations, has, &Location::place); };
    RecordTable table(project.kind(), Subject::stops);
    const auto add = [&](std::initializer_list<Column> columns) {
        for (const Column column : columns) {
            if (const FieldSpec* field = findColumn(project.kind(), Subject::stops, column.key))
                table.addColumn(*field);
        }
    };
    add({Column::kId, Column::kName, Column::kRole, Column::kFirm});
    table.addColumns(fields, [](const FieldSpec& field) { return field.basic && !isOfPlace(field); });
    if (any(&Place::onPlane)) add({Column::kX, Column::kY});
    if (any(&Place::onGlobe) || !any(&Place::onPlane)) add({Column::kLat, Column::kLon});
    add({Column::kAddress});
    table.addColumns(fields, [](const FieldSpec& field) { return !isOfPlace(field); });
    for (const FieldSpec& field : driverFields()) table.addColumn(field);
    return table;
}

void addDepotRow(RecordTable& table, const Place& depot) {
    table.addRow();
    table.set(fieldsOf<Place>(), depot);
    table.set("role", "depot");
}

Table customersTable(const Project& project, const Deliveries& data) {
    const FieldTable<Customer> fields = fieldsByUnit(data.customers);
    RecordTable table = placeTable(project, fields);
    addDepotRow(table, data.depot);
    for (const Place& depot : data.depots) addDepotRow(table, depot);
    for (const Customer& customer : data.customers) {
        table.addRow();
        table.set(fields, customer);
        table.set("role", "customer");
        if (customer.laterWindows.empty()) continue;
        for (const char* edge : {"earliest", "latest"}) table.set(edge, Cell());
    }
    return table.take();
}

Table officesTable(const Project& project, const Couriers& data) {
    RecordTable table = placeTable(project, fieldsOf<Office>());
    addDepotRow(table, data.depot);
    for (const Firm& firm : data.firms) {
        const auto add = [&](const Office& office, const char* role) {
            table.addRow();
            table.set(fieldsOf<Office>(), office);
            table.set("role", role);
            table.set("firm", firm.name);
        };
        add(firm.headOffice, "head office");
        for (const Office& branch : firm.branches) add(branch, "branch");
    }
    return table.take();
}

Json extrasOf(const Vehicle& vehicle) {
    return vehicle.extras.empty() ? Json::object() : parseJson(vehicle.extras);
}

}  // namespace

Table placesTable(const Project& project) {
    const auto* deliveries = std::get_if<Deliveries>(&project.data);
    return deliveries != nullptr ? customersTable(project, *deliveries)
                                 : officesTable(project, std::get<Couriers>(project.data));
}

Table vehiclesTable(const Deliveries& data) {
    const FieldTable<Vehicle> fields = fieldsByUnit(data.vehicles);
    RecordTable table(Kind::deliveries, Subject::vehicles);
    table.addColumns(fields, [](const FieldSpec& field) { return field.basic; });
    table.addColumns(fields, [](const FieldSpec&) { return true; });
    // One that would be read as a field of Steadyplan's own is left out.
    const auto isForeign = [](const std::string& key) {
        return meaningOf(key, Kind::deliveries, Subject::vehicles).column == Column::kUnused;
    };
    for (const Vehicle& vehicle : data.vehicles) {
        const Json extras = extrasOf(vehicle);
        for (const auto& item : extras.items()) {
            if (isForeign(item.key())) table.addColumn({.key = item.key(), .type = FieldType::text});
        }
    }
    for (const Vehicle& vehicle : data.vehicles) {
        table.addRow();
        table.set(fields, vehicle);
        const Json extras = extrasOf(vehicle);
        for (const auto& item : extras.items()) {
            if (isForeign(item.key())) table.set(item.key(), item.value().dump());
        }
    }
    return table.take();
}

Table sitesTable(const Project& project, bool withAllFields) {
    const auto& data = std::get<Construction>(project.data);
    Table table{{{"name", "name"}, {"id", "id"}}};
    for (const Brigade& brigade : data.brigades) table.columns.push_back({"", brigade.label.shown(), Type::text});
    for (const Site& site : data.sites) {
        table.rows.push_back({site.label.name, site.label.id});
        for (const auto& days : site.durations) table.rows.back().push_back(days ? durationCell(*days) : "-");
    }
    for (const FieldRow<Site>& field : fieldsOf<Site>()) {
        const auto isSet = [&](const Site& site) { return field.isSet(site); };
        if (field.basic || (!withAllFields && std::ranges::none_of(data.sites, isSet))) continue;
        table.columns.push_back({field.key, field.key, isDated(field.type) ? Type::text : Type::number});
        for (int row = 0; const Site& site : data.sites) {
            const FieldValue value = field.get(site);
            const bool isDay = isSet(site) && isDated(field.type);
            table.rows[row++].push_back(isDay ? dayCell(std::get<double>(value), field.type, project.calendar)
                                              : cellOf(field, value));
        }
    }
    return table;
}

Cell dayCell(double day, FieldType edge, const Calendar& calendar) {
    const std::optional<WorkingDays> days = workingDaysOf(calendar);
    if (!days || day == 0) return day;
    const Date date = dateOfDay(day, edge, *days);
    return dayOn(date, edge, *days) == day ? Cell(formatDate(date)) : day;
}

Cell clockCell(double minutes) {
    return minutes * 4 == std::round(minutes * 4) ? Cell(minutes) : formatExactly(minutes) + " min";
}

}  // namespace steadyplan
