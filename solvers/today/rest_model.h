#pragma once

#include <memory>

#include "model/today/day_under_way.h"
#include "solvers/search/incumbent.h"
#include "solvers/search/options.h"
#include "solvers/search/random.h"

namespace steadyplan {

class CouriersUnderWay;
class DeliveriesUnderWay;

/// On a day with no more gaps than this, every one is timed.
constexpr int kFewGaps = 30;

/// What the search for the rest of a day needs to know of a kind's rules. It holds a plan, at first the one being
/// followed. For one thread.
class RestModel {
public:
    /// One route as it would be with a stop put in.
    struct Choice {
        int route = 0;
        Route entries;
    };

    virtual ~RestModel() = default;

    const Plan& plan() const { return plan_; }
    /// Gives a route these entries, and the timing that suits them.
    virtual void set(int route, Route entries) = 0;

    /// Of the routes alone: the stops that they lack add nothing.
    virtual Score score() = 0;
    /// As it would be after set(); nothing if that plan cannot be timed.
    virtual std::optional<Score> scoreWith(const Choice& choice) = 0;

    /// The few most promising ways to put in a stop, with its partner if that is `alongside`. `surcharges` are by
    /// route.
    virtual std::vector<Choice> choicesFor(int stop, int alongside, std::span<const double> surcharges,
                                           Random& random) = 0;
    /// Whether the rules allow the route as it is.
    virtual bool allows(int /*route*/) const { return true; }
    /// After stops have been taken out of a route's entries.
    virtual void mend(int /*route*/, Route& /*entries*/, Random& /*random*/) const {}

    /// The stop that is served with this one or not at all, or kNone.
    virtual int partnerOf(int /*stop*/) const { return kNone; }
    /// Infinite for a stop that must be served.
    virtual double skipPenaltyOf(int /*stop*/) const { return kNever; }
    virtual double minutesBetween(int a, int b) const = 0;

protected:
    explicit RestModel(const DayUnderWay& day) : plan_(day.kept()) {}

    Plan plan_;
};

/// The day must outlive the model. `leastGain` is what a new departure or break must gain on a route that is
/// otherwise unchanged.
std::unique_ptr<RestModel> restModelOf(const DeliveriesUnderWay& day, const SolveOptions& options, double leastGain);
std::unique_ptr<RestModel> restModelOf(const CouriersUnderWay& day, const SolveOptions& options);

/// Whether plans are scored on scenarios, and not on paper.
inline bool plansForDelays(const Problem& problem, const SolveOptions& options) {
    return options.objective != Objective::nominal && problem.isUncertain();
}

}  // namespace steadyplan
