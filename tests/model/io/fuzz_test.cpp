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

/// Each is named after its reader, and once made it fail.
TEST(Parsers, SurviveWhatFuzzingHasFound) {
    for (const auto& [name, bytes] : samplesIn("once-faulty")) {
        for (const FuzzedParser& parser : fuzzedParsers()) {
            if (!name.starts_with(parser.name)) continue;
            EXPECT_NO_THROW(parser.feed(bytes)) << name;
        }
    }
}

}  // namespace
}  // namespace steadyplan
