// Tables as other people's programs write them: nothing is misread in silence, or refused without need.
#include <gmock/gmock.h>

#include <QStringEncoder>

#include "model/io/input.h"
#include "model/io/text_encoding.h"
#include "tests/fuzz/workbook_parts.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using Windows = std::vector<Window>;

Input table(const std::string& bytes, const ImportOptions& options = {}) {
    return parseInput(bytes, "table", options);
}

Deliveries dataOf(const Input& input) {
    return std::get<Deliveries>(input.project.data);
}

/// A depot, and customers A, B… who have these further cells.
Input orders(const std::string& headers, const std::vector<std::string>& rows, const ImportOptions& options = {}) {
    std::string text = "name;x;y;" + headers + "\ndepot;0;0\n";
    for (char name = 'A'; const std::string& cells : rows) text += std::string(1, name++) + ";1;1;" + cells + "\n";
    return table(text, options);
}

Customer first(const Input& input) {
    return dataOf(input).customers.at(0);
}

/// Of all customers, one after the other, in hours.
Windows hoursOf(const Input& input) {
    Windows all;
    for (const Customer& customer : dataOf(input).customers) {
        all.push_back({customer.earliest, customer.latest});
        all.insert(all.end(), customer.laterWindows.begin(), customer.laterWindows.end());
    }
    for (Window& window : all) {
        if (window.earliest) *window.earliest /= 60;
        if (window.latest) *window.latest /= 60;
    }
    return all;
}

TEST(TableUnits, OfServiceAreHonouredInHeadersAndCells) {
    const std::vector<std::pair<std::string, std::string>> forms{
        {"Dauer (Sekunden)", "5400"}, {"Servicezeit in Sekunden", "5400"}, {"ServiceTimeSeconds", "5400"},
        {"Duration (hour)", "1.5"},   {"Durée en heures", "1,5"},          {"service_hrs", "1.5"},
        {"service", "1,5 Std."},      {"Duration (h)", "90 Minuten"}};
    for (const auto& [header, cell] : forms)
        EXPECT_DOUBLE_EQ(first(orders(header, {cell})).service.nominal, 90) << header;
    EXPECT_EQ(first(orders("Service (mm:ss)", {"5:30"})).service.nominal, 5.5);
    EXPECT_EQ(first(orders("Service", {"5m 30s"})).service.nominal, 5.5);
    EXPECT_EQ(first(orders("Secs on site", {"900"}, {.columns = {"service=Secs on site"}})).service.nominal, 15);
    EXPECT_THAT(refusalOf([] { orders("service", {"5 boxes"}); }), Says("5 boxes"));
}

TEST(TableUnits, BareSecondsAreReadOrDoubted) {
    const Input timed = orders("start;end;service", {"28800;36000;300"});
    EXPECT_EQ(hoursOf(timed), (Windows{{8, 10}}));
    EXPECT_EQ(first(timed).service.nominal, 5);
    EXPECT_THAT(timed.warnings, ElementsAre(Says("seconds after midnight"), Says("service", "as seconds")));
    EXPECT_THAT(orders("service", {"240", "600"}).warnings, ElementsAre(Says("10 hours", "seconds")));
    EXPECT_THAT(orders("service", {"10", "15", "240"}).warnings, IsEmpty());
    EXPECT_THAT(refusalOf([] { orders("start", {"46447"}); }), Says("46447", "no time of day"));
    EXPECT_EQ(hoursOf(orders("Opening hours", {"0830-1200"})), (Windows{{8.5, 12}}));
}

TEST(TableUnits, OfWeightAreOneWhateverTheCellsSay) {
    EXPECT_EQ(dataOf(orders("load", {"500 kg", "1.5 t"})).customers.at(1).demand, Load::goods(1500));
    const Input cargo =
        orders("Cargo (t)", {"2"}, {.capacity = parseCapacity("3000 kg"), .columns = {"demand=Cargo (t)"}});
    EXPECT_EQ(dataOf(cargo).vehicles.at(0).capacity, Load::room(3));
}

