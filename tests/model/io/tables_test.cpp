#include <QStringEncoder>

#include "model/edits.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/tables/cell_values.h"
#include "model/io/tables/data_workbook.h"
#include "model/io/tables/delimited.h"
#include "model/io/tables/matrix_table.h"
#include "model/io/tables/table_merge.h"
#include "tests/fuzz/workbook_parts.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::Contains;
using testing::ElementsAre;

std::string sample(const std::string& name) {
    return readFile(sourcePath("tests/samples/" + name));
}

Input table(const std::string& bytes, const ImportOptions& options = {}) {
    return parseInput(bytes, "table", options);
}

Deliveries deliveries(const std::string& bytes, const ImportOptions& options = {}) {
    return std::get<Deliveries>(table(bytes, options).project.data);
}

TEST(Tables, ReadsARoundAsPolishExcelSavesIt) {
    const Deliveries data = deliveries(sample("tables/customers.csv"));
    EXPECT_EQ(data.start, 360);
    EXPECT_EQ(data.depot.lat, 51.1);
    EXPECT_EQ(data.rules.travelCost, 1);
    EXPECT_THAT(
        data.customers,
        ElementsAre(Customer{{{"007", "Żabka; Świdnicka"}, 51.11, 17.03}, 510, 810, {}, Duration::meanSd(12, 2)},
                    Customer{{{"8", "Łąka"}, 51.12, 17.04}, 22 * 60, 25 * 60, {}, Duration::plain(2.5)}));
}

TEST(Tables, EncodingsAndLineEndsMakeNoDifference) {
    const QString text = QString::fromStdString(sample("tables/customers.csv")).remove('\r');
    const Deliveries clean = deliveries(text.toStdString());
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250"}) {
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            QStringEncoder encoder(encoding,
                                   encoding[0] == 'U' ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default);
            const QByteArray bytes = encoder(QString(text).replace("\n", lineEnd));
            EXPECT_TRUE(deliveries(bytes.toStdString()) == clean) << encoding;
        }
    }
}

TEST(Tables, AStrayByteOrARowOfTotalsIsMentioned) {
    const Input input = table("name,x,y\ndepot,0,0\nŻółć\xEB,1,1\nTotal,1,1\n");
    EXPECT_EQ(locationsOf(input.project).front().place.label.id, "Żółć\uFFFD");
    EXPECT_THAT(input.warnings, ElementsAre(Says("damaged"), Says("row 4", "totals")));
}

TEST(Tables, ReadsSitesAndFirms) {
    const auto sites = std::get<Construction>(table(sample("tables/sites.csv")).project.data).sites;
    EXPECT_THAT(sites.at(0).durations,
                ElementsAre(Duration::plain(12), Duration::meanSd(12, 2), Duration::threePoint(10, 12, 18)));
    EXPECT_THAT(sites.at(1).durations, ElementsAre(Duration::plain(3), std::nullopt, std::nullopt));
    const auto firms = std::get<Couriers>(table(sample("tables/firms.tsv")).project.data).firms;
    ASSERT_EQ(firms.size(), 2U);
    EXPECT_EQ(firms[0].headOffice.place.label.id, "Alder");
    EXPECT_EQ(firms[0].branches.at(0).place.x, 5);
}

TEST(Tables, ReadsEverySpellingOfATime) {
    for (const char* text :
         {"13:30", "13.30", "13h30", "13:30:0", "1:30 PM", "1:30pm", "2027-03-01 13:30", "2027-03-01T13:30:00"})
        EXPECT_EQ(readTime({text}).minutes, 810) << text;
    const Customer customer = deliveries("name,x,y,window\ndepot,0,0,\nA,1,1,8-10\n").customers.at(0);
    EXPECT_EQ(std::pair(customer.earliest, customer.latest), std::pair(std::optional(480.0), std::optional(600.0)));
}

TEST(Tables, KeepsSeveralDatesAsDayOffsets) {
    const Input input = table("name,x,y,earliest\ndepot,0,0,\nA,1,1,2027-03-01 8:00\nB,2,2,2027-03-03 9:00\n");
    EXPECT_EQ(std::get<Deliveries>(input.project.data).customers.at(1).earliest, 2 * 1440 + 540);
    EXPECT_THAT(input.warnings, Contains(Says("2 different dates")));
}

TEST(Tables, TellsAllFaultsWithRowColumnAndValue) {
    EXPECT_THAT(refusalOf([] { table("id,x,y,latest,service\ndepot,0,0,,\nA,1,1,25:99,5\nA,2,two,9:00,-3\n"); }),
                Says("row 3", "latest", "25:99", "row 4", "two", "-3", "same id"));
    EXPECT_THAT(refusalOf([] { table("name,x,y\nA,1,1\n"); }), Says("no depot"));
    EXPECT_THAT(refusalOf([] { table("name,firm,role,x,y\nBase,,depot,0,0\nA,Alder,branch,1,1\n"); }),
                Says("row 3", "no head office"));
    EXPECT_THAT(refusalOf([] { readNumber({"1,234"}, {}); }), Says("decimals or thousands"));
}

