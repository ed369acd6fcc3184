#include "model/io/tables/data_workbook.h"

#include <algorithm>
#include <set>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/edits.h"
#include "model/fields/field_table.h"
#include "model/io/input.h"
#include "model/io/json_fields.h"
#include "model/io/project_file.h"
#include "model/io/tables/cell_values.h"
#include "model/io/tables/matrix_table.h"
#include "model/io/tables/record_tables.h"
#include "model/io/tables/typed_values.h"
#include "model/io/tables/work_columns.h"
#include "model/io/xlsx_writer.h"

namespace steadyplan {
namespace {

using Cell = Table::Cell;
using Type = Table::Type;

/// By Kind. Sheets and headers are part of the format, and so are not translated.
constexpr std::array kMainSheets{"Customers", "Sites", "Firms"};
constexpr std::array kTeamSheets{"Vehicles", "Brigades", "Couriers"};
constexpr std::array kTeamKeys{"vehicles", "brigades", "couriers"};
constexpr std::array kListedElsewhere{"customers", "sites",    "firms",    "depot", "depots",
                                      "vehicles",  "brigades", "couriers", "plans"};
constexpr auto kSettingsSheet = "Settings";
constexpr auto kMatrixSheet = "Travel";
constexpr auto kDistancesSheet = "Kilometres";

bool isClock(const std::string& key) {
    return key == "start" || key == "end";
}
bool isText(const std::string& key) {
    return key == "id" || key == "name" || key == "description" || key == "currency" || key == "uid";
}

/// Anything but a number or a plain text is written as JSON.
Cell cellOfSetting(const std::string& key, const Json& value) {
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
    if (key == "travel.by_hour" && !cell.text.starts_with('['))
        return std::get<std::vector<double>>(parseField(fieldOf<Travel>("by_hour"), cell.text));
    return Json::accept(cell.text) ? parseJson(cell.text) : Json(cell.text);
}

Cell exactCell(const std::string& key, const Json& value) {
    const bool odd = value.is_number() && isClock(key) && clockCell(value.get<double>()).index() == 1;
    return odd ? clockCell(value.get<double>()) : cellOfSetting(key, value);
}

Table teamTable(const Json& team) {
    std::vector<std::string> keys{"id", "name"};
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

/// With a column for each field, and the first day as a date.
Table brigadesTable(Json team, const Project& project, int version) {
    for (int index = 0; const Brigade& brigade : std::get<Construction>(project.data).brigades) {
        Json& own = team[index++];
        // In an older file these lie unknown, and must not come to life by way of the workbook.
        for (const FieldSpec& field : fieldsOf<Brigade>()) {
            if (field.version > version) own.erase(field.key);
        }
        const Cell day = dayCell(brigade.available, FieldType::firstDay, project.calendar);
        if (brigade.available > 0 && std::holds_alternative<std::string>(day))
            own["available"] = std::get<std::string>(day);
    }
    Table table = teamTable(team);
    for (const FieldSpec& field : fieldsOf<Brigade>()) {
        if (std::ranges::count(table.columns, field.key, &Table::Column::title) == 0)
            table.columns.push_back({"", field.key});
    }
    for (auto& row : table.rows) row.resize(table.columns.size());
    return table;
}

/// The settings that few projects have, by their paths in the file.
std::vector<std::pair<std::string, FieldSpec>> optionalSettings(Kind kind) {
    std::vector<std::pair<std::string, FieldSpec>> settings;
    const auto add = [&](const std::string& section, const auto& fields) {
        for (const FieldSpec& field : fields) {
            if (!field.basic || field.version > 1) settings.emplace_back(section + field.key, field);
        }
    };
    if (kind != Kind::couriers) add("", fieldsOf<Project>());
    if (kind == Kind::construction) add("rules.", fieldsOf<ConstructionRules>());
    if (kind == Kind::construction) settings.emplace_back("calendar.start", FieldSpec());
    if (kind == Kind::deliveries) add("rules.", fieldsOf<DeliveryRules>());
    if (kind != Kind::construction) add("travel.", fieldsOf<Travel>());
    return settings;
}

Table settingsTable(const Json& document, Kind kind) {
    Table table{{{"", "setting"}, {"", "value"}}};
    for (const auto& item : document.items()) {
        if (std::ranges::count(kListedElsewhere, item.key()) > 0) continue;
        if (!item.value().is_object()) {
            table.rows.push_back({item.key(), exactCell(item.key(), item.value())});
            continue;
        }
        for (const auto& part : item.value().items())
            table.rows.push_back({item.key() + "." + part.key(), cellOfSetting("", part.value())});
    }
    for (const auto& [path, field] : optionalSettings(kind)) {
        const auto row = std::ranges::find(table.rows, Cell(path), [](const auto& cells) { return cells.front(); });
        if (row == table.rows.end()) {
            table.rows.push_back({path});
        } else if (document["version"] < field.version) {
            // It lay unknown in an older file, and must not come to life by way of the workbook.
            row->pop_back();
        }
    }
    if (document["version"] == 1)
        std::erase_if(table.rows, [](const auto& cells) { return cells.front() == Cell("travel.km"); });
    return table;
}

Table matrixTable(const std::vector<std::string>& ids, const Grid<double>& cells, const char* unit) {
    Table table{{{"", unit}}};
    for (int from = 0; const std::string& id : ids) {
        table.columns.push_back({"", id, Type::number});
        table.rows.push_back({id});
        for (const double cell : cells.row(from++)) table.rows.back().push_back(cell < 0 ? Cell() : cell);
    }
    return table;
}

std::vector<NamedTable> sheetsOf(const Project& project, bool isTemplate = false) {
    const int kind = static_cast<int>(project.kind());
    Project bare = project;
    bare.plans.clear();
    if (Travel* own = travelOf(bare))
        std::tie(own->matrix, own->km, own->paths) = std::tuple(nullptr, nullptr, nullptr);
    const Json document = parseJson(serializeProject(bare));
    const auto* construction = std::get_if<Construction>(&project.data);
    const auto* deliveries = std::get_if<Deliveries>(&project.data);
    std::vector<NamedTable> sheets{
        {kMainSheets[kind], construction != nullptr ? sitesTable(project, isTemplate) : placesTable(project)},
        {kTeamSheets[kind], deliveries != nullptr ? vehiclesTable(*deliveries)
                            : construction != nullptr
                                ? brigadesTable(document["brigades"], project, document["version"].get<int>())
                                : teamTable(document[kTeamKeys[kind]])},
        {kSettingsSheet, settingsTable(document, project.kind())}};
    const Travel* travel = travelOf(project);
    if (travel != nullptr && travel->matrix)
        sheets.push_back({kMatrixSheet, matrixTable(travel->ids, *travel->matrix, "minutes")});
    if (travel != nullptr && travel->km)
        sheets.push_back({kDistancesSheet, matrixTable(travel->ids, *travel->km, "km")});
    return sheets;
}

/// What each column and optional setting of a template of deliveries is for.
Table guideTable(const std::vector<NamedTable>& sheets) {
    Table guide{
        {{"", phrase("Sheet")}, {"", phrase("Column")}, {"", phrase("Meaning")}, {"", phrase("How to fill it in")}}};
    const auto add = [&](const std::string& sheet, const std::string& column, const std::string& title,
                         const std::string& help) { guide.rows.push_back({sheet, column, title, help}); };
    add("", "", "",
        phrase("Only ids and positions are needed. Leave empty, or delete, the columns that you do not use."));
    const auto explain = [&](const NamedTable& sheet, const auto& fields) {
        for (const Table::Column& column : sheet.table.columns) {
            const auto field = std::ranges::find(fields, column.key, &FieldSpec::key);
            if (field != fields.end()) add(sheet.name, column.title, field->shownTitle(), field->shownHelp());
        }
    };
    add(sheets[0].name, "role", phrase("Role"), phrase("customer or depot; add a row for each further yard or home"));
    explain(sheets[0], fieldsOf<Customer>());
    add(sheets[0].name, "demand (kg)", phrase("Load"),
        phrase("For several units, add a column for each, and one such as capacity (kg) for the vehicles"));
    explain(sheets[1], fieldsOf<Vehicle>());
    for (const auto& [path, field] : optionalSettings(Kind::deliveries))
        add(kSettingsSheet, path, field.shownTitle(), field.shownHelp());
    return guide;
}

const TableSheet* findSheet(const Workbook& book, std::string_view name) {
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

/// `calendar()` is for a brigade's first day, which may be a date.
Json readTeam(const TableSheet& sheet, const std::function<Calendar()>& calendar = {}) {
    Json team = Json::array();
    forEachValue(sheet, 0, sheet.width() - 1, [&, last = 0](int row, int column) mutable {
        if (std::exchange(last, row) != row) team.push_back({{"id", std::to_string(row)}});
        const std::string& key = sheet.at(0, column).text;
        Json& value = team.back()[key] = valueOf(key, sheet.at(row, column));
        if (!calendar || key != "available" || !value.is_string()) return;
        const FieldValue day = readTypedDay(value.get<std::string>(), FieldType::firstDay, calendar());
        value = isEmpty(day) ? 0 : std::get<double>(day);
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
    return toXlsx(sheetsOf(project), true);
}

std::string templateWorkbook(Kind kind, const DayChoices& day) {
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
    applyDayChoices(project, day);
    std::vector<NamedTable> sheets = sheetsOf(project, true);
    if (kind == Kind::deliveries) sheets.push_back({phrase("Guide"), guideTable(sheets)});
    return toXlsx(sheets, true);
}

std::optional<Kind> kindOfDataWorkbook(const Workbook& book) {
    const TableSheet* settings = findSheet(book, kSettingsSheet);
    if (settings == nullptr || settings->at(1, 0).text != "format" || settings->at(1, 1).text != "steadyplan")
        return std::nullopt;
    const auto row = std::ranges::find_if(
        settings->rows, [](const auto& cells) { return cells.size() > 1 && cells[0].text == "kind"; });
    return row == settings->rows.end() ? std::nullopt : fromKeyword<Kind>((*row)[1].text);
}

TableLayout layoutOfOwnSites(const Workbook& book) {
    const TableSheet& sites = book.front();
    std::multiset<std::string> listed;
    const TableSheet* team = findSheet(book, kTeamSheets[static_cast<int>(Kind::construction)]);
    for (int row = 1; team != nullptr && row < sizeOf(team->rows); ++row)
        listed.insert(Label{team->at(row, 0).text, team->at(row, 1).text}.shown());
    TableLayout layout{Kind::construction, Subject::stops, 0, {Column::kName, Column::kId}};
    layout.columns.resize(sites.width(), Column::kBrigade);
    for (int column = 2; column < sizeOf(layout.columns); ++column) {
        const std::string& header = sites.at(0, column).text;
        if (!listed.extract(header).empty()) continue;
        const Column meaning = meaningOf(header, Kind::construction, Subject::stops).column;
        if (isOfSiteDates(meaning) && holdsSiteDates(sites, 0, column, meaning)) layout.columns[column] = meaning;
    }
    return layout;
}

Project withOtherSheets(const Project& firstSheet, const Workbook& book, Warnings& warnings) {
    const int kind = static_cast<int>(firstSheet.kind());
    Json document = parseJson(serializeProject(firstSheet));
    const TableSheet& settings = *findSheet(book, kSettingsSheet);
    forEachValue(settings, 1, 1, [&](int row, int column) {
        const std::string& key = settings.at(row, 0).text;
        const std::size_t dot = key.find('.');
        Json& section = document[key.substr(0, dot)];
        if (std::ranges::count(kListedElsewhere, key.substr(0, dot)) > 0 ||
            (dot != std::string::npos && !section.is_null() && !section.is_object()))
            throw InputError(phrase("there is no setting “%1”", key));
        (dot == std::string::npos ? section : section[key.substr(dot + 1)]) = valueOf(key, settings.at(row, column));
    });
    // Whatever version it was written for, the user may have filled in newer fields.
    if (document["version"] == 1) document["version"] = kFormatVersion;
    const auto parse = [&](Warnings& told) {
        return parseProject(document.dump(-1, ' ', false, Json::error_handler_t::replace), told);
    };
    if (const TableSheet* team = findSheet(book, kTeamSheets[kind]); team && firstSheet.kind() != Kind::deliveries) {
        std::optional<Calendar> known;
        const auto calendar = [&] {
            if (Warnings toldLater; !known) known = parse(toldLater).calendar;
            return *known;
        };
        Json& own = document[kTeamKeys[kind]];
        own = firstSheet.kind() == Kind::construction ? matchBrigades(own, readTeam(*team, calendar)) : readTeam(*team);
    }
    Project project = parse(warnings);
    for (const auto& [name, cells] :
         {std::pair(kMatrixSheet, &Travel::matrix), std::pair(kDistancesSheet, &Travel::km)}) {
        const TableSheet* sheet = findSheet(book, name);
        try {
            if (sheet != nullptr && travelOf(project) != nullptr) setMatrixAsWritten(*travelOf(project), cells, *sheet);
        } catch (const InputError& error) {
            throw InputError(locate(phrase("sheet %1", name), error.what()));
        }
    }
    return project;
}

void keepUnknownColumns(std::vector<Vehicle>& fleet, const std::vector<int>& rows, const TableReader& table) {
    for (int index = 0; index < sizeOf(fleet); ++index) {
        Json extras = Json::object();
        for (int column = 0; const Column meaning : table.layout().columns) {
            const std::string& key = table.header(column);
            const std::string& text = table.cell(rows[index], column++).text;
            if (meaning == Column::kUnused && !text.empty() &&
                meaningOf(key, Kind::deliveries, Subject::vehicles).column == meaning)
                extras[key] = Json::accept(text) ? parseJson(text) : Json(text);
        }
        if (!extras.empty()) fleet[index].extras = extras.dump(-1, ' ', false, Json::error_handler_t::replace);
    }
}

}  // namespace steadyplan
