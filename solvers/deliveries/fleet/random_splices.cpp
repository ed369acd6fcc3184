#include "solvers/deliveries/fleet/random_splices.h"

#include <algorithm>

namespace steadyplan {
namespace {

constexpr int kPartners = 20;
constexpr double kAnywhereShare = 0.2;
constexpr double kTurnShare = 0.2;
constexpr double kTailShare = 0.1;
constexpr double kRelocateShare = 0.5;
constexpr double kLongShare = 0.2;
constexpr double kReversedShare = 0.3;
constexpr int kShortRun = 3;
constexpr int kLongRun = 20;

Slot slotFor(const WorkingPlan& plan, int stop, Neighbours& neighbours, Random& random) {
    const std::span<const int> near = neighbours.nearest(stop, kPartners);
    if (near.empty() || random.chance(kAnywhereShare)) {
        const int route = random.below(plan.routeCount());
        return {route, random.between(plan.locked(route), sizeOf(plan[route]))};
    }
    const auto [route, position] = plan.slotOf(near[random.below(sizeOf(near))]);
    return {route, std::max(plan.locked(route), position + random.below(2))};
}

int runLength(Random& random) {
    return random.between(1, random.chance(kLongShare) ? kLongRun : random.between(1, kShortRun));
}

}  // namespace

std::span<const Splice> RandomSplices::draw(const WorkingPlan& plan, Neighbours& neighbours, Random& random) {
    const int stop = random.below(plan.depot());
    if (!plan.isMovable(stop)) return {};
    const Slot own = plan.slotOf(stop);
    const Slot other = slotFor(plan, stop, neighbours, random);
    const bool within = own.route == other.route;
    if (within && random.chance(kTurnShare)) {
        const Run run{own.route, std::min(own.position, other.position), std::max(own.position + 1, other.position),
                      true};
        write(0, plan, run, {run});
        return std::span(splices_).first(run.to - run.from > 1 ? 1 : 0);
    }
    const bool tails = !within && random.chance(kTailShare);
    const auto runAt = [&](Slot slot, int length) {
        const int end = sizeOf(plan[slot.route]);
        return Run{slot.route, slot.position, tails ? end : std::min(end, slot.position + length),
                   !tails && random.chance(kReversedShare)};
    };
    Run first = runAt(own, runLength(random));
    Run second = runAt(other, random.chance(kRelocateShare) ? 0 : runLength(random));
    if (!within) {
        write(0, plan, first, {second});
        write(1, plan, second, {first});
        return splices_;
    }
    if (second.from < first.from) std::swap(first, second);
    first.to = std::min(first.to, second.from);
    if (first.from == second.from || first.to == second.to) return {};
    write(0, plan, {own.route, first.from, second.to}, {second, {own.route, first.to, second.from}, first});
    return std::span(splices_).first(1);
}

void RandomSplices::apply(WorkingPlan& plan, std::span<const Splice> splices) {
    removed_.clear();
    for (const Splice& splice : splices) plan.remove({splice.vehicle, splice.from}, splice.to - splice.from, removed_);
    for (const Splice& splice : splices) plan.insert(splice.stops, {splice.vehicle, splice.from});
}

void RandomSplices::write(int index, const WorkingPlan& plan, Run replaced, std::initializer_list<Run> runs) {
    Splice& splice = splices_[index];
    splice.vehicle = replaced.route;
    splice.from = replaced.from;
    splice.to = replaced.to;
    splice.stops.clear();
    for (const Run& run : runs) {
        const int* stops = plan[run.route].data();
        for (int step = 0; step < run.to - run.from; ++step)
            splice.stops.push_back(stops[run.reversed ? run.to - 1 - step : run.from + step]);
    }
}

}  // namespace steadyplan
