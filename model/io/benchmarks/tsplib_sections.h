#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "model/common/indexing.h"
#include "model/io/benchmarks/scanner.h"

namespace steadyplan {

/// A TSPLIB or VRPLIB file cut into its "KEY : value" lines and its sections of numbers. Keys are in upper case.
class TsplibSections {
public:
    /// Whether the text opens with a keyword of the format.
    static bool recognises(std::string_view text);

    /// `text` must outlive the object.
    explicit TsplibSections(std::string_view text);

    int dimension() const { return dimension_; }
    /// Empty where the key is absent.
    std::string text(const std::string& key) const;
    /// The first word of the value, in upper case.
    std::string word(const std::string& key) const;
    std::optional<double> amount(const std::string& key) const;
    bool has(const std::string& section) const { return sections_.contains(section); }

    /// A section with a row for each node: its number, then `width` values. Rows come back in the file's order.
    Grid<double> nodeRows(const std::string& section, int width) const;
    /// How many values follow the number that begins a section; at least 1.
    int widthOf(const std::string& section) const;
    /// The numbers on each line of a section, of which there is at least one.
    std::vector<std::vector<double>> rowsOf(const std::string& section) const;
    /// EDGE_WEIGHT_SECTION, in any of its nine formats.
    Grid<double> explicitWeights() const;
    /// The numbers of a section that ends with -1.
    std::vector<double> list(const std::string& section) const;

    /// The keys and sections whose content nothing has asked for, so that none is ignored in silence.
    std::vector<std::string> unread() const;

private:
    Scanner open(const std::string& section) const;

    std::map<std::string, std::string> header_;
    std::map<std::string, Scanner> sections_;
    mutable std::set<std::string> read_;
    int dimension_ = 0;
};

}  // namespace steadyplan
