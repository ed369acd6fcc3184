#include "solvers/deliveries/pricing/yardsticks.h"

#include <algorithm>
#include <functional>

namespace steadyplan {
namespace {

/// Charges for a minute of free driving, as shares of the typical rate.
constexpr double kGuideShare = 0.1;
constexpr double kTieShare = 1e-4;

double meanOver(const DeliveryProblem& problem, const auto& figure) {
    double sum = 0;
    for (const DeliveryProblem::Stop& stop : problem.stops()) sum += std::invoke(figure, stop);
    return sum / std::max(1, problem.stopCount());
}

}  // namespace

bool isDrivingFree(const DeliveryProblem& problem) {
    return std::ranges::all_of(problem.shifts(), [](const DeliveryProblem::Shift& shift) {
        return shift.travelCost == 0 && shift.dutyCost == 0 && shift.kmCost == 0;
    });
}

double freeDrivingWeight(const DeliveryProblem& problem, Aim aim) {
    if (!isDrivingFree(problem)) return 0;
    return (aim == Aim::value ? kGuideShare : kTieShare) * typicalRate(problem);
}

double remoteness(const DeliveryProblem& problem, int a, int b) {
    constexpr double kWaitWeight = 0.2;
    const double leg = problem.travel()(a, b);
    const auto misfit = [&](const DeliveryProblem::Stop& first, const DeliveryProblem::Stop& second) {
        const double between = first.service.nominal + leg;
        return kWaitWeight * std::max(0.0, second.earliest.nominal - first.closes() - between) +
               std::max(0.0, first.earliest.nominal + between - second.closes());
    };
    const auto& stops = problem.stops();
    return leg + std::min(misfit(stops[a], stops[b]), misfit(stops[b], stops[a]));
}

void orderStopsForInsertion(const DeliveryProblem& problem, std::vector<int>& stops, Random& random) {
    random.shuffle(stops);
    const auto sortBy = [&](const auto& key) {
        std::ranges::sort(stops, {}, [&](int stop) { return std::pair(key(stop, problem.stops()[stop]), stop); });
    };
    const auto fromDepot = [&](int stop) { return problem.travel()(problem.depot(), stop); };
    const int choice = random.below(16);
    if (choice < 2) {
        sortBy([&](int stop, const auto&) { return -fromDepot(stop); });
    } else if (choice < 3) {
        sortBy([&](int stop, const auto&) { return fromDepot(stop); });
    } else if (choice < 6) {
        sortBy([](int, const auto& stop) { return -stop.demand; });
    } else if (choice < 8) {
        sortBy([](int, const auto& stop) { return stop.closes() - stop.earliest.nominal; });
    } else if (choice < 9) {
        sortBy([](int, const auto& stop) { return stop.earliest.nominal; });
    } else if (choice < 10) {
        sortBy([](int, const auto& stop) { return -stop.closes(); });
    }
}

std::vector<std::vector<int>> vehiclesBySort(const DeliveryProblem& problem) {
    std::vector<std::vector<int>> sorts;
    for (int vehicle = 0; const DeliveryProblem::Shift& shift : problem.shifts()) {
        const auto sort =
            std::ranges::find_if(sorts, [&](const auto& own) { return problem.shifts()[own.front()] == shift; });
        (sort == sorts.end() ? sorts.emplace_back() : *sort).push_back(vehicle++);
    }
    return sorts;
}

double typicalLeg(const DeliveryProblem& problem) {
    constexpr int kSampled = 40;
    const int places = problem.depot() + 1;
    const int rank = std::min(3, places - 1);
    double sum = 0;
    int count = 0;
    for (int from = 0; from < places; from += 1 + places / kSampled, ++count) {
        const auto row = problem.travel().minutes().row(from);
        std::vector<double> legs(row.begin(), row.end());
        std::ranges::nth_element(legs, legs.begin() + rank);
        sum += legs[rank];
    }
    return sum > 0 ? sum / count : 1;
}

double typicalRate(const DeliveryProblem& problem) {
    const double rate = meanOver(problem, &DeliveryProblem::Stop::latePenalty);
    if (rate == 0) return 1;
    if (problem.rules().penalty != Penalty::perMiss) return rate;
    return rate / (typicalLeg(problem) + meanOver(problem, [](const auto& stop) { return stop.service.nominal; }));
}

}  // namespace steadyplan
