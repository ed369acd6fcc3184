#include <filesystem>

#include "model/edits.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/json_fields.h"
#include "model/io/project_file.h"
#include "model/io/project_paths.h"
#include "model/io/street_cache.h"
#include "model/io/tables/cells.h"
#include "model/roads/address_book.h"
#include "model/roads/road_network.h"
#include "model/roads/road_times.h"
#include "tests/support/extracts.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

using testing::ElementsAre;

std::shared_ptr<const StreetMap> load(const Extract& extract) {
    static int count = 0;
    const std::string path = scratchPath(std::to_string(++count) + ".osm.pbf");
    extract.write(path);
    return loadStreets(path);
}

/// At 6 km/h a block of 100 m takes a minute.
RoadNetwork walkingPace(const Extract& extract) {
    return {load(extract), {{"residential", 6}, {"primary", 6}}};
}

double blocks(const RoadNetwork& network, LatLon from, LatLon to) {
    return network.drivesFrom(network.snap(from).value(), std::array{network.snap(to).value()}).front().minutes;
}

Tags reading(Extract::TagList& tags) {
    return [&tags](const char* key) { return std::string_view(tags[key]); };
}

std::optional<RoadRules> rulesOf(Extract::TagList tags) {
    tags.emplace("highway", "residential");
    return roadRulesOf(reading(tags));
}

TEST(RoadTags, TellWhichWayAVanMayDrive) {
    const std::vector<std::pair<Extract::TagList, std::array<bool, 2>>> cases{
        {{}, {true, true}},
        {{{"oneway", "yes"}}, {true, false}},
        {{{"oneway", "-1"}}, {false, true}},
        {{{"junction", "roundabout"}}, {true, false}},
        {{{"highway", "motorway"}}, {true, false}},
        {{{"highway", "motorway"}, {"oneway", "no"}}, {true, true}},
        {{{"access", "private"}}, {false, false}},
        {{{"smoothness", "impassable"}}, {false, false}},
        {{{"smoothness", "bad"}}, {true, true}},
        {{{"oneway", "yes"}, {"oneway:goods", "no"}}, {true, true}},
        {{{"hgv", "no"}}, {true, true}},
        {{{"motor_vehicle:conditional", "no @ (Mo-Fr 07:00-19:00; Sa 08:00-12:00)"}}, {false, false}},
        {{{"motor_vehicle:conditional", "no @ (22:00-06:00); no @ Sa-Su"}}, {true, true}},
        {{{"motor_vehicle:conditional", "no @ (weight>7.5)"}}, {true, true}},
        {{{"vehicle", "no"}, {"goods:conditional", "no @ Su; delivery @ (06:00-14:00)"}}, {true, true}},
        {{{"access", "no"}, {"motor_vehicle", "delivery"}}, {true, true}}};
    for (const auto& [tags, open] : cases) EXPECT_EQ(rulesOf(tags).value().open, open) << testing::PrintToString(tags);
    EXPECT_FALSE(rulesOf({{"highway", "footway"}}));
}

TEST(RoadTags, BarriersAreClosedUnlessKnownToOpen) {
    for (auto [tags, blocks] :
         std::vector<std::pair<Extract::TagList, bool>>{{{{"barrier", "chain"}}, true},
                                                        {{{"barrier", "planter"}}, true},
                                                        {{{"barrier", "chain"}, {"goods", "yes"}}, false},
                                                        {{{"barrier", "gate"}}, false},
                                                        {{{"barrier", "toll_booth"}}, false},
                                                        {{{"barrier", "gate"}, {"locked", "yes"}}, true}})
        EXPECT_EQ(blocksTheWay(reading(tags)), blocks) << testing::PrintToString(tags);
}

TEST(RoadTags, TurnRestrictionsBindAVanByDayOrNotAtAll) {
    const std::string ban = "no_left_turn";
    for (auto [tags, binds] : std::vector<std::pair<Extract::TagList, bool>>{
             {{{"restriction", "no_right_turn_on_red"}}, false},
             {{{"restriction:goods", ban}}, true},
             {{{"restriction:hgv", ban}}, false},
             {{{"type", "restriction:goods"}, {"restriction", ban}}, true},
             {{{"restriction", ban}, {"except", "psv;goods"}}, false},
             {{{"restriction", ban}, {"hour_on", "07:00"}, {"hour_off", "09:00"}}, false},
             {{{"restriction", ban}, {"hour_on", "6"}, {"hour_off", "20"}}, true},
             {{{"restriction", ban}, {"day_on", "Saturday"}, {"day_off", "Sunday"}}, false},
             {{{"restriction:conditional", ban + " @ (Mo-Fr 07:00-09:00,15:00-18:00)"}}, false},
             {{{"restriction:conditional", ban + " @ (06:00-22:00; PH off)"}}, true},
             {{{"restriction", ban}, {"restriction:conditional", "none @ (06:00-22:00)"}}, false}}) {
        tags.emplace("type", "restriction");
        EXPECT_EQ(restrictionOf(reading(tags)).starts_with("no_"), binds) << testing::PrintToString(tags);
    }
}

