#include "solvers/couriers/courier_base.h"

namespace steadyplan {
namespace {

constexpr double kDrivingWeight = 0.1;
/// How far the target lies from the best finish towards an even share of its work.
constexpr double kEvenness = 0.7;
/// How far under the best finish the target lies, in mean legs.
constexpr double kAmbition = 0.1;

}  // namespace

CourierBase::CourierBase(const CourierProblem& problem)
    : problem_(problem),
      minutes_(problem.travel().minutes()),
      services_(problem.depot() + 1),
      drivingWeight_(kDrivingWeight),
      blinks_(problem.stopCount()),
      neighbours_(problem.stopCount(), [&problem](int a, int b) { return problem.travel()(a, b); }) {
    for (int stop = 0; stop < problem.stopCount(); ++stop) services_[stop] = problem.service(stop).nominal;
}

void CourierBase::adapt(const Score& best, double /*feasibleShare*/) {
    const double leg = best.driving / (problem_.stopCount() + 1);
    scale_ = std::max(leg, 0.01 * best.value / (problem_.stopCount() + 1));
    const double evenShare = (best.driving + std::reduce(services_.begin(), services_.end())) / problem_.routeCount();
    target_ = best.value - std::max(kAmbition * scale_, kEvenness * (best.value - evenShare));
}

double CourierBase::combine(std::span<const double> finishes, double driving) {
    double over = 0;
    for (const double finish : finishes) over += excess(finish);
    score_ = {.value = std::ranges::max(finishes), .driving = driving};
    return over + drivingWeight_ * driving;
}

void CourierBase::orderForInsertion(std::vector<int>& stops, Random& random) {
    random.shuffle(stops);
    const int choice = random.below(8);
    if (choice < 3) {
        const double* fromDepot = minutes_[problem_.depot()];
        std::ranges::sort(stops, {},
                          [&](int stop) { return std::pair(choice == 0 ? fromDepot[stop] : -fromDepot[stop], stop); });
    }
    std::ranges::partition(stops, [&](int stop) { return problem_.headOffice(stop) == kNone; });
}

}  // namespace steadyplan
