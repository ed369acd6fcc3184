#include "solvers/deliveries/pricing/time_warp_pricer.h"

#include <numeric>
#include <utility>

namespace steadyplan {

TimeWarpPricer::TimeWarpPricer(const DeliveryProblem& problem, std::optional<double> rate)
    : problem_(problem), rate_(rate), gaps_(problem.routeCount()), warps_(problem.routeCount()) {
    for (const DeliveryProblem::Stop& stop : problem.stops()) {
        const double service = stop.service.nominal;
        const double closes = stop.latest.nominal - (problem.rules().deadlineOn == Deadline::finish ? service : 0);
        windows_.push_back({{stop.earliest.nominal, std::max(closes, stop.earliest.nominal)}, service});
        unavoidable_ += std::max(0.0, stop.earliest.nominal - closes);
    }
}

void TimeWarpPricer::reload(int vehicle, const Route& route) {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const int length = sizeOf(route);
    std::vector<Split>& gaps = gaps_[vehicle];
    gaps.resize(length + 1);

    double clock = shift.start;
    double warp = 0;
    int here = problem_.depot();
    for (int position = 0; position < length; ++position) {
        const Window& window = windows_[route[position]];
        const double leg = problem_.travel()(here, route[position]);
        gaps[position] = {clock, leg, warp};  // the leg stays there until the backward pass has used it
        const double begin = std::max(clock + leg, window.hours.opens);
        warp += std::max(0.0, begin - window.hours.closes);
        clock = std::min(begin, window.hours.closes) + window.service;
        here = route[position];
    }
    double legOut = problem_.leg(here, problem_.depot());
    gaps[length] = {clock, shift.end, warp};
    warps_[vehicle] = length == 0 ? 0 : warp + std::max(0.0, clock + legOut - shift.end);

    double latest = shift.end;
    warp = 0;
    for (int position = length - 1; position >= 0; --position) {
        const Window& window = windows_[route[position]];
        latest = std::min(window.hours.closes, latest - legOut - window.service);
        warp += std::max(0.0, window.hours.opens - latest);
        latest = std::max(latest, window.hours.opens);
        legOut = std::exchange(gaps[position].latestArrival, latest);
        gaps[position].warp += warp;
    }
}

TimeCost TimeWarpPricer::total(double /*driving*/) const {
    const double warp = std::reduce(warps_.begin(), warps_.end(), unavoidable_);
    if (rate_) return {.penalty = *rate_ * warp};
    return {.violation = warp > kTolerance ? warp : 0};
}

}  // namespace steadyplan
