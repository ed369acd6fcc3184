#include "app/cli/console.h"

#include <algorithm>
#include <iostream>
#include <nlohmann/json.hpp>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace steadyplan::cli {
namespace {

constexpr int kStandardError = 2;

std::string harmless(std::string text) {
    std::ranges::replace_if(text, [](unsigned char c) { return (c < ' ' && c != '\n') || c == 0x7f; }, ' ');
    return text;
}

/// In characters of UTF-8.
int widthOf(const std::string& text) {
    return static_cast<int>(std::ranges::count_if(text, [](unsigned char c) { return (c & 0xc0) != 0x80; }));
}

}  // namespace

Console::Console(std::ostream& out, std::ostream& err)
    : out_(out), err_(err), isTerminal_(&err == &std::cerr && isatty(kStandardError) != 0) {}

void Console::print(const std::string& line) const {
    out_ << harmless(line) << '\n';
}

void Console::print(const Table& table) const {
    std::vector<std::string> lines(table.rows.size() + 1);
    for (int column = 0; column < sizeOf(table.columns); ++column) {
        const Table::Type type = table.columns[column].type;
        std::vector<std::string> texts{table.columns[column].title};
        for (const auto& row : table.rows) texts.push_back(formatCell(row[column], type));
        const int width = widthOf(std::ranges::max(texts, {}, widthOf));
        for (int line = 0; std::string & text : texts) {
            std::ranges::replace(text, '\n', ' ');
            const std::string padding(width - widthOf(text), ' ');
            lines[line++] += (type == Table::Type::text ? text + padding : padding + text) + "  ";
        }
    }
    for (const std::string& line : lines) print(line.substr(0, line.find_last_not_of(' ') + 1));
}

void Console::printJson(const Json& object) const {
    out_ << object.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

void Console::tell(const std::string& line) const {
    err_ << harmless(line) << '\n';
}

void Console::showStatus(const std::string& text) const {
    if (isTerminal_) err_ << "\r" + harmless(text) + "\x1b[K" << std::flush;
}

}  // namespace steadyplan::cli
