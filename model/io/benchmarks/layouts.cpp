#include "model/io/benchmarks/layouts.h"

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/benchmarks/scanner.h"

namespace steadyplan {

std::optional<Project> readBenchmark(std::string_view text, const ImportOptions& options, Warnings& warnings) {
    // Text copied from a web page has spaces that do not break.
    constexpr std::string_view kHardSpace = "\u00A0";
    std::string plain;
    if (text.find(kHardSpace) != std::string_view::npos) {
        plain = text;
        for (std::size_t at = 0; (at = plain.find(kHardSpace, at)) != std::string::npos;) plain.replace(at, 2, "  ");
        text = plain;
    }
    // Layouts with keywords come first; the bare ones are told apart by the numbers on their first line.
    for (const auto read : {readTsplib, readWtsds, readSolomon, readFlowShop, readTsptw, readWeightedTardiness}) {
        auto project = read(text, options, warnings);
        if (!project) continue;
        const bool mayHoldSeveral = read == readFlowShop || read == readWeightedTardiness;
        if (!mayHoldSeveral) chooseInstance({project->name}, options, warnings);
        return project;
    }
    return std::nullopt;
}

int chooseInstance(const std::vector<std::string>& names, const ImportOptions& options, Warnings& warnings) {
    if (options.instance.empty()) {
        if (names.size() > 1) {
            warnings.push_back(
                phrase("the file holds %1 instances, and the first is used; --instance names another", names.size()));
        }
        return 0;
    }
    for (int index = 0; index < sizeOf(names); ++index) {
        const bool named = toUpper(names[index]) == toUpper(options.instance);
        if (named || toNumber(options.instance) == index + 1) return index;
    }
    throw InputError(
        phrase("there is no instance %1: the file holds %2, counted from 1", options.instance, names.size()));
}

Travel matrixTravel(std::vector<std::string> ids, Grid<double> minutes) {
    return {.ids = std::move(ids), .matrix = std::make_shared<Grid<double>>(std::move(minutes))};
}

void makeRoutingBenchmark(Deliveries& deliveries, int vehicles, const Vehicle& model) {
    deliveries.rules.penalty = Penalty::hard;
    deliveries.rules.travelCost = 1;
    deliveries.vehicles.assign(vehicles, model);
    for (int number = 0; Vehicle & vehicle : deliveries.vehicles) vehicle.label.id = std::to_string(++number);
}

}  // namespace steadyplan
