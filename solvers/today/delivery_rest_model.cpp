// The rest of a day of deliveries, for the search. Gaps are ranked by a rough price, and only the best few are timed.

#include "model/today/rest_step.h"
#include "solvers/today/rest_model.h"
#include "solvers/today/rest_pricer.h"

namespace steadyplan {
namespace {

constexpr int kDeliveryGapsTimed = 4;
constexpr int kPlacesForPartner = 3;
constexpr double kBlinkShare = 0.02;
constexpr double kReloadDropShare = 0.1;
/// In rough prices: what a minute past a hard window counts for, and a minute's detour that costs nothing.
constexpr double kHardMinute = 1e3;
constexpr double kFreeMinute = 1e-3;
/// Under delays, a gap with fewer minutes than this to spare is charged a share of being late.
constexpr double kCushion = 15;
constexpr double kCushionShare = 0.2;

/// The way to one entry of a route, or to its end, on paper.
struct Gap {
    int position = 0;
    int from = 0;
    int to = kNone;  ///< kNone at the end of a route that does not return
    double setOut = 0;
    double arrive = 0;
    double slack = kInfinity;  ///< by how much the arrival can slip before something is later than it may be
    bool onTripUnderWay = false;
    bool mayReload = false;  ///< no goods on board are for what follows
};

enum class Reload { none, before, after };

struct Candidate {
    double price = 0;
    int vehicle = 0;
    int position = 0;
    Reload reload = Reload::none;
};

class DeliveryRestModel final : public RestModel {
public:
    DeliveryRestModel(const DeliveriesUnderWay& day, const SolveOptions& options, double leastGain)
        : RestModel(day),
          day_(day),
          problem_(day.deliveries()),
          objective_(options.objective),
          pricer_(day, options, leastGain),
          costs_(day.routeCount()),
          gaps_(day.routeCount()) {
        for (int vehicle = 0; vehicle < day.routeCount(); ++vehicle) set(vehicle, plan_[vehicle]);
    }

    void set(int vehicle, Route entries) override {
        costs_[vehicle] = pricer_.price(vehicle, entries);
        plan_[vehicle] = std::move(entries);
        plan_.setTiming(vehicle, costs_[vehicle].timing);
        gaps_[vehicle].clear();
    }

    Score score() override { return scoreOf(0, costs_.front()); }

    std::optional<Score> scoreWith(const Choice& choice) override {
        return scoreOf(choice.route, pricer_.price(choice.route, choice.entries));
    }

    std::vector<Choice> choicesFor(int stop, int alongside, std::span<const double> surcharges,
                                   Random& random) override {
        candidates_.clear();
        for (int vehicle = 0; vehicle < day_.routeCount(); ++vehicle) {
            if (!day_.isOff(vehicle) && problem_.mayServe(vehicle, stop))
                addCandidates(vehicle, stop, surcharges[vehicle]);
        }
        int wanted = sizeOf(candidates_) <= kFewGaps ? kFewGaps : kDeliveryGapsTimed;
        const auto isDearer = [](const Candidate& a, const Candidate& b) { return a.price > b.price; };
        std::ranges::make_heap(candidates_, isDearer);
        std::vector<Choice> choices;
        for (; wanted > 0 && !candidates_.empty(); candidates_.pop_back()) {
            std::ranges::pop_heap(candidates_, isDearer);
            if (!choices.empty() && random.chance(kBlinkShare)) continue;
            if (addChoices(candidates_.back(), stop, alongside, choices)) --wanted;
        }
        return choices;
    }

    bool allows(int vehicle) const override { return fits(vehicle, plan_[vehicle]); }

    /// Now and then it joins two trips. Otherwise a reload would stay for as long as the trips on both sides had a
    /// stop.
    void mend(int vehicle, Route& entries, Random& random) const override {
        day_.tidyRest(vehicle, entries);
        for (int position = day_.settledEntries(vehicle); position < sizeOf(entries); ++position) {
            if (problem_.isStop(entries[position]) || !random.chance(kReloadDropShare)) continue;
            Route joined = entries;
            joined.erase(joined.begin() + position);
            if (fits(vehicle, joined)) entries = std::move(joined);
        }
    }

    int partnerOf(int stop) const override { return day_.openPartnerOf(stop); }

    /// What has been collected for a stop, or is about to be, must be delivered.
    double skipPenaltyOf(int stop) const override {
        const int first = problem_.roster().locations[stop].pickupFrom;
        const int owner = first == kNone ? kNone : day_.plannedOwnerOf(first);
        const bool isBound =
            first != kNone && (!day_.isOpen(first) || (owner != kNone && day_.headingOf(owner) == first));
        return isBound ? kNever : problem_.stops()[stop].skipPenalty;
    }

