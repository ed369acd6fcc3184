#include "model/edits.h"
#include "ui/editors/sheets/shared_editors.h"

namespace steadyplan {
namespace {

using namespace codecs;

const Codec<Load> kGoods{Field::Type::number, [](const Load& load) { return kNumber.format(load.of()); },
                         [](const std::string& text) { return Load::goods(kNumber.parse(text)); }};
const Codec<Load> kRoom{Field::Type::number, [](const Load& load) { return kOptionalNumber.format(load.find("")); },
                        [](const std::string& text) { return Load::room(kOptionalNumber.parse(text)); }};

Deliveries& data(Project& project) {
    return std::get<Deliveries>(project.data);
}

std::vector<Field> customerFields(const Project& project) {
    const Access<Customer> customer = itemOf(&Deliveries::customers);
    const Access<Place> place = member(customer, &Customer::place);
    std::vector<Field> fields{
        nameField(member(place, &Place::label)),
        fieldOf("earliest", phrase("Opens"), phrase("As in 6:30, or 0:30 +1d for the next day; empty if always open"),
                kOptionalClock, member(customer, &Customer::earliest)),
        fieldOf("latest", phrase("Closes"), phrase("As in 6:30, or 0:30 +1d for the next day; empty if always open"),
                kOptionalClock, member(customer, &Customer::latest)),
        fieldOf("service", phrase("Minutes"), phrase("Time spent there: 12, 12±2 or 10/12/18"), kDuration,
                member(customer, &Customer::service)),
        fieldOf("demand", phrase("Load"), phrase("In the unit of the vehicles' capacity"), kGoods,
                member(customer, &Customer::demand))};
    std::ranges::move(placeFields(project, place), std::back_inserter(fields));
    fields.push_back(fieldOf("late_penalty", phrase("If late"), phrase("The penalty for each minute, or each miss"),
                             kNumber, member(customer, &Customer::latePenalty)));
    fields.push_back(fieldOf("early_penalty", phrase("If early"), phrase("The penalty for each minute, or each miss"),
                             kNumber, member(customer, &Customer::earlyPenalty)));
    fields.push_back(idField(member(place, &Place::label), true));
    return fields;
}

Sheet customerSheet() {
    Sheet sheet = listSheet("customers", phrase("Customers"), &Deliveries::customers);
    sheet.emptyHint = phrase("No customers yet. Press Add, paste rows from a spreadsheet, or double-click the map.");
    sheet.fields = customerFields;
    sheet.stopId = [](const Project& project, int row) {
        return std::get<Deliveries>(project.data).customers[row].place.label.id;
    };
    sheet.adders = {{phrase("Add customer"), [](Project& project, int row) {
                         const std::string id = freeStopId(project);
                         return insertAfter(
                             data(project).customers, row,
                             {.place = {{id, phrase("Customer %1", id)}}, .service = Duration::plain(5)});
                     }}};
    sheet.duplicate = [](Project& project, int row) {
        Customer copy = data(project).customers[row];
        relabelCopy(project, copy.place.label);
        return insertAfter(data(project).customers, row, copy);
    };
    sheet.remove = [](Project& project, int row) {
        forgetStop(project, data(project).customers[row].place.label.id);
        data(project).customers.erase(data(project).customers.begin() + row);
    };
    return sheet;
}

Sheet vehicleSheet() {
    Sheet sheet = listSheet("vehicles", phrase("Vehicles"), &Deliveries::vehicles);
    sheet.emptyHint = phrase("At least one vehicle is needed. Press Add.");
    sheet.fields = [](const Project&) {
        const Access<Vehicle> vehicle = itemOf(&Deliveries::vehicles);
        return std::vector{
            nameField(member(vehicle, &Vehicle::label)),
            fieldOf("capacity", phrase("Capacity"), phrase("Empty for no limit"), kRoom,
                    member(vehicle, &Vehicle::capacity)),
            fieldOf("start", phrase("Leaves"), phrase("Empty for the start of the day"), kOptionalClock,
                    member(vehicle, &Vehicle::start)),
            fieldOf("end", phrase("Back by"), phrase("The end of the shift; empty for none"), kOptionalClock,
                    member(vehicle, &Vehicle::end)),
            fieldOf("overtime_penalty", phrase("Overtime"), phrase("The penalty for each minute, or each miss"),
                    kNumber, member(vehicle, &Vehicle::overtimePenalty)),
            fieldOf("fixed_cost", phrase("Fixed cost"), phrase("Paid if the vehicle is used"), kNumber,
                    member(vehicle, &Vehicle::fixedCost)),
            locksField(member(vehicle, &Vehicle::first)),
            idField(member(vehicle, &Vehicle::label), false)};
    };
    // New vehicles go last, since the routes of saved plans belong to vehicles by position.
    const auto append = [](Project& project, Vehicle vehicle) {
        const std::string id = freeId(data(project).vehicles);
        vehicle.label = {id, phrase("Vehicle %1", id)};
        vehicle.first.clear();
        return insertAfter(data(project).vehicles, kNone, std::move(vehicle));
    };
    sheet.adders = {{phrase("Add vehicle"), [append](Project& project, int) { return append(project, {}); }}};
    sheet.duplicate = [append](Project& project, int row) { return append(project, data(project).vehicles[row]); };
    sheet.remove = [](Project& project, int row) {
        forgetRoute(project, row);
        data(project).vehicles.erase(data(project).vehicles.begin() + row);
    };
    return sheet;
}

std::vector<Form::Section> settings(const Project& project) {
    const Access<Deliveries> all = dataOf<Deliveries>();
    const Access<DeliveryRules> rules = member(all, &Deliveries::rules);
    const Form::Section ruleSection{
        phrase("Rules"),
        {choiceOf("rules.penalty", phrase("A missed window"), "",
                  {phrase("Costs for each minute"), phrase("Costs once"), phrase("Is not allowed")},
                  member(rules, &DeliveryRules::penalty)),
         choiceOf("rules.deadline_on", phrase("By closing time"), "",
                  {phrase("Service must begin"), phrase("Service must end")},
                  member(rules, &DeliveryRules::deadlineOn)),
         fieldOf("rules.travel_cost", phrase("A minute's driving costs"), "", kNumber,
                 member(rules, &DeliveryRules::travelCost)),
         fieldOf("rules.wait_if_early", phrase("An early vehicle waits"), "", kFlag,
                 member(rules, &DeliveryRules::waitIfEarly)),
         fieldOf("rules.return_to_depot", phrase("Vehicles return to the depot"), "", kFlag,
                 member(rules, &DeliveryRules::returnToDepot))}};
    return {depotSection(project, member(all, &Deliveries::depot), member(all, &Deliveries::start)), ruleSection,
            travelSection(project),
            projectSection(phrase("Target cost"), phrase("The Risk view gives the chance of meeting it"))};
}

}  // namespace

Editors deliveryEditors() {
    return {{customerSheet(), vehicleSheet(), matrixSheet()},
            {{"settings", phrase("Settings"), settings}, delaysForm(Kind::deliveries)}};
}

}  // namespace steadyplan