TEST(Tables, PastALimitAreRefusedWithIt) {
    EXPECT_THAT(refusalOf([] { table("id,x,y" + std::string(20'000, ',')); }), Says("16384 columns"));
    std::string rows = "id,x,y\n";
    while (rows.size() < 300'000) rows += "a\n";
    EXPECT_THAT(refusalOf([&] { table(rows); }), Says("limit of 100000"));
}

TEST(Tables, NamesAnUnusedColumnUnlessTheUserGivesItsMeaning) {
    const std::string text = "name,lat,lon,Trays of buns\nA,51,17,4\n";
    EXPECT_THAT(table(text, {.depot = {{51, 17}}}).warnings, Contains(Says("Trays of buns")));
    EXPECT_EQ(deliveries(text, {.depot = {{51, 17}}, .columns = {"demand=Trays of buns"}}).customers.at(0).demand.of(),
              4);
}

TEST(Tables, TakesAMatrixInAnyOrder) {
    const std::string stops = scratchFile("stops.csv", "name,service\ndepot,\nA,0\nB,0\n");
    const auto problem = makeProblem(
        readInput(stops, {.matrix = scratchFile("m.csv", ",B,depot,A\nA,1,2,0\nB,0,4,8\ndepot,16,0,32\n")}).project);
    EXPECT_EQ(problem->schedule({{0, 1}}).value, 32 + 1 + 4);
    EXPECT_THAT(refusalOf([&] { readInput(stops, {.matrix = scratchFile("m.csv", ",depot,A\ndepot,0,1\nA,1,0\n")}); }),
                Says("m.csv", "B"));
}

TEST(Tables, ANewMatrixKeepsTheKilometresInItsOwnOrder) {
    Project project = projectFrom(Kind::deliveries, R"("depot": {"id": "d"}, "vehicles": [{"id": "van"}],
        "customers": [{"id": "A"}, {"id": "B"}], "travel": {"ids": ["B", "d", "A"],
        "matrix": [[0, 1, 1], [1, 0, 1], [1, 1, 0]], "km": [[0, 4, 8], [16, 0, 32], [1, 2, 0]]})");
    Warnings warnings;
    const auto take = [&](const std::string& csv) {
        setMatrix(project, readTables(csv, {}, warnings).front(), warnings);
    };
    // With no headers the depot comes first.
    take("0,10,20\n30,0,40\n50,60,0\n");
    EXPECT_THAT(warnings, testing::Contains(Says("no headers")));
    const Schedule schedule = makeProblem(project)->schedule({{0, 1}});
    EXPECT_EQ(schedule.driving, 10 + 40 + 50);
    const Travel& travel = *travelOf(project);
    ASSERT_THAT(travel.ids, testing::ElementsAre("A", "B", "d"));
    EXPECT_EQ((*travel.km)[2][0], 32);
    EXPECT_EQ((*travel.km)[0][1], 1);
    EXPECT_THAT(refusalOf([&] { take(",d,A,B\nd,0,1,2\nA,far,0,1\nB,1,1,0\n"); }), Says("row 3, column B, “far”"));
}

TEST(Tables, AddingRowsKeepsIdsApart) {
    Project project = table(sample("tables/customers.csv")).project;
    mergeImport(project, Project(project), false);
    EXPECT_EQ(makeProblem(project)->stopCount(), 4);
}

TEST(Delimited, FollowsTheRulesOfQuotesBothWays) {
    EXPECT_EQ(splitCells("a,\"b,\"\"c\"\"\nd\",\n5\" nail,x\n", ','),
              (TextRows{{"a", "b,\"c\"\nd", ""}, {"5\" nail", "x"}}));
    const TextRows rows{{"tab\there", "=1+1"}};
    EXPECT_EQ(toClipboardText(rows), "\"tab\there\"\t'=1+1\n");
    EXPECT_EQ(unguardFormula("'=1+1"), "=1+1");
}

TEST(Workbooks, ReadsRichTextTimeCellsMergesAndThe1904System) {
    const Input input = table(zipParts(sample("workbooks/cells.parts")));
    const auto& data = std::get<Deliveries>(input.project.data);
    EXPECT_EQ(data.start, 360);
    EXPECT_THAT(data.customers,
                ElementsAre(Customer{{.label = {"Corner Shop", "Corner Shop"}, .x = 3, .y = 1.5}, 690, 735}));
}

TEST(Workbooks, ATruncatedOneIsRefused) {
    EXPECT_THAT(refusalOf([] { table(sample("tables/template.xlsx").substr(0, 2000)); }), Says("cut short"));
}

TEST(Workbooks, TheDataImportsAgainUnchanged) {
    for (const Kind kind : kAllKinds) {
        EXPECT_GT(makeProblem(table(templateWorkbook(kind)).project)->stopCount(), 1);
        for (int seed = 0; seed < 15; ++seed) {
            const Project project = randomProject(kind, 6, seed);
            EXPECT_EQ(fingerprint(table(dataWorkbook(project)).project), fingerprint(project)) << keyword(kind) << seed;
        }
    }
    for (const std::string name : {"bakery", "estate", "couriers"}) {
        const Project example = readInput(sourcePath("resources/examples/" + name + ".splan")).project;
        EXPECT_TRUE(table(dataWorkbook(example)).project == example) << name;
    }
}

}  // namespace
}  // namespace steadyplan
