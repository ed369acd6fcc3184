#include "model/common/limits.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/distances.h"
#include "model/io/benchmarks/layouts.h"
#include "model/io/benchmarks/scanner.h"

namespace steadyplan {
namespace {

constexpr int kColumns = 7;

void skipHeadings(Scanner& in) {
    while (!in.atEnd() && !in.atNumber()) in.line();
}

Customer readRow(Scanner& in) {
    if (in.numbersOnLine() != kColumns) {
        in.line();
        in.fail(phrase("expected seven numbers: the customer, x, y, demand, ready time, due date and service time"));
    }
    Customer row{.place = {.label = {formatExactly(in.number("a customer's number")), ""}}};
    row.place.x = in.number("x");
    row.place.y = in.number("y");
    row.demand = Load::goods(in.amount("a demand"));
    row.earliest = in.amount("a ready time");
    row.latest = in.amount("a due date");
    row.service = Duration::plain(in.amount("a service time"));
    return row;
}

}  // namespace

std::optional<Project> readSolomon(std::string_view text, const ImportOptions& options, Warnings& /*warnings*/) {
    Scanner in(text);
    std::string name(in.line());
    if (toUpper(name) == "VEHICLE") {
        name.clear();
    } else if (toUpper(in.line()) != "VEHICLE") {
        return std::nullopt;
    }
    skipHeadings(in);
    const int vehicles = in.integer("the number of vehicles", 1, limits::kResources);
    const double capacity = in.amount("the capacity");
    skipHeadings(in);
    const Customer depot = readRow(in);
    Deliveries data{.depot = depot.place, .start = depot.earliest.value()};
    makeRoutingBenchmark(data, vehicles, {.capacity = Load::room(capacity), .end = depot.latest});

    std::vector<std::string> ids{depot.place.label.id};
    std::vector<Coordinates> points{{depot.place.x.value(), depot.place.y.value(), 0}};
    while (!in.atEnd()) {
        if (sizeOf(data.customers) == limits::kStops)
            in.fail(phrase("more than the limit of %1 stops", limits::kStops));
        const Place& place = data.customers.emplace_back(readRow(in)).place;
        ids.push_back(place.label.id);
        points.push_back({place.x.value(), place.y.value(), 0});
    }
    // This layout has no rounding of its own.
    const Rounding rounding = options.rounding == Rounding::file ? Rounding::none : options.rounding;
    data.travel = travelBetween(std::move(ids), points, *findWeightType("EUC_2D"), rounding);
    return Project{.name = name, .data = std::move(data)};
}

}  // namespace steadyplan
