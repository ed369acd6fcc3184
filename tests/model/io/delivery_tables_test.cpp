// Tables of orders, vehicles and depots with the fields of format version 2.
#include <gmock/gmock.h>

#include "model/edits.h"
#include "model/fields/field_table.h"
#include "model/fields/format_version.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/project_file.h"
#include "model/io/tables/data_workbook.h"
#include "model/io/tables/delimited.h"
#include "model/io/tables/table_layout.h"
#include "model/io/tables/table_merge.h"
#include "model/io/xlsx_writer.h"
#include "tests/app/command_line.h"

namespace steadyplan {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using Amounts = std::vector<Load::Amount>;

Input table(const std::string& bytes, const ImportOptions& options = {}) {
    return parseInput(bytes, "table", options);
}

Deliveries dataOf(const Input& input) {
    return std::get<Deliveries>(input.project.data);
}

/// A depot and one customer, who has these further cells.
std::string order(const std::string& headers, const std::string& cells) {
    return "name;x;y;" + headers + "\ndepot;0;0\nA;1;1;" + cells + "\n";
}

Customer customer(const std::string& headers, const std::string& cells) {
    return dataOf(table(order(headers, cells))).customers.at(0);
}

Input withFleet(const std::string& orders, const std::string& fleet, ImportOptions options = {}) {
    options.fleet = scratchFile("fleet.csv", fleet);
    return readInput(scratchFile("orders.csv", orders), options);
}

/// Each sheet's cells are parted by semicolons.
std::string workbook(const std::vector<std::pair<std::string, std::string>>& sheets) {
    std::vector<NamedTable> tables;
    for (const auto& [name, text] : sheets) {
        const TextRows rows = splitCells(text, ';');
        Table& own = tables.emplace_back(NamedTable{name}).table;
        for (const std::string& header : rows.front()) own.columns.push_back({"", header});
        for (const auto& row : std::span(rows).subspan(1)) own.rows.emplace_back(row.begin(), row.end());
    }
    return toXlsx(tables);
}

TEST(Headers, EveryFieldAnswersToItsKeyAndToEachOfItsSynonyms) {
    for (const Subject subject : {Subject::stops, Subject::vehicles, Subject::depots}) {
        for (const FieldSpec& field : std::span(columnsFor(Kind::deliveries, subject)).subspan(1)) {
            std::vector<std::string> headers = splitList(field.headers, " ");
            if (field.key != "ready") headers.push_back(field.key);
            for (const std::string& header : headers)
                EXPECT_EQ(meaningOf(header, Kind::deliveries, subject).column.key, field.key) << header;
        }
    }
}

TEST(OrderTables, ReadSecondWindowsHoweverTheyAreWritten) {
    const std::vector<std::pair<std::string, std::string>> forms{
        {"Opening hours", "8-12, 14-18"},
        {"Okno", "14:00-18:00 / 8:00-12:00"},
        {"Godziny otwarcia", "8.00–12.00 i 14.00–18.00"},
        {"opens;closes;opens 2;closes 2", "8:00;12:00;14:00;18:00"},
        {"Window 1 start;Window 1 end;Window 2 start;Window 2 end", "8;12;14;18"},
        {"od;do;od2;do2", "8;12;14;18"},
        {"Okno;Drugie okno", "8-12;14-18"}};
    for (const auto& [headers, cells] : forms)
        EXPECT_THAT(locationsOf(table(order(headers, cells)).project).front().windows,
                    ElementsAre(Window{480, 720}, Window{840, 1080}))
            << headers;
    EXPECT_THAT(refusalOf([] { table(order("window", "8-12, 11-14")); }), Says("row 3", "8-12, 11-14"));
}

TEST(OrderTables, ReadTheOtherFieldsInBothLanguages) {
    const Customer wanted{.place = {.label = {"A", "A"}, .x = 1, .y = 1},
                          .earliest = 540,
                          .demand = Load::goods(4),
                          .pickup = Load::goods(2),
                          .needs = {"fridge", "tail lift"},
                          .ready = 450,
                          .skipPenalty = 80};
    for (const char* headers : {"Opens;Quantity;Returns;Requires;Goods ready;Skip penalty",
                                "Od;Ilość;Do odbioru;Wymagania;Towar gotowy;Kara za pominięcie",
                                "earliest;demand;pickup;needs;ready;skip_penalty"})
        EXPECT_EQ(customer(headers, "9:00;4;2;fridge, tail lift;7:30;80"), wanted) << headers;
    EXPECT_EQ(customer("Ready", "9:00").earliest, 540);
}

TEST(OrderTables, LeaveAColumnUnusedThatOnlySoundsLikeAField) {
    const Input input =
        table(order("Collection;Requirements;Pickup at", "Spring 2027;ring the bell at the back door;9:30"));
    EXPECT_EQ(formatVersionOf(input.project), 1);
    EXPECT_THAT(input.warnings, ElementsAre(Says("Collection", "Requirements", "Pickup at")));
    EXPECT_THAT(refusalOf([] { table(order("pickup", "lots")); }), Says("row 3", "lots"));
}

TEST(OrderTables, OneQuantityStaysPlainAndSeveralBecomeUnits) {
    EXPECT_EQ(formatVersionOf(table(order("Weight (kg);Pallets", "120;")).project), 1);
    EXPECT_EQ(customer("Weight (kg)", "120").demand, Load::goods(120));
    EXPECT_EQ(customer("Pallets;Weight (kg);Volume [m³]", "2;120;0,5").demand.amounts(),
              (Amounts{{"kg", 120}, {"pallets", 2}, {"m3", 0.5}}));
    EXPECT_EQ(customer("Waga;Liczba palet", "120;2").demand.amounts(), (Amounts{{"waga", 120}, {"palety", 2}}));
    const ImportOptions named{.columns = {"demand.buns=B", "demand.loaves=C"}};
    EXPECT_EQ(dataOf(table(order("B;C", "5;6"), named)).customers.at(0).demand.amounts(),
              (Amounts{{"buns", 5}, {"loaves", 6}}));
}

TEST(OrderTables, ACollectionIsNoDelivery) {
    for (const char* header : {"Pickup weight (kg)", "Weight (pickup)", "Ilość do odbioru"}) {
        EXPECT_EQ(customer(header, "7").pickup, Load::goods(7)) << header;
        EXPECT_TRUE(customer(header, "7").demand.empty()) << header;
    }
    EXPECT_EQ(customer("Type;Quantity", "Pickup;7").pickup, Load::goods(7));
    EXPECT_EQ(customer("kg;Pallets;Returns (pallets)", "90;2;1").pickup.amounts(), (Amounts{{"pallets", 1}}));
}

TEST(OrderTables, APlainCapacityLimitsTheUnitThatVersion1Read) {
    const std::string text = order("Pallets;Weight (kg)", "2;120");
    const auto capacity = [&](const char* given) {
        return dataOf(table(text, {.capacity = parseCapacity(given)})).vehicles.at(0).capacity.amounts();
    };
    EXPECT_EQ(capacity("900"), (Amounts{{"kg", 900}}));
    EXPECT_EQ(capacity("8 palet, 1.5 t"), (Amounts{{"pallets", 8}, {"kg", 1500}}));
    EXPECT_THAT(refusalOf([] { parseCapacity("-3"); }), Says("-3"));
}

TEST(OrderTables, FindPairsByIdOrNameAndTakeSeveralDepots) {
    const std::string head = "id;name;type;x;y;Goods from\nd1;Main;depot;0;0\nd2;Yard;depot;5;5\n1;Mill;;1;1\n";
    const Deliveries data = dataOf(table(head + "2;Bakery;;2;2;mill\n"));
    EXPECT_EQ(data.customers.at(1).pickupFrom, "1");
    EXPECT_EQ(data.depots.at(0).label, (Label{"d2", "Yard"}));
    EXPECT_THAT(refusalOf([&] { table(head + "2;Bakery;;2;2;Farm\n"); }), Says("row 5", "Farm", "no stop"));

    Project twice{.data = data};
    mergeImport(twice, twice, false);
    EXPECT_EQ(std::get<Deliveries>(twice.data).customers.at(3).pickupFrom, "1-2");
    EXPECT_THAT(findFaults(twice), IsEmpty());
}

TEST(FleetTables, ReadAFleetAsADispatcherListsIt) {
    const Input input = withFleet(order("Weight (kg);Pallets;Needs", "120;2;Fridge"),
                                  "Van;Count;Payload (t);Pallets max;Shift;Break;Equipment;Cost per hour;Max hours\n"
                                  "Small;2;0,8;3;6-14;12:00-12:30;;30;\nCold;1;1,2;6;22:00-6:00;;fridge;;7\n");
    const std::vector<Vehicle> fleet = dataOf(input).vehicles;
    ASSERT_EQ(fleet.size(), 3U);
    EXPECT_EQ(fleet[1].label.id, "Small 2");
    EXPECT_EQ(fleet[1].capacity.amounts(), (Amounts{{"kg", 800}, {"pallets", 3}}));
    EXPECT_EQ(fleet[1].rest, (Break{720, 720, 30}));
    EXPECT_EQ(fleet[1].dutyCost, 0.5);
    EXPECT_EQ(fleet[2].end, 30 * 60);
    EXPECT_EQ(fleet[2].maxDuty, 7 * 60);
    EXPECT_THAT(fleet[2].skills, ElementsAre("Fridge"));
    EXPECT_THAT(input.warnings, Contains(Says("fleet.csv", "in t", "to kg")));
}

TEST(FleetTables, AgreeWithTheOrdersOnUnits) {
    const std::string orders = order("Weight (kg)", "120");
    EXPECT_EQ(formatVersionOf(withFleet(orders, "Van;Capacity kg\nV;900\n").project), 1);
    const Deliveries wider = dataOf(withFleet(orders, "Van;Pallets;Capacity kg\nV;4;900\n"));
    EXPECT_EQ(wider.customers.at(0).demand.amounts(), (Amounts{{"kg", 120}}));
    EXPECT_EQ(wider.vehicles.at(0).capacity.of("kg"), 900);
    const Deliveries apart = dataOf(withFleet(orders, "Van;Pallets\nV;4\n"));
    EXPECT_EQ(apart.customers.at(0).demand.of("kg"), 120);
    EXPECT_EQ(apart.vehicles.at(0).capacity.amounts(), (Amounts{{"pallets", 4}}));
}

TEST(FleetTables, NameTheRowOfWhatIsWrong) {
    const auto refusal = [](const std::string& fleet) {
        return refusalOf([&] { withFleet(order("load", "1"), fleet); });
    };
    EXPECT_THAT(refusal("Van;Depot\nV;Nowhere\n"), Says("fleet.csv", "row 2", "Nowhere"));
    EXPECT_THAT(refusal("id;capacity\nV;1\nV;big\n"), Says("row 3", "big", "this id"));
    EXPECT_THAT(refusal("Van;Start;Latest start\nV;9:00;8:00\n"), Says("row 2", "8:00"));
    EXPECT_THAT(refusalOf([] { table("Van,Payload kg,Count\nSmall,800,2\n"); }), Says("vehicles", "--fleet"));
}

TEST(FleetTables, MentionANoteThatPassesForAVehicle) {
    const Input input = withFleet(order("load", "1"), "Van;Capacity;Phone\nV;5\n;;123\nprices are net\n");
    EXPECT_EQ(dataOf(input).vehicles.size(), 2U);
    EXPECT_THAT(input.warnings, Contains(Says("row 4", "without limits")));
}

TEST(FleetTables, KeepTheProjectsDayLocksAndRoutes) {
    Project project = table(order("load", "1"), {.vehicles = 2, .day = {Window{420, 900}, true}}).project;
    std::get<Deliveries>(project.data).vehicles[0].first = {"A"};
    project.plans = {{"Plan", {{"A"}, {}}}};
    const Project changed = withFleet(serializeProject(project), "id;capacity\nnew;5\n1;6\n").project;
    const Vehicle kept = std::get<Deliveries>(changed.data).vehicles.at(1);
    EXPECT_THAT(kept.first, ElementsAre("A"));
    EXPECT_EQ(kept.end, 900);
    EXPECT_EQ(kept.latestStart, 900);
    EXPECT_EQ(changed.plans.at(0).routes, (PlanIds{{}, {"A"}}));
}

TEST(Workbooks, HoldOrdersVehiclesAndDepotsInAnyOrder) {
    const std::string fleet = "Pojazd;Ładowność (kg);Baza;Przerwa (min)\nBus 1;900;Północ;30\n";
    const std::string depots =
        "Magazyn;Szerokość;Długość;Od;Do\nCentrum;51.1;17;6:00;18:00\nPółnoc;51.2;17;7:00;15:00\n";
    const std::string orders = "Klient;Szerokość;Długość;Waga (kg)\nSklep;51.15;17.1;40\n";
    for (const auto& [first, second, third] :
         {std::array{"Flota", "Magazyny", "Zamówienia"}, std::array{"Arkusz1", "Arkusz2", "Arkusz3"}}) {
        const std::string book = workbook({{first, fleet}, {second, depots}, {third, orders}});
        const Deliveries data = dataOf(table(book));
        EXPECT_EQ(data.depot.label.id, "Centrum");
        EXPECT_EQ(data.start, 360);
        EXPECT_EQ(data.customers.at(0).demand, Load::goods(40));
        EXPECT_EQ(data.vehicles.at(0), (Vehicle{.label = {"Bus 1", "Bus 1"},
                                                .capacity = Load::room(900),
                                                .start = 420,
                                                .end = 900,
                                                .from = "Północ",
                                                .rest = {600, 780, 30}}));
        EXPECT_TRUE(dataOf(table(book, {.depot = {{51, 17}}, .onlyStops = true})).depots.empty());
    }
    EXPECT_THAT(refusalOf([&] { table(workbook({{"Orders", order("load", "1")}, {"Vans", "id;capacity\nV;big\n"}})); }),
                Says("sheet Vans", "row 2", "big"));
}

template <class Record>
void expectEveryFieldSet(const std::vector<Record>& records) {
    for (const FieldRow<Record>& field : fieldsOf<Record>()) {
        if (field.version == 1) continue;
        EXPECT_TRUE(std::ranges::any_of(records, [&](const Record& own) { return field.isSet(own); })) << field.key;
    }
}

/// Saved plans, and unknown fields.
void dropWhatAWorkbookLeavesOut(Project& project) {
    project.plans.clear();
    project.extras.clear();
    for (Place* place : placesOf(project)) place->extras.clear();
    if (auto* data = std::get_if<Deliveries>(&project.data)) {
        for (Vehicle& vehicle : data->vehicles) vehicle.extras = vehicle.rest.extras = "";
    } else {
        for (Firm& firm : std::get<Couriers>(project.data).firms) firm.extras.clear();
    }
}

TEST(Workbooks, AProjectWithEveryFieldSurvivesTheRoundTrip) {
    for (const char* name : {"tests/samples/version-2/deliveries.splan", "tests/samples/version-2/couriers.splan",
                             "resources/examples/wholesaler.splan"}) {
        Project project = readInput(sourcePath(name)).project;
        dropWhatAWorkbookLeavesOut(project);
        const Input back = table(dataWorkbook(project));
        EXPECT_TRUE(back.project == project) << serializeProject(project) << serializeProject(back.project);
        EXPECT_THAT(back.warnings, IsEmpty()) << name;
    }
    const Deliveries full = dataOf(readInput(sourcePath("tests/samples/version-2/deliveries.splan")));
    expectEveryFieldSet(full.customers);
    expectEveryFieldSet(full.vehicles);
    expectEveryFieldSet(std::vector{full.rules});
    expectEveryFieldSet(std::vector{full.travel});
}

TEST(Workbooks, AwkwardWordsUnitsAndTimesSurviveToo) {
    Project project = table(order("window", "8-12, 14-18")).project;
    auto& data = std::get<Deliveries>(project.data);
    Customer& first = data.customers.at(0);
    first.laterWindows.push_back({1500.123, std::nullopt});
    first.needs = data.vehicles.at(0).skills = {"a, b", "-", "no", "[x]"};
    for (const char* unit : {"", "kg", "t", "Kg", "big (red) boxes"}) first.demand.set(unit, 2);
    data.vehicles.at(0).capacity.set("t", 0);
    data.vehicles.at(0).maxDuty = 20;
    data.vehicles.at(0).extras = R"({"colour":"12"})";
    project.currency = "12";
    const Project back = table(dataWorkbook(project)).project;
    EXPECT_TRUE(back == project) << serializeProject(back);
}

TEST(Workbooks, TheTemplateIsVersion1UntilTheDayIsChosen) {
    const Input plain = table(templateWorkbook(Kind::deliveries));
    EXPECT_EQ(formatVersionOf(plain.project), 1);
    EXPECT_THAT(plain.warnings, IsEmpty());
    const DayChoices day{Window{360, 840}, true, true, false, true};
    EXPECT_EQ(dayChoicesOf(table(templateWorkbook(Kind::deliveries, day)).project), day);
}

TEST(DayFlags, SetWhatTheWindowOffersAndAreOffByDefault) {
    const std::string orders = scratchFile("orders.csv", order("load", "1"));
    const std::string out = scratchPath("day.splan");
    EXPECT_EQ(Ran({"import", orders, "-o", out}).status, 0);
    EXPECT_EQ(dayChoicesOf(readInput(out).project), (DayChoices{Window{480, {}}, false, false, false, false}));
    EXPECT_EQ(Ran({"import", orders, "--hours", "22:00-6:00", "--leave-late", "--share-evenly", "--few-vehicles",
                   "--typical-delays", "--vehicles", "2", "-o", out})
                  .status,
              0);
    EXPECT_EQ(dayChoicesOf(readInput(out).project), (DayChoices{Window{1320, 1800}, true, true, true, true}));
    EXPECT_THAT(Ran({"import", orders, "--hours", "8", "-o", out}).err, Says("--hours", "FROM-TO"));
}

}  // namespace
}  // namespace steadyplan
