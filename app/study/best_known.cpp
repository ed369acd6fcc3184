#include "app/study/best_known.h"

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/io/files.h"
#include "model/io/input.h"
#include "model/io/text_encoding.h"

namespace steadyplan::cli {
namespace {

std::vector<std::string> split(const std::string& line, char separator) {
    std::vector<std::string> cells;
    std::istringstream in(line);
    for (std::string cell; separator == ' ' ? in >> cell : std::getline(in, cell, separator);) {
        std::erase(cell, '"');
        cells.emplace_back(trimmed(cell));
    }
    return cells;
}

std::string lowered(std::string text) {
    std::ranges::transform(text, text.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return text;
}

}  // namespace

double BestKnown::number(const std::string& column) const {
    try {
        if (!has(column)) throw InputError(phrase("there is no value"));
        return parseNumber(cells.at(column));
    } catch (const InputError& error) {
        throw InputError(locate(place + ", " + column, error.what()));
    }
}

std::vector<BestKnown> readBestKnown(const std::string& path) {
    std::istringstream in(decodeText(readFile(path)));
    std::vector<std::string> columns{"instance", "best_known"};
    std::vector<BestKnown> rows;
    char separator = 0;
    int number = 0;
    for (std::string line; std::getline(in, line);) {
        ++number;
        if (trimmed(line).empty() || trimmed(line).starts_with('#')) continue;
        if (separator == 0) {
            const std::size_t found = line.find_first_of(";,\t");
            separator = found == std::string::npos ? ' ' : line[found];
            if (const auto header = split(lowered(line), separator); std::ranges::count(header, "instance") > 0) {
                columns = header;
                continue;
            }
        }
        BestKnown row{.place = phrase("%1: line %2", path, number)};
        const std::vector<std::string> cells = split(line, separator);
        for (int column = 0; column < std::min(sizeOf(cells), sizeOf(columns)); ++column) {
            if (!cells[column].empty()) row.cells[columns[column]] = cells[column];
        }
        if (row.cells.empty()) continue;
        if (!row.has("instance")) throw InputError(locate(row.place, phrase("no instance is named")));
        row.number();
        rows.push_back(std::move(row));
    }
    return rows;
}

Folder::Folder(const std::string& path) : path_(path) {
    namespace fs = std::filesystem;
    if (std::error_code error; !fs::is_directory(path, error))
        throw InputError(phrase("%1: there is no such folder", path));
    std::set<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(path, fs::directory_options::skip_permission_denied)) {
        if (entry.is_regular_file()) files.insert(entry.path());
    }
    for (const fs::path& file : files) {
        byStem_.emplace(file.stem().string(), file.string());
        if (file.has_extension()) byStem_.emplace(file.filename().string(), file.string());
    }
}

std::string Folder::find(const std::string& name) const {
    const auto [first, last] = byStem_.equal_range(name);
    // Published solutions lie beside their instances, under the same stem.
    const auto found = std::find_if(first, last, [](const auto& entry) {
        return endingOf(entry.second) != "sol" && endingOf(entry.second) != "tour";
    });
    return found == last ? "" : found->second;
}

std::string Folder::require(const std::string& name) const {
    std::string found = find(name);
    if (found.empty()) throw InputError(phrase("%1: there is no file for %2 in it", path_, name));
    return found;
}

std::vector<std::string> Folder::bestKnownFiles() const {
    std::set<std::string> found;
    for (const auto& [name, path] : byStem_) {
        if (name.find("best_known") != std::string::npos) found.insert(path);
    }
    return {found.begin(), found.end()};
}

std::map<std::string, BestKnown> Folder::bestKnown() const {
    std::map<std::string, BestKnown> rows;
    for (const std::string& file : bestKnownFiles()) {
        for (const BestKnown& row : readBestKnown(file)) rows.emplace(row.instance(), row);
    }
    return rows;
}

}  // namespace steadyplan::cli