TEST(RoadTags, FerriesTellTheirDuration) {
    for (const auto& [text, minutes] : std::map<std::string, double>{
             {"20", 20}, {"01:05", 65}, {"0:02:30", 2.5}, {"PT1H30M", 90}, {"15 min", 15}, {"10-15", 10}, {"long", 0}})
        EXPECT_NEAR(parseCrossingTime(text), minutes, 1e-9) << text;
}

TEST(RoadTags, SpeedsStayBelowTheLimit) {
    for (const auto& [text, kmh] :
         std::map<std::string, int>{{"50", 50}, {"30 mph", 48}, {"10 knots", 19}, {"PL:urban", 50}, {"signals", 0}})
        EXPECT_EQ(parseMaxSpeed(text), kmh) << text;
    EXPECT_EQ(speedOf(*rulesOf({{"highway", "primary"}, {"maxspeed", "30"}}), 0, {}), 24);
    EXPECT_EQ(speedOf(*rulesOf({}), 0, {{"residential", 15}}), 15);
}

TEST(RoadNetwork, SnapsToTheMiddleOfAStreetAndFollowsTheGrid) {
    const RoadNetwork network = walkingPace(gridTown(4));
    EXPECT_NEAR(network.snap(metresFromOrigin(50, 10))->metresOff, 10, 0.1);
    EXPECT_NEAR(blocks(network, metresFromOrigin(50, 10), metresFromOrigin(210, 130)), 1.5 + 1.3, 0.01);
    EXPECT_NEAR(blocks(network, metresFromOrigin(70, 0), metresFromOrigin(30, 0)), 0.4, 0.01);
    EXPECT_FALSE(network.snap(metresFromOrigin(-600, 0)));
}

TEST(RoadNetwork, GoesRoundAOneWayStreet) {
    Extract town = gridTown(3);
    town.ways[0].tags["oneway"] = "yes";
    const RoadNetwork network = walkingPace(town);
    EXPECT_NEAR(blocks(network, metresFromOrigin(30, 0), metresFromOrigin(70, 0)), 0.4, 0.01);
    EXPECT_NEAR(blocks(network, metresFromOrigin(70, 0), metresFromOrigin(30, 0)), 4 - 0.4, 0.01);
}

TEST(RoadNetwork, HonoursBansAndCommandsAtAJunction) {
    // From the west of the middle junction to its north.
    for (const Extract::Restriction& turn :
         {Extract::Restriction{7, 5, 5, "no_left_turn"}, {7, 5, 2, "only_straight_on"}}) {
        Extract town = gridTown(3);
        town.ways[1].nodes = {5, 6};
        town.ways[4].nodes = {5, 8};
        town.ways.push_back({{4, 5}, {{"highway", "residential"}, {"oneway", "yes"}}});
        const auto drive = [&] {
            return blocks(walkingPace(town), metresFromOrigin(50, 100), metresFromOrigin(100, 150));
        };
        EXPECT_NEAR(drive(), 1, 0.01);
        town.restrictions = {turn};
        EXPECT_NEAR(drive(), 3, 0.01) << turn.kind;
    }
}

TEST(RoadNetwork, PassesOverAnIslandThatCannotBeReached) {
    Extract town = gridTown(3);
    town.nodes.insert(town.nodes.end(), {{metresFromOrigin(40, 40)}, {metresFromOrigin(60, 40)}});
    town.ways.push_back({{10, 11}, {{"highway", "service"}}});
    EXPECT_NEAR(walkingPace(town).snap(metresFromOrigin(50, 39))->metresOff, 39, 0.1);
}

/// Adds a way from west to east, and gives its first node.
int addLine(Extract& town, double north, const Extract::TagList& tags, double length = 400) {
    town.nodes.insert(town.nodes.end(), {{metresFromOrigin(0, north)}, {metresFromOrigin(length, north)}});
    town.ways.push_back({{sizeOf(town.nodes) - 1, sizeOf(town.nodes)}, tags});
    return sizeOf(town.nodes) - 1;
}

