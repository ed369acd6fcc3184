#include "tests/fuzz/parsers.h"

#include <functional>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/input.h"
#include "model/io/project_file.h"
#include "model/io/tables/cell_values.h"
#include "tests/fuzz/workbook_parts.h"

namespace steadyplan {
namespace {

/// Whatever is read must save and open again, and whatever is valid must time.
void exercise(const Project& project) {
    Warnings warnings;
    try {
        parseProject(serializeProject(project), warnings);
    } catch (const InputError& error) {
        throw std::logic_error(std::string("what was saved does not open: ") + error.what());
    }
    const auto problem = makeProblem(project);
    Plan plan = problem->locks();
    for (const int stop : problem->freeStops()) plan[plan.size() - 1].push_back(stop);
    formatOutcome(problem->schedule(plan).value, problem->roster());
    for (const SavedPlan& saved : project.plans) problem->schedule(problem->resolve(saved.routes));
}

void readProject(const std::string& bytes) {
    Warnings warnings;
    exercise(parseProject(bytes, warnings));
}

void readAnything(const std::string& bytes) {
    exercise(parseInput(bytes, "fuzzed", {}).project);
}

void readLayout(const std::string& bytes) {
    Warnings warnings;
    if (const auto project = readBenchmark(bytes, {}, warnings)) exercise(*project);
}

void readCell(const std::string& bytes) {
    const TableCell cell{withoutPadding(bytes)};
    const std::vector<std::function<void()>> readers{[&] { formatClock(parseClock(bytes)); },
                                                     [&] { parseDuration(bytes); },
                                                     [&] { parseDate(bytes); },
                                                     [&] { readNumber(cell, {}); },
                                                     [&] { readDegreePair(cell.text); },
                                                     [&] { readMinutes(cell, {}); },
                                                     [&] { readDays(cell, {}); },
                                                     [&] { readTime(cell); },
                                                     [&] { readDay(cell); },
                                                     [&] { readWindow(cell.text); }};
    std::size_t refusals = 0;
    for (const auto& read : readers) {
        try {
            read();
        } catch (const InputError&) {
            if (++refusals == readers.size()) throw;
        }
    }
}

}  // namespace

bool FuzzedParser::feed(const std::string& bytes) const {
    try {
        read(bytes);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

std::vector<FuzzedParser> fuzzedParsers() {
    return {{"project", "version-1", readProject},
            {"tables", "tables", readAnything},
            {"workbook", "workbooks", [](const std::string& bytes) { readAnything(zipParts(bytes)); }},
            {"layouts", "layouts", readLayout},
            {"times", "times", readCell}};
}

}  // namespace steadyplan
