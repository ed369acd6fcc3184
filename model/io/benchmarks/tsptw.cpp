#include "model/common/limits.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/benchmarks/scanner.h"

namespace steadyplan {

std::optional<Project> readTsptw(std::string_view text, const ImportOptions& /*options*/, Warnings& /*warnings*/) {
    Scanner in(text);
    if (in.numbersOnLine() != 1) return std::nullopt;
    const int count = in.integer("the number of places", 1, limits::kStops + 1);
    const std::vector<double> cells = in.amounts(static_cast<long long>(count) * count, "a travel time");
    Grid<double> minutes(count, count);
    std::ranges::copy(cells, minutes[0]);

    Deliveries data{.depot = {.label = {"0", ""}}, .start = in.amount("the depot's opening time")};
    makeRoutingBenchmark(data, 1, {.end = in.amount("the depot's closing time")});
    std::vector<std::string> ids{"0"};
    for (int number = 1; number < count; ++number) {
        ids.push_back(std::to_string(number));
        data.customers.push_back({.place = {.label = {ids.back(), ""}},
                                  .earliest = in.amount("an opening time"),
                                  .latest = in.amount("a closing time")});
    }
    in.expectEnd();
    data.travel = matrixTravel(std::move(ids), std::move(minutes));
    return Project{.data = std::move(data)};
}

}  // namespace steadyplan
