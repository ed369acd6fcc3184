#include "model/edits.h"
#include "ui/editors/sheets/resource_ids.h"
#include "ui/editors/sheets/shared_editors.h"

namespace steadyplan {
namespace {

Couriers& couriersOf(Project& project) {
    return std::get<Couriers>(project.data);
}

/// Rows run firm by firm, each head office before its branches.
struct Seat {
    int firm = 0;
    int branch = kNone;
};

Seat seatOf(const Project& project, int row) {
    const auto& firms = std::get<Couriers>(project.data).firms;
    int firm = 0;
    for (; row > sizeOf(firms[firm].branches); ++firm) row -= 1 + sizeOf(firms[firm].branches);
    return {firm, row - 1};
}

int rowOf(const Project& project, Seat seat) {
    int row = seat.branch + 1;
    for (int firm = 0; firm < seat.firm; ++firm)
        row += 1 + sizeOf(std::get<Couriers>(project.data).firms[firm].branches);
    return row;
}

Office& officeAt(Project& project, int row) {
    const auto [firm, branch] = seatOf(project, row);
    return branch == kNone ? couriersOf(project).firms[firm].headOffice
                           : couriersOf(project).firms[firm].branches[branch];
}

Office newOffice(const Project& project, const std::string& name) {
    return {{{freeStopId(project), name}}, Duration::plain(5)};
}

int addFirm(Project& project, int row) {
    const std::string name = phrase("Firm %1", couriersOf(project).firms.size() + 1);
    const Firm firm{name, newOffice(project, phrase("%1, head office", name))};
    return rowOf(project,
                 {insertAfter(couriersOf(project).firms, row == kNone ? kNone : seatOf(project, row).firm, firm)});
}

int addBranch(Project& project, int row) {
    if (couriersOf(project).firms.empty()) return addFirm(project, kNone);
    const int index = row == kNone ? sizeOf(couriersOf(project).firms) - 1 : seatOf(project, row).firm;
    Firm& firm = couriersOf(project).firms[index];
    return rowOf(
        project,
        {index, insertAfter(firm.branches, kNone,
                            newOffice(project, phrase("%1, branch %2", firm.name, firm.branches.size() + 1)))});
}

int duplicateOffice(Project& project, int row) {
    const auto [index, branch] = seatOf(project, row);
    Office copy = officeAt(project, row);
    relabelCopy(project, copy.place.label);
    Firm& firm = couriersOf(project).firms[index];
    if (branch != kNone) return rowOf(project, {index, insertAfter(firm.branches, branch, copy)});
    return rowOf(project, {insertAfter(couriersOf(project).firms, index, {firm.name, copy})});
}

/// A head office takes its branches with it.
void removeOffice(Project& project, int row) {
    const auto [index, branch] = seatOf(project, row);
    auto& firms = couriersOf(project).firms;
    forgetStop(project, officeAt(project, row).place.label.id);
    if (branch != kNone) {
        firms[index].branches.erase(firms[index].branches.begin() + branch);
        return;
    }
    for (const Office& own : firms[index].branches) forgetStop(project, own.place.label.id);
    firms.erase(firms.begin() + index);
}

int countOffices(const Project& project) {
    return rowOf(project, {sizeOf(std::get<Couriers>(project.data).firms)});
}

std::vector<Field> officeFields(const Project& project) {
    const Access<Office> office = officeAt;
    const Access<Firm> firm = [](Project& own, int row) -> Firm& {
        return couriersOf(own).firms[seatOf(own, row).firm];
    };
    std::vector<Field> fields = fieldsFrom(project, office, countOffices(project));
    dropOtherCoordinates(fields, project);
    fieldIn(fields, "name").title = phrase("Head office and branches");
    followRenaming(fieldIn(fields, "id"), member(member(office, &Office::place), &Place::label));
    std::ranges::move(fieldsFrom(project, firm, countOffices(project), "firm."), std::back_inserter(fields));
    arrange(fields, {"name", "service"}, {"id"});
    return fields;
}

Sheet firmSheet() {
    return {.key = "firms",
            .title = phrase("Firms"),
            .emptyHint =
                phrase("No firms yet. Press Add firm for a head office, then Add branch for each of its branches."),
            .count = countOffices,
            .fields = officeFields,
            .path =
                [](const Project& project, int row) {
                    const auto [firm, branch] = seatOf(project, row);
                    const std::string path = Spot::row("firms", firm, {}).path;
                    return branch == kNone ? path + ".head_office" : Spot::row(path + ".branches", branch, {}).path;
                },
            .stopId = [](const Project& project,
                         int row) { return officeAt(const_cast<Project&>(project), row).place.label.id; },
            .isChild = [](const Project& project, int row) { return seatOf(project, row).branch != kNone; },
            .adders = {{phrase("Add firm"), addFirm}, {phrase("Add branch"), addBranch}},
            .duplicate = duplicateOffice,
            .remove = removeOffice};
}

Sheet courierSheet() {
    Sheet sheet = listSheet("couriers", phrase("Couriers"), &Couriers::couriers);
    sheet.emptyHint = phrase("At least one courier is needed. Press Add.");
    sheet.fields = [count = sheet.count](const Project& project) {
        std::vector<Field> fields = fieldsFrom(project, itemOf(&Couriers::couriers), count(project));
        keepProgressOnRenaming(fieldIn(fields, "id"));
        arrange(fields, {}, {"id"});
        return fields;
    };
    // New couriers go last, since the routes of saved plans belong to couriers by position.
    sheet.duplicate = [](Project& project, int) {
        const std::string id = freeId(couriersOf(project).couriers);
        return insertAfter(couriersOf(project).couriers, kNone, {{id, phrase("Courier %1", id)}});
    };
    sheet.adders = {{phrase("Add courier"), sheet.duplicate}};
    sheet.remove = [](Project& project, int row) {
        forgetRoute(project, row);
        couriersOf(project).couriers.erase(couriersOf(project).couriers.begin() + row);
    };
    return sheet;
}

std::vector<Form::Section> courierSettings(const Project& project) {
    const Access<Couriers> all = dataOf<Couriers>();
    return {
        depotSection(project, member(all, &Couriers::depot), fieldsFrom(project, all)),
        {phrase("Rules"), fieldsFrom(project, member(all, &Couriers::rules), 1, "rules.")},
        travelSection(project),
        projectSection(project, phrase("Target (minutes)"), phrase("The Risk view gives the chance of meeting it"))};
}

}  // namespace

Editors courierEditors() {
    return {{firmSheet(), courierSheet(), matrixSheet(), kmSheet()},
            {{"settings", phrase("Settings"), courierSettings}, delaysForm()}};
}

}  // namespace steadyplan
