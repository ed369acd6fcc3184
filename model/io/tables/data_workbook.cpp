#include "model/io/tables/data_workbook.h"

#include <cmath>

#include <algorithm>
#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/edits.h"
#include "model/io/input.h"
#include "model/io/json_fields.h"
#include "model/io/project_file.h"
#include "model/io/tables/cell_values.h"
#include "model/io/tables/columns.h"
#include "model/io/tables/matrix_table.h"
#include "model/io/xlsx_writer.h"

namespace steadyplan {
namespace {

using Cell = Table::Cell;
using Type = Table::Type;

/// By Kind. Sheets and headers are part of the format, and so are not translated.
constexpr std::array kMainSheets{"Customers", "Sites", "Firms"};
constexpr std::array kTeamSheets{"Vehicles", "Brigades", "Couriers"};
constexpr std::array kTeamKeys{"vehicles", "brigades", "couriers"};
constexpr std::array kListedElsewhere{"customers", "sites",    "firms",    "depot",
                                      "vehicles",  "brigades", "couriers", "plans"};
constexpr auto kSettingsSheet = "Settings";
constexpr auto kMatrixSheet = "Travel";

Cell cellOf(std::optional<double> number) {
    return number ? Cell(*number) : Cell();
}
Cell cellOf(const Duration& duration) {
    return duration.form == Duration::Form::plain ? Cell(duration.nominal) : formatDuration(duration);
}

/// A time cell holds whole seconds.
Cell clockCell(std::optional<double> minutes) {
    return !minutes || *minutes * 4 == std::round(*minutes * 4) ? cellOf(minutes) : formatExactly(*minutes) + " min";
}

Table withColumns(const std::vector<Column>& columns) {
    Table table;
    for (const Column column : columns)
        table.columns.push_back({"", keyword(column),
                                 column == Column::earliest || column == Column::latest ? Type::clock
                                 : column <= Column::firm                               ? Type::text
                                                                                        : Type::number});
    return table;
}

Table placesTable(const Project& project) {
    using enum Column;
    const std::vector<Location> locations = locationsOf(project);
    const auto any = [&](bool (Place::*has)() const) {
        return std::ranges::any_of(locations, [&](const Location& own) { return (own.place.*has)(); });
    };
    const auto* deliveries = std::get_if<Deliveries>(&project.data);
    std::vector columns = deliveries != nullptr ? std::vector{id,      name,   role,         earliest,   latest,
                                                              service, demand, earlyPenalty, latePenalty}
                                                : std::vector{id, name, role, firm, service};
    if (any(&Place::onPlane)) columns.insert(columns.end(), {x, y});
    if (any(&Place::onGlobe) || !any(&Place::onPlane)) columns.insert(columns.end(), {lat, lon});
    columns.push_back(address);
    Table table = withColumns(columns);
    const auto addRow = [&](const Place& place, const char* word, std::map<Column, Cell> cells) {
        cells.insert({{id, place.label.id},
                      {name, place.label.name},
                      {role, word},
                      {x, cellOf(place.x)},
                      {y, cellOf(place.y)},
                      {lat, cellOf(place.lat)},
                      {lon, cellOf(place.lon)},
                      {address, place.address}});
        table.rows.emplace_back();
        for (const Column column : columns) table.rows.back().push_back(cells[column]);
    };
    addRow(locations.back().place, "depot", {});
    for (const Customer& own : deliveries != nullptr ? deliveries->customers : std::vector<Customer>()) {
        addRow(own.place, "customer",
               {{earliest, clockCell(own.earliest)},
                {latest, clockCell(own.latest)},
                {service, cellOf(own.service)},
                {demand, own.demand.of()},
                {earlyPenalty, own.earlyPenalty},
                {latePenalty, own.latePenalty}});
    }
    for (const Firm& own : deliveries == nullptr ? std::get<Couriers>(project.data).firms : std::vector<Firm>()) {
        addRow(own.headOffice.place, "head office", {{firm, own.name}, {service, cellOf(own.headOffice.service)}});
        for (const Office& branch : own.branches)
            addRow(branch.place, "branch", {{firm, own.name}, {service, cellOf(branch.service)}});
    }
    return table;
}

Table sitesTable(const Construction& data) {
    Table table = withColumns({Column::name, Column::id});
    for (const Brigade& brigade : data.brigades) table.columns.push_back({"", brigade.label.shown(), Type::text});
    for (const Site& site : data.sites) {
        table.rows.push_back({site.label.name, site.label.id});
        for (const auto& days : site.durations) table.rows.back().push_back(days ? cellOf(*days) : "-");
    }
    return table;
}

bool isClock(const std::string& key) {
    return key == "start" || key == "end";
}
bool isText(const std::string& key) {
    return key == "id" || key == "name" || key == "description";
}

/// Anything but a number or a plain text is written as JSON.
Cell cellOf(const std::string& key, const Json& value) {
    if (value.is_number()) return isClock(key) ? Cell(formatClock(value.get<double>(), true)) : value.get<double>();
    return value.is_string() && (isText(key) || !Json::accept(value.get<std::string>())) ? value.get<std::string>()
                                                                                         : value.dump();
}

Json valueOf(const std::string& key, const TableCell& cell) {
    if (isText(key)) return cell.text;
    if (isClock(key)) {
        const WrittenTime time = readTime(cell);
        return time.bareDigits.empty() ? time.minutes : parseClock(cell.text);
    }
    if (cell.text == "TRUE" || cell.text == "FALSE") return cell.text == "TRUE";
    return Json::accept(cell.text) ? parseJson(cell.text) : Json(cell.text);
}

Cell exactCell(const std::string& key, const Json& value) {
    const bool odd = value.is_number() && isClock(key) && clockCell(value.get<double>()).index() == 1;
    return odd ? clockCell(value.get<double>()) : cellOf(key, value);
}

Table teamTable(const Json& team, Kind kind) {
    std::vector<std::string> keys{"id", "name"};
    if (kind == Kind::deliveries) keys.insert(keys.end(), {"capacity", "start", "end"});
    for (const Json& member : team) {
        for (const auto& item : member.items()) {
            if (std::ranges::count(keys, item.key()) == 0) keys.push_back(item.key());
        }
    }
    Table table;
    for (const std::string& key : keys) table.columns.push_back({"", key});
    for (const Json& member : team) {
        table.rows.emplace_back();
        for (const std::string& key : keys)
            table.rows.back().push_back(member.contains(key) ? exactCell(key, member[key]) : Cell());
    }
    return table;
}

Table settingsTable(const Json& document) {
    Table table{{{"", "setting"}, {"", "value"}}};
    for (const auto& item : document.items()) {
        if (std::ranges::count(kListedElsewhere, item.key()) > 0) continue;
        if (!item.value().is_object()) {
            table.rows.push_back({item.key(), exactCell(item.key(), item.value())});
            continue;
        }
        for (const auto& part : item.value().items())
            table.rows.push_back({item.key() + "." + part.key(), cellOf("", part.value())});
    }
    return table;
}

Table matrixTable(const Travel& travel) {
    Table table{{{"", "minutes"}}};
    for (int from = 0; const std::string& id : travel.ids) {
        table.columns.push_back({"", id, Type::number});
        table.rows.push_back({id});
        for (const double minutes : travel.matrix->row(from++))
            table.rows.back().push_back(minutes < 0 ? Cell() : minutes);
    }
    return table;
}

const TableSheet* sheetNamed(const Workbook& book, std::string_view name) {
    const auto found = std::ranges::find(book, name, &TableSheet::name);
    return found == book.end() ? nullptr : &*found;
}

/// Calls `use` with each value under the header, and names the cell in what that throws.
void forEachValue(const TableSheet& sheet, int firstColumn, int lastColumn, const std::function<void(int, int)>& use) {
    for (int row = 1; row < sizeOf(sheet.rows); ++row) {
        for (int column = firstColumn; column <= lastColumn; ++column) {
            try {
                if (!sheet.at(row, column).text.empty()) use(row, column);
            } catch (const InputError& error) {
                throw InputError(phrase("sheet %1, row %2, column %3, “%4”: %5", sheet.name, row + 1,
                                        columnLetters(column), sheet.at(row, column).text, error.what()));
            }
        }
    }
}

Json readTeam(const TableSheet& sheet) {
    Json team = Json::array();
    forEachValue(sheet, 0, sheet.width() - 1, [&, last = 0](int row, int column) mutable {
        if (std::exchange(last, row) != row) team.push_back({{"id", std::to_string(row)}});
        team.back()[sheet.at(0, column).text] = valueOf(sheet.at(0, column).text, sheet.at(row, column));
    });
    return team;
}

/// The first sheet says which brigades there are; the team's sheet adds their ids and lags.
Json matchBrigades(const Json& columns, Json described) {
    Json brigades = columns;
    for (Json& brigade : brigades) {
        const auto found = std::ranges::find_if(described, [&](const Json& own) {
            return own.value("name", own.value("id", "")) == brigade.value("id", "");
        });
        if (found == described.end()) continue;
        brigade = *found;
        described.erase(found);
    }
    return brigades;
}

}  // namespace

std::string dataWorkbook(const Project& project) {
    const int kind = static_cast<int>(project.kind());
    Project bare = project;
    bare.plans.clear();
    Travel* travel = travelOf(bare);
    const bool tabled = travel != nullptr && travel->matrix;
    const Table matrix = tabled ? matrixTable(*travel) : Table();
    if (travel != nullptr) std::tie(travel->matrix, travel->paths) = std::pair(nullptr, nullptr);
    const Json document = parseJson(serializeProject(bare));
    const auto* construction = std::get_if<Construction>(&project.data);
    std::vector<NamedTable> sheets{
        {kMainSheets[kind], construction != nullptr ? sitesTable(*construction) : placesTable(project)},
        {kTeamSheets[kind], teamTable(document[kTeamKeys[kind]], project.kind())},
        {kSettingsSheet, settingsTable(document)}};
    if (tabled) sheets.push_back({kMatrixSheet, matrix});
    return toXlsx(sheets, true);
}

std::string templateWorkbook(Kind kind) {
    Project project = emptyProject(kind);
    project.description = phrase("The rows are invented; write over them.");
    const auto place = [](int number, const std::string& name) {
        return Place{{std::to_string(number), name}, (5110.0 + number) / 100, (1703.0 + 2 * (number % 2)) / 100};
    };
    if (auto* data = std::get_if<Deliveries>(&project.data)) {
        data->customers = {{place(1, phrase("Customer %1", 1)), 8 * 60, 10 * 60, {}, Duration::plain(10)},
                           {place(2, phrase("Customer %1", 2)), 9 * 60, 11 * 60, {}, Duration::meanSd(12, 2)}};
    } else if (auto* couriers = std::get_if<Couriers>(&project.data)) {
        const std::string firm = phrase("Firm %1", 1);
        couriers->firms = {{firm,
                            {place(1, phrase("%1, head office", firm)), Duration::plain(10)},
                            {{place(2, phrase("%1, branch %2", firm, 1)), Duration::plain(5)}}}};
    } else {
        project.data =
            Construction{{{{"1", phrase("Brigade %1", 1)}}, {{"2", phrase("Brigade %1", 2)}}},
                         {{{"1", phrase("Site %1", 1)}, {Duration::plain(4), Duration::threePoint(10, 12, 18)}},
                          {{"2", phrase("Site %1", 2)}, {Duration::meanSd(6, 1), std::nullopt}}}};
    }
    if (kind != Kind::construction)
        std::tie(placesOf(project).back()->lat, placesOf(project).back()->lon) = std::pair(51.1, 17.03);
    return dataWorkbook(project);
}

std::optional<Kind> kindOfDataWorkbook(const Workbook& book) {
    const TableSheet* settings = sheetNamed(book, kSettingsSheet);
    if (settings == nullptr || settings->at(1, 0).text != "format" || settings->at(1, 1).text != "steadyplan")
        return std::nullopt;
    const auto row = std::ranges::find_if(
        settings->rows, [](const auto& cells) { return cells.size() > 1 && cells[0].text == "kind"; });
    return row == settings->rows.end() ? std::nullopt : fromKeyword<Kind>((*row)[1].text);
}

Project withOtherSheets(const Project& firstSheet, const Workbook& book, Warnings& warnings) {
    const int kind = static_cast<int>(firstSheet.kind());
    Json document = parseJson(serializeProject(firstSheet));
    const TableSheet& settings = *sheetNamed(book, kSettingsSheet);
    forEachValue(settings, 1, 1, [&](int row, int column) {
        const std::string& key = settings.at(row, 0).text;
        const std::size_t dot = key.find('.');
        Json& section = document[key.substr(0, dot)];
        if (std::ranges::count(kListedElsewhere, key.substr(0, dot)) > 0 ||
            (dot != std::string::npos && !section.is_null() && !section.is_object()))
            throw InputError(phrase("there is no setting “%1”", key));
        (dot == std::string::npos ? section : section[key.substr(dot + 1)]) = valueOf(key, settings.at(row, column));
    });
    if (const TableSheet* team = sheetNamed(book, kTeamSheets[kind])) {
        Json& own = document[kTeamKeys[kind]];
        own = firstSheet.kind() == Kind::construction ? matchBrigades(own, readTeam(*team)) : readTeam(*team);
    }
    Project project = parseProject(document.dump(-1, ' ', false, Json::error_handler_t::replace), warnings);
    try {
        if (const TableSheet* matrix = sheetNamed(book, kMatrixSheet);
            matrix != nullptr && travelOf(project) != nullptr)
            setMatrixAsWritten(*travelOf(project), *matrix);
    } catch (const InputError& error) {
        throw InputError(locate(phrase("sheet %1", kMatrixSheet), error.what()));
    }
    return project;
}

}  // namespace steadyplan
