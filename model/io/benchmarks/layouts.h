#pragma once

#include <optional>
#include <string_view>

#include "model/io/import_options.h"

// The public benchmark layouts. Each reader gives nothing if the text is not in its layout, and throws InputError if
// it is, but is broken.
namespace steadyplan {

/// Tries every layout.
std::optional<Project> readBenchmark(std::string_view text, const ImportOptions& options, Warnings& warnings);

/// Taillard (bare, or with its headers), OR-Library and VRF.
std::optional<Project> readFlowShop(std::string_view text, const ImportOptions& options, Warnings& warnings);
/// Cicirello's weighted tardiness with setups.
std::optional<Project> readWtsds(std::string_view text, const ImportOptions& options, Warnings& warnings);
/// OR-Library's weighted tardiness.
std::optional<Project> readWeightedTardiness(std::string_view text, const ImportOptions& options, Warnings& warnings);
std::optional<Project> readTsptw(std::string_view text, const ImportOptions& options, Warnings& warnings);
std::optional<Project> readSolomon(std::string_view text, const ImportOptions& options, Warnings& warnings);
/// TSPLIB and VRPLIB.
std::optional<Project> readTsplib(std::string_view text, const ImportOptions& options, Warnings& warnings);

/// Which of a file's instances the options ask for, from 0. `names` has one entry, perhaps empty, for each.
int chooseInstance(const std::vector<std::string>& names, const ImportOptions& options, Warnings& warnings);

/// A matrix between the places with these ids.
Travel matrixTravel(std::vector<std::string> ids, Grid<double> minutes);

/// Hard windows with the least driving, on equal vehicles numbered from 1.
void makeRoutingBenchmark(Deliveries& deliveries, int vehicles, const Vehicle& model);

}  // namespace steadyplan
