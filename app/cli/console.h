#pragma once

#include <iosfwd>
#include <nlohmann/json_fwd.hpp>
#include <string>

#include "model/common/schedule_table.h"

namespace steadyplan::cli {

using Json = nlohmann::ordered_json;

/// Standard output and standard error. Control characters in users' text never reach the terminal.
class Console {
public:
    Console(std::ostream& out, std::ostream& err);

    void print(const std::string& line = "") const;
    void print(const Table& table) const;
    void printJson(const Json& object) const;

    /// A line on standard error.
    void tell(const std::string& line) const;
    /// Replaces the progress line, if standard error is a terminal. Empty text removes it.
    void showStatus(const std::string& text) const;

private:
    std::ostream& out_;
    std::ostream& err_;
    bool isTerminal_;
};

}  // namespace steadyplan::cli
