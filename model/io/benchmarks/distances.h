#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "model/io/import_options.h"

namespace steadyplan {

using Coordinates = std::array<double, 3>;

/// One of TSPLIB's ways to get a distance from coordinates (Gerhard Reinelt, "TSPLIB 95").
struct WeightType {
    std::string_view name;
    int dimensions = 2;
    double (*exact)(const Coordinates&, const Coordinates&) = nullptr;
    double (*rounded)(double) = nullptr;
};

/// Null for an unknown name.
const WeightType* findWeightType(std::string_view name);

/// Unrounded straight lines in the plane need no matrix, and get none.
Travel travelBetween(std::vector<std::string> ids, const std::vector<Coordinates>& points, const WeightType& type,
                     Rounding rounding);

/// TSPLIB writes degrees and minutes as DDD.MM.
double geoDegrees(double coordinate);

}  // namespace steadyplan
