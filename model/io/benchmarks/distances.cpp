#include "model/io/benchmarks/distances.h"

#include <algorithm>
#include <cmath>

#include "model/io/benchmarks/layouts.h"

namespace steadyplan {
namespace {

using Point = const Coordinates&;

double gap(Point a, Point b, int axis) {
    return std::abs(a[axis] - b[axis]);
}

double squared(Point a, Point b) {
    return gap(a, b, 0) * gap(a, b, 0) + gap(a, b, 1) * gap(a, b, 1) + gap(a, b, 2) * gap(a, b, 2);
}

double euclidean(Point a, Point b) {
    return std::sqrt(squared(a, b));
}
double pseudoEuclidean(Point a, Point b) {
    return std::sqrt(squared(a, b) / 10);
}
double manhattan(Point a, Point b) {
    return gap(a, b, 0) + gap(a, b, 1) + gap(a, b, 2);
}
double maximum(Point a, Point b) {
    return std::max({gap(a, b, 0), gap(a, b, 1), gap(a, b, 2)});
}

/// The published tour lengths depend on this short value of pi.
double geographical(Point a, Point b) {
    constexpr double kRadiansPerDegree = 3.141592 / 180;  // NOLINT(modernize-use-std-numbers)
    constexpr double kRadiusKm = 6378.388;
    const double latA = geoDegrees(a[0]) * kRadiansPerDegree;
    const double latB = geoDegrees(b[0]) * kRadiansPerDegree;
    const double q = std::cos((geoDegrees(a[1]) - geoDegrees(b[1])) * kRadiansPerDegree);
    const double cosine = 0.5 * ((1 + q) * std::cos(latA - latB) - (1 - q) * std::cos(latA + latB));
    return kRadiusKm * std::acos(std::clamp(cosine, -1.0, 1.0));
}

/// The slowest of a diffractometer's three motors; the first turns either way.
double motors(Point a, Point b, const Coordinates& speeds) {
    const double turn = std::min(gap(a, b, 0), std::abs(gap(a, b, 0) - 360));
    return 100 * std::max({turn / speeds[0], gap(a, b, 1) / speeds[1], gap(a, b, 2) / speeds[2]});
}
double equalMotors(Point a, Point b) {
    return motors(a, b, {1, 1, 1});
}
double unequalMotors(Point a, Point b) {
    return motors(a, b, {1.25, 1.5, 1.15});
}

double nearest(double distance) {
    return std::floor(distance + 0.5);
}
double upwards(double distance) {
    return std::ceil(distance);
}
double nextWhole(double distance) {
    return std::floor(distance + 1);
}

constexpr std::array kWeightTypes{
    WeightType{"EUC_2D", 2, euclidean, nearest},    WeightType{"EUC_3D", 3, euclidean, nearest},
    WeightType{"CEIL_2D", 2, euclidean, upwards},   WeightType{"ATT", 2, pseudoEuclidean, upwards},
    WeightType{"MAN_2D", 2, manhattan, nearest},    WeightType{"MAN_3D", 3, manhattan, nearest},
    WeightType{"MAX_2D", 2, maximum, nearest},      WeightType{"MAX_3D", 3, maximum, nearest},
    WeightType{"GEO", 2, geographical, nextWhole},  WeightType{"XRAY1", 3, equalMotors, nearest},
    WeightType{"XRAY2", 3, unequalMotors, nearest},
};

}  // namespace

double geoDegrees(double coordinate) {
    return std::trunc(coordinate) + 5 * (coordinate - std::trunc(coordinate)) / 3;
}

const WeightType* findWeightType(std::string_view name) {
    const auto* found = std::ranges::find(kWeightTypes, name, &WeightType::name);
    return found == kWeightTypes.end() ? nullptr : found;
}

Travel travelBetween(std::vector<std::string> ids, const std::vector<Coordinates>& points, const WeightType& type,
                     Rounding rounding) {
    if (rounding == Rounding::none && type.exact == euclidean && type.dimensions == 2) return {.speed = 1};
    Grid<double> minutes(sizeOf(points), sizeOf(points));
    for (int from = 0; from < sizeOf(points); ++from) {
        for (int to = 0; to < sizeOf(points); ++to) {
            if (from == to) continue;
            double distance = type.exact(points[from], points[to]);
            if (rounding == Rounding::file) distance = type.rounded(distance);
            if (rounding == Rounding::tenths) distance = std::floor(distance * 10) / 10;
            minutes[from][to] = distance;
        }
    }
    return matrixTravel(std::move(ids), std::move(minutes));
}

}  // namespace steadyplan
