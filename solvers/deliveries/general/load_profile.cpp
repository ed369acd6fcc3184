#include "solvers/deliveries/general/load_profile.h"

namespace steadyplan {

LoadProfile::LoadProfile(const DeliveryProblem& problem, int vehicle, const std::vector<double>& unitWeights)
    : problem_(&problem),
      cargo_(&problem.cargo()),
      capacities_(problem.shifts()[vehicle].capacities.data()),
      unitWeights_(unitWeights.data()),
      units_(cargo_->limitedUnits()),
      onlyDeliveries_(!problem.rulesInUse().hasAnyOf({Rule::collections, Rule::pairs})) {}

void LoadProfile::reload(const Route& route) {
    levels_.resize((route.size() + 1) * units_);
    overload_ = 0;
    forEachTrip(route, problem_->stopCount(), [&](std::span<const int> trip) {
        const auto firstPlace = trip.data() - route.data();
        for (int unit = 0; unit < units_; ++unit) {
            Level* const first = &levels_[firstPlace * units_ + unit];
            double load = 0;
            for (const int stop : trip) load += cargo_->loaded(stop)[unit];
            double peak = load;
            Level* level = first;
            *level = {load, peak, load};
            for (const int stop : trip) {
                load += cargo_->change(stop)[unit];
                peak = std::max(peak, load);
                *(level += units_) = {load, peak, load};
            }
            // Where goods only come off, the load is never higher later.
            for (; !onlyDeliveries_ && level != first; level -= units_)
                level[-units_].peakAfter = load = std::max(load, level[-units_].onBoard);
            overload_ += excess(peak, unit);
        }
    });
    if (!problem_->rulesInUse().has(Rule::pairs)) return;
    openPairs_.assign(1, 0);
    for (const int entry : route) {
        const bool paired = problem_->isStop(entry) && problem_->partnerOf(entry) != kNone;
        openPairs_.push_back(openPairs_.back() + (!paired ? 0 : problem_->isSecondOfPair(entry) ? -1 : 1));
    }
}

double LoadProfile::overloadOf(std::span<const int> route) const {
    double sum = 0;
    forEachTrip(route, problem_->stopCount(), [&](std::span<const int> trip) {
        for (int unit = 0; unit < units_; ++unit) sum += excess(cargo_->peak(trip, unit), unit);
    });
    return sum;
}

double LoadProfile::added(int firstPlace, int first, int secondPlace, int second) const {
    double sum = 0;
    for (int unit = 0; unit < units_; ++unit) {
        const double riseBefore = cargo_->loaded(first)[unit] + cargo_->loaded(second)[unit];
        const double riseBetween = riseBefore + cargo_->change(first)[unit];
        const double riseAfter = riseBetween + cargo_->change(second)[unit];
        const Level& atFirst = levelAt(firstPlace, unit);
        double peak = std::max(atFirst.peakBefore + riseBefore, levelAt(secondPlace, unit).peakAfter + riseAfter);
        for (int place = firstPlace; place <= secondPlace; ++place)
            peak = std::max(peak, levelAt(place, unit).onBoard + riseBetween);
        sum += excess(peak, unit) - excess(atFirst.peak(), unit);
    }
    return sum;
}

}  // namespace steadyplan
