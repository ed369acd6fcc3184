#pragma once

#include <functional>

#include "model/project.h"

// What the editors know of a project: sheets of rows, and forms, described as fields that read and write text.
namespace steadyplan {

struct Field {
    /// A `choice` is the text of one of `choices`; a `flag` is "1" or empty.
    enum class Type { text, number, clock, duration, choice, flag };

    std::string key;  ///< the end of a Fault's path
    std::string title;
    std::string help;
    Type type = Type::text;
    std::function<std::string(const Project&, int row)> get;
    /// Throws InputError if the text cannot be read.
    std::function<void(Project&, int row, const std::string&)> set;
    std::vector<std::string> choices;
};

/// A table. The functions that a sheet does not offer are empty.
struct Sheet {
    struct Adder {
        std::string title;
        /// Adds a row after `row`, which is kNone for the end, and returns the new one.
        std::function<int(Project&, int row)> add;
    };

    std::string key;
    std::string title;
    std::string emptyHint;
    std::function<int(const Project&)> count;
    std::function<std::vector<Field>(const Project&)> fields;
    std::function<std::string(const Project&, int row)> path;  ///< the start of a Fault's path
    std::function<std::string(const Project&, int row)> stopId;
    std::function<std::string(const Project&, int row)> rowTitle;  ///< in place of its number
    std::function<bool(const Project&, int row)> isChild;          ///< of the nearest row above that is none
    std::vector<Adder> adders;
    std::function<int(Project&, int row)> duplicate;
    std::function<void(Project&, int row)> remove;
    std::function<void(Project&, int row)> swapWithNext;
};

/// Fields with one row and whole paths as keys, under headings.
struct Form {
    struct Section {
        std::string title;
        std::vector<Field> fields;
    };

    std::string key;
    std::string title;
    std::function<std::vector<Section>(const Project&)> sections;
};

/// The editors of one kind of project. The first sheet lists the stops or sites.
struct Editors {
    std::vector<Sheet> sheets;
    std::vector<Form> forms;
};

Editors editorsFor(Kind kind);

}  // namespace steadyplan
