// The rest of the couriers' day, for the search. Routes wait for each other, so each choice times the whole plan.

#include "model/today/couriers_under_way.h"
#include "solvers/today/rest_model.h"
#include "solvers/today/sample_draws.h"

namespace steadyplan {
namespace {

constexpr int kCourierGapsTimed = 6;
/// In rough prices: what a minute's detour counts for on a route that does not end last.
constexpr double kSpareMinute = 0.2;

/// Times plans on paper or on a sample, as `Draws` says.
template <class Draws>
class RoundsPricer {
public:
    using Day = DrawnDay<Draws>;
    using Number = typename Day::Number;

    RoundsPricer(const CouriersUnderWay& today, Draws draws) : draws_(std::move(draws)), rounds_(today) {
        for (int courier = 0; courier < today.routeCount(); ++courier)
            days_.emplace_back(today.couriers().travel(), draws_, courier);
    }
    RoundsPricer(const RoundsPricer&) = delete;
    RoundsPricer& operator=(const RoundsPricer&) = delete;

    /// When the last courier is back; nothing after a deadlock. `onCall` is as in RestOfRounds::walk().
    std::optional<Number> finish(const Plan& plan, const auto& onCall) {
        if (!rounds_.walk(plan, days_, [](int, const Number&, const Number&) {}, onCall)) return std::nullopt;
        Number last = rounds_.finishOf(0);
        for (int courier = 1; courier < sizeOf(plan); ++courier) last = larger(last, rounds_.finishOf(courier));
        return last;
    }

private:
    Draws draws_;
    std::vector<Day> days_;
    RestOfRounds<Day> rounds_;
};

class CourierRestModel final : public RestModel {
public:
    CourierRestModel(const CouriersUnderWay& day, const SolveOptions& options)
        : RestModel(day), day_(day), problem_(day.couriers()), objective_(options.objective), paper_(day, Scenario()) {
        if (plansForDelays(day, options)) sample_.emplace(day, SampleDraws(options.seed, day.stopCount()));
    }

    void set(int courier, Route entries) override { plan_[courier] = std::move(entries); }

    Score score() override { return scoreOfPlan().value(); }

    std::optional<Score> scoreWith(const Choice& choice) override {
        Route own = std::exchange(plan_[choice.route], choice.entries);
        const std::optional<Score> score = scoreOfPlan();
        plan_[choice.route] = std::move(own);
        return score;
    }

    std::vector<Choice> choicesFor(int stop, int /*alongside*/, std::span<const double> surcharges,
                                   Random& /*random*/) override {
        std::vector<Candidate> candidates = candidatesFor(stop, surcharges);
        const int wanted = sizeOf(candidates) <= kFewGaps ? sizeOf(candidates) : kCourierGapsTimed;
        std::ranges::partial_sort(candidates, candidates.begin() + wanted, {}, &Candidate::price);
        std::vector<Choice> choices;
        for (const Candidate& candidate : std::span(candidates).first(wanted)) {
            Route& entries = choices.emplace_back(Choice{candidate.courier, plan_[candidate.courier]}).entries;
            entries.insert(entries.begin() + candidate.position, stop);
        }
        return choices;
    }

    double minutesBetween(int a, int b) const override { return problem_.travel()(a, b); }

private:
    struct Candidate {
        double price = 0;
        int courier = 0;
        int position = 0;
    };

    std::optional<Score> scoreOfPlan() {
        double driving = 0;
        const std::optional<double> finish =
            paper_.finish(plan_, [&](int, int, double, const Approach<double>& way, double) { driving += way.driven; });
        if (!finish) return std::nullopt;
        const double last = sample_ ? summarise(objective_, sample_->finish(plan_, [](auto&&...) {}).value()) : *finish;
        return Score{.value = last - problem_.roster().start, .driving = driving};
    }

    /// A gap is priced by its detour, and by the wait that it gives the stop or its branches.
    std::vector<Candidate> candidatesFor(int stop, std::span<const double> surcharges) {
        const int office = problem_.headOffice(stop);
        double released = 0;
        double needed = kNever;
        std::vector<std::vector<double>> ready(plan_.size());
        std::vector<double> back(plan_.size(), day_.now());
        const auto note = [&](int courier, int position, double free, const Approach<double>& way, double end) {
            ready[courier].push_back(std::max(free, day_.now()));
            back[courier] = end;
            if (position == sizeOf(plan_[courier])) return;
            if (plan_[courier][position] == office) released = end;
            if (problem_.headOffice(plan_[courier][position]) == stop)
                needed = std::min(needed, problem_.mayDriveAhead() ? way.begin : way.setOut);
        };
        const double finish = paper_.finish(plan_, note).value();
        std::vector<Candidate> candidates;
        for (int courier = 0; courier < sizeOf(plan_); ++courier) {
            const Route& route = plan_[courier];
            const int logged = day_.loggedEntries(courier);
            ready[courier].resize(sizeOf(route) - logged + 1, day_.now());
            for (int position = day_.settledEntries(courier); position <= sizeOf(route) && !day_.isOff(courier);
                 ++position) {
                const int from = position == logged ? day_.soFar(courier).lastPlace() : route[position - 1];
                const int to = position < sizeOf(route) ? route[position] : problem_.depot();
                const double free = ready[courier][position - logged];
                const double end = approach(problem_, free, released, minutesBetween(from, stop), stop).begin +
                                   problem_.service(stop).nominal;
                const double delay = end - free + minutesBetween(stop, to) - minutesBetween(from, to);
                const double price = std::max(0.0, back[courier] + delay - finish) + std::max(0.0, end - needed) +
                                     kSpareMinute * delay + surcharges[courier];
                candidates.push_back({price, courier, position});
            }
        }
        return candidates;
    }

    const CouriersUnderWay& day_;
    const CourierProblem& problem_;
    Objective objective_;
    RoundsPricer<Scenario> paper_;
    std::optional<RoundsPricer<SampleDraws>> sample_;
};

}  // namespace

std::unique_ptr<RestModel> restModelOf(const CouriersUnderWay& day, const SolveOptions& options) {
    return std::make_unique<CourierRestModel>(day, options);
}

}  // namespace steadyplan
