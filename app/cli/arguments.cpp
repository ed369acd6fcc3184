#include "app/cli/arguments.h"

#include <CLI/CLI.hpp>
#include <charconv>
#include <set>
#include <sstream>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/minutes.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/io/input.h"
#include "solvers/algorithms.h"

namespace steadyplan::cli {
namespace {

constexpr double kMostSeconds = 1e7;
constexpr int kMostShards = 1'000'000;
constexpr int kMostThreads = 1024;

/// Options under one heading of the help. An empty heading hides them: every command accepts the options that a
/// script may pass to all, but lists only those that it uses.
class Group {
public:
    Group(CLI::App& command, std::string heading) : command_(command), heading_(std::move(heading)) {}

    /// `read` throws InputError on a bad value.
    CLI::Option* add(const std::string& flag, const std::string& type, const std::string& help,
                     std::function<void(const std::string&)> read) const {
        const auto named = [flag, read = std::move(read)](const std::string& text) {
            try {
                read(text);
            } catch (const InputError& error) {
                throw InputError(locate(flag, error.what()));
            }
        };
        return command_.add_option_function<std::string>(flag, named, help)->type_name(type)->group(heading_);
    }

    void real(const std::string& flag, const std::string& type, const std::string& help, auto& target, double least,
              double most) const {
        add(flag, type, help, [&target, least, most](const std::string& text) {
            const double number = parseNumber(text);
            if (number < least || number > most) throw InputError(phrase("%1 is not from %2 to %3", text, least, most));
            target = number;
        });
    }

    template <class Whole>
    void whole(const std::string& flag, const std::string& help, auto& target, Whole least,
               Whole most = std::numeric_limits<Whole>::max()) const {
        add(flag, "N", help, [&target, least, most](const std::string& text) {
            Whole number{};
            const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
            if (error != std::errc() || end != text.data() + text.size() || number < least || number > most) {
                throw InputError(phrase("“%1” is not a whole number from %2 to %3", text, least, most));
            }
            target = number;
        });
    }

    template <class Enum>
    void word(const std::string& flag, const std::string& help, auto& target) const {
        const std::string words = formatList(allKeywords<Enum>());
        add(flag, "WORD", help + ": " + words, [&target, words](const std::string& text) {
            const auto known = fromKeyword<Enum>(text);
            if (!known) throw InputError(phrase("“%1” is not one of %2", text, words));
            target = *known;
        });
    }

    void list(const std::string& flag, const std::string& type, const std::string& help,
              std::vector<std::string>& target) const {
        command_.add_option(flag, target, help)->type_name(type)->allow_extra_args(false)->group(heading_);
    }