    double minutesBetween(int a, int b) const override { return problem_.travel()(a, b); }

private:
    Score scoreOf(int changed, const RestCost& cost) const {
        Score score;
        double fees = 0;
        double longest = 0;
        SampleDraws::Pack values(0.0);
        SampleDraws::Pack longestDuties(0.0);
        for (int vehicle = 0; vehicle < sizeOf(costs_); ++vehicle) {
            const RestCost& own = vehicle == changed ? cost : costs_[vehicle];
            score.violation += own.violation;
            score.value += own.value;
            score.driving += own.driving;
            fees += own.fee;
            longest = std::max(longest, own.duty);
            if (!pricer_.samples()) continue;
            values = values + own.values;
            longestDuties = larger(longestDuties, own.duties);
        }
        const double longestDutyCost = problem_.rules().longestDutyCost;
        score.value = fees + (pricer_.samples() ? summarise(objective_, values + longestDuties * longestDutyCost)
                                                : score.value + longest * longestDutyCost);
        return score;
    }

    bool fits(int vehicle, const Route& entries) const {
        return day_.overloadOf(vehicle, entries) == 0 && day_.allows(vehicle, entries);
    }

    const std::vector<Gap>& gapsOf(int vehicle) {
        if (gaps_[vehicle].empty()) {
            layOutGaps(vehicle);
            timeGaps(vehicle);
        }
        return gaps_[vehicle];
    }

    void layOutGaps(int vehicle) {
        using Doing = DeliveriesUnderWay::Doing;
        const DeliveriesUnderWay::Whereabouts& own = day_.whereabouts(vehicle);
        const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
        const Route& route = plan_[vehicle];
        const int end = problem_.rules().returnToDepot ? shift.to : kNone;
        int here = own.doing == Doing::waitingToLeave ? shift.from
                   : own.doing == Doing::driving      ? own.at.here
                                                      : own.lastDrive.location;
        bool isUnderWay = day_.hasLeft(vehicle);
        const double soonest = std::max(day_.now(), shift.start);
        for (int position = day_.loggedEntries(vehicle); position <= sizeOf(route); ++position) {
            const int next = position < sizeOf(route) ? route[position] : end;
            gaps_[vehicle].push_back({position, here, next, soonest, soonest, kInfinity, isUnderWay});
            here = next;
            isUnderWay = isUnderWay && next != kNone && problem_.isStop(next);
        }
        for (auto gap = gaps_[vehicle].rbegin(); gap != gaps_[vehicle].rend() && shift.mayReload(); ++gap) {
            if (gap->position < sizeOf(route) && problem_.isStop(gap->to) && day_.carrierOf(gap->to) != kNone) break;
            gap->mayReload = true;
        }
    }

    void timeGaps(int vehicle) {
        if (plan_[vehicle].empty()) return;
        std::vector<Gap>& gaps = gaps_[vehicle];
        waits_.assign(gaps.size(), 0);
        // A vehicle that chooses its departure could leave sooner.
        const RouteTiming soonest{.breakAfter = costs_[vehicle].timing.breakAfter};
        const NominalDay paper{&problem_.travel()};
        RestStepper(day_, paper, vehicle)
            .walk(plan_[vehicle], soonest,
                  [&](int position, const Leg&, const Progress<double>& before, const Call<double>& call,
                      const Progress<double>&) {
                      if (position == kNone) return;
                      const int index = position - gaps.front().position;
                      gaps[index].setOut = std::max(before.clock, day_.now());
                      gaps[index].arrive = before.clock + call.driven;
                      gaps[index].slack = std::max(0.0, -call.late);
                      waits_[index] = call.begin - call.arrive;
                  });
        double later = kInfinity;
        for (int index = sizeOf(gaps) - 1; index >= 0; --index)
            later = gaps[index].slack = waits_[index] + std::min(gaps[index].slack, later);
    }

    double roughLateness(double minutes, double rate) const {
        if (problem_.rules().penalty == Penalty::hard && minutes > kTolerance) return kHardMinute * minutes;
        const double price = problem_.charge(minutes, rate);
        return pricer_.samples() ? price + kCushionShare * problem_.charge(minutes + kCushion, rate) : price;
    }

