#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace steadyplan {

/// One reader of users' files, as the fuzzer and the tests feed it. It may refuse any input with an InputError; any
/// other exception, a crash or a hang is a fault.
struct FuzzedParser {
    std::string name;
    std::string samples;  ///< a folder of tests/samples
    void (*read)(const std::string& bytes) = nullptr;

    /// Whether the input was accepted.
    bool feed(const std::string& bytes) const;
};

std::vector<FuzzedParser> fuzzedParsers();

}  // namespace steadyplan
