#include <filesystem>

#include "app/study/taillard.h"
#include "model/common/phrase.h"
#include "model/io/files.h"
#include "model/io/project_file.h"
#include "tests/app/command_line.h"
#include "tests/support/extracts.h"
#include "tests/support/projects.h"

namespace steadyplan {
namespace {

void expectFields(const nlohmann::json& object, std::initializer_list<const char*> fields) {
    for (const char* field : fields) EXPECT_TRUE(object.contains(field)) << field;
}

TEST(CommandLine, SolveSavesAPlanThatEvaluateReadsByNameOrFromAFile) {
    for (const char* name : {"bakery", "estate", "couriers"}) {
        const std::string saved = scratchPath("saved.splan");
        const Ran solved{"solve", examplePath(name), "--iterations", "200", "-o", saved, "--json"};
        expectFields(solved.json(), {"nominal", "value", "algorithm", "objective", "seconds", "proven_optimal"});
        const auto byName = Ran{"evaluate", saved, "--plan", "If all goes to plan", "--json"}.json();
        expectFields(byName, {"mean", "sd", "p50", "p80", "p90", "p95", "schedule", "criteria"});
        EXPECT_EQ(byName["nominal"], solved.json()["nominal"]);
        EXPECT_EQ(byName, (Ran{"evaluate", examplePath(name), "--plan", scratchFile("plan.json", solved.out),
                               "--threads", "3", "--json"}
                               .json()));
    }
}

TEST(CommandLine, CompareSaysWhichPlanToUse) {
    const auto result =
        Ran{"compare", examplePath("bakery"), "--iterations", "3000", "--threads", "1", "--json"}.json();
    EXPECT_NEAR(result["difference"]["mean"],
                result["plans"][1]["mean"].get<double>() - result["plans"][0]["mean"].get<double>(), 1e-6);
    EXPECT_LT(result["difference"]["ci_high"], 0);
    EXPECT_THAT(result["verdict"].get<std::string>(), Says("Use “Allowing for delays”"));
}

TEST(CommandLine, CompareShowsThePaddedPlanButSavesOnlyTwo) {
    const std::string saved = scratchPath("compared.splan");
    const auto result =
        Ran{"compare", examplePath("bakery"), "--iterations", "2000", "--threads", "1", "--json", "-o", saved}.json();
    const auto& padded = result["padded"];
    ASSERT_EQ(result["plans"].size(), 2U);
    for (const auto& [key, value] : result["plans"][1].items()) EXPECT_TRUE(padded.contains(key)) << key;
    EXPECT_GT(padded["percent"], 0);
    EXPECT_NEAR(padded["difference"]["mean"], result["plans"][1]["mean"].get<double>() - padded["mean"].get<double>(),
                1e-6);
    const auto evaluated =
        Ran{"evaluate", examplePath("bakery"), "--plan", scratchFile("padded.json", padded.dump()), "--json"}.json();
    EXPECT_EQ(evaluated["nominal"], padded["nominal"]);
    EXPECT_EQ(evaluated["mean"], padded["mean"]);
    EXPECT_THAT(result["verdict"].get<std::string>(), Says("The best padding found is"));
    EXPECT_THAT(readFile(saved), testing::Not(Says("Padded")));
    EXPECT_FALSE((Ran{"compare", sourcePath("tests/samples/version-1/couriers.splan"), "--iterations", "50", "--json"}
                      .json()
                      .contains("padded")));
}

TEST(CommandLine, StabilityCoversTheSavedPlans) {
    const auto result =
        Ran{"stability", sourcePath("tests/samples/version-1/couriers.splan"), "--scenarios", "10", "--json"}.json();
    ASSERT_EQ(result["plans"].size(), 1U);
    EXPECT_GE(result["plans"][0]["stability_percent"], 0);
}

TEST(CommandLine, ImportCompletesATable) {
    const std::string saved = scratchPath("round.splan");
    const Ran ran{"import",     scratchFile("round.csv", "name,lat,lon\nA,51.1,17\n"),
                  "--depot",    "51,17",
                  "--start",    "7:30",
                  "--vehicles", "2",
                  "--capacity", "9",
                  "--cv",       "0.25",
                  "-o",         saved};
    ASSERT_EQ(ran.status, 0) << ran.err;
    const auto project = nlohmann::json::parse(readFile(saved));
    EXPECT_EQ(project["start"], 450);
    EXPECT_EQ(project["vehicles"][1]["capacity"], 9);
    EXPECT_EQ(project["uncertainty"]["travel_cv"], 0.25);
}

TEST(CommandLine, PlansByRoadFromAddresses) {
    Extract town = gridTown(5);
    town.nodes.push_back({metresFromOrigin(300, 200), {{"addr:street", "Długa"}, {"addr:housenumber", "1"}}});
    town.write(scratchPath("town.osm.pbf"));
    const auto plan = Ran{"solve",   scratchFile("round.csv", "name,address\nA,ul. Dluga 1\n"),
                          "--depot", "50,20",
                          "--roads", scratchPath("town.osm.pbf"),
                          "-o",      scratchPath("round.splan"),
                          "--json"}
                          .json();
    EXPECT_NEAR(plan["driving"], 60.0 / 22, 0.02);  // a kilometre there and back
    std::filesystem::remove(scratchPath("town.osm.pbf"));
    EXPECT_EQ((Ran{"solve", scratchPath("round.splan"), "--json"}.json()["driving"]), plan["driving"]);
}

TEST(CommandLine, ExitStatusesTellTheKindOfFailure) {
    const auto expectFailure = [](const Ran& ran, int status, const auto& message) {
        EXPECT_EQ(ran.status, status) << ran.err;
        EXPECT_THAT(ran.err, message);
    };
    expectFailure({"import", examplePath("bakery"), "-o", scratchPath("gone/p.splan")}, 1, Says("gone/p.splan"));
    expectFailure({"solve", scratchPath("missing.splan")}, 2, Says("missing.splan"));
    expectFailure({"slove"}, 2, Says("slove", "solve"));
    expectFailure({"solve", examplePath("bakery"), "--seconds", "-1"}, 2, Says("--seconds"));
    expectFailure({"evaluate", examplePath("estate"), "--plan", scratchFile("p.json", R"({"order": ["zz"]})")}, 2,
                  Says("p.json", "zz"));
    expectFailure({"solve", examplePath("bakery"), "--capacity", "12", "--iterations", "9"}, 3,
                  Says("weighs more than any vehicle takes"));
    EXPECT_THAT(Ran{"--help"}.out, Says("solve", "Exit status"));
    EXPECT_THAT(Ran{"--version"}.out, testing::StartsWith("steadyplan-cli "));
}

TEST(Studies, ShardsAddUpAndARunResumes) {
    Random random(1);
    std::string cities = "TYPE: TSP\nDIMENSION: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
    for (int city = 1; city <= 9; ++city) cities += phrase("%1 %2 %3\n", city, random.below(99), random.below(99));
    scratchFile("bayg29.tsp", cities);
    const auto study = [](const char* results, const char* shard) {
        return Ran{"study", "couriers", scratchPath(""),      "--sample", "4", "--iterations", "50", "--shard",
                   shard,   "-o",       scratchPath(results), "--json"}
            .json();
    };
    EXPECT_EQ(study("parts.csv", "1/2")["cases"], 2);
    EXPECT_EQ(study("parts.csv", "2/2")["tables"], study("whole.csv", "1/1")["tables"]);
    const std::string finished = readFile(scratchPath("parts.csv"));
    study("parts.csv", "1/1");
    EXPECT_EQ(readFile(scratchPath("parts.csv")), finished);
}

TEST(Studies, GenerateTaillardsFirstInstanceFromItsSeed) {
    EXPECT_EQ((Ran{"solve", scratchFile("ta001.splan", serializeProject(cli::taillardInstance(1))), "--algorithm",
                   "neh", "--json"}
                   .json()["nominal"]),
              1286);
}

TEST(Bench, GivesTheGapToTheBestKnownValue) {
    scratchFile("tiny.txt", readFile(sourcePath("tests/samples/layouts/taillard-bare.txt")));
    scratchFile("best_known.csv", "instance,best_known\ntiny,8\n");
    EXPECT_EQ((Ran{"bench", scratchPath(""), "--json"}.json()["instances"][0]["gap_percent"]),
              25);  // the optimum is 10
}

}  // namespace
}  // namespace steadyplan
