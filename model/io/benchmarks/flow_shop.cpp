#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/benchmarks/scanner.h"

namespace steadyplan {
namespace {

/// The numbers on a size line: jobs and machines, which Taillard follows with a seed and two bounds.
constexpr int kBareSizeLine = 2;
constexpr int kTaillardSizeLine = 5;

struct Instances {
    std::vector<Scanner> starts;  ///< each at its size line
    std::vector<std::string> names;
};

bool atSizeLine(const Scanner& in) {
    const int count = in.numbersOnLine();
    return count == kBareSizeLine || count == kTaillardSizeLine;
}

/// An instance begins at a size line that opens the file or follows a heading.
Instances findInstances(std::string_view text) {
    Instances found;
    Scanner in(text);
    std::string name;
    bool afterHeading = true;
    while (!in.atEnd()) {
        if (afterHeading && atSizeLine(in)) {
            found.starts.push_back(in);
            found.names.push_back(std::exchange(name, ""));
        }
        Scanner words(in.line());
        const bool numeric = words.atNumber();
        const std::string first = toUpper(words.word());
        afterHeading = !numeric && first != "PROCESSING";
        if (first == "INSTANCE") name = words.word();
    }
    return found;
}

void readRowPerMachine(Scanner& in, Construction& shop) {
    for (int brigade = 0; brigade < sizeOf(shop.brigades); ++brigade) {
        for (Site& site : shop.sites) site.durations.emplace_back(Duration::plain(in.amount("a processing time")));
    }
}

void readRowPerJob(Scanner& in, Construction& shop) {
    for (Site& site : shop.sites) {
        for (int brigade = 0; brigade < sizeOf(shop.brigades); ++brigade) {
            if (const double machine = in.number("a machine's number"); machine != brigade) {
                in.fail(phrase("expected machine %1, found %2: in a flow shop every job takes the machines in order",
                               brigade, machine));
            }
            site.durations.emplace_back(Duration::plain(in.amount("a processing time")));
        }
    }
}

Construction readInstance(Scanner in) {
    const int extra = in.numbersOnLine() - kBareSizeLine;
    const int sites = in.integer("the number of jobs", 1, limits::kStops);
    const int brigades = in.integer("the number of machines", 1, std::min(limits::kResources, limits::kWorks / sites));
    in.amounts(extra, "a seed or bound");
    if (toUpper(Scanner(in).word()) == "PROCESSING") in.line();
    Construction shop;
    for (int number = 1; number <= brigades; ++number) shop.brigades.push_back({.label = {std::to_string(number), ""}});
    for (int number = 1; number <= sites; ++number) shop.sites.push_back({.label = {std::to_string(number), ""}});
    const long long cells = static_cast<long long>(sites) * brigades;
    const long long ahead = in.numbersAhead();
    // A file of pairs that is cut short must not pass for the other layout.
    const bool pairsByLine = in.numbersOnLine() == 2 * brigades && 2 * brigades != sites && Scanner(in).word() == "0";
    if (ahead == 2 * cells || pairsByLine) {
        readRowPerJob(in, shop);
    } else {
        readRowPerMachine(in, shop);
    }
    if (in.atNumber()) in.fail(phrase("there are more numbers than %1 jobs on %2 machines need", sites, brigades));
    return shop;
}

}  // namespace

std::optional<Project> readFlowShop(std::string_view text, const ImportOptions& options, Warnings& warnings) {
    const Scanner in(text);
    const bool headed = Scanner(in).skipPast("number of jobs") || Scanner(in).skipPast("instance");
    if (!headed && !atSizeLine(in)) return std::nullopt;
    const Instances instances = findInstances(text);
    if (instances.starts.empty()) return std::nullopt;
    const int chosen = chooseInstance(instances.names, options, warnings);
    return Project{.name = instances.names[chosen], .data = readInstance(instances.starts[chosen])};
}

}  // namespace steadyplan
