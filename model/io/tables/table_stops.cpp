// Tables with a row for each place: deliveries and couriers.

#include <algorithm>
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/tables/table_kinds.h"
#include "model/io/tables/table_windows.h"

namespace steadyplan {
namespace {

constexpr double kMinutesPerDay = 1440;
constexpr double kUsualStart = 8 * 60;

double within(double degrees, double limit) {
    if (std::abs(degrees) <= limit) return degrees;
    throw InputError(limit == 90 ? phrase("a latitude lies from -90 to 90; are latitude and longitude swapped?")
                                 : phrase("a longitude lies from -180 to 180"));
}

void readCoordinates(TableReader& table, int row, Place& place, bool needed) {
    const auto coordinate = [&](const TableCell& cell) {
        const double value = readNumber(cell, table.spelling());
        if (std::abs(value) > limits::kNumber) throw InputError(phrase("it is past the limit of %1", limits::kNumber));
        return value;
    };
    const bool paired = table.read(row, Column::coordinates, [&](const TableCell& cell) {
        const std::string header = folded(table.header(table.layout().find(Column::coordinates)));
        const bool longitudeFirst = std::min(header.find("lon"), header.find("lng")) < header.find("lat");
        const auto pair = readDegreePair(cell.text);
        std::tie(place.lat, place.lon) =
            std::pair(within(pair[longitudeFirst ? 1 : 0], 90), within(pair[longitudeFirst ? 0 : 1], 180));
    });
    const std::array given{
        table.read(row, Column::lat, [&](const TableCell& cell) { place.lat = within(readDegrees(cell.text), 90); }),
        table.read(row, Column::lon, [&](const TableCell& cell) { place.lon = within(readDegrees(cell.text), 180); }),
        table.read(row, Column::x, [&](const TableCell& cell) { place.x = coordinate(cell); }),
        table.read(row, Column::y, [&](const TableCell& cell) { place.y = coordinate(cell); })};
    constexpr std::array kMeanings{Column::lat, Column::lon, Column::x, Column::y};
    for (int part = 0; part < sizeOf(given); ++part) {
        if (!given[part] && given[part ^ 1])
            table.fail(row, kMeanings[part], phrase("%1 is missing", columnTitle(kMeanings[part])));
    }
    if (!needed || paired || std::ranges::count(given, true) > 0) return;
    const Column first = table.has(Column::lat) ? Column::lat : table.has(Column::x) ? Column::x : Column::coordinates;
    table.fail(row, first,
               place.address.empty() ? phrase("the coordinates are missing")
                                     : phrase("the coordinates are missing; --roads would look the address up"));
}

Place readPlace(TableReader& table, int row, TableNeeds needs, bool isDepot) {
    Place place{table.label(row, !isDepot)};
    place.address = table.text(row, Column::address);
    for (const auto& [meaning, gap] : {std::pair(Column::houseNumber, " "), std::pair(Column::city, ", ")}) {
        if (!table.text(row, meaning).empty())
            place.address += (place.address.empty() ? "" : gap) + table.text(row, meaning);
    }
    readCoordinates(table, row, place,
                    needs.coordinates && (!isDepot || needs.depot) && !(needs.addressWillDo && !place.address.empty()));
    return place;
}

Duration readService(TableReader& table, int row) {
    Duration service;
    const double unit = unitOfHeader(table.header(table.layout().find(Column::service))).value_or(1);
    table.read(row, Column::service, [&](const TableCell& cell) {
        service = TableReader::checked(readMinutes(cell, table.spelling(), unit));
    });
    return service;
}

/// The row that its role calls the depot; or else one without a role whose id or name does.
int findDepot(TableReader& table) {
    std::vector<int> found;
    for (const bool byRole : {true, false}) {
        for (const int row : found.empty() ? table.rows() : std::vector<int>()) {
            const auto says = [&](Column meaning) { return roleNamed(table.text(row, meaning)) == Role::depot; };
            if (byRole ? says(Column::role) : says(Column::id) || says(Column::name)) found.push_back(row);
        }
    }
    for (int extra = 1; extra < sizeOf(found); ++extra)
        table.fail(found[extra], kNone,
                   phrase("row %1 is the depot already, and there can be only one", found.front() + 1));
    return found.empty() ? kNone : found.front();
}

/// Says once what every row would lack. Returns the depot's row, or kNone.
int readDepot(TableReader& table, TableNeeds& needs, Place& depot) {
    const bool located = table.has(Column::lat) || table.has(Column::lon) || table.has(Column::coordinates) ||
                         table.has(Column::x) || table.has(Column::y);
    if (needs.coordinates && !located && !(needs.addressWillDo && table.has(Column::address))) {
        table.fail(table.layout().headerRow, kNone,
                   phrase("there are no columns of coordinates (lat and lon, or x and y); name them with --column, or "
                          "give --matrix, or --roads for addresses"));
        needs.coordinates = false;
    }
    // A stop can really be called that, so it is kept.
    if (!needs.literal && !table.rows().empty() && table.isNamedTotal(table.rows().back()))
        table.warn(phrase("row %1 is read as a stop; delete it if it holds totals", table.rows().back() + 1));
    const int row = findDepot(table);
    depot = row == kNone ? Place{{"depot", ""}} : readPlace(table, row, needs, true);
    if (row == kNone && needs.depot)
        table.fail(kNone, kNone, phrase("there is no depot: name a row “depot”, or give --depot LAT,LON"));
    for (const Column meaning : {Column::service, Column::demand}) {
        if (table.text(row, meaning).find_first_of("123456789") != std::string::npos)
            table.warn(phrase("row %1: the depot's %2 is not used", row + 1, keyword(meaning)));
    }
    return row;
}

void setClocks(Deliveries& data, const std::vector<bool>& dated, RowWindow depot, std::optional<double> start,
               bool literal) {
    double firstOpening = kUsualStart;
    for (const Customer& customer : data.customers)
        firstOpening = std::min(firstOpening, customer.earliest.value_or(kUsualStart));
    data.start = start.value_or(depot.earliest.value_or(firstOpening));
    if (literal) return;
    for (int index = 0; Customer & customer : data.customers) {
        if (dated[index++] || !customer.latest || *customer.latest >= data.start - kMinutesPerDay / 2) continue;
        *customer.latest += kMinutesPerDay;
        if (customer.earliest) *customer.earliest += kMinutesPerDay;
    }
    if (depot.latest) data.vehicles.front().end = *depot.latest + (*depot.latest < data.start ? kMinutesPerDay : 0);
}

/// A stop of a courier table, before firms are put together.
struct Member {
    int row = 0;
    std::optional<Role> role;
    std::string key;  ///< of its firm
    Office office;
};

std::vector<Member> readMembers(TableReader& table, int depotRow, TableNeeds needs) {
    std::vector<Member> members;
    std::map<std::string, int> sizes;
    for (const int row : table.rows()) {
        if (row == depotRow) continue;
        const Member& member =
            members.emplace_back(Member{row,
                                        roleNamed(table.text(row, Column::role)),
                                        caseless(table.text(row, Column::firm)),
                                        {readPlace(table, row, needs, false), readService(table, row)}});
        ++sizes[member.key];
    }
    for (Member& member : members) {
        if (member.role) continue;
        // The only stop of a firm can be nothing but its head office.
        const bool alone =
            table.text(member.row, Column::role).empty() && (member.key.empty() || sizes[member.key] == 1);
        if (alone) member.role = Role::headOffice;
        if (!alone) table.fail(member.row, Column::role, phrase("the role must be head office, branch or depot"));
    }
    return members;
}

}  // namespace

Project deliveriesFromTable(TableReader& table, const ImportOptions& options, TableNeeds needs) {
    Deliveries data;
    data.rules.travelCost = 1;
    const int depotRow = readDepot(table, needs, data.depot);
    TableWindows windows = readWindows(table);
    std::vector<bool> dated;
    for (const int row : table.rows()) {
        if (row == depotRow) continue;
        const RowWindow window = windows.byRow[row];
        Customer& customer = data.customers.emplace_back(
            Customer{readPlace(table, row, needs, false), window.earliest, window.latest, {}, readService(table, row)});
        double demand = 0;
        table.readAmount(row, Column::demand, demand);
        customer.demand = Load::goods(demand);
        table.readAmount(row, Column::earlyPenalty, customer.earlyPenalty);
        table.readAmount(row, Column::latePenalty, customer.latePenalty);
        dated.push_back(window.dated);
    }
    if (table.has(Column::role) && !needs.literal && roleNamed(table.text(depotRow, Column::role)) != Role::depot) {
        table.warn(phrase("not used: %1", "“" + table.header(table.layout().find(Column::role)) + "”"));
    }
    setClocks(data, dated, windows.byRow[depotRow], options.start, needs.literal);
    return {.data = std::move(data), .calendar = {windows.firstDay}};
}

Project couriersFromTable(TableReader& table, TableNeeds needs) {
    Couriers data{.start = kUsualStart};
    const std::vector<Member> members = readMembers(table, readDepot(table, needs, data.depot), needs);
    std::map<std::string, std::pair<int, int>> offices;  // the firm and the row, by key
    const auto addBranch = [&](const Member& member) {
        if (offices.contains(member.key) && (needs.literal || !member.key.empty()))
            return data.firms[offices[member.key].first].branches.push_back(member.office);
        table.fail(member.row, Column::firm,
                   member.key.empty() ? phrase("a branch needs the name of its firm")
                                      : phrase("this firm has a branch but no head office"));
    };
    for (const Member& member : members) {
        if (member.role == Role::branch && needs.literal) addBranch(member);
        if (member.role != Role::headOffice) continue;
        if (offices.contains(member.key) && !member.key.empty() && !needs.literal) {
            table.fail(member.row, Column::firm,
                       phrase("this firm has a head office already, in row %1", offices[member.key].second + 1));
        }
        offices[member.key] = {sizeOf(data.firms), member.row};
        data.firms.push_back({member.key.empty() && !needs.literal ? member.office.place.label.shown()
                                                                   : table.text(member.row, Column::firm),
                              member.office});
    }
    for (const Member& member : members) {
        if (member.role == Role::branch && !needs.literal) addBranch(member);
    }
    return {.data = std::move(data)};
}

}  // namespace steadyplan