TEST(TableUnits, MoneyIsNoLoad) {
    for (const char* header : {"Amount", "Amount (EUR)", "Quantity [£]"}) {
        const Input input = orders(header, {"19.90"});
        EXPECT_TRUE(first(input).demand.empty()) << header;
        EXPECT_THAT(input.warnings, ElementsAre(Says("not used", header)));
    }
    EXPECT_EQ(first(orders("Amount;Crates", {"250;3"})).demand, Load::goods(3));
    EXPECT_EQ(first(orders("Amount", {"4"})).demand, Load::goods(4));
}

Input withMatrix(const std::string& matrix) {
    return readInput(scratchFile("stops.csv", "id,window\ndepot,\n1,\n2,\n"), {.matrix = scratchFile("m.csv", matrix)});
}

TEST(TableUnits, OfAMatrixAreInItsCornerOrTitle) {
    const std::string cells = ",depot,1,2\ndepot,0,600,900\n1,600,0,300\n2,900,300,0\n";
    for (const char* corner : {"time (s)", "Fahrzeit in Sekunden\n"})
        EXPECT_DOUBLE_EQ((*dataOf(withMatrix(corner + cells)).travel.matrix)[0][1], 5) << corner;
    EXPECT_THAT(withMatrix(cells).warnings, Contains(Says("seconds")));
    EXPECT_THAT(refusalOf([&] { withMatrix("km" + cells); }), Says("distances"));
    EXPECT_THAT(refusalOf([] { withMatrix(",1,2\n1,0,5\n2,5,0\n"); }), Says("lacks", "depot"));
}

TEST(TableClocks, NineToFiveIsAWorkingDay) {
    const Input input = orders("hours", {"9-5", "11:00-1:00", "2-4", "7-9", "-3", "12-2"});
    EXPECT_EQ(hoursOf(input), (Windows{{9, 17}, {11, 13}, {14, 16}, {7, 9}, {{}, 15}, {12, 14}}));
    EXPECT_THAT(input.warnings, ElementsAre(Says("twelve-hour", "3, 4, 5, 7, 8")));
    EXPECT_EQ(hoursOf(orders("hours", {"9-5", "9-9", "24/7", "7-midnight"})), (Windows{{9, 17}, {9, 21}, {}, {7, 24}}));
    EXPECT_EQ(hoursOf(orders("hours", {"8-12, 2-6"})), (Windows{{8, 12}, {14, 18}}));
    EXPECT_EQ(hoursOf(orders("hours", {"4:00-6:00", "8-12"})), (Windows{{4, 6}, {8, 12}}));
    EXPECT_EQ(hoursOf(orders("hours", {"9-5", "14-16", "11:00-1:00"})), (Windows{{9, 17}, {14, 16}, {11, 25}}));
    EXPECT_EQ(hoursOf(orders("hours", {"9-5", "4am-6am"})), (Windows{{9, 17}, {4, 6}}));
}

TEST(TableClocks, MidnightEndsTheDayAndDoesNotStartIt) {
    const Input input = orders("opens;closes", {";0:00", "0:00;0:00", "0:00;23:59", "9:00;12:00 AM"});
    EXPECT_EQ(hoursOf(input), (Windows{{{}, 24}, {0, 24}, {0, 1439.0 / 60}, {9, 24}}));
    EXPECT_EQ(dataOf(input).start, 480);
    EXPECT_THAT(input.warnings, ElementsAre(Says("end of the day"), Says("open all day")));
}

TEST(TableClocks, NightsAreSeenFromTheStart) {
    const Input night = orders("hours", {"5:00-11:00", "14:00-18:00"}, {.start = 22 * 60});
    EXPECT_EQ(hoursOf(night), (Windows{{29, 35}, {14, 18}}));
    EXPECT_THAT(night.warnings, ElementsAre(Says("next morning", "“A”")));
    EXPECT_EQ(hoursOf(orders("hours", {"22:00-6:00", "14:00-5:00"}, {.start = 240})),
              (Windows{{0, 6}, {0, 5}, {14, 29}}));
}