    void flag(const std::string& flag, const std::string& help, std::function<void()> set) const {
        command_.add_flag_callback(flag, std::move(set), help)->group(heading_);
    }

private:
    CLI::App& command_;
    std::string heading_;
};

std::pair<double, double> parseLatLon(const std::string& text) {
    const std::size_t comma = text.find(',');
    if (comma == std::string::npos || comma != text.rfind(','))
        throw InputError(phrase("“%1” is not LAT,LON, as in 51.11,17.03", text));
    return {parseNumber(text.substr(0, comma)), parseNumber(text.substr(comma + 1))};
}

/// Hours that end before they begin cross midnight.
Window parseHours(const std::string& text) {
    const std::size_t dash = text.find('-');
    if (dash == std::string::npos) throw InputError(phrase("“%1” is not FROM-TO, as in 8:00-16:00", text));
    const double start = parseClock(text.substr(0, dash));
    const double end = parseClock(text.substr(dash + 1));
    return {start, end > start ? end : end + kMinutesPerDay};
}

void addDayOptions(const Group& group, ImportOptions& options) {
    group.add("--hours", "FROM-TO", "When the day starts and the shifts end, as in 8:00-16:00",
              [&](const std::string& text) {
                  options.day.hours = parseHours(text);
                  options.start = options.day.hours->earliest;
              });
    group.flag("--leave-late", "Leave as late as is safe", [&] { options.day.leaveLate = true; });
    group.flag("--share-evenly", "Share the work evenly", [&] { options.day.shareEvenly = true; });
    group.flag("--few-vehicles", "Use as few vehicles as possible", [&] { options.day.fewVehicles = true; });
    group.flag("--typical-delays", "Assume typical delays, if the input has none",
               [&] { options.day.typicalDelays = true; });
}

void addInputOptions(const Group& group, ImportOptions& options) {
    group.word<Kind>("--kind", "What the file must hold", options.kind);
    group.add("--depot", "LAT,LON", "Where the depot is",
              [&](const std::string& text) { options.depot = parseLatLon(text); });
    group.add("--start", "HH:MM", "When the day starts",
              [&](const std::string& text) { options.start = parseClock(text); });
    group.whole("--vehicles", "How many vehicles there are", options.vehicles, 1, limits::kResources);
    group.add("--capacity", "Q", "What each vehicle takes: 40, or \"1200 kg, 8 pallets\"",
              [&](const std::string& text) { options.capacity = parseCapacity(text); });
    group.whole("--couriers", "How many couriers there are", options.couriers, 1, limits::kResources);
    group.real("--cv", "C", "How travel, service and work vary: 0.2 is 20%", options.cv, 0, limits::kVariation);
    group.flag("--assumed-delays", "Switch the learned delays off", [&] { options.assumedDelays = true; });
    group.add("--instance", "K", "One instance of a file with several: its number from 1, or its name",
              [&](const std::string& text) { options.instance = text; });
    const auto text = [&](const char* flag, const char* type, const char* help, std::string& target) {
        group.add(flag, type, help, [&target](const std::string& given) { target = given; });
    };
    text("--fleet", "FILE", "A table of vehicles, in place of the input's own", options.fleet);
    text("--brigades", "FILE", "A table of the brigades' crews, dates, costs and waits", options.brigades);
    group.add("--start-date", "DATE", "The first day of construction, as in 2027-03-01",
              [&](const std::string& given) { options.calendar.start = parseDate(given); });
    text("--matrix", "FILE", "A table of travel times in minutes", options.matrix);
    text("--roads", "FILE", "An OpenStreetMap extract (.osm.pbf) for travel times and addresses", options.roads);
    text("--sheet", "NAME", "The workbook's sheet of stops or sites", options.sheet);
    group.flag("--one-sheet", "Do not read a workbook's sheets of vehicles, depots and brigades",
               [&] { options.onlyStops = true; });
    group.add("--only-date", "DATE", "Of a table with several dates, read only this day's orders",
              [&](const std::string& given) { options.onlyDate = parseDate(given); });
    group.add("--utc-offset", "HOURS", "Local time, as in +1, for orders whose times name a zone",
              [&](const std::string& given) { options.utcOffset = parseUtcOffset(given); });
    text("--encoding", "NAME", "Of text that is not Unicode, as in windows-1250 (guessed)", options.encoding);
    group.list("--column", "FIELD=HEADER", "What a table's column holds, as in demand=Crates; may be repeated",
               options.columns);
    group.word<Rounding>("--rounding", "Of a benchmark's distances", options.rounding);
}

void addSearchOptions(const Group& group, SolveOptions& options) {
    std::string names = "By the project's kind";
    for (const std::string& kind : allKeywords<Kind>()) {
        std::vector<std::string> own;
        for (const Algorithm& algorithm : algorithmsFor(*fromKeyword<Kind>(kind))) own.push_back(algorithm.name);
        names += "\n  " + kind + ": " + formatList(own);
    }
    group.add("--algorithm", "NAME", names, [&](const std::string& text) { options.algorithm = text; });
    group.word<Objective>("--objective", "What to minimise", options.objective);
    group.real("--seconds", "S", "How long to search (5)", options.seconds, 0, kMostSeconds);
    group.whole<std::int64_t>("--iterations", "How many iterations to search for, on each thread", options.iterations,
                              0);
}

void addParameters(const Group& group, SolveOptions& options) {
    std::set<std::string> added;
    for (const Algorithm& algorithm : allAlgorithms()) {
        for (const Parameter& parameter : algorithm.parameters) {
            const std::string& name = parameter.name;
            if (!added.insert(name).second) continue;
            if (parameter.type == Parameter::Type::flag) {
                group.flag("--" + name, parameter.help, [&options, name] { options.parameters[name] = 1; });
                continue;
            }
            const std::string standard = parameter.standard ? phrase(" (%1)", *parameter.standard) : "";
            group.add("--" + name, parameter.type == Parameter::Type::whole ? "N" : "X", parameter.help + standard,
                      [&options, name](const std::string& text) { options.parameters[name] = parseNumber(text); });
        }
    }
}

void addExportOptions(const Group& group, Arguments& arguments) {
    group.add("--resource", "ID", "Only this vehicle, brigade or courier, by its id or name",
              [&](const std::string& text) { arguments.resource = text; });
    group.word<Chart>("--chart", "For SVG and PNG", arguments.exporting.chart);
    group.word<Separator>("--separator", "For CSV", arguments.exporting.separator);
    group.flag("--data", "Write the project's data, and no plan, as a workbook that imports again",
               [&] { arguments.dataOnly = true; });
    group.flag("--sheets", "Write only the drivers' or crews' sheets, as PDF", [&] { arguments.sheetsOnly = true; });
    group.flag("--promises", "Write each customer's promised window, as CSV or XLSX for a mail merge",
               [&] { arguments.exporting.promisesOnly = true; });
}

/// "90", "90%" or "0.9".
double parseConfidence(const std::string& text) {
    const double number = parseNumber(text.ends_with('%') ? text.substr(0, text.size() - 1) : text);
    const double share = number < 1 && !text.ends_with('%') ? number : number / 100;
    if (share < kLeastConfidence || share > kMostConfidence)
        throw InputError(phrase("%1 is not from %2 to %3", text, 100 * kLeastConfidence, 100 * kMostConfidence));
    return share;
}

void addForecastOptions(CLI::App& command, Arguments& arguments) {
    const Group group(command, "Options");
    group.add("--confidence", "PERCENT", "On how many days in 100 a promised window must hold (90)",
              [&](const std::string& text) { arguments.exporting.confidence = parseConfidence(text); });
    if (command.get_name() == "export") {
        command.get_option("--promises")->excludes("--data");
        command.get_option("--sheets")->excludes("--data", "--promises");
    }
    if (command.get_name() == "evaluate")
        group.flag("--explain", "List what the plan would gain if each source of delay were certain",
                   [&] { arguments.explain = true; });
}

void addLogOptions(CLI::App& command, bool teaches, Arguments& arguments) {
    LearningArguments& learning = arguments.learning;
    ImportOptions& table = arguments.import;
    command
        .add_option("LOG", arguments.input,
                    teaches ? "A table of past stops or works, or a project whose delays to copy"
                            : "A table of past stops or works")
        ->type_name("")
        ->required();
    command
        .add_option(teaches ? "--into" : "--project", learning.project,
                    teaches ? "The project to teach" : "The project whose places and assumptions to use")
        ->type_name("PROJECT")
        ->required(teaches);
    const Group group(command, "Options");
    if (teaches) {
        group.flag("--afresh", "Forget what the project has learned before", [&] { learning.afresh = true; });
        group.flag("--replace-services", "Use learned service times in place of typed ones too",
                   [&] { learning.replacesServices = true; });
    }
    const Group reading(command, "Reading the log");
    reading.add("--sheet", "NAME", "The workbook's sheet", [&](const std::string& text) { table.sheet = text; });
    reading.add("--encoding", "NAME", "Of text that is not Unicode (guessed)",
                [&](const std::string& text) { table.encoding = text; });
    reading.add("--utc-offset", "HOURS", "Local time, as in +1, for stamps that name a zone",
                [&](const std::string& text) { table.utcOffset = parseUtcOffset(text); });
    reading.list("--column", "FIELD=HEADER", "What a column holds, as in route=Truck; may be repeated", table.columns);
}

void addTodayOptions(const Group& group, TodayArguments& today) {
    group.add("--log", "FILE", "What has happened so far: a table of calls, or of works begun",
              [&](const std::string& text) { today.log = text; });
    group.add("--now", "TIME", "The time of day; for construction a date or a working day",
              [&](const std::string& text) { today.now = text; });
    group.list("--off", "ID", "A vehicle or courier that takes no further stop; may be repeated", today.off);
    group.list("--cancel", "ID", "A stop or site that is no longer wanted; may be repeated", today.cancelled);
    group.flag("--keep", "Only forecast the given plan", [&] { today.keep = true; });
    group.real("--least-gain", "X", "What moving a stop must gain (two minutes of driving)", today.leastGain, 0,
               limits::kNumber);
    group.add("--date", "DATE", "Of the day, if neither the log nor the project says",
              [&](const std::string& text) { today.date = parseDate(text); });
    group.add("--add-to", "FILE", "Append the day's times to this log, to learn from",
              [&](const std::string& text) { today.addTo = text; });
}

void parseShard(const std::string& text, Arguments& arguments) {
    std::istringstream in(text);
    char slash = 0;
    in >> arguments.shard >> slash >> arguments.shards;
    if (in.fail() || !in.eof() || slash != '/' || arguments.shard < 1 || arguments.shard > arguments.shards ||
        arguments.shards > kMostShards) {
        throw InputError(phrase("“%1” is not I/N with I from 1 to N, as in 2/8", text));
    }
}

void addFolderOptions(CLI::App& command, bool isStudy, Arguments& arguments) {
    if (isStudy)
        command.add_option("NAME", arguments.study, "windows, due-dates, construction or couriers")
            ->type_name("")
            ->required();
    command.add_option("DIR", arguments.input, "The folder with the instances")->type_name("")->required();
    const Group group(command, "Options");
    group.whole("--sample", "Run only this many cases, spread over all", arguments.sample, 1);
    if (isStudy) {
        command.footer(
            "--seconds (1) and --iterations set the budget of auto; the published methods run their papers' counts.");
        group.add("--shard", "I/N", "Run only the I-th of N shares of the cases",
                  [&](const std::string& text) { parseShard(text, arguments); });
    } else {
        command
            .add_option("--best-known", arguments.bestKnown,
                        "The best-known values (the file in DIR with best_known in its name)")
            ->type_name("FILE");
    }
}

void addCommand(CLI::App& program, const Command& command, Arguments& arguments) {
    CLI::App& own = *program.add_subcommand(command.name, command.summary)->group("Commands");
    own.callback([&arguments, &own, run = command.run, isWhatIf = (command.uses & kWhatIf) != 0] {
        arguments.run = run;
        // Its rows are ranked by their means, in which plans that are equal on paper differ by luck.
        if (isWhatIf && own.count("--objective") == 0 && arguments.solve.algorithm == "auto")
            arguments.solve.objective = Objective::expected;
    });
    const auto uses = [&](unsigned groups) { return (command.uses & groups) != 0; };
    const auto shownIf = [&](unsigned groups, const char* heading) { return Group(own, uses(groups) ? heading : ""); };
    if (uses(kInput))
        own.add_option("INPUT", arguments.input, "A project, or any file that Steadyplan reads")
            ->type_name("")
            ->required();
    if (uses(kToday)) addTodayOptions(Group(own, "Options"), arguments.today);
    if (uses(kExport)) addExportOptions(Group(own, "Options"), arguments);
    if (uses(kInput) && uses(kScenarios) && !uses(kHindsight | kWhatIf)) addForecastOptions(own, arguments);
    if (uses(kWhatIf))
        own.add_option("--apply", arguments.apply, "The row that -o writes: more:ID, fewer:ID or as-is")
            ->type_name("ROW");
    if (uses(kFolder)) addFolderOptions(own, uses(kStudy), arguments);
    if (uses(kHindsight))
        Group(own, "Options")
            .whole<std::int64_t>("--hindsight-iterations", "For each re-solve (1000)", arguments.hindsightIterations,
                                 1);
    if (uses(kOutput | kNeedsOutput)) {
        own.add_option("-o,--output", arguments.output, "The file to write")
            ->type_name("FILE")
            ->required(uses(kNeedsOutput));
    }
    if (uses(kPlan))
        own.add_option("--plan", arguments.plan, "A plan's JSON file, or the name of a saved plan")->type_name("PLAN");
    own.add_flag("--json", arguments.json, "Print one JSON object");
    shownIf(kScenarios, "Options")
        .whole("--scenarios",
               uses(kHindsight | kStudy) ? "How many days to plan again (100)" : "How many days to simulate (10000)",
               arguments.scenarios, 1, limits::kScenarios);
    if (uses(kInput) && uses(kSearch | kPlan))
        Group(own, "Options")
            .flag("--leave-out", "Where no plan keeps the hard rules, serve as many stops as can be and name the rest",
                  [&] { arguments.solve.leaveOut = LeaveOut::ifNeedBe; });
    const Group running = shownIf(kSearch | kScenarios, "Options");
    running.whole("--threads", "How many threads to use (all cores)", arguments.solve.threads, 1, kMostThreads);
    running.whole<std::uint64_t>("--seed", "Of the search and the scenarios (1)", arguments.solve.seed, 0);
    addSearchOptions(shownIf(kSearch, "Search"), arguments.solve);
    addParameters(shownIf(kSearch, "Parameters of the published methods"), arguments.solve);
    if (uses(kLog)) return addLogOptions(own, uses(kNeedsOutput), arguments);
    addDayOptions(shownIf(kInput | kTemplate, "The working day"), arguments.import);
    if (uses(kTemplate))
        return Group(own, "Options").word<Kind>("--kind", "Of project (deliveries)", arguments.import.kind);
    addInputOptions(shownIf(kInput | kSearch, "Completing or changing the input"), arguments.import);
    own.get_option("--hours")->excludes("--start");
}

}  // namespace

std::optional<Arguments> parseArguments(std::vector<std::string> words, const std::vector<Command>& commands,
                                        std::ostream& out) {
    Arguments arguments;
    CLI::App program("Plans deliveries, construction and couriers so that the plan holds up under delays.",
                     "steadyplan-cli");
    program.set_version_flag("--version", "steadyplan-cli " STEADYPLAN_VERSION);
    program.footer("Exit status: 0 done, 1 the system failed, 2 bad input or usage, 3 no plan meets the hard rules.");
    program.require_subcommand(0, 1);
    std::vector<std::string> names;
    for (const Command& command : commands) {
        addCommand(program, command, arguments);
        names.push_back(command.name);
    }
    const std::string choices = phrase("choose from %1, or see --help", formatList(names, names.size()));
    if (!words.empty() && !words.front().starts_with('-') && std::ranges::count(names, words.front()) == 0) {
        throw InputError(phrase("there is no command “%1”; %2", words.front(), choices));
    }
    try {
        std::ranges::reverse(words);
        program.parse(words);
    } catch (const CLI::Success& request) {
        program.exit(request, out);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw InputError(phrase("%1; see --help", error.what()));
    }
    if (arguments.run == nullptr) throw InputError(phrase("a command is needed; %1", choices));
    return arguments;
}

}  // namespace steadyplan::cli