/// How far a place 80 m south of a town is from the road that it joins, with another road 20 m south of it.
double metresToServingRoad(const Extract::TagList& other, const std::function<void(Extract&)>& change = {}) {
    Extract town = gridTown(5);
    const int first = addLine(town, -100, other);
    town.ways.push_back({{1, first}, {{"highway", "residential"}}});
    town.ways.push_back({{5, first + 1}, {{"highway", "residential"}}});
    if (change) change(town);
    return std::round(walkingPace(town).snap(metresFromOrigin(200, -80)).value().metresOff);
}

TEST(RoadNetwork, AStopJoinsTheStreetThatServesIt) {
    const Extract::TagList street{{"highway", "residential"}};
    EXPECT_EQ(metresToServingRoad(street), 20);
    EXPECT_EQ(metresToServingRoad({{"highway", "motorway"}}), 80);
    EXPECT_EQ(metresToServingRoad({{"highway", "trunk"}, {"motorroad", "yes"}}), 80);
    EXPECT_EQ(metresToServingRoad({{"highway", "primary"}, {"bridge", "viaduct"}}), 80);
    EXPECT_EQ(metresToServingRoad(street, [](Extract& town) { addLine(town, -90, {{"waterway", "canal"}}); }), 80);
    const auto addStrait = [](Extract& town) {
        for (const int north : {-85, -95}) addLine(town, north, {{"natural", "coastline"}});
    };
    EXPECT_EQ(metresToServingRoad(street, addStrait), 80);
}

TEST(RoadNetwork, AHouseJoinsItsOwnStreetThoughAnotherIsALittleNearer) {
    Extract town = gridTown(3);
    town.nodes.push_back({metresFromOrigin(10, 25), {{"addr:street", "Row 0"}, {"addr:housenumber", "1"}}});
    EXPECT_NEAR(walkingPace(town).snap(metresFromOrigin(10, 25))->metresOff, 25, 0.1);
}

TEST(RoadNetwork, TakesACarFerryForItsDuration) {
    Extract town = gridTown(5);
    const int quay = addLine(town, -3000, {{"highway", "residential"}});
    town.ways.push_back({{1, quay}, {{"route", "ferry"}, {"duration", "00:20"}}});
    EXPECT_FALSE(walkingPace(town).snap(metresFromOrigin(100, -3000)));
    town.ways.back().tags["motor_vehicle"] = "yes";
    const RoadNetwork network = walkingPace(town);
    EXPECT_NEAR(blocks(network, metresFromOrigin(100, 0), metresFromOrigin(200, -3000)), 1 + 20 + 2, 0.01);
    EXPECT_FALSE(network.snap(metresFromOrigin(0, -1500)));
}

TEST(RoadNetwork, RowsColumnsAndPathsAgree) {
    Random random(1);
    Extract town = gridTown(8);
    for (Extract::Way& way : town.ways) way.tags["oneway"] = std::array{"no", "yes", "-1"}[random.below(3)];
    const RoadNetwork network = walkingPace(town);
    for (int round = 0; round < 100; ++round) {
        const auto somewhere = [&] {
            return network.snap(metresFromOrigin(700 * random.unit(), 700 * random.unit())).value();
        };
        const std::array spots{somewhere(), somewhere()};
        const double minutes = network.drivesFrom(spots[0], spots)[1].minutes;
        EXPECT_NEAR(network.drivesTo(spots[1], spots)[0].minutes, minutes, 1e-4);
        EXPECT_NEAR(network.drivesFrom(spots[0], spots)[1].km, minutes / 10, 1e-4);
        EXPECT_NEAR(network.drivesTo(spots[1], spots)[0].km, minutes / 10, 1e-4);
        const std::vector<LatLon> path = network.path(spots[0], spots[1]);
        double metres = 0;
        for (int index = 1; index < sizeOf(path); ++index) metres += metresBetween(path[index - 1], path[index]);
        EXPECT_NEAR(metres / 100, minutes, 0.01);
    }
}

void put(Place& place, double east, double north) {
    const LatLon at = metresFromOrigin(east, north);
    place = {place.label, at.lat, at.lon};
}

Project roundInTown(int stops) {
    Project project = plainProject(Kind::deliveries, stops, 1);
    for (Place* place : placesOf(project)) put(*place, 200 + 5 * *place->x, 200 + 5 * *place->y);
    travelOf(project)->roads = scratchPath("town.osm.pbf");
    return project;
}