TEST(TableClocks, ADateBindsWithoutHoursAndOneCanBeChosen) {
    const std::vector<std::string> rows{"2027-05-03;", "2027-05-05;", "2027-05-05;-10:00"};
    const Input all = orders("date;hours", rows);
    EXPECT_EQ(hoursOf(all), (Windows{{{}, 24}, {48, 72}, {48, 58}}));
    EXPECT_THAT(all.warnings, ElementsAre(Says("2 different dates", "--only-date")));
    const Input one = orders("date;hours", rows, {.onlyDate = parseDate("2027-05-05")});
    EXPECT_EQ(hoursOf(one), (Windows{{}, {{}, 10}}));
    EXPECT_EQ(one.project.calendar.start, parseDate("2027-05-05"));
    EXPECT_THAT(refusalOf([&] { orders("date;hours", rows, {.onlyDate = 0}); }), Says("no order", "1970-01-01"));
    EXPECT_EQ(hoursOf(orders("opens;closes", {"17/05 9:00;17/05 12:00"})), (Windows{{9, 12}}));
}

TEST(TableClocks, AZoneIsNamedOrConverted) {
    const std::string cells = "2027-05-03T23:00:00Z;2027-05-04T01:30:00Z";
    EXPECT_THAT(orders("start;end", {cells}).warnings, Contains(Says("zone UTC")));
    const Input local = orders("start;end", {cells}, {.utcOffset = parseUtcOffset("+10")});
    EXPECT_EQ(hoursOf(local), (Windows{{9, 11.5}}));
    EXPECT_EQ(local.project.calendar.start, parseDate("2027-05-04"));
    EXPECT_EQ(hoursOf(orders("start", {"2027-05-03 09:00:00+01"}, {.utcOffset = 120})), (Windows{{10, {}}}));
    EXPECT_THAT(refusalOf([] { orders("start", {"9:00-10:00"}); }), Says("not a time of day"));
    EXPECT_EQ(parseUtcOffset("-0330"), -210);
}

TEST(SiteTables, ConvertUnitsAndTellBrigadesFromOtherColumns) {
    const Input input = table(
        "Plot;Area m²;Floors;Slab (weeks);Curing (calendar days);Crew H;Roof [h];Cost (EUR)\n"
        "P1;120;2;2;14;3;16;9000\nP2;90;1;4 d;7;1 week;4;8000\n");
    const auto& data = std::get<Construction>(input.project.data);
    ASSERT_EQ(data.brigades.size(), 3U);
    EXPECT_EQ(data.brigades[0].label.name, "Slab");
    EXPECT_DOUBLE_EQ(data.brigades[0].lagAfter, 10);
    EXPECT_THAT(data.sites.at(0).durations, ElementsAre(Duration::plain(10), Duration::plain(3), Duration::plain(2)));
    EXPECT_THAT(data.sites.at(1).durations, ElementsAre(Duration::plain(4), Duration::plain(5), Duration::plain(0.5)));
    EXPECT_THAT(input.warnings, Contains(Says("not used", "Area m²", "Floors", "Cost")));
    EXPECT_EQ(std::get<Construction>(table("Site;Walls;Floors\nA;1;2\n").project.data).brigades.size(), 2U);
    EXPECT_THAT(refusalOf([] { table("Site;Walls (months)\nA;1\n"); }), Says("months"));
}

TEST(SiteTables, OtherProgramsFilesAreNamed) {
    for (const char* text :
         {"Nr;Vorgangsname;Dauer;Vorgänger\n1;Graben;5;\n", "Task,Start,Duration\nDig,2027-05-03,4\n"})
        EXPECT_THAT(refusalOf([&] { table(text); }), Says("list of tasks"));
    for (const char* text : {"<Project xmlns=\"http://schemas.microsoft.com/project\"/>", "MPX,Scheduler,4.0,ANSI\n"})
        EXPECT_THAT(refusalOf([&] { table(text); }), Says("Microsoft Project"));
    EXPECT_THAT(refusalOf([] { table("Fahrzeug;Nutzlast (kg);Anzahl\nKlein;900;2\n"); }), Says("lists vehicles"));
}

