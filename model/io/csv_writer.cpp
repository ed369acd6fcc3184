#include "model/io/csv_writer.h"

#include <cmath>

#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

std::string textField(std::string text) {
    const std::string_view content = trimmed(text);
    if (!content.empty() && std::string_view("=+-@").find(content.front()) != std::string_view::npos)
        text.insert(0, "'");
    if (text.find_first_of(",;\t\"\r\n") == std::string::npos) return text;
    std::string quoted = "\"";
    for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + "\"";
}

std::string clockField(double minutes) {
    const long long seconds = std::llround(minutes * 60);
    const auto padded = [](long long part) { return (part < 10 ? "0" : "") + std::to_string(part); };
    return padded(seconds / 3600) + ":" + padded(seconds / 60 % 60) + ":" + padded(seconds % 60);
}

std::string field(const Table::Cell& cell, Table::Type type) {
    const auto* number = std::get_if<double>(&cell);
    if (number == nullptr || type == Table::Type::flag) return textField(formatCell(cell, type));
    return type == Table::Type::clock ? clockField(*number) : formatNumber(*number, 4);
}

}  // namespace

std::string toCsv(const Table& table) {
    std::string csv = "\xEF\xBB\xBF";
    const auto addLine = [&](const auto& fieldAt) {
        for (int column = 0; column < sizeOf(table.columns); ++column) csv += (column > 0 ? "," : "") + fieldAt(column);
        csv += "\r\n";
    };
    addLine([&](int column) { return textField(table.columns[column].title); });
    for (const auto& row : table.rows)
        addLine([&](int column) { return field(row[column], table.columns[column].type); });
    return csv;
}

}  // namespace steadyplan
