#pragma once

#include "model/couriers/courier_problem.h"

namespace steadyplan {

/// The process of Dutkiewicz and Kucharska, "Algorytm planowania tras dostaw dla wielu komiwojażerów", at nominal
/// times. Decisions are taken at events. To the paper's arrivals it adds the ends of service, and waiting at a branch.
class StateModel {
public:
    enum class Doing { free, driving, waitingAtBranch, serving, home };
    enum class Progress { unassigned, assigned, served };

    struct Courier {
        Doing doing = Doing::free;
        int target = 0;        ///< where it is, or is going
        double remaining = 0;  ///< minutes of the drive or the service
    };

    struct State {
        double time = 0;
        std::vector<Progress> stops;
        std::vector<Courier> couriers;
        Plan routes;  ///< the stops given out so far
    };

    /// For each courier a stop, the depot for the way home, or kWait. A busy courier's entry is ignored.
    using Decision = std::vector<int>;
    static constexpr int kWait = kNone;

    explicit StateModel(const CourierProblem& problem) : problem_(problem), isLocked_(problem.stopCount(), true) {
        for (const int stop : problem.freeStops()) isLocked_[stop] = false;
    }

    const CourierProblem& problem() const { return problem_; }
    State initial() const;

    /// The locked stop that the courier must take next, or kNone.
    int nextLock(const State& state, int courier) const;
    bool isLocked(int stop) const { return isLocked_[stop]; }
    /// Whether the rules let a free courier set out for that stop, or for home, now.
    bool allows(const State& state, int courier, int location) const;

    /// Sends the couriers off, and advances to the next event. False if none will come, as nobody drives or serves.
    bool advance(State& state, const Decision& decision) const;

    bool isGoal(const State& state) const { return allHome(state) && allServed(state); }
    bool isInadmissible(const State& state) const { return allHome(state) && !allServed(state); }

private:
    static bool allHome(const State& state);
    static bool allServed(const State& state);
    bool isReleased(const State& state, int stop) const;

    const CourierProblem& problem_;
    std::vector<bool> isLocked_;
};

}  // namespace steadyplan