    double roughPrice(int vehicle, const Gap& gap, int stop, Reload reload) const {
        const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
        const DeliveryProblem::Stop& own = problem_.stops()[stop];
        const auto minutes = [&](int from, int to) { return to == kNone ? 0 : problem_.travel()(from, to); };
        const auto byDepot = [&](int from, int to) { return minutes(from, shift.from) + minutes(shift.from, to); };
        const double there = reload == Reload::before ? byDepot(gap.from, stop) : minutes(gap.from, stop);
        const double onward = reload == Reload::after ? byDepot(stop, gap.to) : minutes(stop, gap.to);
        const double loading = reload == Reload::none ? 0 : shift.reloads.front().nominal;
        const double arrive = gap.setOut + there + (reload == Reload::before ? loading : 0);
        const double begin = std::max(arrive, own.earliest.nominal);
        const double next = begin + own.service.nominal + onward + (reload == Reload::after ? loading : 0);
        const double detour = there + onward - minutes(gap.from, gap.to);
        const double perMinute = shift.travelCost + shift.dutyCost + shift.kmCost + kFreeMinute;
        return detour * perMinute + roughLateness(begin - own.closes(), own.latePenalty) +
               roughLateness(next - gap.arrive - gap.slack, own.latePenalty);
    }

    void addCandidates(int vehicle, int stop, double surcharge) {
        const Route& route = plan_[vehicle];
        if (route.empty()) surcharge += problem_.shifts()[vehicle].fixedCost;
        const bool joinsTripUnderWay = day_.hasLeft(vehicle) && day_.mayJoinTripUnderWay(vehicle, stop);
        const bool joinsLaterTrip = day_.mayJoinLaterTrip(stop);
        if (!joinsTripUnderWay && !joinsLaterTrip) return;
        for (const Gap& gap : gapsOf(vehicle)) {
            if (gap.position < day_.settledEntries(vehicle)) continue;
            const auto add = [&](Reload reload) {
                candidates_.push_back(
                    {surcharge + roughPrice(vehicle, gap, stop, reload), vehicle, gap.position, reload});
            };
            const bool joins = gap.onTripUnderWay ? joinsTripUnderWay : joinsLaterTrip;
            if (joins) add(Reload::none);
            if (!gap.mayReload) continue;
            if (joinsLaterTrip && gap.position > 0 && problem_.isStop(route[gap.position - 1])) add(Reload::before);
            if (joins && gap.position < sizeOf(route) && problem_.isStop(gap.to)) add(Reload::after);
        }
    }

    /// Says whether the rules allow any.
    bool addChoices(const Candidate& candidate, int stop, int alongside, std::vector<Choice>& choices) const {
        const int vehicle = candidate.vehicle;
        const int depot = problem_.shifts()[vehicle].from;
        Route entries = plan_[vehicle];
        int position = candidate.position;
        if (candidate.reload != Reload::none) entries.insert(entries.begin() + position, depot);
        if (candidate.reload == Reload::before) ++position;
        entries.insert(entries.begin() + position, stop);
        const std::size_t known = choices.size();
        if (alongside == kNone) {
            if (fits(vehicle, entries)) choices.push_back({vehicle, std::move(entries)});
            return choices.size() > known;
        }
        for (const int place : placesFor(alongside, entries, position)) {
            Route withBoth = entries;
            withBoth.insert(withBoth.begin() + place, alongside);
            if (fits(vehicle, withBoth)) choices.push_back({vehicle, std::move(withBoth)});
        }
        return choices.size() > known;
    }

    /// For the second stop of a pair whose first is at `first`: straight after it, and where the detour is least.
    std::vector<int> placesFor(int second, const Route& entries, int first) const {
        const auto detour = [&](int place) {
            const double there = minutesBetween(entries[place - 1], second);
            if (place == sizeOf(entries)) return there;
            return there + minutesBetween(second, entries[place]) - minutesBetween(entries[place - 1], entries[place]);
        };
        std::vector<int> places;
        for (int place = first + 1; place <= sizeOf(entries) && problem_.isStop(entries[place - 1]); ++place)
            places.push_back(place);
        std::ranges::sort(places.begin() + 1, places.end(), {}, detour);
        if (problem_.stopCount() > kFewGaps) places.resize(std::min(sizeOf(places), kPlacesForPartner));
        return places;
    }

    const DeliveriesUnderWay& day_;
    const DeliveryProblem& problem_;
    Objective objective_;
    RestPricer pricer_;
    std::vector<RestCost> costs_;
    std::vector<std::vector<Gap>> gaps_;  ///< by vehicle; empty until asked for
    std::vector<Candidate> candidates_;
    std::vector<double> waits_;
};

}  // namespace

std::unique_ptr<RestModel> restModelOf(const DeliveriesUnderWay& day, const SolveOptions& options, double leastGain) {
    return std::make_unique<DeliveryRestModel>(day, options, leastGain);
}

}  // namespace steadyplan
