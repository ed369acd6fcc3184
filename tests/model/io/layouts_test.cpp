#include "model/io/benchmarks/distances.h"
#include "model/io/input.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

double valueOf(const Project& project, const PlanIds& ids) {
    const auto problem = makeProblem(project);
    const Schedule schedule = problem->schedule(problem->resolve(ids));
    return schedule.feasible() ? schedule.value : -1;
}

Project sample(const std::string& name, const ImportOptions& options = {}) {
    return readInput(sourcePath("tests/samples/layouts/" + name), options).project;
}

Project text(const std::string& bytes, const ImportOptions& options = {}) {
    return parseInput(bytes, "text", options).project;
}

TEST(Layouts, FlowShopsAgree) {
    // The first machine ends at 2, 6 and 7; the second at 5, 7 and 12.
    for (const char* name : {"taillard-bare.txt", "taillard.txt", "vrf.txt"})
        EXPECT_EQ(valueOf(sample(name), {{"1", "2", "3"}}), 12) << name;
}

TEST(Layouts, MayHaveSpacesThatDoNotBreak) {
    EXPECT_EQ(valueOf(text("2\u00A01\n3\u00A04\n"), {{"1", "2"}}), 3 + 4);
}

TEST(Layouts, SetupsAreTravel) {
    EXPECT_EQ(valueOf(sample("wtsds.instance"), {{"0", "1"}}), (1 + 10 - 5) * 2 + (11 + 3 + 20 - 30) * 3);
}

TEST(Layouts, WeightedTardinessHasSeveralInstances) {
    std::string numbers;
    for (const int number : {1, 1, 0, 2, 3, 79}) {
        for (int job = 0; job < 40; ++job) numbers += std::to_string(number) + (job % 20 == 19 ? "\n" : " ");
    }
    PlanIds order(1);
    for (int job = 1; job <= 40; ++job) order[0].push_back(std::to_string(job));
    EXPECT_EQ(valueOf(text(numbers, {.instance = "1"}), order), 40 * 41 / 2);
    EXPECT_EQ(valueOf(text(numbers, {.instance = "2"}), order), (80 - 79) * 3);
    EXPECT_THAT(refusalOf([&] { text(numbers, {.instance = "3"}); }), Says("no instance 3"));
}

TEST(Layouts, TsptwHasHardWindows) {
    EXPECT_EQ(valueOf(sample("tsptw.txt"), {{"1", "2"}}), 5 + 6 + 11);
    EXPECT_EQ(valueOf(sample("tsptw.txt"), {{"2", "1"}}), -1);
}

TEST(Layouts, FleetsRoundAsAsked) {
    EXPECT_NEAR(valueOf(sample("solomon.txt", {.rounding = Rounding::none}), {{"1", "2"}}), 6 + std::sqrt(34), 1e-9);
    EXPECT_NEAR(valueOf(sample("solomon.txt", {.rounding = Rounding::tenths}), {{"1", "2"}}), 11.8, 1e-9);
    EXPECT_NEAR(valueOf(sample("vrplib.vrp", {.rounding = Rounding::tenths}), {{"2", "3"}}), 11.8, 1e-9);
    EXPECT_EQ(valueOf(sample("plane.tsp"), {{"2", "3"}}), 5 + 1 + 6);
}

TEST(Layouts, EachKindOfDistanceIsRoundedAsTsplibSays) {
    const auto distance = [](const char* kind, Coordinates to) {
        const WeightType& type = *findWeightType(kind);
        if (type.dimensions == 2) to[2] = 0;
        return (*travelBetween({"a", "b"}, {{}, to}, type, Rounding::file).matrix)[0][1];
    };
    const std::map<const char*, double> worked{{"EUC_2D", 5},   {"CEIL_2D", 6}, {"ATT", 2},     {"MAN_2D", 7},
                                               {"MAX_2D", 4},   {"EUC_3D", 13}, {"MAN_3D", 19}, {"MAX_3D", 12},
                                               {"XRAY1", 1200}, {"XRAY2", 1043}};
    for (const auto& [kind, expected] : worked) EXPECT_EQ(distance(kind, {3, 4.2, 12}), expected) << kind;
    // The first motor turns the shorter way round.
    EXPECT_EQ(distance("XRAY1", {350}), 1000);
    // 1.30 is a degree and a half, at 111.32 km each.
    EXPECT_EQ(distance("GEO", {0, 1.30}), 167);
}

TEST(Layouts, EveryFormOfAnExplicitMatrixGivesTheSameTour) {
    const std::map<std::string, std::string> forms{{"UPPER_ROW", "1 2 4 8 16 32"},
                                                   {"LOWER_COL", "1 2 4 8 16 32"},
                                                   {"LOWER_ROW", "1 2 8 4 16 32"},
                                                   {"UPPER_COL", "1 2 8 4 16 32"},
                                                   {"UPPER_DIAG_ROW", "0 1 2 4 0 8 16 0 32 0"},
                                                   {"LOWER_DIAG_ROW", "0 1 0 2 8 0 4 16 32 0"},
                                                   {"FULL_MATRIX", "0 1 2 4 1 0 8 16 2 8 0 32 4 16 32 0"}};
    for (const auto& [form, numbers] : forms) {
        const Project project =
            text("TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + form +
                 "\nEDGE_WEIGHT_SECTION\n" + numbers);
        EXPECT_EQ(valueOf(project, {{"2", "3", "4"}}), 1 + 8 + 32 + 4) << form;
    }
}

TEST(Layouts, HugePromisesAndWrongNumbersAreRefused) {
    const std::string header = "TYPE: TSP\nEDGE_WEIGHT_TYPE: EUC_2D\nDIMENSION: ";
    EXPECT_THAT(refusalOf([&] { text(header + "2000000000\nNODE_COORD_SECTION\n1 0 0\n"); }), Says("limit", "10000"));
    EXPECT_THAT(refusalOf([&] { text("2000000000 20\n1 2 3\n"); }), Says("limit"));
    for (const std::string number : {"nan", "inf", "1e300"})
        EXPECT_NE(refusalOf([&] { makeProblem(text(header + "2\nNODE_COORD_SECTION\n1 0 0\n2 " + number + " 0\n")); }),
                  "")
            << number;
    EXPECT_NE(refusalOf([&] { makeProblem(text("2 2\n1 -4\n3 3\n")); }), "");
}

}  // namespace
}  // namespace steadyplan
