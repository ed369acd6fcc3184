// Phones, order numbers and notes, from tables and in project files.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "model/edits.h"
#include "model/io/input.h"
#include "model/io/project_file.h"
#include "model/io/tables/data_workbook.h"
#include "tests/fuzz/workbook_parts.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// A depot, and rows that begin with a name and have these further cells.
Input orders(const std::string& headers, const std::vector<std::string>& rows) {
    std::string text = "x;y;customer;" + headers + "\n0;0;depot\n";
    for (const std::string& cells : rows) text += "1;1;" + cells + "\n";
    return parseInput(text, "table", {});
}

Customer only(const Input& input) {
    const auto& customers = std::get<Deliveries>(input.project.data).customers;
    EXPECT_EQ(customers.size(), 1U);
    return customers.at(0);
}

StopNotes notesIn(const std::string& headers, const std::string& cells) {
    return only(orders(headers, {"A;" + cells})).place.forDriver;
}

TEST(DriverColumns, AreKnownInEightLanguages) {
    for (const char* headers :
         {"Phone;Delivery instructions;Order #", "Nr telefonu;Uwagi;Zamówienie", "Telefon;Bemerkung;Bestell-Nr.",
          "Téléphone;Commentaire;N° de commande", "Teléfono;Observaciones;Pedido", "Cellulare;Note;Ordine",
          "Telefoonnummer;Opmerkingen;Bestelnummer", "Telemóvel;Observações;Número do pedido",
          "Tel. (contact person);Customer Note;PO Number"}) {
        const Input input = orders(headers, {"A;0600 100 200;Ring twice;00417"});
        EXPECT_EQ(only(input).place.forDriver, (StopNotes{"0600 100 200", "Ring twice", "00417"})) << headers;
        EXPECT_THAT(input.warnings, IsEmpty()) << headers;
    }
}

TEST(DriverColumns, APhoneIsNeverAnIdOrALoad) {
    for (const char* header : {"Number", "Nr (tel.)", "Customer (mobile)", "Phone number", "Contact no"}) {
        const Customer customer = only(orders(header, {"A;'+48600100200"}));
        EXPECT_EQ(customer.place.forDriver.phone, "+48600100200") << header;
        EXPECT_EQ(customer.place.label.id, "A") << header;
        EXPECT_TRUE(customer.demand.empty()) << header;
    }
    EXPECT_EQ(only(orders("Number", {"A;600100200"})).place.label.id, "600100200");
    EXPECT_EQ(notesIn("Driver phone;Fax", "600100200;600100201"), StopNotes());
}

TEST(DriverColumns, AnOrderNumberStaysTheIdUnlessThereIsAPlainerOne) {
    const Place alone = only(orders("Order number", {"A;Z-7"})).place;
    EXPECT_EQ(alone.label.id, "Z-7");
    EXPECT_EQ(alone.forDriver.orderNumber, "Z-7");
    const Place beside = only(orders("Order number;id", {"A;Z-7;5"})).place;
    EXPECT_EQ(beside.label.id, "5");
    EXPECT_EQ(beside.forDriver.orderNumber, "Z-7");
    EXPECT_EQ(notesIn("id", "5"), StopNotes());
}

TEST(DriverColumns, TheSizeOfAnOrderIsNotItsNumber) {
    EXPECT_EQ(only(orders("Order (kg)", {"A;1200"})).demand.of(), 1200);
    EXPECT_THAT(orders("Zamówienie", {"A;12"}).warnings, ElementsAre(Says("not used", "Zamówienie")));
}

TEST(DriverColumns, RowsAndColumnsOfOneStopAreJoined) {
    const Customer customer = only(orders("id;Order number;Phone;Mobile;Billing Phone;Notes;Load",
                                          {"A;1;Z-17;111;222;333;Back door;2", "A;1;Z-1;111;-;333;Cash;3"}));
    EXPECT_EQ(customer.place.forDriver, (StopNotes{"111, 222", "Back door; Cash", "Z-17, Z-1"}));
    EXPECT_EQ(customer.demand.of(), 5);
    EXPECT_EQ(notesIn("Billing Phone", "333").phone, "333");
}

