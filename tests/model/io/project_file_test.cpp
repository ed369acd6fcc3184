#include "model/io/project_file.h"

#include <filesystem>
#include <nlohmann/json.hpp>

#include "model/edits.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

#ifdef __unix__
#include <sys/resource.h>

#include <csignal>
#endif

namespace steadyplan {
namespace {

Project parsed(const std::string& text) {
    Warnings warnings;
    return parseProject(text, warnings);
}

std::string sample(Kind kind) {
    return readFile(sourcePath("tests/samples/version-1/" + keyword(kind) + ".splan"));
}

TEST(Version1, SamplesOpenWithTheirPlansAndValues) {
    // Deliveries: early at 007, one van's fixed cost, and 4 + 6 + 6 minutes driven.
    // Construction: 2 + 1.5 + 4 + 2, then the second roof. Couriers: the branch is released at 15, then 3 + 8.
    const std::array values{2 + 25 + 0.5 * 16, 9.5 + 3.5, 26.0};
    for (const Kind kind : kAllKinds) {
        const Project project = parsed(sample(kind));
        const auto problem = makeProblem(project);
        EXPECT_EQ(problem->schedule(problem->resolve(project.plans.at(0).routes)).value,
                  values[static_cast<int>(kind)]);
    }
}

TEST(Version1, SavingKeepsEveryFieldKnownOrNot) {
    for (const Kind kind : kAllKinds) {
        const auto saved = nlohmann::json::parse(serializeProject(parsed(sample(kind)))).flatten();
        const auto original = nlohmann::json::parse(sample(kind)).flatten();
        for (const auto& [path, value] : original.items())
            EXPECT_EQ(saved.value(path, nlohmann::json("lost")), value) << path;
    }
}

TEST(Version1, FingerprintsAreThoseOfTheFirstRelease) {
    EXPECT_EQ(fingerprint(parsed(sample(Kind::deliveries))), "47de99e432a64cf1");
    EXPECT_EQ(fingerprint(parsed(sample(Kind::construction))), "25cc85ddce517320");
    EXPECT_EQ(fingerprint(parsed(sample(Kind::couriers))), "77c359727ee1329a");
}

TEST(Version1, FilesAreWrittenAsTheFirstReleaseWroteThem) {
    for (const Kind kind : kAllKinds) {
        const std::string written = readFile(sourcePath("tests/samples/version-1/" + keyword(kind) + "-saved.splan"));
        EXPECT_EQ(serializeProject(parsed(sample(kind))), written);
    }
}

TEST(ProjectFile, RandomProjectsComeBackUnchanged) {
    for (const Kind kind : kAllKinds) {
        for (int seed = 0; seed < 30; ++seed) {
            const Project project = randomProject(kind, 7, seed);
            EXPECT_TRUE(parsed(serializeProject(project)) == project) << keyword(kind) << seed;
        }
    }
}

TEST(ProjectFile, RefusesANewerVersionByName) {
    EXPECT_THAT(refusalOf([] { parsed(R"({"format": "steadyplan", "version": 3, "kind": "novel"})"); }),
                Says("version 3"));
}

TEST(ProjectFile, TellsAllWrongFieldsAtOnce) {
    EXPECT_THAT(refusalOf([] {
                    projectFrom(
                        Kind::deliveries,
                        R"("depot": {}, "customers": [{"id": "a", "latest": "noon"}], "rules": {"penalty": "soft"})");
                }),
                Says("depot.id", "customers[0].latest", "noon", "rules.penalty", "per_miss"));
}

TEST(ProjectFile, RefusesNonsenseWithItsPlace) {
    const Project project =
        projectFrom(Kind::deliveries, R"("depot": {"id": "d", "lat": 95, "lon": 0}, "uncertainty": {"travel_cv": -1},
        "vehicles": [{"id": "v", "first": ["z"]}], "customers": [{"id": "a", "name": "Rynek", "lat": 1, "lon": 1, "earliest": 60, "latest": 30},
        {"id": "a", "demand": 1e300}])");
    EXPECT_THAT(refusalOf([&] { makeProblem(project); }),
                Says("depot.lat", "uncertainty.travel_cv", "vehicles[0].first", "customers[0].latest (Rynek)",
                     "used twice", "customers[1].demand"));
}

TEST(ProjectFile, RefusesDamageAndDeepNestingByName) {
    const std::string whole = sample(Kind::couriers);
    for (const std::string& bytes :
         {whole.substr(0, 300), std::string(), std::string(4096, '\0'), whole.substr(0, 300) + std::string(500, '\0')})
        EXPECT_THAT(refusalOf([&] { readInput(scratchFile("broken.splan", bytes)); }), Says("broken.splan"));
    EXPECT_THAT(refusalOf([] { parsed("{\"a\":" + std::string(100'000, '[')); }), Says("limit of 64"));
    std::string crowd = "[";
    while (crowd.size() < 700'000) crowd += "[],";
    EXPECT_THAT(refusalOf([&] { parsed(crowd); }), Says("limit of 200000"));
}

TEST(Fingerprint, FollowsTimesButNotNames) {
    Project project = parsed(sample(Kind::couriers));
    const std::string before = fingerprint(project);
    renameStop(project, placesOf(project).front()->label, "renamed");
    EXPECT_EQ(fingerprint(project), before);
    EXPECT_EQ(project.plans[0].routes[0][0], "renamed");
    *placesOf(project).front()->x += 1;
    EXPECT_NE(fingerprint(project), before);
}

TEST(Saving, ToAMissingFolderNamesTheFile) {
    EXPECT_THAT([] { writeFile(scratchPath("gone/plan.splan"), "new"); },
                testing::ThrowsMessage<SystemError>(Says("gone/plan.splan")));
}

#ifdef __unix__
/// A limit on file size stands in for a full disk, or with its signal left on, for a kill in mid-write.
void saveBeyondLimit(const std::string& path, bool killed) {
    std::signal(SIGXFSZ, killed ? SIG_DFL : SIG_IGN);
    const rlimit none{0, 0};
    const rlimit small{5000, 5000};
    setrlimit(RLIMIT_CORE, &none);
    setrlimit(RLIMIT_FSIZE, &small);
    try {
        writeFile(path, std::string(6000, 'x'));
    } catch (const SystemError&) {
        std::_Exit(7);
    }
}

TEST(SavingDeathTest, AFullDiskOrAKillLeavesTheOldFileWhole) {
    const std::string path = scratchFile("plan.splan", "old");
    EXPECT_EXIT(saveBeyondLimit(path, false), testing::ExitedWithCode(7), "");
    EXPECT_EQ(readFile(path), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratchPath("")), {}), 1);
    EXPECT_EXIT(saveBeyondLimit(path, true), testing::KilledBySignal(SIGXFSZ), "");
    EXPECT_EQ(readFile(path), "old");
}
#endif

}  // namespace
}  // namespace steadyplan
