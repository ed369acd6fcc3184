#include "solvers/deliveries/general/segment_pricer.h"

#include "solvers/search/understood_rules.h"

namespace steadyplan {

bool SegmentPricer::understands(const DeliveryProblem& problem) {
    const auto reloadsAlike = [](const DeliveryProblem::Shift& shift) { return shift.reloads.size() <= 1; };
    return problem.rulesInUse().within(kUnderstood) && problem.rules().penalty == Penalty::hard &&
           problem.rules().waitIfEarly && std::ranges::all_of(problem.shifts(), reloadsAlike);
}

SegmentPricer::SegmentPricer(const DeliveryProblem& problem)
    : problem_(problem),
      minutes_(problem.travel().minutes()),
      chargesKm_(problem.rulesInUse().has(Rule::kmCost)),
      splits_(problem.routeCount()) {
    requireUnderstood(problem.rulesInUse(), kUnderstood);
    for (int index = 0; const DeliveryProblem::Stop& stop : problem.stops()) {
        const double service = stop.service.nominal;
        const double opens = stop.earliest.nominal;
        const double closes = stop.latest.nominal - (problem.rules().deadlineOn == Deadline::finish ? service : 0);
        stops_.push_back({.duration = service,
                          .warp = std::max(0.0, opens - closes),
                          .earliest = opens,
                          .latest = std::max(opens, closes),
                          .first = index,
                          .last = index});
        ++index;
    }
}

inline SegmentPricer::Segment SegmentPricer::join(const Segment& a, const Segment& b) const {
    const bool drives = b.first != kRouteEnd;
    const double leg = drives ? minutes_[a.last][b.first] : 0;
    const double km = drives && chargesKm_ ? problem_.chargedKm(a.last, b.first) : 0;
    const double reach = a.duration - a.warp + leg;
    const double wait = std::max(b.earliest - reach - a.latest, 0.0);
    const double warp = std::max(a.earliest + reach - b.latest, 0.0);
    return {.duration = a.duration + leg + wait + b.duration,
            .warp = a.warp + warp + b.warp,
            .earliest = std::max(b.earliest - reach, a.earliest) - wait,
            .latest = std::min(b.latest - reach, a.latest) + warp,
            .driving = a.driving + leg + b.driving,
            .km = a.km + km + b.km,
            .first = a.first,
            .last = b.last};
}

SegmentPricer::Segment SegmentPricer::departure(int vehicle, double goodsReady) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    return {.earliest = std::max(shift.start, goodsReady),
            .latest = std::max(shift.latestStart, goodsReady),
            .first = shift.from,
            .last = shift.from};
}

SegmentPricer::Segment SegmentPricer::reloading(int vehicle, double goodsReady) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    return {.duration = shift.reloads.front().nominal, .earliest = goodsReady, .first = shift.from, .last = shift.from};
}

RouteCost SegmentPricer::costOf(int vehicle, const Segment& whole) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const double duty = whole.duration - whole.warp;
    const double violation = whole.warp + std::max(0.0, duty - shift.maxDuty);
    RouteCost cost{
        .cost = shift.fixedCost + shift.travelCost * whole.driving + shift.kmCost * whole.km + shift.dutyCost * duty,
        .violation = violation > kTolerance ? violation : 0,
        .duty = duty,
        .driving = whole.driving};
    if (shift.choosesDeparture()) cost.timing.start = std::clamp(whole.earliest, shift.start, shift.latestStart);
    return cost;
}

RouteCost SegmentPricer::reload(int vehicle, const Route& route, const Guide& /*guide*/, const RouteTiming* /*timing*/,
                                std::vector<Gap>& gaps) {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const int length = sizeOf(route);
    std::vector<Split>& splits = splits_[vehicle];
    splits.resize(length + 1);
    gaps.resize(length + 1);

    const int end = problem_.rules().returnToDepot ? shift.to : kRouteEnd;
    splits[length].after = {.latest = shift.end, .first = end, .last = end};
    splits[length].readyAfter = 0;
    for (int position = length - 1; position >= 0; --position) {
        const Split& next = splits[position + 1];
        const int entry = route[position];
        const bool isStop = problem_.isStop(entry);
        splits[position].after = join(isStop ? stops_[entry] : reloading(vehicle, next.readyAfter), next.after);
        splits[position].readyAfter = isStop ? std::max(next.readyAfter, problem_.stops()[entry].ready) : 0;
    }
    splits[0].before = departure(vehicle, splits[0].readyAfter);
    for (int position = 1; position <= length; ++position) {
        const Split& previous = splits[position - 1];
        Split& split = splits[position];
        const int entry = route[position - 1];
        const bool isStop = problem_.isStop(entry);
        split.before = join(previous.before, isStop ? stops_[entry] : reloading(vehicle, split.readyAfter));
        split.readyBefore = isStop ? std::max(previous.readyBefore, problem_.stops()[entry].ready) : 0;
        split.tripStart = isStop ? previous.tripStart : position;
    }
    for (int position = 0; position <= length; ++position) {
        const Segment& before = splits[position].before;
        gaps[position] = {before.earliest + before.duration - before.warp, splits[position].after.latest};
    }
    if (length == 0) return {};
    const Segment whole = join(splits[length].before, splits[length].after);
    // A route that is late already may gain by what delays it no further.
    if (whole.warp > kTolerance) {
        for (int position = 0; position <= length; ++position)
            gaps[position].deadline += whole.warp - splits[position].before.warp - splits[position].after.warp;
    }
    return costOf(vehicle, whole);
}

SegmentPricer::Segment SegmentPricer::headFor(int vehicle, const Route& route, int position, double goodsReady) const {
    const std::vector<Split>& splits = splits_[vehicle];
    const Split& split = splits[position];
    if (goodsReady == std::max(split.readyBefore, split.readyAfter)) return split.before;
    Segment head = split.tripStart == 0 ? departure(vehicle, goodsReady)
                                        : join(splits[split.tripStart - 1].before, reloading(vehicle, goodsReady));
    for (int entry = split.tripStart; entry < position; ++entry) head = join(head, stops_[route[entry]]);
    return head;
}

std::optional<RouteCost> SegmentPricer::price(const Edit& edit, const Route& route, const Guide& guide, double cutoff) {
    const std::vector<Split>& splits = splits_[edit.vehicle];
    const Split& split = splits[edit.first];
    // A reload in the head parts the trip's goods into those before it and those after it.
    double readyOfFirst = split.readyBefore;
    double readyOfSecond = 0;
    double* ready = &readyOfFirst;
    for (const int entry : edit.headEntries()) {
        if (!problem_.isStop(entry)) ready = &readyOfSecond;
        if (problem_.isStop(entry)) *ready = std::max(*ready, problem_.stops()[entry].ready);
    }
    *ready = std::max({*ready, split.readyAfter, edit.tail == kNone ? 0 : problem_.stops()[edit.tail].ready});

    Segment whole = headFor(edit.vehicle, route, edit.first, readyOfFirst);
    for (const int entry : edit.headEntries())
        whole = join(whole, problem_.isStop(entry) ? stops_[entry] : reloading(edit.vehicle, readyOfSecond));
    if (edit.tail != kNone) {
        for (int position = edit.first; position < edit.second; ++position)
            whole = join(whole, stops_[route[position]]);
        whole = join(whole, stops_[edit.tail]);
    }
    const RouteCost cost =
        costOf(edit.vehicle, join(whole, splits[edit.tail == kNone ? edit.first : edit.second].after));
    return guide.of(cost) < cutoff ? std::optional(cost) : std::nullopt;
}

}  // namespace steadyplan