TEST(TablePositions, ThatAreProbablyWrongAreNamed) {
    const std::string town = "name,lat,lon\ndepot,48.1,11.5\nA,48.2,11.6\nB,48.0,11.4\nC,48.4,11.9\nD,48.1,11.7\n";
    EXPECT_THAT(table(town).warnings, IsEmpty());
    EXPECT_THAT(table(town + "Lost,0,0\nTurned,11.5,48.2\nAbroad,40.4,-3.7\n").warnings,
                ElementsAre(Says("0, 0", "Lost"), Says("swapped", "Turned"), Says("far from", "Abroad")));
    EXPECT_THAT(table("name,lat,lon\ndepot,-17,179.9\nA,-17,-179.9\nB,-17,179.8\n").warnings, IsEmpty());
    EXPECT_THAT(table("name,x,y\ndepot,11.52,48.13\nA,11.61,48.2\n").warnings, ElementsAre(Says("degrees")));
    EXPECT_EQ(dataOf(table("name,x,y\nA,3,4\n", {.depot = {{1, 2}}})).depot.y, 2);
}

TEST(TableHeaders, AreReadInSixMoreLanguages) {
    const Customer wanted{.place = {.label = {"A", "A"}, .lat = 48.2, .lon = 11.6, .address = "Elm 4, Ash"},
                          .earliest = 540,
                          .latest = 660,
                          .service = Duration::plain(7),
                          .demand = Load::goods(3)};
    for (const std::string headers :
         {"Kundenname;Breitengrad;Längengrad;Straße;Nr;Stadt;Frühestens;Spätestens;Standzeit;Gewicht (kg)",
          "Destinataire;Latitude;Longitude;Rue;N°;Commune;Ouverture;Fermeture;Durée;Poids",
          "Cliente;Latitud;Longitud;Calle;Número;Ciudad;Desde;Hasta;Duración;Cantidad",
          "Nome;Latitudine;Longitudine;Via;Civico;Città;Dalle;Alle;Durata;Colli",
          "Klant;Breedtegraad;Lengtegraad;Straat;Huisnummer;Plaats;Van;Tot;Duur;Aantal",
          "Nome;Latitude;Longitude;Rua;Número;Cidade;Início;Fim;Duração;Quantidade"})
        EXPECT_EQ(first(table(headers + "\nA;48,2;11,6;Elm;4;Ash;9:00;11:00;7;3\n", {.depot = {{48, 11}}})), wanted)
            << headers;
}

TEST(TableHeaders, ThatOnlySoundLikeAFieldAreNotUsed) {
    const Input input = orders("Van;Depot;Servicio", {"2;1;express", "1;2;normal"});
    EXPECT_EQ(hoursOf(input), Windows(2));
    EXPECT_THAT(input.warnings, ElementsAre(Says("not used", "Van", "Depot", "Servicio")));
    for (const std::string title : {"Plan for next week", "The first 6 months", "Site calendar"})
        EXPECT_THAT(table(title + "\nSite;Walls;Pour and cure\nA;1;2\n").warnings, IsEmpty()) << title;
}

TEST(TableRows, OfOneOrderAreAddedUp) {
    const Input input = table(
        "Name,Billing Name,Billing Street,Shipping Name,Shipping Street,Lineitem quantity\n"
        "#1,Payer,Bank Row 1,Ida,Elm Row 4,2\n#1,,,,,3\n#2,Payer,Bank Row 1,Ida,Oak Row 9,1\n",
        {.mayBeUnfinished = true});
    ASSERT_EQ(dataOf(input).customers.size(), 2U);
    EXPECT_EQ(first(input),
              (Customer{.place = {.label = {"#1", "Ida"}, .address = "Elm Row 4", .forDriver = {.orderNumber = "#1"}},
                        .demand = Load::goods(5)}));
    EXPECT_THAT(input.warnings, Contains(Says("added to it: 3")));
}

TEST(TableRows, MayRepeatANameButNotAnId) {
    const Input input = table("name,x,y\ndepot,0,0\nInn,1,1\nInn,2,2\nInn-2,3,3\n");
    EXPECT_EQ(dataOf(input).customers.at(1).place.label, (Label{"Inn-3", "Inn"}));
    EXPECT_THAT(input.warnings, ElementsAre(Says("row 4", "Inn-3")));
    EXPECT_EQ(hoursOf(table("id,x,y,hours\ndepot,0,0\nK,1,1,8-9\nK,1,1,15-16\n")), (Windows{{8, 9}, {15, 16}}));
    EXPECT_THAT(refusalOf([] { table("id,x,y\ndepot,0,0\nK,1,1\nK,2,2\n"); }), Says("same id"));
}

