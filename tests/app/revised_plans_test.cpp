// Plans that outlive their data, and exports at the edges of the calendar and the globe.
#include <QDateTime>
#include <QRegularExpression>

#include "model/io/files.h"
#include "solvers/review/plan_changes.h"
#include "tests/app/command_line.h"
#include "tests/support/projects.h"

namespace steadyplan {
namespace {

std::string projectFile(const std::string& kind, const std::string& fields) {
    return scratchFile(kind + ".splan",
                       R"({"format": "steadyplan", "version": 1, "kind": ")" + kind + "\", " + fields + "}");
}

std::string exportOf(const std::string& project, const std::string& ending) {
    const Ran ran{"export", project, "-o", scratchPath("out." + ending), "--iterations", "20"};
    EXPECT_EQ(ran.status, 0) << ran.err;
    return readFile(scratchPath("out." + ending));
}

TEST(RevisedPlans, SolveTakesAPlanThatLacksTheNewestOrdersButNoOtherFault) {
    const std::string project =
        projectFile("deliveries", R"("depot": {"id": "d", "x": 0, "y": 0}, "rules": {"travel_cost": 1},
        "customers": [{"id": "a", "x": 1, "y": 0}, {"id": "b", "x": 3, "y": 0}, {"id": "new", "x": 2, "y": 0}])");
    const Ran ran{"solve", project, "--plan", scratchFile("old.json", R"({"routes": [["a", "b"]]})"), "--json"};
    EXPECT_EQ(ran.json()["routes"][0].size(), 3U);
    EXPECT_THAT(ran.err, Says("lacks new"));
    const Ran wrong{"solve", project, "--plan", scratchFile("wrong.json", R"({"routes": [["a", "gone"]]})")};
    EXPECT_EQ(wrong.status, 2);
    EXPECT_THAT(wrong.err, Says("gone"));
    EXPECT_EQ((Ran{"evaluate", project, "--plan", scratchPath("old.json")}.status), 2);
}

TEST(RevisedPlans, ANewCallOrSiteGoesWhereItIsCheapest) {
    const auto couriers = makeProblem(projectFrom(Kind::couriers, R"("depot": {"id": "d", "x": 0, "y": 0},
        "couriers": [{"id": "1"}, {"id": "2"}], "firms": [{"head_office": {"id": "west", "x": -9, "y": 0}},
        {"head_office": {"id": "east", "x": 9, "y": 0}}, {"head_office": {"id": "new", "x": 5, "y": 0}}])"));
    EXPECT_THAT(salvage(*couriers, {{"west"}, {"east"}}).value()[1], testing::UnorderedElementsAre(1, 2));
    // The new site keeps the second brigade busy while the first works on the old one: 11 days, not 19.
    const auto sites = makeProblem(projectFrom(Kind::construction, R"("brigades": [{"id": "1"}, {"id": "2"}],
        "sites": [{"id": "old", "durations": [9, 1]}, {"id": "new", "durations": [1, 9]}])"));
    EXPECT_EQ(salvage(*sites, {{"old"}}), (Plan{{1, 0}}));
}

TEST(ExportEdges, AWorkOfNoDaysIsDatedTheDayThatHasJustEnded) {
    // Monday and Tuesday are built, and the check takes no time.
    const std::string project = projectFile("construction", R"("calendar": {"start": "2027-03-01"},
        "brigades": [{"id": "Walls"}, {"id": "Check"}], "sites": [{"id": "House", "durations": [2, 0]}])");
    EXPECT_THAT(exportOf(project, "csv"), testing::Not(Says("2027-03-03")));
    EXPECT_THAT(exportOf(project, "xml"), testing::Not(Says("2027-03-03")));
    EXPECT_THAT(exportOf(project, "ics"), Says("DTSTART;VALUE=DATE:20270302\r\nDTEND;VALUE=DATE:20270303"));
}

TEST(ExportEdges, ACalendarIsStampedWithThePresentAndNeverEmpty) {
    const std::string project = projectFile("deliveries", R"("depot": {"id": "d", "x": 0, "y": 0},
        "vehicles": [{"id": "used"}, {"id": "idle", "fixed_cost": 9}], "customers": [{"id": "a", "x": 1, "y": 0}])");
    const QDateTime before = QDateTime::currentDateTimeUtc().addSecs(-1);
    const auto found = QRegularExpression(R"(DTSTAMP:(\d+T\d+)Z\r\nSEQUENCE:(\d+))")
                           .match(QString::fromStdString(exportOf(project, "ics")));
    EXPECT_GE(found.captured(1), before.toString("yyyyMMdd'T'HHmmss"));
    EXPECT_GE(found.captured(2).toLongLong(), QDateTime(QDate(2025, 1, 1), QTime(0, 0), Qt::UTC).secsTo(before));
    const Ran idle{"export", project, "-o", scratchPath("idle.ics"), "--resource", "idle", "--iterations", "20"};
    EXPECT_EQ(idle.status, 2);
}

TEST(ExportEdges, ARouteIsCutAtTheMeridianOf180Degrees) {
    const std::string project = projectFile("deliveries", R"("depot": {"id": "d", "lat": -16, "lon": 179.5},
        "customers": [{"id": "a", "lat": -17, "lon": -179.5}])");
    const nlohmann::json route = nlohmann::json::parse(exportOf(project, "geojson"))["features"][1]["geometry"];
    EXPECT_EQ(route["type"], "MultiLineString");
    EXPECT_EQ(route["coordinates"], nlohmann::json::parse(R"([[[179.5, -16], [180, -16.5]],
        [[-180, -16.5], [-179.5, -17], [-180, -16.5]], [[180, -16.5], [179.5, -16]]])"));
}

}  // namespace
}  // namespace steadyplan
