#pragma once

#include <nlohmann/json.hpp>
#include <sstream>

#include "app/cli/run.h"
#include "tests/support/scratch.h"

namespace steadyplan {

/// Runs one command line.
struct Ran {
    Ran(std::initializer_list<std::string> words) {
        std::ostringstream output;
        std::ostringstream errors;
        status = cli::run(words, output, errors);
        out = output.str();
        err = errors.str();
    }

    nlohmann::json json() const {
        EXPECT_EQ(status, 0) << err;
        return nlohmann::json::parse(out);
    }

    int status = 0;
    std::string out, err;
};

inline std::string examplePath(const std::string& name) {
    return sourcePath("resources/examples/" + name + ".splan");
}

}  // namespace steadyplan
