#include "model/io/benchmarks/tsplib_sections.h"

#include <algorithm>
#include <array>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

std::string keyOf(std::string_view line) {
    return toUpper(trimmed(line.substr(0, line.find(':'))));
}

/// Which cells of each row a format lists. Listing one triangle by columns is listing the other by rows.
struct WeightFormat {
    std::string_view name;
    bool left, diagonal, right;
};

constexpr std::array kWeightFormats{
    WeightFormat{"FULL_MATRIX", true, true, true},     WeightFormat{"UPPER_ROW", false, false, true},
    WeightFormat{"LOWER_COL", false, false, true},     WeightFormat{"LOWER_ROW", true, false, false},
    WeightFormat{"UPPER_COL", true, false, false},     WeightFormat{"UPPER_DIAG_ROW", false, true, true},
    WeightFormat{"LOWER_DIAG_COL", false, true, true}, WeightFormat{"LOWER_DIAG_ROW", true, true, false},
    WeightFormat{"UPPER_DIAG_COL", true, true, false},
};

}  // namespace

bool TsplibSections::recognises(std::string_view text) {
    const std::string_view line = Scanner(text).line();
    const std::string key = keyOf(line);
    return line.find(':') != std::string_view::npos &&
           (key == "NAME" || key == "TYPE" || key == "COMMENT" || key == "DIMENSION");
}

TsplibSections::TsplibSections(std::string_view text) {
    for (Scanner in(text); !in.atEnd();) {
        const std::string_view line = in.line();
        const std::string key = keyOf(line);
        if (key == "EOF") break;
        if (key.ends_with("_SECTION")) {
            if (!sections_.emplace(key, in).second) in.fail(phrase("%1 is given twice", key));
            while (in.atNumber()) in.word();
        } else if (const auto colon = line.find(':'); colon != std::string_view::npos) {
            header_[key] = trimmed(line.substr(colon + 1));
        } else {
            in.fail(phrase("expected a number, a section or \"KEY : value\", found \"%1\"", line.substr(0, 40)));
        }
    }
    const std::optional<double> dimension = amount("DIMENSION");
    if (!dimension || *dimension < 1) throw InputError(phrase("DIMENSION: must be given, and be at least 1"));
    if (*dimension > limits::kStops + 1) {
        throw InputError(phrase("DIMENSION: %1 is past the limit of %2 stops", *dimension, limits::kStops));
    }
    dimension_ = static_cast<int>(*dimension);
}

std::string TsplibSections::text(const std::string& key) const {
    read_.insert(key);
    const auto found = header_.find(key);
    return found == header_.end() ? "" : found->second;
}

std::string TsplibSections::word(const std::string& key) const {
    const std::string value = text(key);
    return toUpper(Scanner(value).word());
}

std::optional<double> TsplibSections::amount(const std::string& key) const {
    if (!header_.contains(key)) return std::nullopt;
    const std::optional<double> value = toNumber(text(key));
    if (!value || *value < 0) throw InputError(phrase("%1: expected a number from 0, found \"%2\"", key, text(key)));
    return value;
}

Scanner TsplibSections::open(const std::string& section) const {
    if (!has(section)) throw InputError(phrase("%1 is missing", section));
    read_.insert(section);
    return sections_.at(section);
}

Grid<double> TsplibSections::nodeRows(const std::string& section, int width) const {
    Scanner in = open(section);
    Grid<double> rows(dimension_, width + 1);
    for (int row = 0; row < dimension_; ++row) {
        const std::string what = phrase("row %1 of %2 in %3", row + 1, dimension_, section);
        if (in.atNumber() && in.numbersOnLine() != width + 1) {
            in.line();
            in.fail(phrase("%1 must hold %2 numbers", what, width + 1));
        }
        for (int column = 0; column <= width; ++column) rows[row][column] = in.number(what);
    }
    if (in.atNumber() && in.number("") != -1) in.fail(phrase("%1 has more than %2 rows", section, dimension_));
    return rows;
}

int TsplibSections::widthOf(const std::string& section) const {
    constexpr int kWidest = 100;
    return std::clamp(open(section).numbersOnLine() - 1, 1, kWidest);
}

std::vector<std::vector<double>> TsplibSections::rowsOf(const std::string& section) const {
    std::vector<std::vector<double>> rows;
    for (Scanner in = open(section); in.atNumber() && Scanner(in).word() != "-1";)
        rows.push_back(in.amounts(std::max(1, in.numbersOnLine()), phrase("a number in %1", section)));
    return rows;
}

std::vector<std::string> TsplibSections::unread() const {
    std::vector<std::string> names;
    for (const auto& [key, value] : header_) names.push_back(key);
    for (const auto& [section, numbers] : sections_) names.push_back(section);
    std::erase_if(names, [&](const std::string& name) { return read_.contains(name); });
    return names;
}

Grid<double> TsplibSections::explicitWeights() const {
    const std::string name = word("EDGE_WEIGHT_FORMAT");
    const auto* format = std::ranges::find(kWeightFormats, name, &WeightFormat::name);
    if (format == kWeightFormats.end()) throw InputError(phrase("EDGE_WEIGHT_FORMAT: \"%1\" is not known", name));
    Scanner in = open("EDGE_WEIGHT_SECTION");
    const bool full = format->left && format->right;
    const long long size = dimension_;
    const long long needed = size * (size - 1) / (full ? 1 : 2) + (format->diagonal ? size : 0);
    if (const long long found = in.numbersAhead(); found != needed) {
        in.fail(phrase("EDGE_WEIGHT_SECTION has %1 numbers; %2 for %3 nodes needs %4", found, name, size, needed));
    }
    Grid<double> weights(dimension_, dimension_);
    for (int from = 0; from < dimension_; ++from) {
        for (int to = 0; to < dimension_; ++to) {
            if (!(to < from ? format->left : to > from ? format->right : format->diagonal)) continue;
            const double weight = in.amount("a weight");
            if (from == to) continue;  // asymmetric files put "infinity" there
            weights[from][to] = weight;
            if (!full) weights[to][from] = weight;
        }
    }
    return weights;
}

std::vector<double> TsplibSections::list(const std::string& section) const {
    std::vector<double> numbers;
    for (Scanner in = open(section); in.atNumber();) numbers.push_back(in.number(""));
    std::erase(numbers, -1);
    return numbers;
}

}  // namespace steadyplan
