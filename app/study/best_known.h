#pragma once

#include <map>
#include <string>
#include <vector>

namespace steadyplan::cli {

/// One row of a file of best-known values, by lower-case column name. "instance" and "best_known" are always there.
struct BestKnown {
    std::map<std::string, std::string> cells;
    std::string place;  ///< the file and line, for errors

    const std::string& instance() const { return cells.at("instance"); }
    bool has(const std::string& column) const { return cells.contains(column); }
    /// Throws InputError.
    double number(const std::string& column = "best_known") const;
};

/// Reads comma-separated columns under a header, or lines of a name and a value with "#" comments.
std::vector<BestKnown> readBestKnown(const std::string& path);

/// The files in a folder and below it.
class Folder {
public:
    /// Throws InputError if there is no such folder.
    explicit Folder(const std::string& path);

    /// The path of a file with that name, with or without its ending; empty if there is none.
    std::string find(const std::string& name) const;
    /// As find(), but throws InputError.
    std::string require(const std::string& name) const;
    /// The files whose name holds "best_known", in order.
    std::vector<std::string> bestKnownFiles() const;
    /// The rows of all those files, by instance.
    std::map<std::string, BestKnown> bestKnown() const;

private:
    std::string path_;
    std::multimap<std::string, std::string> byStem_;
};

}  // namespace steadyplan::cli
