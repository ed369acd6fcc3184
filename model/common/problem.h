#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "model/common/plan.h"
#include "model/common/scenario.h"
#include "model/common/schedule.h"

namespace steadyplan {

enum class Kind { deliveries, construction, couriers };

/// A kind's timing function, bound to one plan. It is the truth that every faster path is tested against.
/// One thread at a time may use it; its problem must outlive it.
class Timer {
public:
    virtual ~Timer() = default;

    /// The result stands until the next call.
    virtual const Timeline& time(const Scenario& scenario) = 0;
};

/// A validated project, by indices. Immutable, and so safe to share between threads.
class Problem {
public:
    virtual ~Problem() = default;

    virtual Kind kind() const = 0;
    /// Whether scenarios can differ from the nominal day.
    virtual bool isUncertain() const = 0;
    /// `plan` has routeCount() routes, with each stop at most once.
    virtual std::unique_ptr<Timer> timer(const Plan& plan) const = 0;
    /// Reasons why no plan at all can keep the hard rules. Each is a proof; finding none proves nothing.
    virtual std::vector<Breach> obstacles() const { return {}; }
    /// The problem as it would be had the scenario's times been known: they are its nominal ones, with no uncertainty.
    virtual std::unique_ptr<Problem> withHindsight(const Scenario& scenario) const = 0;

    const Roster& roster() const { return *roster_; }
    /// Customers, sites, or head offices and branches.
    int stopCount() const { return sizeOf(roster_->locations) - (roster_->terms.travels ? 1 : 0); }
    int routeCount() const { return sizeOf(locks_); }
    /// What each route must begin with.
    const Plan& locks() const { return locks_; }
    /// The stops that no lock holds, in the project's order.
    std::vector<int> freeStops() const;

    Schedule schedule(const Plan& plan) const;

    /// Throws InputError unless `ids` has every stop once and keeps the locks.
    Plan resolve(const PlanIds& ids) const;
    PlanIds idsOf(const Plan& plan) const;

protected:
    Problem(Roster roster, const PlanIds& locks);
    Problem(const Problem&) = default;

    virtual std::vector<Breach> breaches(const Plan& /*plan*/, const Timeline& /*nominal*/) const { return {}; }

private:
    std::shared_ptr<const Roster> roster_;
    Plan locks_;
};

}  // namespace steadyplan
