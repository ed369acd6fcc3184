// libFuzzer's entry point. The variable STEADYPLAN_PARSER names the reader; "./dev fuzz" sets it.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/parsers.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using steadyplan::FuzzedParser;
    static const FuzzedParser parser = [] {
        const char* name = std::getenv("STEADYPLAN_PARSER");
        const std::vector<FuzzedParser> all = steadyplan::fuzzedParsers();
        return all.at(std::ranges::find(all, name == nullptr ? "project" : name, &FuzzedParser::name) - all.begin());
    }();
    parser.feed({data, data + size});
    return 0;
}
