#include <QLineEdit>
#include <QtWidgets>

#include "model/common/crew_totals.h"
#include "model/common/local_notation.h"
#include "model/common/naming.h"
#include "model/common/schedule_table.h"
#include "model/edits.h"
#include "model/io/project_file.h"
#include "solvers/review/plan_names.h"
#include "solvers/solve.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/editors/sheets/fault_words.h"
#include "ui/report/export_formats.h"
#include "ui/window/preferences.h"

namespace steadyplan {
namespace {

using testing::Not;

class Polish : public WindowTest {
protected:
    void SetUp() override {
        useLanguage("pl");
        WindowTest::SetUp();
    }
    void TearDown() override {
        WindowTest::TearDown();
        useLanguage("en");
    }
};

Project threeShops(const std::string& van = "", const std::string& rest = "") {
    return projectFrom(Kind::deliveries, R"("depot": {"id": "d0", "name": "Yard", "lat": 51.1, "lon": 17.05},
        "customers": [{"id": "c1", "name": "Rynek", "lat": 51.125, "lon": 17.031, "service": 2.5, "demand": 1.25},
                      {"id": "c2", "name": "Mill, back door", "lat": 51.11, "lon": 17.02},
                      {"id": "c3", "name": "Kiosk 2.0", "lat": 51.12, "lon": 17.04}],
        "vehicles": [{"id": "v1", "name": "Van")" +
                                             van + "}]" + rest);
}

Field fieldOfSheet(int sheet, const std::string& key, const Project& project) {
    const std::vector<Field> fields = editorsFor(project.kind()).sheets.at(sheet).fields(project);
    return fields.at(fieldNamed(fields, key));
}

std::string faultsInWords(const Project& project) {
    const FieldTitles titles(editorsFor(project.kind()), project);
    std::string words;
    for (const Fault& fault : findFaults(project)) words += describeFault(fault, titles, project) + "\n";
    return words;
}

TEST_F(Polish, NounsAgreeWithTheirNumbers) {
    std::string all;
    for (const double count : {0.0, 1.0, 2.0, 4.0, 5.0, 12.0, 14.0, 21.0, 22.0, 112.0, 1.5})
        all += phrase("%1 %1{mila/mile/mil/mili};", count);
    EXPECT_EQ(all, "0 mil;1 mila;2 mile;4 mile;5 mil;12 mil;14 mil;21 mil;22 mile;112 mil;1,5 mili;");
    EXPECT_EQ(formatDays(1) + formatDays(3) + formatDays(2.5), "1 dzień3 dni2,5 dnia");
    EXPECT_EQ(phrase("%1{one/other} %2", 5, "%1{a/b}"), "other %1{a/b}");
    useLanguage("en");
    EXPECT_EQ(formatDays(1) + formatDays(22) + formatDays(2.5), "1 day22 days2.5 days");
}

TEST_F(Polish, NumbersAndDatesAreWrittenThePolishWay) {
    const Date date = parseDate("2027-03-01");
    EXPECT_EQ(formatNumber(-1234.5), "-1234,5");
    EXPECT_EQ(formatCell(7.0, Table::Type::figure), "7,00");
    EXPECT_EQ(formatLocalDate(date), "01.03.2027");
    EXPECT_EQ(parseDate(formatLocalDate(date)), date);
    EXPECT_EQ(spellDate(date), "pon. 1 mar 2027");
    EXPECT_EQ(formatPlainly(1.5, 2) + " " + formatExactly(1.5) + " " + formatDate(date), "1.5 1.5 2027-03-01");
}

TEST_F(Polish, CellsShowCommasAndTakeEitherMark) {
    Project shops = threeShops();
    EXPECT_EQ(fieldOfSheet(0, "name", shops).get(shops, 2), "Kiosk 2.0");
    for (const char* key : {"service", "lat", "late_penalty"}) {
        const Field field = fieldOfSheet(0, key, shops);
        for (const char* typed : {"51.125", "51,125"}) {
            field.set(shops, 1, "1");
            field.set(shops, 1, typed);
            EXPECT_EQ(field.get(shops, 1), "51,125") << key << " " << typed;
        }
    }
    open(shops);
    find<QTabWidget>("side").setCurrentIndex(1);
    for (const auto& [typed, seconds] : {std::pair("1.5", 1.5), {"2,5", 2.5}}) {
        fill("seconds", typed);
        EXPECT_EQ(find<QDoubleSpinBox>("seconds").value(), seconds);
    }
}

TEST_F(Polish, EveryCellOfTheExamplesReadsBackAsItIsShown) {
    FileActions& files = window_->files();
    const std::vector<std::function<void()>> examples{[&] { files.openWholesaler(); }, [&] { files.openHandovers(); },
                                                      [&] { files.openExample(Kind::construction); },
                                                      [&] { files.openExample(Kind::couriers); }};
    for (const auto& openExample : examples) {
        openExample();
        const auto retype = [this](const Field& field, int row) {
            const std::string shown = field.get(project(), row);
            if (!field.set || shown.empty() || field.type == Field::Type::choice) return;
            Project retyped = project();
            field.set(retyped, row, shown);
            EXPECT_TRUE(retyped == project()) << field.key << ": " << shown;
        };
        const Editors editors = editorsFor(project().kind());
        for (const Sheet& sheet : {editors.sheets[0], editors.sheets[1]}) {
            for (const Field& field : sheet.fields(project())) {
                for (int row = 0; row < sheet.count(project()); ++row) retype(field, row);
            }
        }
        for (const Form& form : editors.forms) {
            for (const Field& field : fieldsOfForm(form, project())) retype(field, 0);
        }
    }
}

TEST_F(Polish, FilesKeepTheirPointsAndIsoDates) {
    // Numbers with a decimal mark and dates, as they are written.
    const auto figuresOf = [](const std::string& file) {
        QStringList figures;
        for (const auto& match : QRegularExpression(R"(\d+([-.,]\d+)+)").globalMatch(qs(file).remove("\r\n ")))
            figures.append(match.captured());
        return figures.join(' ').toStdString();
    };
    Project works = plainProject(Kind::construction, 2, 2);
    works.calendar.start = parseDate("2027-03-01");
    works.plans = {{.name = "Mine", .routes = makeProblem(works)->idsOf({{0, 1}})}};
    Project shops = threeShops("", R"(, "plans": [{"name": "Mine", "routes": [["c1", "c2", "c3"]]}])");
    int compared = 0;
    for (const Project& own : {shops, works}) {
        open(own);
        waitUntil([this] { return workspace().shown() != nullptr && workspace().shown()->risk != nullptr; });
        for (const ExportFormat& format : allFormats()) {
            const std::set<std::string> forPrograms{"csv", "xml", "ics", "gpx", "geojson"};
            Warnings notes;
            const ExportRequest request{.review = workspace().review(), .notes = notes};
            if (!forPrograms.contains(format.ending) || !whyNot(format, request.roster(), {}).empty()) continue;
            const std::string polish = format.write(request) + serializeProject(own);
            setNotation(Notation::english);
            EXPECT_EQ(figuresOf(polish), figuresOf(format.write(request) + serializeProject(own))) << format.ending;
            setNotation(Notation::polish);
            ++compared;
        }
    }
    EXPECT_GE(compared, 7);
}

TEST_F(Polish, PlansThatWereNamedInEnglishAreShownInPolish) {
    for (const Objective objective :
         {Objective::nominal, Objective::expected, Objective::cautious, Objective::meanPlusSpread, Objective::fuzzy}) {
        useLanguage("en");
        const std::string english = planTitle(objective);
        useLanguage("pl");
        EXPECT_EQ(shownPlanName(english), planTitle(objective));
        EXPECT_NE(english, planTitle(objective));
    }
    EXPECT_EQ(shownPlanName("Padded by 15% (tabu) 2, improved, edited"),
              "Z zapasem 15% (tabu) 2, ulepszony, zmieniony");
    for (const char* own : {"Save", "Monday 2", "Least variable of mine", ""}) EXPECT_EQ(shownPlanName(own), own);
    open(threeShops("", R"(, "plans": [{"name": "Ready for bad days", "routes": [["c1", "c2", "c3"]]}])"));
    EXPECT_EQ(workspace().review().caption(0), "Na najgorsze dni");
    click("renamePlan");
    EXPECT_EQ(find("plans").findChild<QLineEdit*>()->text(), "Na najgorsze dni");
    press(Qt::Key_Return);
    EXPECT_EQ(project().plans[0].name, "Ready for bad days");
}

class Names : public WindowTest {
protected:
    std::string misfitOf(const std::string& route, const std::string& van = "") {
        open(threeShops(van, R"(, "plans": [{"name": "Mine", "routes": [)" + route + "]}]"));
        return workspace().review().plans.at(0)->misfit;
    }
};

TEST_F(Names, APlanThatNoLongerFitsNamesTheStops) {
    EXPECT_EQ(misfitOf(R"(["c2", "c3"])"), "the plan leaves out Rynek");
    EXPECT_EQ(misfitOf(R"(["c1", "c1", "c2", "c3"])"), "the plan has more than one visit to Rynek");
    EXPECT_EQ(misfitOf(R"(["c2", "c1", "c3"])", R"(, "first": ["c1"])"),
              "the route of Van is locked to begin with Rynek");
    EXPECT_EQ(misfitOf(R"(["c1", "c2", "c3", "c4"])"), "the plan goes to 1 place that is no longer in the project");
}

TEST_F(Names, FaultsNameRowsColumnsAndPlacesButTheCommandLineNamesThePath) {
    Project shops = threeShops(R"(, "first": ["c1", "c1"])");
    auto& data = std::get<Deliveries>(shops.data);
    data.customers[1].pickupFrom = data.customers[2].pickupFrom = "c1";
    data.travel.matrix = std::make_shared<Grid<double>>(2, 2, kUnknownMinutes);
    data.travel.ids = {"c1", "c3"};
    const std::string words = faultsInWords(shops);
    EXPECT_THAT(words, Says("Van, Locked first: \"Rynek\" is locked twice", "from Rynek to Kiosk 2.0",
                            "\"Rynek\" is already paired with \"Mill, back door\""));
    EXPECT_THAT(words, Not(testing::AnyOf(Says("["), Says("c1"), Says("c3"))));
    open(shops);
    EXPECT_THAT(cell("problems", 1, 0).toStdString(), Says("from Rynek to Kiosk 2.0"));

    const Fault fault{"customers[3].latest", "Rynek", "too soon"};
    EXPECT_EQ(fault.describe(), "Rynek: too soon");
    setNaming(Naming::byId);
    EXPECT_EQ(fault.describe(), "customers[3].latest (Rynek): too soon");
    setNaming(Naming::byName);
}

TEST_F(Names, LocksAreShownByNameAndTypedByNameOrId) {
    Project shops = threeShops();
    const Field locks = fieldOfSheet(1, "first", shops);
    for (const auto& [typed, shown, ids] : {std::tuple("c3, Rynek", "Kiosk 2.0, Rynek", "c3, c1"),
                                            {"Mill, back door", "Mill, back door", "c2"},
                                            {"c2,c1", "Mill, back door; Rynek", "c2, c1"},
                                            {"Mill, back door; Rynek", "Mill, back door; Rynek", "c2, c1"},
                                            {"", "", ""}}) {
        locks.set(shops, 0, typed);
        EXPECT_EQ(locks.get(shops, 0), shown);
        EXPECT_EQ(formatList(*locksOf(shops).front()), ids);
    }
}

}  // namespace
}  // namespace steadyplan
