#include <QXmlStreamReader>

#include "model/io/files.h"
#include "model/io/project_file.h"
#include "model/io/tables/cells.h"
#include "tests/app/command_line.h"
#include "tests/support/projects.h"
#include "ui/report/export_formats.h"

namespace steadyplan {
namespace {

using testing::Contains;
using testing::Not;

std::string sample(const std::string& kind) {
    return sourcePath("tests/samples/version-1/" + kind + ".splan");
}

std::string exported(const std::string& project, const std::string& ending, const std::string& option = "--seed=1") {
    const Ran ran{"export",       project, "-o",  scratchPath("plan." + ending), "--scenarios", "500",
                  "--iterations", "20",    option};
    EXPECT_EQ(ran.status, 0) << ending << ": " << ran.err;
    return ran.status == 0 ? readFile(scratchPath("plan." + ending)) : "";
}

/// The texts of a well-formed document, by element.
std::map<std::string, std::vector<std::string>> textsOf(const std::string& xml) {
    std::map<std::string, std::vector<std::string>> texts;
    QXmlStreamReader reader(QByteArray::fromStdString(xml));
    for (std::string element; !reader.atEnd();) {
        if (reader.readNext() == QXmlStreamReader::StartElement)
            texts[element = reader.name().toString().toStdString()].emplace_back();
        if (reader.isCharacters() && !reader.isWhitespace())
            texts[element].back() += reader.text().toString().toStdString();
    }
    EXPECT_FALSE(reader.hasError()) << reader.errorString().toStdString();
    return texts;
}

TEST(Exports, CsvOpensInExcelAndRunsNoFormula) {
    const std::string csv = exported(sample("deliveries"), "csv");
    EXPECT_THAT(csv, testing::StartsWith("\xEF\xBB\xBF"));
    EXPECT_THAT(csv, Says(",'=1+1,", "07:14:00", "\r\n", "Пекарня 面包店"));
    EXPECT_THAT(exported(sample("deliveries"), "csv", "--resource=v2"), Not(Says("=1+1")));
}

TEST(Exports, AWorkbookHasRealTimesAndDates) {
    const auto cellsOf = [](const std::string& kind) {
        Warnings warnings;
        const Workbook book = readTables(exported(sample(kind), "xlsx"), {}, warnings);
        EXPECT_EQ(book.size(), 4U);
        std::map<std::string, bool> typed;
        for (const auto& row : book.at(1).rows) {
            for (const TableCell& cell : row) typed[cell.text] = cell.typed;
        }
        return typed;
    };
    EXPECT_TRUE(cellsOf("deliveries").at("07:14:00"));
    EXPECT_FALSE(cellsOf("deliveries").at("=1+1"));
    EXPECT_TRUE(cellsOf("construction").at("2027-03-29"));
}

TEST(Exports, EveryFormatEndsTheThursdayJobOnMonday) {
    auto project = textsOf(exported(sample("construction"), "xml"));
    EXPECT_THAT(project["Finish"], Contains(testing::StartsWith("2027-03-29T")));
    EXPECT_THAT(project["LinkLag"], Contains("7200"));  // a day and a half of eight hours, in tenths of a minute
    EXPECT_THAT(project["Name"], Contains("<b>x</b>"));
    EXPECT_THAT(exported(sample("construction"), "ics"),
                Says("DTSTART;VALUE=DATE:20270325\r\nDTEND;VALUE=DATE:20270330"));
    EXPECT_THAT(exported(sample("construction"), "csv"), Says("2027-03-25,2027-03-29"));
}

TEST(Exports, ACalendarHasFloatingTimesAndSaysWhenItChoseTheDate) {
    EXPECT_THAT(exported(sample("deliveries"), "ics"), Says("DTSTART:20270301T071400\r\n"));
    EXPECT_THAT((Ran{"export", examplePath("bakery"), "-o", scratchPath("p.ics"), "--iterations", "9"}.err),
                Says("next working day"));
}

TEST(Exports, RoutesFollowTheStoredRoadsAndNeedTheGlobe) {
    EXPECT_THAT(textsOf(exported(sample("deliveries"), "gpx"))["name"], Contains(Says("<b>x</b>")));
    const std::string geo = nlohmann::json::parse(exported(sample("deliveries"), "geojson")).dump();
    EXPECT_THAT(geo, Says("[19.45,51.75],[19.46,51.75],[19.46,51.76]", "OpenStreetMap"));
    const Ran refused{"export", sample("couriers"), "-o", scratchPath("p.gpx")};
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, Says("latitude"));
}

TEST(Exports, ChartsKeepNamesAsText) {
    EXPECT_THAT(textsOf(exported(sample("couriers"), "svg", "--chart=gantt-by-stop"))["text"],
                Contains(Says("<b>x</b>")));
    EXPECT_THAT(exported(sample("couriers"), "png", "--chart=map"), testing::StartsWith("\x89PNG"));
    const std::string pdf = exported(sample("deliveries"), "pdf");
    EXPECT_THAT(pdf, testing::StartsWith("%PDF"));
    EXPECT_THAT(pdf, Not(Says("/Subtype /Image")));
}

TEST(Exports, EdgeProjectsGoOutInEveryFormatThatSuitsThem) {
    for (const Kind kind : kAllKinds) {
        for (const auto& [name, project] : edgeProjects(kind)) {
            SCOPED_TRACE(keyword(kind) + " " + name);
            const std::string path = scratchFile("edge.splan", serializeProject(project));
            for (const ExportFormat& format : allFormats()) {
                if (!whyNot(format, makeProblem(project)->roster(), {}).empty()) continue;
                EXPECT_NE(exported(path, format.ending), "");
            }
        }
    }
}

}  // namespace
}  // namespace steadyplan