TEST(TableRows, NeedNoHeaderAndMayFlagTheDepot) {
    const Input bare = table("7,Mill,48.21,11.63\n8,Inn,48.22,11.64\n", {.depot = {{48, 11}}});
    EXPECT_EQ(first(bare).place, (Place{.label = {"7", "Mill"}, .lat = 48.21, .lon = 11.63}));
    EXPECT_THAT(bare.warnings, ElementsAre(Says("no header")));
    for (const char* text : {"name,x,y,Depot?\nA,1,1,no\nYard,5,5,yes\n", "address,x,y\nElm 4,1,1\nDepot,5,5\n",
                             "Kunde,x,y\nA,1,1\nLager,5,5\n"})
        EXPECT_EQ(dataOf(table(text)).depot.x, 5) << text;
}

/// The last cells of customers A and B are given, under "load".
Input workbook(const std::string& a, const std::string& b, const std::string& more = "", const char* hidden = "0") {
    const auto texts = [](std::initializer_list<std::string> all) {
        std::string cells;
        for (const std::string& text : all) cells += "<c t='str'><v>" + text + "</v></c>";
        return cells;
    };
    return table(
        zipParts("@@ xl/workbook.xml\n<workbook><sheets><sheet name='S' id='a'/></sheets><calcPr "
                 "fullCalcOnLoad='1'/></workbook>\n"
                 "@@ xl/_rels/workbook.xml.rels\n<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>\n"
                 "@@ xl/s.xml\n<worksheet><row>" +
                 texts({"name", "x", "y", "load"}) + "</row><row>" + texts({"depot", "0", "0"}) + "</row><row>" +
                 texts({"A", "1", "1"}) + a + "</row><row hidden='" + hidden + "'>" + texts({"B", "2", "2"}) + b +
                 "</row>" + more + "</worksheet>\n"));
}

TEST(Workbooks, ReportWhatTheirCellsDoNotShow) {
    const std::string four = "<c><f>2+2</f><v>4</v></c>";
    const std::string zero = "<c><f>2-2</f><v>0</v></c>";
    EXPECT_THAT(workbook(four, zero).warnings, IsEmpty());
    EXPECT_THAT(refusalOf([&] { workbook(zero, zero); }), Says("row 3", "row 4", "never calculated"));
    EXPECT_THAT(refusalOf([&] { workbook(four, "<c><f t='shared'/></c>"); }), Says("row 4", "never calculated"));
    EXPECT_THAT(refusalOf([&] { workbook(four, "", "<mergeCell ref='D3:D4'/>"); }), Says("row 4", "merged"));
    EXPECT_THAT(workbook(four, four, "<mergeCell ref='B3:B4'/>").warnings, ElementsAre(Says("merged", "B3:B4")));
    EXPECT_THAT(workbook(four, four, "<col min='4' max='9' hidden='1'/>", "1").warnings,
                ElementsAre(Says("rows are hidden", ": 4"), Says("columns are hidden", "load")));
    EXPECT_THAT(refusalOf([] { table("name,x,y\ndepot,0,0\n#REF!,1,1\n"); }), Says("#REF!", "error value"));
}

TEST(CodePages, ShortTextsAreNotTakenForTheOtherLanguage) {
    const auto expectRead = [](const char* encoding, const QString& text) {
        const QByteArray bytes = QStringEncoder(encoding)(text);
        EXPECT_EQ(decodeText(bytes.toStdString()), text.toStdString());
    };
    for (const char* text : {"Łąka;Bäcker Müller", "Gdańsk", "Dębica", "Café Żak", "Zamość"})
        expectRead("windows-1250", text);
    for (const char* text : {"Crème brûlée", "Fête du cœur", "Peña;Forêt", "Volume m³;Hôtel", "Bäcker", "São João"})
        expectRead("windows-1252", text);
}

}  // namespace
}  // namespace steadyplan
