#include "model/learning/hour_fit.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "model/common/rush_hours.h"

namespace steadyplan {
namespace {

constexpr int kParts = 96;
constexpr double kPartLength = kMinutesPerDay / kParts;
using ByPart = std::array<double, kParts>;

double minutesUnder(const RushHours& hours, const TimedDrive& drive) {
    return hours.apply() ? hours.minutes(drive.setOut, drive.plain) : drive.plain;
}

/// Taken over expected minutes.
double levelUnder(const RushHours& hours, std::span<const TimedDrive> drives) {
    double taken = 0, expected = 0;
    for (const TimedDrive& drive : drives) {
        taken += drive.weight * drive.taken;
        expected += drive.weight * minutesUnder(hours, drive);
    }
    return taken > 0 && expected > 0 ? taken / expected : 1;
}

/// Adds each part's neighbours, by a bell of that standard deviation in minutes.
ByPart smoothedOverHours(const ByPart& values, double width) {
    const int reach = static_cast<int>(3 * width / kPartLength) + 1;
    ByPart sums{};
    for (int away = -reach; away <= reach; ++away) {
        const double weight = std::exp(-std::pow(away * kPartLength / width, 2) / 2);
        for (int part = 0; part < kParts; ++part) sums[part] += weight * values[(part + away + kParts) % kParts];
    }
    return sums;
}

/// The nearest curve with few steps (Bellman, "On the approximation of curves by line segments using dynamic
/// programming"). Each change of speed that a drive may meet costs the searches time, and small ones are mostly noise.
std::vector<double> inSteps(const std::vector<double>& factors, const ByPart& drives, double worthAStep) {
    constexpr double kWeightOfIdlePart = 0.0005;
    const double all = std::max(1.0, std::reduce(drives.begin(), drives.end()));
    struct Ending {
        double cost = 0;
        int from = 0;  ///< where its last step begins
        double level = 1;
    };
    std::vector<Ending> best(kParts + 1, {std::numeric_limits<double>::infinity()});
    best[0].cost = 0;
    for (int end = 1; end <= kParts; ++end) {
        double weights = 0, sum = 0, squares = 0;
        for (int from = end - 1; from >= 0; --from) {
            const double weight = drives[from] / all + kWeightOfIdlePart;
            weights += weight;
            sum += weight * factors[from];
            squares += weight * factors[from] * factors[from];
            const double level = sum / weights;
            const double cost = best[from].cost + squares / (level * level) - weights + worthAStep;
            if (cost < best[end].cost) best[end] = {cost, from, level};
        }
    }
    std::vector<double> steps(kParts);
    for (int end = kParts; end > 0; end = best[end].from)
        std::fill(steps.begin() + best[end].from, steps.begin() + end, std::round(100 * best[end].level) / 100);
    return steps;
}

// A drive spans several parts of the day, so each gets its share of the drive's error, again and again: the smoothed
// EM algorithm of Silverman, Jones, Wilson and Nychka, "A smoothed EM approach to indirect estimation problems".
std::vector<double> deconvolve(std::span<const TimedDrive> drives, const std::vector<double>& believed, double earlier,
                               double worthAStep) {
    constexpr int kSteps = 6;
    constexpr double kDrivesBehindBelief = 10;
    constexpr double kWidthForOneDrive = 100;
    const double width = std::max(6.0, kWidthForOneDrive / std::pow(sizeOf(drives) + earlier, 0.25));
    ByPart base{};
    for (int part = 0; part < kParts; ++part)
        base[part] = believed.empty() ? 1 : believed[part * sizeOf(believed) / kParts];
    std::vector<double> factors(base.begin(), base.end());
    const double level = levelUnder(RushHours(factors), drives);
    ByPart expected{};
    for (int step = 0; step < kSteps; ++step) {
        const RushHours hours(factors);
        ByPart taken{};
        expected.fill(0);
        for (const TimedDrive& drive : drives) {
            const double minutes = std::min(minutesUnder(hours, drive), kMinutesPerDay);
            const double end = drive.setOut + minutes;
            for (int part = static_cast<int>(drive.setOut / kPartLength); part * kPartLength < end; ++part) {
                const double within =
                    std::min(end, (part + 1) * kPartLength) - std::max(drive.setOut, part * kPartLength);
                expected[part % kParts] += drive.weight * within;
                taken[part % kParts] += drive.weight * within / minutes * drive.taken / level;
            }
        }
        for (int part = 0; part < kParts; ++part) taken[part] *= factors[part] / base[part];
        taken = smoothedOverHours(taken, width);
        expected = smoothedOverHours(expected, width);
        for (int part = 0; part < kParts; ++part) {
            const double belief = kDrivesBehindBelief + earlier * expected[part] / sizeOf(drives);
            factors[part] = std::clamp(base[part] * (taken[part] + belief) / (expected[part] + belief), 0.2, 10.0);
        }
    }
    return inSteps(factors, expected, worthAStep);
}

}  // namespace

double errorUnder(const std::vector<double>& byHour, std::span<const TimedDrive> drives) {
    const RushHours hours(byHour);
    const double level = levelUnder(hours, drives);
    double error = 0;
    for (const TimedDrive& drive : drives)
        error += std::pow(drive.weight * (drive.taken - level * minutesUnder(hours, drive)), 2);
    return error;
}

std::vector<double> fitHours(std::span<const TimedDrive> drives, const std::vector<double>& believed, int earlier,
                             const HourStandards& standards) {
    constexpr int kFewestInHalf = 40;
    std::array<std::vector<TimedDrive>, 2> halves;
    for (const TimedDrive& drive : drives) halves[drive.half].push_back(drive);
    if (std::min(sizeOf(halves[0]), sizeOf(halves[1])) < kFewestInHalf) return believed;
    double before = 0, after = 0;
    for (int half = 0; half < 2; ++half) {
        before += errorUnder(believed, halves[half]);
        after += errorUnder(deconvolve(halves[1 - half], believed, earlier, standards.worthAStep), halves[half]);
    }
    return after < (1 - standards.leastGain) * before ? deconvolve(drives, believed, earlier, standards.worthAStep)
                                                      : believed;
}

}  // namespace steadyplan
