#include "solvers/routing/string_removal.h"

#include <algorithm>
#include <array>

namespace steadyplan {
namespace {

constexpr int kMostStrings = 16;
constexpr double kSplitShare = 0.5;
constexpr double kKeepMoreShare = 0.9;

/// Removes `length` stops around `stop`. A split string keeps some stops in its middle.
void removeString(WorkingPlan& plan, int stop, int length, Random& random, std::vector<int>& removed) {
    const auto [route, position] = plan.slotOf(stop);
    const int size = sizeOf(plan[route]);
    const int movable = size - plan.locked(route);
    int kept = 0;
    if (length > 1 && length < movable && random.chance(kSplitShare)) {
        for (kept = 1; length + kept < movable && random.chance(kKeepMoreShare);) ++kept;
    }
    const int span = length + kept;
    const int first =
        random.between(std::max(plan.locked(route), position - span + 1), std::min(position, size - span));
    const int front = kept > 0 ? random.between(1, length - 1) : length;
    if (kept > 0) plan.remove({route, first + front + kept}, length - front, removed);
    plan.remove({route, first}, front, removed);
}

}  // namespace

void removeStrings(WorkingPlan& plan, int seed, RuinSize size, Neighbours& neighbours, Random& random,
                   std::vector<int>& removed) {
    const int usedRoutes =
        static_cast<int>(std::ranges::count_if(plan.routes(), [](const Route& r) { return !r.empty(); }));
    const int longest = std::clamp(plan.depot() / std::max(1, usedRoutes), 2, size.longestString);
    const double mostStrings = 4.0 * size.meanRemoved / (1 + longest) - 1;
    const int strings = std::min(kMostStrings, 1 + static_cast<int>(random.unit() * mostStrings));

    std::array<Slot, kMostStrings> cuts;
    int made = 0;
    const auto tryAt = [&](int stop) {
        if (!plan.isMovable(stop)) return;
        const Slot slot = plan.slotOf(stop);
        const bool nearCut = std::any_of(cuts.begin(), cuts.begin() + made, [&](Slot cut) {
            return cut.route == slot.route && std::abs(cut.position - slot.position) <= longest;
        });
        if (nearCut) return;
        cuts[made++] = slot;
        const int movable = sizeOf(plan[slot.route]) - plan.locked(slot.route);
        removeString(plan, stop, random.between(1, std::min(movable, longest)), random, removed);
    };
    tryAt(seed);
    for (const int stop : neighbours.of(seed)) {
        if (made == strings) break;
        tryAt(stop);
    }
}

}  // namespace steadyplan
