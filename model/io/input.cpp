#include "model/io/input.h"

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/files.h"
#include "model/io/project_file.h"
#include "model/io/text_encoding.h"

namespace steadyplan {

std::string locate(const std::string& place, const std::string& message) {
    std::string located = place + ": ";
    for (const char c : message) located += c == '\n' ? "\n" + place + ": " : std::string(1, c);
    return located;
}

Input parseInput(std::string bytes, const std::string& name, const ImportOptions& options) {
    const DecodedText decoded = decodeText(std::move(bytes));
    const std::string_view text = trimmed(decoded.text);
    if (text.empty()) throw InputError(phrase("the file is empty"));
    Input input{.isProjectFile = text.front() == '{' || text.front() == '['};
    if (!decoded.guessedEncoding.empty()) {
        input.warnings.push_back(
            phrase("the file is not UTF-8; it was read as %1, so check the accented letters", decoded.guessedEncoding));
    }
    if (input.isProjectFile) {
        input.project = parseProject(decoded.text, input.warnings);
    } else if (auto benchmark = readBenchmark(decoded.text, options, input.warnings)) {
        input.project = std::move(*benchmark);
        if (input.project.name.empty()) input.project.name = name;
    } else {
        throw InputError(phrase("this is neither a project nor a benchmark layout that Steadyplan knows"));
    }
    applyOptions(input.project, options, input.warnings);
    return input;
}

Input readInput(const std::string& path, const ImportOptions& options) {
    std::string bytes = readFile(path);
    try {
        Input input = parseInput(std::move(bytes), stemOf(path), options);
        for (std::string& warning : input.warnings) warning = locate(path, warning);
        return input;
    } catch (const InputError& error) {
        throw InputError(locate(path, error.what()));
    }
}

PlanIds readPlan(const std::string& path, Kind kind) {
    std::string bytes = readFile(path);
    try {
        return parsePlan(decodeText(std::move(bytes)).text, kind);
    } catch (const InputError& error) {
        throw InputError(locate(path, error.what()));
    }
}

}  // namespace steadyplan
