#pragma once

#include <array>
#include <cmath>
#include <numbers>

// The standard normal distribution.
namespace steadyplan {

inline double normalCdf(double z) {
    return 0.5 * std::erfc(-z / std::numbers::sqrt2);
}

/// The single-precision polynomials of Mike Giles, "Approximating the erfinv function", highest power first.
/// They need one logarithm and no table, so vector lanes draw the same numbers.
namespace erfinv {
constexpr double kTailFrom = 5;
constexpr double kCentreShift = 2.5;
constexpr double kTailShift = 3;
constexpr std::array kCentre{2.81022636e-08, 3.43273939e-07, -3.5233877e-06, -4.39150654e-06, 0.00021858087,
                             -0.00125372503, -0.00417768164, 0.246640727,    1.50140941};
constexpr std::array kTail{-0.000200214257, 0.000100950558, 0.00134934322, -0.00367342844, 0.00573950773,
                           -0.0076224613,   0.00943887047,  1.00167406,    2.83297682};
}  // namespace erfinv

/// The inverse of normalCdf, to about six digits, for a chance at least 2^-24 from 0 and from 1.
inline double normalQuantile(double chance) {
    const double w = -std::log(4 * chance * (1 - chance));
    const bool central = w < erfinv::kTailFrom;
    const double t = central ? w - erfinv::kCentreShift : std::sqrt(w) - erfinv::kTailShift;
    double sum = 0;
    for (const double coefficient : central ? erfinv::kCentre : erfinv::kTail) sum = sum * t + coefficient;
    return std::numbers::sqrt2 * sum * (2 * chance - 1);
}

}  // namespace steadyplan
