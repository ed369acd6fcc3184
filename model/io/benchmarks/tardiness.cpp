// One machine with weighted due dates, as one vehicle that pays per minute late at the finish.

#include <algorithm>

#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/benchmarks/scanner.h"

namespace steadyplan {
namespace {

constexpr int kInstancesInOrLibraryFile = 125;
constexpr double kHeaviestOrLibraryWeight = 10;

/// `jobs` holds all times, then all weights, then all due dates. Row 0 of `setups` is the initial setup.
Project asDeliveries(std::span<const double> jobs, int firstId, Grid<double> setups) {
    const int count = sizeOf(jobs) / 3;
    Deliveries data;
    data.depot.label.id = "depot";
    data.rules = {.deadlineOn = Deadline::finish, .returnToDepot = false};
    std::vector<std::string> ids{data.depot.label.id};
    for (int job = 0; job < count; ++job) {
        ids.push_back(std::to_string(firstId + job));
        data.customers.push_back({.place = {.label = {ids.back(), ""}},
                                  .latest = jobs[2 * count + job],
                                  .service = Duration::plain(jobs[job]),
                                  .latePenalty = jobs[count + job]});
    }
    data.travel = matrixTravel(std::move(ids), std::move(setups));
    return {.data = std::move(data)};
}

Grid<double> readSetups(Scanner& in, int count) {
    const long long pairs = static_cast<long long>(count) * count;
    if (const long long found = in.numbersAhead(); found != 3 * pairs) {
        in.fail(phrase("%1 jobs need %2 setup lines of three numbers, but %3 numbers follow", count, pairs, found));
    }
    Grid<double> setups(count + 1, count + 1);
    Grid<char> given(count + 1, count + 1);
    for (long long line = 0; line < pairs; ++line) {
        const int from = in.integer("a job's number", -1, count - 1);
        const int to = in.integer("a job's number", 0, count - 1);
        if (from == to || std::exchange(given[from + 1][to + 1], 1) != 0) {
            in.fail(phrase("the setup from job %1 to job %2 is repeated", from, to));
        }
        setups[from + 1][to + 1] = in.amount("a setup time");
    }
    return setups;
}

/// The files do not state their size. Their weights run from 1 to 10, and so show where each instance's lists begin.
int jobsPerInstance(const std::vector<double>& numbers) {
    const int total = sizeOf(numbers);
    for (const int count : {total / (3 * kInstancesInOrLibraryFile), 40, 50, 100}) {
        if (count == 0 || count > limits::kStops || total % (3 * count) != 0) continue;
        bool fits = true;
        for (int i = 0; i < total; ++i) {
            if (i / count % 3 == 1) fits = fits && numbers[i] >= 1 && numbers[i] <= kHeaviestOrLibraryWeight;
        }
        if (fits) return count;
    }
    return 0;
}

}  // namespace

std::optional<Project> readWtsds(std::string_view text, const ImportOptions& /*options*/, Warnings& /*warnings*/) {
    Scanner in(text);
    if (!in.skipPast("problem size:")) return std::nullopt;
    const int count = in.integer("the problem size", 1, limits::kStops);
    if (!in.skipPast("process times:")) in.fail(phrase("the heading \"Process Times:\" is missing"));
    std::vector<double> jobs;
    for (const std::string_view next : {"Weights:", "Duedates:", "Setup Times:"}) {
        std::ranges::copy(in.amounts(count, "a job's time, weight or due date"), std::back_inserter(jobs));
        if (toUpper(in.line()) != toUpper(next)) in.fail(phrase("expected \"%1\" after %2 numbers", next, count));
    }
    return asDeliveries(jobs, 0, readSetups(in, count));
}

std::optional<Project> readWeightedTardiness(std::string_view text, const ImportOptions& options, Warnings& warnings) {
    Scanner in(text);
    if (in.numbersOnLine() == 0) return std::nullopt;
    const std::vector<double> numbers = in.amounts(in.numbersAhead(), "a job's time, weight or due date");
    in.expectEnd();
    const int count = jobsPerInstance(numbers);
    if (count == 0) {
        in.fail(
            phrase("%1 numbers do not make whole weighted-tardiness instances of 40, 50 or 100 jobs", numbers.size()));
    }
    const auto length = 3 * static_cast<std::size_t>(count);
    const int chosen = chooseInstance(std::vector<std::string>(numbers.size() / length), options, warnings);
    return asDeliveries(std::span(numbers).subspan(chosen * length, length), 1, Grid<double>(count + 1, count + 1));
}

}  // namespace steadyplan