TEST(DriverColumns, ADamagedCellIsNamedAndStopsNothing) {
    const Input missing = orders("Phone", {"A;#N/A"});
    EXPECT_EQ(only(missing).place.forDriver, StopNotes());
    EXPECT_THAT(missing.warnings, ElementsAre(Says("left out", ": 3")));
    EXPECT_THAT(orders("Phone", {"A;4,86001E+10"}).warnings, ElementsAre(Says("rounded", ": 3")));
}

TEST(DriverColumns, ANumberCellKeepsTheZeroOrPlusThatItShows) {
    const auto phoneIn = [](const std::string& format, const std::string& cell) {
        const auto texts = [](std::initializer_list<std::string> all) {
            std::string cells;
            for (const std::string& text : all) cells += "<c t='str'><v>" + text + "</v></c>";
            return cells;
        };
        const std::string book = zipParts(
            "@@ xl/workbook.xml\n<workbook><sheets><sheet name='S' id='a'/></sheets></workbook>\n"
            "@@ xl/_rels/workbook.xml.rels\n<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>\n"
            "@@ xl/styles.xml\n<s><numFmt numFmtId='164' formatCode='" +
            format + "'/><xf numFmtId='0'/><xf numFmtId='164'/></s>\n@@ xl/s.xml\n<worksheet><row>" +
            texts({"name", "x", "y", "phone"}) + "</row><row>" + texts({"depot", "0", "0"}) + "</row><row>" +
            texts({"A", "1", "1"}) + "<c s='1'>" + cell + "</c></row></worksheet>\n");
        return only(parseInput(book, "book", {})).place.forDriver.phone;
    };
    EXPECT_EQ(phoneIn("General", "<v>48600100200</v>"), "48600100200");
    EXPECT_EQ(phoneIn("0000000000", "<v>612345678</v>"), "0612345678");
    EXPECT_EQ(phoneIn(R"(0#" "##" "##" "##" "##)", "<v>612345678</v>"), "0612345678");
    EXPECT_EQ(phoneIn(R"(\0#)", "<v>612345678</v>"), "0612345678");
    EXPECT_EQ(phoneIn(R"(\+0)", "<v>48600100200</v>"), "+48600100200");
    EXPECT_EQ(phoneIn(R"("+48 "000\ 000\ 000)", "<v>600100200</v>"), "+48600100200");
    EXPECT_EQ(phoneIn("General", "<f>+48600100200</f><v>48600100200</v>"), "+48600100200");
}

TEST(DriverFields, SurviveTheFileAndTheWorkbookAndChangeNoPlan) {
    for (const Kind kind : {Kind::deliveries, Kind::couriers}) {
        const Project plain = plainProject(kind, 4, 1);
        Project project = plain;
        project.uid = "1e5";
        const std::vector<StopNotes> notes{{"+48 600 100 200", "=1+1\nsecond line", "007"}, {"0600", "-", "12"}};
        for (const int index : {0, 1}) placesOf(project)[index]->forDriver = notes[index];
        EXPECT_EQ(fingerprint(project), fingerprint(plain));
        EXPECT_EQ(nlohmann::json::parse(serializeProject(project))["version"], 1);
        for (const std::string& bytes : {serializeProject(project), dataWorkbook(project)}) {
            Project again = parseInput(bytes, "", {}).project;
            for (const int index : {0, 1}) EXPECT_EQ(placesOf(again)[index]->forDriver, notes[index]);
            EXPECT_EQ(again.uid, "1e5");
        }
    }
}

TEST(DriverFields, AnotherProgramsValuesUnderTheirNamesAreKeptInEitherVersion) {
    auto file = nlohmann::json::parse(serializeProject(plainProject(Kind::deliveries, 2, 1)));
    const nlohmann::json foreign{{"phone", 600}, {"notes", {"a", "b"}}, {"order", true}};
    file["customers"][0].update(foreign);
    file["currency"] = 978;
    file["uid"] = 17;
    Project project = readInput(scratchFile("foreign.splan", file.dump())).project;
    std::get<Deliveries>(project.data).travel.parking = 2;
    const auto saved = nlohmann::json::parse(serializeProject(parseInput(serializeProject(project), "", {}).project));
    EXPECT_EQ(saved["version"], 2);
    EXPECT_EQ(saved["currency"], 978);
    EXPECT_EQ(saved["uid"], 17);
    for (const auto& [key, value] : foreign.items()) EXPECT_EQ(saved["customers"][0][key], value);
}

}  // namespace
}  // namespace steadyplan
