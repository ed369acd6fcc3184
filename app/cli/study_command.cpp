#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/study/case_runner.h"
#include "app/study/ledger.h"
#include "model/common/errors.h"
#include "model/common/phrase.h"

namespace steadyplan::cli {
namespace {

constexpr double kAutoSeconds = 1;

Study studyOf(const Arguments& arguments) {
    const std::map<std::string, Study (*)(const Folder&)> studies{{"windows", windowsStudy},
                                                                  {"due-dates", dueDatesStudy},
                                                                  {"construction", constructionStudy},
                                                                  {"couriers", couriersStudy}};
    if (!studies.contains(arguments.study)) {
        throw InputError(
            phrase("there is no study “%1”; choose from windows, due-dates, construction, couriers", arguments.study));
    }
    return studies.at(arguments.study)(Folder(arguments.input));
}

void report(const Study& study, const std::vector<CaseResult>& results, const std::string& path,
            const Arguments& arguments, const Console& console) {
    Json object{{"study", arguments.study},
                {"cases", results.size()},
                {"all_cases", study.cases.size()},
                {"results_file", path},
                {"note", study.note}};
    if (!arguments.json)
        console.print(phrase("Study %1: %2 of its %3 cases, kept in %4", arguments.study, results.size(),
                             study.cases.size(), path));
    for (const Summary& summary : study.summaries) {
        const Table table = tabulate(summary, results);
        object["tables"].push_back({{"title", summary.title}, {"rows", tableJson(table)}});
        if (arguments.json) continue;
        console.print("\n" + summary.title);
        console.print(table);
    }
    if (arguments.json) {
        console.printJson(object);
    } else {
        console.print("\n" + study.note);
    }
}

}  // namespace

void runStudy(const Arguments& arguments, const Console& console) {
    const Study study = studyOf(arguments);
    const SolveOptions& options = arguments.solve;
    Trial trial{options.seed, arguments.scenarios.value_or(StabilityOptions::kScenarios), options.seconds,
                options.iterations};
    if (!trial.autoSeconds && !trial.autoIterations) trial.autoSeconds = kAutoSeconds;
    const std::string path = arguments.output.empty() ? "study-" + arguments.study + ".csv" : arguments.output;
    const Ledger ledger(path, study.keys,
                        phrase("seed %1 scenarios %2 auto %3 s %4 iterations", trial.seed, trial.scenarios,
                               formatExactly(trial.autoSeconds.value_or(0)), trial.autoIterations.value_or(0)));

    const std::vector<StudyCase> sample = sampleOf(study.cases, arguments);
    auto finished = ledger.read();
    std::vector<StudyCase> due;
    for (int index = arguments.shard - 1; index < sizeOf(sample); index += arguments.shards) {
        if (!finished.contains(sample[index].name)) due.push_back(sample[index]);
    }
    if (!runCases(due, trial, options.threads, console, [&](const CaseResult& result) { ledger.append(result); })) {
        console.tell(phrase("Interrupted; the same command goes on from here."));
    }
    finished = ledger.read();
    std::vector<CaseResult> results;
    for (const StudyCase& wanted : sample) {
        if (finished.contains(wanted.name)) results.push_back(finished.at(wanted.name));
    }
    report(study, results, path, arguments, console);
}

}  // namespace steadyplan::cli
