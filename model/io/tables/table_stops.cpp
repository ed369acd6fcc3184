// Tables with a row for each place: what all of them share, and those of couriers.

#include <algorithm>
#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/io/tables/driver_columns.h"
#include "model/io/tables/field_cells.h"
#include "model/io/tables/table_kinds.h"

namespace steadyplan {
namespace {

void readCoordinates(TableReader& table, int row, Place& place, bool needed) {
    const auto coordinate = [&](const TableCell& cell) {
        return checkedCoordinate(readNumber(cell, table.spelling()));
    };
    const bool paired = table.read(row, Column::kCoordinates, [&](const TableCell& cell) {
        auto pair = readDegreePair(cell.text);
        if (putsLongitudeFirst(table.header(table.layout().find(Column::kCoordinates)))) std::swap(pair[0], pair[1]);
        std::tie(place.lat, place.lon) = std::pair(checkedLatitude(pair[0]), checkedLongitude(pair[1]));
    });
    const std::array given{
        table.read(row, Column::kLat,
                   [&](const TableCell& cell) { place.lat = checkedLatitude(readDegrees(cell.text)); }),
        table.read(row, Column::kLon,
                   [&](const TableCell& cell) { place.lon = checkedLongitude(readDegrees(cell.text)); }),
        table.read(row, Column::kX, [&](const TableCell& cell) { place.x = coordinate(cell); }),
        table.read(row, Column::kY, [&](const TableCell& cell) { place.y = coordinate(cell); })};
    constexpr std::array kMeanings{Column::kLat, Column::kLon, Column::kX, Column::kY};
    for (int part = 0; part < sizeOf(given); ++part) {
        if (!given[part] && given[part ^ 1])
            table.fail(row, kMeanings[part], phrase("%1 is missing", fieldOf<Place>(kMeanings[part].key).shownTitle()));
    }
    if (!needed || paired || std::ranges::count(given, true) > 0) return;
    const Column first = table.has(Column::kLat) ? Column::kLat
                         : table.has(Column::kX) ? Column::kX
                                                 : Column::kCoordinates;
    table.fail(row, first,
               place.address.empty() ? phrase("the coordinates are missing")
                                     : phrase("the coordinates are missing; --roads would look the address up"));
}

Office readOffice(TableReader& table, int row, TableNeeds needs) {
    Office office{readPlace(table, row, needs)};
    readFields(table, row, {}, office);
    return office;
}

/// The rows that their role or a flag calls a depot; or else those whose id or name does.
std::vector<int> depotRowsOf(TableReader& table) {
    const auto rowsWhere = [&](const auto& isDepot) {
        std::vector<int> rows;
        std::ranges::copy_if(table.rows(), std::back_inserter(rows), isDepot);
        return rows;
    };
    const auto says = [&](int row, Column meaning) { return roleNamed(table.text(row, meaning)) == Role::depot; };
    const Column name = table.has(Column::kName) ? Column::kName : Column::kAddress;
    std::vector<int> found = rowsWhere(
        [&](int row) { return says(row, Column::kRole) || yesOrNo(table.text(row, Column::kIsDepot)) == true; });
    if (found.empty()) found = rowsWhere([&](int row) { return says(row, Column::kId) || says(row, name); });
    if (!found.empty() || table.isLiteral()) return found;
    // A customer may be called so too, so these words count last, and not in silence.
    found = rowsWhere([&](int row) {
        return std::ranges::any_of(std::array{Column::kRole, Column::kId, name}, [&](Column meaning) {
            return listed(" lager entrepot almacen deposito magazzino magazijn armazem ",
                          folded(table.text(row, meaning)));
        });
    });
    if (!found.empty()) table.warn(phrase("by their names, these rows are depots: %1", formatRows(found)));
    return found;
}

/// A stop of a courier table, before firms are put together.
struct Member {
    int row = 0;
    std::optional<Role> role;
    std::string key;  ///< of its firm
    Office office;
};

std::vector<Member> readMembers(TableReader& table, const std::vector<int>& depotRows, TableNeeds needs) {
    std::vector<Member> members;
    std::map<std::string, int> sizes;
    for (const int row : table.rows()) {
        if (std::ranges::binary_search(depotRows, row)) continue;
        const Member& member =
            members.emplace_back(Member{row, roleNamed(table.text(row, Column::kRole)),
                                        caseless(table.text(row, Column::kFirm)), readOffice(table, row, needs)});
        ++sizes[member.key];
    }
    for (Member& member : members) {
        if (member.role) continue;
        // The only stop of a firm can be nothing but its head office.
        const bool alone =
            table.text(member.row, Column::kRole).empty() && (member.key.empty() || sizes[member.key] == 1);
        if (alone) member.role = Role::headOffice;
        if (!alone) table.fail(member.row, Column::kRole, phrase("the role must be head office, branch or depot"));
    }
    return members;
}

}  // namespace

Place readPlace(TableReader& table, int row, TableNeeds needs, bool listed) {
    Place place{table.label(row, listed)};
    place.address = table.text(row, Column::kAddress);
    for (const auto& [meaning, gap] : {std::pair(Column::kHouseNumber, " "), std::pair(Column::kCity, ", ")}) {
        if (!table.text(row, meaning).empty())
            place.address += (place.address.empty() ? "" : gap) + table.text(row, meaning);
    }
    if (listed || table.isLiteral()) addDriverNotes(table, row, place.forDriver);
    readCoordinates(table, row, place, needs.coordinates && !(needs.addressWillDo && !place.address.empty()));
    return place;
}

std::vector<int> findDepots(TableReader& table, TableNeeds& needs) {
    const bool located = table.has(Column::kLat) || table.has(Column::kLon) || table.has(Column::kCoordinates) ||
                         table.has(Column::kX) || table.has(Column::kY);
    if (needs.coordinates && !located && !(needs.addressWillDo && table.has(Column::kAddress))) {
        table.fail(table.layout().headerRow, kNone,
                   phrase("there are no columns of coordinates (lat and lon, or x and y); name them with --column, or "
                          "give --matrix, or --roads for addresses"));
        needs.coordinates = false;
    }
    // A stop can really be called that, so it is kept.
    if (!table.isLiteral() && !table.rows().empty() && table.isNamedTotal(table.rows().back()))
        table.warn(phrase("row %1 is read as a stop; delete it if it holds totals", table.rows().back() + 1));
    doubtRoundedNumbers(table);
    std::vector<int> rows = depotRowsOf(table);
    for (const int row : rows) {
        for (int column = 0; column < sizeOf(table.layout().columns); ++column) {
            const FieldSpec& field = table.layout().field(column);
            if ((field.type == FieldType::duration || holdsLoads(field)) &&
                table.cell(row, column).text.find_first_of("123456789") != std::string::npos)
                table.warn(phrase("row %1: the depot's %2 is not used", row + 1, field.key));
        }
    }
    return rows;
}

Place readMainDepot(TableReader& table, int row, TableNeeds needs) {
    if (row == kNone && needs.depot)
        table.fail(kNone, kNone, phrase("there is no depot: name a row “depot”, or give --depot LAT,LON"));
    needs.coordinates = needs.coordinates && needs.depot;
    return row == kNone ? Place{{"depot", ""}} : readPlace(table, row, needs, false);
}

void giveFreeId(Label& label, std::set<std::string>& taken) {
    const std::string own = label.id;
    for (int number = 2; !taken.insert(label.id).second; ++number) label.id = own + "-" + std::to_string(number);
}

Project couriersFromTable(TableReader& table, TableNeeds needs) {
    const std::vector<int> depotRows = findDepots(table, needs);
    for (int extra = 1; extra < sizeOf(depotRows); ++extra)
        table.fail(depotRows[extra], kNone,
                   phrase("row %1 is the depot already, and there can be only one", depotRows.front() + 1));
    Couriers data{.depot = readMainDepot(table, depotRows.empty() ? kNone : depotRows.front(), needs),
                  .start = kUsualStart};
    doubtServiceTimes(table, false);
    const std::vector<Member> members = readMembers(table, depotRows, needs);
    std::map<std::string, std::pair<int, int>> offices;  // the firm and the row, by key
    const auto addBranch = [&](const Member& member) {
        if (offices.contains(member.key) && (table.isLiteral() || !member.key.empty()))
            return data.firms[offices[member.key].first].branches.push_back(member.office);
        table.fail(member.row, Column::kFirm,
                   member.key.empty() ? phrase("a branch needs the name of its firm")
                                      : phrase("this firm has a branch but no head office"));
    };
    for (const Member& member : members) {
        if (member.role == Role::branch && table.isLiteral()) addBranch(member);
        if (member.role != Role::headOffice) continue;
        if (offices.contains(member.key) && !member.key.empty() && !table.isLiteral()) {
            table.fail(member.row, Column::kFirm,
                       phrase("this firm has a head office already, in row %1", offices[member.key].second + 1));
        }
        offices[member.key] = {sizeOf(data.firms), member.row};
        data.firms.push_back({member.key.empty() && !table.isLiteral() ? member.office.place.label.shown()
                                                                       : table.text(member.row, Column::kFirm),
                              member.office});
    }
    for (const Member& member : members) {
        if (member.role == Role::branch && !table.isLiteral()) addBranch(member);
    }
    return {.data = std::move(data)};
}

}  // namespace steadyplan