TEST(RoadTimes, MovingOneStopWorksOutOnlyItsRowAndColumn) {
    const RoadNetwork network = walkingPace(gridTown(5));
    Project project = roundInTown(8);
    updateRoadTimes(project, network);
    put(*placesOf(project)[3], 333, 5);
    EXPECT_FALSE(findFaults(project).empty());
    EXPECT_EQ(updateRoadTimes(project, network).searches, 2);
    Project afresh = project;
    forgetRoadTimes(*travelOf(afresh));
    updateRoadTimes(afresh, network);
    const Plan plan{indices(8)};
    EXPECT_NEAR(makeProblem(project)->schedule(plan).driving, makeProblem(afresh)->schedule(plan).driving, 0.01);
}

TEST(RoadTimes, AStopWithNoRoadIsNamedAndGetsNoStraightLine) {
    Project project = roundInTown(3);
    put(*placesOf(project)[1], 9000, 0);
    EXPECT_THAT(updateRoadTimes(project, walkingPace(gridTown(5))).stranded,
                ElementsAre(Says("c2", "outside the extract")));
    EXPECT_THAT(refusalOf([&] { makeProblem(project); }), Says("c2"));
}

TEST(RoadTimes, ASmallerNetworkServesThePlacesOnIt) {
    Extract town = gridTown(5);
    addLine(town, -300, {{"highway", "residential"}}, 2000);
    const RoadNetwork network = walkingPace(town);
    Project project = roundInTown(2);
    updateRoadTimes(project, network);
    for (int east = 0; Place * place : placesOf(project)) put(*place, east += 100, -300);
    EXPECT_THAT(updateRoadTimes(project, network).remote, ElementsAre());
    EXPECT_NEAR((*travelOf(project)->matrix)[0][2], 2, 0.01);
    project.plans = {{"Plan", {{"c1", "c2"}}}};
    updateRoadPaths(project, network);
    for (const auto& [leg, path] : *travelOf(project)->paths) EXPECT_LT(metresBetween(path.at(0), leg.first), 1);

    project = roundInTown(4);
    put(*placesOf(project)[0], 100, -300);
    put(*placesOf(project)[1], 1900, -300);
    const RoadTimesUpdate update = updateRoadTimes(project, network);
    EXPECT_THAT(update.remote, ElementsAre(Says("c1", "300 m")));
    EXPECT_THAT(update.stranded, ElementsAre(Says("c2", "no road or car ferry")));
}

TEST(RoadTimes, AProjectOpensWithItsTimesAndPathsWithoutTheExtract) {
    const RoadNetwork network = walkingPace(gridTown(5));
    Project project = roundInTown(3);
    project.uid = "round";
    project.plans = {{"Plan", {{"c1", "c2", "c3"}}}};
    updateRoadTimes(project, network);
    updateRoadPaths(project, network);
    const Project opened =
        readInput(scratchFile("round.splan", serializeFor(project, scratchPath("round.splan")))).project;
    EXPECT_TRUE(opened == project);
    EXPECT_EQ(travelOf(opened)->paths->size(), 4U);
    EXPECT_THAT(readFile(scratchPath("round.splan")), Says(R"("roads":"town.osm.pbf")"));
}

TEST(RoadLengths, FollowAStopThatMovesAndCoverFurtherDepots) {
    const RoadNetwork network = walkingPace(gridTown(5));
    Project project = roundInTown(8);
    auto& data = std::get<Deliveries>(project.data);
    put(data.depots.emplace_back(Place{{"yard", ""}}), 0, 0);
    data.vehicles.front().to = "yard";
    updateRoadTimes(project, network);
    put(data.customers[0].place, 400, 300);
    EXPECT_EQ(updateRoadTimes(project, network).searches, 2);
    EXPECT_NEAR((*data.travel.km)[0][8], 0.7, 0.005);
    for (int cell = 0; cell < sizeOf(data.travel.km->cells()); ++cell)
        EXPECT_NEAR(data.travel.km->cells()[cell], data.travel.matrix->cells()[cell] / 10, 0.001);
    project.plans = {{"Plan", {{"c1"}}}};
    updateRoadPaths(project, network);
    EXPECT_TRUE(data.travel.paths->contains({metresFromOrigin(400, 300), metresFromOrigin(0, 0)}));
}

