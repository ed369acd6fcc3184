#include "solvers/deliveries/general/tours.h"

#include "solvers/deliveries/pricing/yardsticks.h"

namespace steadyplan {

Tours::Tours(const DeliveryProblem& problem, double drivingWeight, std::unique_ptr<RoutePricer> pricer)
    : problem_(problem), pricer_(pricer ? std::move(pricer) : pricerFor(problem)), gapIndex_(problem, drivingWeight) {
    guide.weights.driving = drivingWeight;
    const double leg = typicalLeg(problem);
    for (int unit = 0; unit < problem.cargo().limitedUnits(); ++unit) {
        double sum = 0;
        for (int stop = 0; stop < problem.stopCount(); ++stop) sum += problem.cargo().ownLoad(stop, unit);
        unitWeights_.push_back(sum > 0 ? 2 * leg * problem.stopCount() / sum : 1);
    }
    for (int vehicle = 0; vehicle < problem.routeCount(); ++vehicle)
        tours_.push_back({LoadProfile(problem, vehicle, unitWeights_)});
}

void Tours::reload(int vehicle, const Route& route, const RouteTiming* timing) {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    Tour& tour = tours_[vehicle];
    if (std::exchange(tour.isFiled, false)) unfiled_.push_back(vehicle);
    tour.loads.reload(route);
    tour.times = pricer_->reload(vehicle, route, guide, timing, tour.gaps);
    tour.legs.clear();
    tour.prizes = 0;
    tour.required = tour.reloads = 0;
    double serving = 0;
    int here = shift.from;
    for (const int entry : route) {
        tour.legs.push_back(problem_.travel()(std::exchange(here, entry), entry));
        if (!problem_.isStop(entry)) {
            ++tour.reloads;
            continue;
        }
        const DeliveryProblem::Stop& stop = problem_.stops()[entry];
        serving += stop.service.nominal;
        if (stop.skipPenalty < kInfinity) {
            tour.prizes += stop.skipPenalty;
        } else {
            ++tour.required;
        }
    }
    tour.legs.push_back(route.empty() || !problem_.rules().returnToDepot ? 0 : problem_.travel()(here, shift.to));
    const double resting = tour.times.timing.breakAfter ? shift.rest->minutes : 0;
    tour.spareDuty = std::max(0.0, tour.times.duty - tour.times.driving - serving - resting);
}

GapIndex& Tours::gapIndex(const WorkingPlan& plan) {
    const int units = std::min(GapIndex::kUnits, sizeOf(unitWeights_));
    for (const int vehicle : unfiled_) {
        Tour& tour = tours_[vehicle];
        tour.isFiled = true;
        gapIndex_.update(vehicle, plan[vehicle], {tour.legs.data(), tour.times.duty}, [&](int place) {
            GapIndex::Entry entry{tour.gaps[place]};
            for (int unit = 0; unit < units; ++unit) entry.room[unit] = tour.loads.room(place, unit);
            return entry;
        });
    }
    unfiled_.clear();
    return gapIndex_;
}

}  // namespace steadyplan
