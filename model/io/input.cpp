#include "model/io/input.h"

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/edits.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/files.h"
#include "model/io/project_file.h"
#include "model/io/project_paths.h"
#include "model/io/tables/matrix_table.h"
#include "model/io/tables/table_import.h"
#include "model/io/text_encoding.h"
#include "model/roads/road_times.h"

namespace steadyplan {
namespace {

/// A table's title may begin with a bracket too.
bool isJson(std::string_view text) {
    text = trimmed(text);
    return text.starts_with('{') || (text.starts_with('[') && text.ends_with(']'));
}

Project readTable(std::string bytes, const ImportOptions& options, Warnings& warnings) {
    const Workbook book = readTables(std::move(bytes), options, warnings);
    const int sheet = chooseSheet(book, options);
    TableImport result = importTable(book, sheet, chooseLayout(book, sheet, options), options);
    throwIfAny(result.faults);
    warnings.insert(warnings.end(), result.warnings.begin(), result.warnings.end());
    return std::move(result.project);
}

}  // namespace

std::string locate(const std::string& place, const std::string& message) {
    std::string located = place + ": ";
    for (const char c : message) located += c == '\n' ? "\n" + place + ": " : std::string(1, c);
    return located;
}

bool isTable(const std::string& bytes) {
    if (isWorkbook(bytes)) return true;
    try {
        Warnings ignored;
        const std::string text = decodeText(bytes);
        return !trimmed(text).empty() && !isJson(text) && !readBenchmark(text, {}, ignored);
    } catch (const InputError&) {
        return false;
    }
}

Input parseInput(std::string bytes, const std::string& name, const ImportOptions& options) {
    Input input;
    std::optional<Project> project;
    if (!isWorkbook(bytes)) {
        bytes = decodeText(std::move(bytes), options.encoding, input.warnings);
        if (trimmed(bytes).empty()) throw InputError(phrase("the file is empty"));
        input.isProjectFile = isJson(bytes);
        project =
            input.isProjectFile ? parseProject(bytes, input.warnings) : readBenchmark(bytes, options, input.warnings);
    }
    if (project && (!options.sheet.empty() || !options.columns.empty()))
        input.warnings.push_back(phrase("--sheet and --column apply only to tables"));
    input.project = project ? std::move(*project) : readTable(std::move(bytes), options, input.warnings);
    if (!input.isProjectFile && input.project.name.empty()) input.project.name = name;
    applyOptions(input.project, options, input.warnings);
    return input;
}

Input readInput(const std::string& path, const ImportOptions& options) {
    Input input;
    const auto readFrom = [&](const std::string& file, const auto& parse) {
        std::string bytes = readFile(file);
        const std::size_t known = input.warnings.size();
        try {
            parse(std::move(bytes));
        } catch (const InputError& error) {
            throw InputError(locate(file, error.what()));
        }
        for (std::string& warning : std::span(input.warnings).subspan(known)) warning = locate(file, warning);
    };
    readFrom(path, [&](std::string bytes) { input = parseInput(std::move(bytes), stemOf(path), options); });
    anchorRoadsAt(input.project, path);
    if (!options.roads.empty()) {
        Travel* travel = travelOf(input.project);
        if (travel == nullptr) throw InputError(locate(path, phrase("construction has no travel times")));
        if (!options.matrix.empty()) throw InputError(phrase("give either --roads or --matrix"));
        travel->roads = absolutePath(options.roads);
        forgetRoadTimes(*travel);
    }
    if (!options.matrix.empty()) {
        readFrom(options.matrix, [&](std::string bytes) {
            setMatrix(input.project, readTables(std::move(bytes), options, input.warnings).front(), input.warnings);
        });
    }
    return input;
}

PlanIds readPlan(const std::string& path, Kind kind) {
    std::string bytes = readFile(path);
    try {
        return parsePlan(decodeText(std::move(bytes)), kind);
    } catch (const InputError& error) {
        throw InputError(locate(path, error.what()));
    }
}

}  // namespace steadyplan
