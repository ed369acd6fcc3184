#include "solvers/routing/ruin_recreate.h"

#include "solvers/routing/reconnection.h"
#include "solvers/routing/string_removal.h"

namespace steadyplan {
namespace {

constexpr int kIterationsPerAdaptation = 64;
constexpr double kRelativesShare = 0.1;
constexpr int kMostRelatives = 30;

class Annealer {
public:
    Annealer(const Problem& problem, const Plan& start, RouteModel& model, const RuinSettings& settings, Random& random)
        : plan_(problem, start), movable_(problem.freeStops()), model_(model), settings_(settings), random_(random) {}

    void run(Budget& budget, Incumbent& best) {
        if (!model_.reload(plan_, indices(plan_.routeCount()))) return;
        double current = model_.cost(plan_);
        best.offer(plan_.routes(), model_.score());
        bool feasible = model_.score().feasible();
        int feasibleCount = feasible ? kIterationsPerAdaptation : 0;
        double temperature = 0;
        for (int step = 0; !movable_.empty() && !best.proven() && budget.spend(); ++step) {
            if (step == kIterationsPerAdaptation) step = 0;
            if (step == 0) {
                model_.adapt(best.score(),
                             static_cast<double>(std::exchange(feasibleCount, 0)) / kIterationsPerAdaptation);
                current = model_.cost(plan_);
                temperature = settings_.cooling.at(budget.progress()) * model_.scale();
                if (settings_.interlude) {
                    settings_.interlude(plan_, temperature, budget, random_, best);
                    current = model_.cost(plan_);
                    feasible = model_.score().feasible();
                }
            }
            const double limit = current + allowance(temperature, random_);
            const double cost = ruin() && recreate(limit) ? model_.cost(plan_) : kNever;
            if (cost < kNever) best.offer(plan_.routes(), model_.score());
            if (cost <= limit) {
                current = cost;
                feasible = model_.score().feasible();
            } else {
                plan_.rollBack();
                model_.reload(plan_, plan_.touched());
            }
            plan_.commit();
            feasibleCount += feasible ? 1 : 0;
        }
    }

private:
    bool ruin() {
        removed_.clear();
        const int seed = movable_[random_.below(sizeOf(movable_))];
        const std::span<const int> relatives = model_.relatives(seed);
        if (relatives.size() > 1 && sizeOf(relatives) <= kMostRelatives && random_.chance(kRelativesShare)) {
            for (const int stop : relatives) {
                if (plan_.isMovable(stop)) plan_.remove(plan_.slotOf(stop), 1, removed_);
            }
        } else if (random_.chance(settings_.reconnectShare)) {
            reconnect(plan_, seed, settings_.mayReverse, model_.neighbours(), random_);
        }
        removeStrings(plan_, seed, settings_.meanRemoved, model_.neighbours(), random_, removed_);
        return model_.reload(plan_, plan_.touched());
    }

    bool recreate(double limit) {
        model_.orderForInsertion(removed_, random_);
        double room = model_.pricesAddUp() ? limit - model_.cost(plan_) : kNever;
        for (const int stop : removed_) {
            const auto [slot, price] = model_.cheapestSlot(plan_, stop, random_);
            if (slot.route == kNone || price > room) return false;
            room -= price;
            plan_.insert(stop, slot);
            model_.noteInsertion(plan_, slot);
        }
        return true;
    }

    WorkingPlan plan_;
    std::vector<int> movable_;
    std::vector<int> removed_;
    RouteModel& model_;
    const RuinSettings& settings_;
    Random& random_;
};

std::vector<int> missingStops(const Problem& problem, const Plan& plan) {
    std::vector<int> missing = indices(problem.stopCount());
    for (const Route& route : plan) {
        for (const int stop : route) missing[stop] = kNone;
    }
    std::erase(missing, kNone);
    return missing;
}

}  // namespace

Plan dealOutTheRest(const Problem& problem, Plan plan) {
    for (int turn = 0; const int stop : missingStops(problem, plan)) plan[turn++ % sizeOf(plan)].push_back(stop);
    return plan;
}

Plan completePlan(const Problem& problem, const Plan& partial, RouteModel& model, const Budget& budget,
                  Random& random) {
    WorkingPlan plan(problem, partial);
    if (model.reload(plan, indices(plan.routeCount()))) {
        std::vector<int> order = missingStops(problem, partial);
        model.orderForInsertion(order, random);
        for (auto stop = order.begin(); stop != order.end() && !budget.interrupted(); ++stop) {
            const Slot slot = model.cheapestSlot(plan, *stop, random).slot;
            if (slot.route == kNone) continue;
            plan.insert(*stop, slot);
            model.noteInsertion(plan, slot);
        }
    }
    return dealOutTheRest(problem, plan.routes());
}

void ruinAndRecreate(const Problem& problem, const Plan& start, RouteModel& model, const RuinSettings& settings,
                     Budget& budget, Random& random, Incumbent& best) {
    Annealer(problem, start, model, settings, random).run(budget, best);
}

}  // namespace steadyplan
