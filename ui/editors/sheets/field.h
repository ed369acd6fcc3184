#pragma once

#include <functional>
#include <map>

#include "model/project.h"

// What the editors know of a project: sheets of rows, and forms, described as fields that read and write text.
namespace steadyplan {

/// Keeps a column, setting or sheet out of sight until it is used or chosen. All with one key come and go together.
struct Option {
    std::string key;  ///< empty for what is always shown
    std::string title;
    bool inUse = false;
    bool offered = true;  ///< false where it makes no sense in this project
};

struct Field {
    /// A `choice` is the text of one of `choices`; a `flag` is "1" or empty; a `curve` is a list of factors.
    enum class Type { text, number, clock, duration, choice, flag, curve };

    std::string key;  ///< the end of a Fault's path
    std::string title;
    std::string help;
    Type type = Type::text;
    std::function<std::string(const Project&, int row)> get;
    /// Throws InputError if the text cannot be read.
    std::function<void(Project&, int row, const std::string&)> set;
    std::vector<std::string> choices;
    Option option;
    /// For a cell that names another row: the texts to choose from.
    std::function<std::vector<std::string>(const Project&, int row)> picks;
    /// For a load, which is shown as a column for each unit.
    std::function<Field(const std::string& unit)> ofUnit;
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
    std::string caption;  ///< in place of the filter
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
    std::function<Option(const Project&)> option;
};

/// Fields with one row and whole paths as keys, under headings.
struct Form {
    struct Section {
        std::string title;
        std::vector<Field> fields;
        std::string note;  ///< under the heading
    };

    std::string key;
    std::string title;
    std::function<std::vector<Section>(const Project&)> sections;
};

/// The editors of one kind of project. The first sheet lists the stops or sites, and the second who serves them.
struct Editors {
    std::vector<Sheet> sheets;
    std::vector<Form> forms;
};

Editors editorsFor(Kind kind);

std::vector<Field> fieldsOfForm(const Form& form, const Project& project);

/// Whether a path is `whole` or names a part of it, as "break.latest" does of "break".
bool liesWithin(std::string_view path, std::string_view whole);

/// The field with that key; or else the first that is a part of it; or else the one that it is a part of; or kNone.
int fieldNamed(const std::vector<Field>& fields, std::string_view key);

/// What the editors call the field that a Fault's path names.
class FieldTitles {
public:
    FieldTitles(const Editors& editors, const Project& project);

    /// Empty if they have no such field.
    std::string of(const std::string& path) const;

private:
    std::vector<Field> wholePaths_;
    std::map<std::string, std::vector<Field>> columns_;  ///< by sheet
};

}  // namespace steadyplan
