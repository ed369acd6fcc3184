#include "model/common/errors.h"
#include "model/edits.h"
#include "ui/editors/sheets/resource_ids.h"
#include "ui/editors/sheets/shared_editors.h"

namespace steadyplan {
namespace {

Deliveries& deliveriesOf(Project& project) {
    return std::get<Deliveries>(project.data);
}

const Deliveries& deliveriesOf(const Project& project) {
    return std::get<Deliveries>(project.data);
}

Option depotsOption(const Project& project) {
    return {"depots", phrase("Several depots"), !deliveriesOf(project).depots.empty()};
}

/// Two columns for each later window in use, and for one more.
std::vector<Field> windowFields(const Project& project, const Access<Customer>& customer) {
    int used = 0;
    for (const Customer& own : deliveriesOf(project).customers) used = std::max(used, sizeOf(own.laterWindows));
    std::vector<Field> fields;
    for (int window = 1; window <= std::min(used + 1, limits::kWindows - 1); ++window) {
        for (const bool closes : {false, true}) {
            fields.emplace_back(fieldFrom(windowField(window, closes), customer)).option = {
                "window" + std::to_string(window),
                window == 1 ? phrase("A second window") : phrase("Window %1", window + 1), window <= used};
        }
        pairTimes(fields, fields[fields.size() - 2].key, fields.back().key);
    }
    return fields;
}

std::vector<Field> customerFields(const Project& project) {
    const Access<Customer> customer = itemOf(&Deliveries::customers);
    std::vector<Field> fields = fieldsFrom(project, customer, sizeOf(deliveriesOf(project).customers));
    dropOtherCoordinates(fields, project);
    dropFields(fields, {"windows"});
    followRenaming(fieldIn(fields, "id"), member(member(customer, &Customer::place), &Place::label));
    joinOption(fields, {"needs"}, "skills", phrase("Needs and equipment"));
    arrange(fields, {"name", "earliest", "latest", "service", "demand"},
            {"lat", "lon", "x", "y", "address", "phone", "order", "notes", "late_penalty", "early_penalty", "id"});
    const std::vector<Field> windows = windowFields(project, customer);
    fields.insert(fields.begin() + fieldNamed(fields, "service"), windows.begin(), windows.end());
    return fields;
}

std::vector<Field> vehicleFields(const Project& project) {
    std::vector<Field> fields =
        fieldsFrom(project, itemOf(&Deliveries::vehicles), sizeOf(deliveriesOf(project).vehicles));
    fieldIn(fields, "id").set = [](Project& own, int row, const std::string& text) {
        renameVehicle(deliveriesOf(own), row, std::string(trimmed(text)));
    };
    keepProgressOnRenaming(fieldIn(fields, "id"));
    joinOption(fields, {"skills"}, "skills", phrase("Needs and equipment"));
    joinOption(fields, {"from", "to"}, depotsOption(project).key, depotsOption(project).title);
    joinOption(fields, {"break.earliest", "break.latest", "break.minutes"}, "break", phrase("A break"));
    arrange(fields,
            {"name", "capacity", "skills", "start", "latest_start", "end", "max_duty", "break.earliest", "break.latest",
             "break.minutes"},
            {"overtime_penalty", "fixed_cost", "duty_cost", "km_cost", "travel_cost", "first", "id"});
    return fields;
}

/// A new vehicle works the hours of the last one, at its costs.
Vehicle likeTheLast(const std::vector<Vehicle>& fleet) {
    Vehicle vehicle;
    for (const FieldRow<Vehicle>& field : fieldsOf<Vehicle>()) {
        const bool shared =
            field.type == FieldType::clock || field.type == FieldType::minutes || field.type == FieldType::number;
        if (shared && !fleet.empty()) field.set(vehicle, field.get(fleet.back()));
    }
    return vehicle;
}

Sheet customerSheet() {
    Sheet sheet = listSheet("customers", phrase("Customers"), &Deliveries::customers);
    sheet.emptyHint = phrase("No customers yet. Press Add, paste rows from a spreadsheet, or double-click the map.");
    sheet.fields = customerFields;
    sheet.stopId = [](const Project& project, int row) { return deliveriesOf(project).customers[row].place.label.id; };
    sheet.adders = {{phrase("Add customer"), [](Project& project, int row) {
                         const std::string id = freeStopId(project);
                         return insertAfter(
                             deliveriesOf(project).customers, row,
                             {.place = {{id, phrase("Customer %1", id)}}, .service = Duration::plain(5)});
                     }}};
    sheet.duplicate = [](Project& project, int row) {
        Customer copy = deliveriesOf(project).customers[row];
        relabelCopy(project, copy.place.label);
        copy.pickupFrom.clear();  // a stop is in one pair at most
        return insertAfter(deliveriesOf(project).customers, row, copy);
    };
    sheet.remove = [](Project& project, int row) {
        forgetStop(project, deliveriesOf(project).customers[row].place.label.id);
        deliveriesOf(project).customers.erase(deliveriesOf(project).customers.begin() + row);
    };
    return sheet;
}

Sheet vehicleSheet() {
    Sheet sheet = listSheet("vehicles", phrase("Vehicles"), &Deliveries::vehicles);
    sheet.emptyHint = phrase("At least one vehicle is needed. Press Add.");
    sheet.fields = vehicleFields;
    // New vehicles go last, since the routes of saved plans belong to vehicles by position.
    const auto append = [](Project& project, Vehicle vehicle) {
        const std::string id = freeId(deliveriesOf(project).vehicles);
        vehicle.label = {id, phrase("Vehicle %1", id)};
        vehicle.first.clear();
        return insertAfter(deliveriesOf(project).vehicles, kNone, std::move(vehicle));
    };
    sheet.adders = {{phrase("Add vehicle"), [append](Project& project, int) {
                         return append(project, likeTheLast(deliveriesOf(project).vehicles));
                     }}};
    sheet.duplicate = [append](Project& project, int row) {
        return append(project, deliveriesOf(project).vehicles[row]);
    };
    sheet.remove = [](Project& project, int row) {
        forgetRoute(project, row);
        deliveriesOf(project).vehicles.erase(deliveriesOf(project).vehicles.begin() + row);
    };
    return sheet;
}

/// The main depot is the first row.
Place& depotAt(Project& project, int row) {
    return row == 0 ? deliveriesOf(project).depot : deliveriesOf(project).depots[row - 1];
}

Sheet depotSheet() {
    Sheet sheet{.key = "depots", .title = phrase("Depots"), .option = depotsOption};
    sheet.count = [](const Project& project) { return 1 + sizeOf(deliveriesOf(project).depots); };
    sheet.fields = [count = sheet.count](const Project& project) {
        return depotFields(project, depotAt, count(project), "");
    };
    sheet.path = [](const Project&, int row) { return row == 0 ? "depot" : Spot::row("depots", row - 1, {}).path; };
    sheet.stopId = [](const Project& project, int row) { return depotAt(const_cast<Project&>(project), row).label.id; };
    sheet.adders = {{phrase("Add depot"), [](Project& project, int) {
                         const Place depot{
                             {freeStopId(project), phrase("Depot %1", deliveriesOf(project).depots.size() + 2)}};
                         return 1 + insertAfter(deliveriesOf(project).depots, kNone, depot);
                     }}};
    sheet.duplicate = [](Project& project, int row) {
        Place copy = depotAt(project, row);
        relabelCopy(project, copy.label);
        return 1 + insertAfter(deliveriesOf(project).depots, kNone, copy);
    };
    sheet.remove = [](Project& project, int row) {
        if (row == 0) throw InputError(phrase("The first row is the main depot, which cannot be deleted."));
        removeDepot(project, row - 1);
    };
    return sheet;
}

std::vector<Form::Section> deliverySettings(const Project& project) {
    const Access<Deliveries> all = dataOf<Deliveries>();
    std::vector<Field> rules = fieldsFrom(project, member(all, &Deliveries::rules), 1, "rules.");
    arrange(rules, {"rules.penalty", "rules.deadline_on"}, {"rules.wait_if_early", "rules.return_to_depot"});
    return {depotSection(project, member(all, &Deliveries::depot), fieldsFrom(project, all)),
            {phrase("Rules"), std::move(rules)},
            travelSection(project),
            projectSection(project, phrase("Target cost"), phrase("The Risk view gives the chance of meeting it"))};
}

}  // namespace

Editors deliveryEditors() {
    return {{customerSheet(), vehicleSheet(), depotSheet(), matrixSheet(), kmSheet()},
            {{"settings", phrase("Settings"), deliverySettings}, delaysForm()}};
}

}  // namespace steadyplan
