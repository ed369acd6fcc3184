#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/study/case_runner.h"
#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/files.h"
#include "model/io/input.h"

namespace steadyplan::cli {
namespace {

/// A gap in per cent that the rounding of published values can explain.
constexpr double kAtBestKnown = 0.005;

std::string bestKnownFile(const Folder& folder, const Arguments& arguments) {
    if (!arguments.bestKnown.empty()) return arguments.bestKnown;
    const std::vector<std::string> files = folder.bestKnownFiles();
    if (files.size() == 1) return files.front();
    throw InputError(
        files.empty()
            ? phrase("%1: no file in it has best_known in its name; give one with --best-known", arguments.input)
            : phrase("%1: choose one of %2 with --best-known", arguments.input, formatList(files)));
}

ImportOptions optionsFor(const BestKnown& row, ImportOptions options) {
    if (row.has("couriers"))
        options.couriers = static_cast<int>(std::clamp<double>(row.number("couriers"), 0, limits::kResources + 1));
    if (row.has("rounding")) {
        const auto rounding = fromKeyword<Rounding>(row.cells.at("rounding"));
        if (!rounding)
            throw InputError(
                locate(row.place, phrase("rounding must be one of %1", formatList(allKeywords<Rounding>()))));
        options.rounding = *rounding;
    }
    return options;
}

/// Flow shops and couriers go by size. Deliveries go by their names, without the last number or its last two digits.
std::string classOf(const std::string& name, const Project& project) {
    if (const auto* data = std::get_if<Construction>(&project.data))
        return phrase("%1x%2", data->sites.size(), data->brigades.size());
    if (const auto* data = std::get_if<Couriers>(&project.data))
        return data->firms.size() < 100 ? "under 100" : data->firms.size() < 500 ? "100-499" : "500 and up";
    const std::size_t stem = name.find_last_not_of("0123456789") + 1;
    const bool separated = stem > 0 && std::isalpha(static_cast<unsigned char>(name[stem - 1])) == 0;
    return name.substr(0, separated ? stem - 1 : name.size() - stem > 2 ? name.size() - 2 : stem);
}

StudyCase caseOf(const BestKnown& row, const std::string& path, const Arguments& arguments) {
    const ImportOptions import = optionsFor(row, arguments.import);
    const auto run = [=, record = row.number(), options = arguments.solve](const Trial& trial) mutable -> Figures {
        options.threads = 1;
        const Solution solution = solve(*makeProblem(readInput(path, import).project), options, {trial.stop});
        if (!solution.schedule.feasible()) return {{"best_known", record}, {"invalid", 100}};
        const double gap = percentAbove(solution.schedule.value, record);
        return {{"value", solution.schedule.value},
                {"best_known", record},
                {"gap_percent", gap},
                {"reached", gap < kAtBestKnown ? 100 : 0},
                {"proven", solution.provenOptimal ? 100 : 0},
                {"invalid", 0},
                {"seconds", solution.seconds}};
    };
    const std::string name = stemOf(path) + (row.has("couriers") ? " /" + row.cells.at("couriers") : "");
    return {name, classOf(stemOf(path), readInput(path, import).project), run};
}

}  // namespace

void runBench(const Arguments& arguments, const Console& console) {
    const Folder folder(arguments.input);
    const std::string file = bestKnownFile(folder, arguments);
    std::vector<StudyCase> cases;
    std::vector<std::string> missing;
    for (const BestKnown& row : readBestKnown(file)) {
        if (const std::string path = folder.find(row.instance()); !path.empty()) {
            cases.push_back(caseOf(row, path, arguments));
        } else {
            missing.push_back(row.instance());
        }
    }
    if (cases.empty()) throw InputError(phrase("%1: it has no file for any instance of %2", arguments.input, file));
    if (!missing.empty())
        console.tell("warning: " + phrase("%1: there is no file for %2", arguments.input, formatList(missing)));
    cases = sampleOf(std::move(cases), arguments);

    std::vector<CaseResult> results;
    runCases(cases, {}, arguments.solve.threads, console, [&](const CaseResult& result) { results.push_back(result); });
    std::ranges::sort(
        results, {}, [&](const CaseResult& result) { return std::ranges::find(cases, result.name, &StudyCase::name); });
    const Summary summary{"",
                          {{"Gap (%)", "gap_percent"},
                           {"At best known (%)", "reached"},
                           {"Proven (%)", "proven"},
                           {"No valid plan (%)", "invalid"},
                           {"Seconds", "seconds"}}};
    const Table classes = tabulate(summary, results);
    if (!arguments.json) {
        console.print(classes);
        return;
    }
    Json object{{"classes", tableJson(classes)}, {"instances", Json::array()}};
    for (const CaseResult& result : results) {
        Json& entry = object["instances"].emplace_back(Json{{"instance", result.name}, {"group", result.group}});
        entry.update(Json(result.figures));
    }
    console.printJson(object);
}

}  // namespace steadyplan::cli
