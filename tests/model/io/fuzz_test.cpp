#include <filesystem>

#include "model/io/files.h"
#include "solvers/search/random.h"
#include "tests/fuzz/parsers.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

std::map<std::string, std::string> samplesIn(const std::string& folder) {
    std::map<std::string, std::string> samples;
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/samples/" + folder)))
        samples[entry.path().filename().string()] = readFile(entry.path().string());
    return samples;
}

TEST(Parsers, AcceptTheirSamplesAndSurviveMutationsOfThem) {
    Random random(1);
    for (const FuzzedParser& parser : fuzzedParsers()) {
        for (const auto& [name, sample] : samplesIn(parser.samples)) {
            EXPECT_NO_THROW(parser.read(sample)) << name;
            for (int round = 0; round < 100; ++round) {
                std::string bytes = sample;
                bytes.replace(random.below(sizeOf(bytes)), random.below(9),
                              sample.substr(random.below(sizeOf(sample)), random.below(9)));
                EXPECT_NO_THROW(parser.feed(bytes)) << bytes;
            }
        }
    }
}

/// Each is named after its reader. The fuzzer adds the inputs that make one fail.
TEST(Parsers, SurviveAwkwardInputs) {
    const auto samples = samplesIn("awkward");
    ASSERT_FALSE(samples.empty());
    for (const auto& [name, bytes] : samples) {
        const auto parsers = fuzzedParsers();
        const auto parser = std::ranges::find(parsers, name.substr(0, name.find('-')), &FuzzedParser::name);
        ASSERT_NE(parser, parsers.end()) << name;
        EXPECT_NO_THROW(parser->feed(bytes)) << name;
    }
}

}  // namespace
}  // namespace steadyplan