TEST(RoadLengths, AreAddedToAnOlderProjectWithoutChangingItsStanding) {
    const RoadNetwork network = walkingPace(gridTown(5));
    Project project = roundInTown(3);
    updateRoadTimes(project, network);
    Project older = project;
    travelOf(older)->km = nullptr;
    EXPECT_TRUE(findFaults(older).empty());
    EXPECT_EQ(fingerprint(older), fingerprint(project));
    Project paying = older;
    std::get<Deliveries>(paying.data).vehicles.front().kmCost = 1;
    EXPECT_THAT(refusalOf([&] { makeProblem(paying); }), Says("lengths"));
    addRoadLengths(older, network);
    EXPECT_TRUE(older == project);
}

TEST(RoadLengths, ThatAnOlderProgramLeftStaleAreDropped) {
    Project project = roundInTown(3);
    updateRoadTimes(project, walkingPace(gridTown(5)));
    Json file = parseJson(serializeProject(project));
    EXPECT_EQ(file["version"], 1);
    EXPECT_NE(travelOf(parseInput(file.dump(), "", {}).project)->km, nullptr);
    file["travel"]["matrix"][0][1] = 99;
    const Project resaved = parseInput(file.dump(), "", {}).project;
    EXPECT_EQ(travelOf(resaved)->km, nullptr);
    EXPECT_EQ(travelOf(resaved)->extras, "");
}

TEST(Extracts, ABrokenOneIsRefusedByNameAndReadingCanBeCancelled) {
    gridTown(30).write(scratchPath("whole.osm.pbf"));
    const std::string whole = readFile(scratchPath("whole.osm.pbf"));
    for (const std::string& bytes :
         {whole.substr(0, whole.size() - 20), whole.substr(0, 70), std::string("text"), std::string()})
        EXPECT_THAT(refusalOf([&] { loadStreets(scratchFile("cut.osm.pbf", bytes)); }), Says("cut.osm.pbf"))
            << bytes.size();
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(loadStreets(scratchPath("whole.osm.pbf"), {stop.get_token()}), Cancelled);
}

TEST(Extracts, OneWithHistoryIsRefusedByName) {
    Extract town = gridTown(3);
    town.hasHistory = true;
    town.write(scratchPath("past.osm.pbf"));
    EXPECT_THAT(refusalOf([&] { loadStreets(scratchPath("past.osm.pbf")); }), Says("past.osm.pbf", "history"));
}

TEST(Extracts, TheCacheIsUsedButNeverTrustedWhenDamagedOrStale) {
    const std::string path = scratchPath("town.osm.pbf");
    gridTown(4).write(path);
    const auto first = loadStreets(path);
    int reports = 0;
    EXPECT_EQ(loadStreets(path, {.onProgress = [&](double share) { reports += share < 1 ? 1 : 0; }})->data.points,
              first->data.points);
    EXPECT_EQ(reports, 0);
    for (const auto& entry : std::filesystem::recursive_directory_iterator(scratchPath("XDG_CACHE_HOME"))) {
        if (entry.is_regular_file()) std::filesystem::resize_file(entry, entry.file_size() / 2);
    }
    EXPECT_EQ(loadStreets(path)->data.points, first->data.points);
    gridTown(5).write(path);
    EXPECT_EQ(loadStreets(path)->data.junctions, 25);
}

TEST(Addresses, ForgiveCaseAccentsAndAbbreviations) {
    Extract town = gridTown(3);
    town.ways[0].tags["name"] = "Długa";
    town.ways[1].tags["name"] = "Tadeusza Kościuszki";
    const auto addHouse = [&](double east, const char* number, const char* city) {
        town.nodes.push_back({metresFromOrigin(east, 10),
                              {{"addr:street", "Długa"}, {"addr:housenumber", number}, {"addr:city", city}}});
    };
    addHouse(50, "12A", "Olszyna");
    addHouse(150, "3", "Olszyna");
    addHouse(5000, "3", "Brzezina");
    const AddressBook book(load(town), folded);
    using enum AddressMatch::Quality;
    for (const auto& [address, quality] :
         std::map<std::string, AddressMatch::Quality>{{"ul. DLUGA 12a/4, 50-001 Olszyna", house},
                                                      {"12a Długa", house},
                                                      {"Kosciuszki 7", street},
                                                      {"Długa 3", several},
                                                      {"Długa 3, Brzezina", house},
                                                      {"Krótka 1", none}})
        EXPECT_EQ(book.find(address).quality, quality) << address;
    EXPECT_LT(metresBetween(book.find("dluga 12 a").candidates.at(0).at, metresFromOrigin(50, 10)), 1);
}

}  // namespace
}  // namespace steadyplan
