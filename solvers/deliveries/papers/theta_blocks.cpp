#include "solvers/deliveries/papers/theta_blocks.h"

#include <algorithm>

namespace steadyplan {
namespace {

/// A run of customers that grows at its end. Times count from the departure before it.
class Run {
public:
    Run(const DeliveryProblem& problem, int before) : problem_(problem), before_(before), last_(before) {}

    void append(int stop) {
        const DeliveryProblem::Stop& terms = problem_.stops()[stop];
        const double service = terms.service.nominal;
        Member added{stop, terms.latePenalty, service, service + problem_.travel()(before_, stop)};
        added.longest = added.shortest;
        for (Member& member : members_) {
            added.consider(problem_.travel()(member.stop, stop));
            member.consider(problem_.travel()(stop, member.stop));
        }
        members_.push_back(added);
        length_ += problem_.travel()(std::exchange(last_, stop), stop) + service;
        cost_ += terms.latePenalty * length_;
    }

    double length() const { return length_; }

    bool isShort(double theta) const {
        double best = 0;
        double worst = 0;
        for (const Member& member : members_) {
            best += member.shortest;
            worst += member.longest;
        }
        return isNear(length_, best, worst, theta);
    }

    /// Where all are late, the cost is the weighted sum of finishes, less a constant.
    bool isCheap(double theta) {
        return isNear(cost_, costBySmith(&Member::shortest, 1), costBySmith(&Member::longest, -1), theta);
    }

private:
    struct Member {
        int stop = 0;
        double weight = 0;
        double service = 0;
        double shortest = 0;  ///< drive and service
        double longest = 0;

        void consider(double drive) {
            shortest = std::min(shortest, drive + service);
            longest = std::max(longest, drive + service);
        }
    };

    static bool isNear(double value, double best, double worst, double theta) {
        return value <= best + theta * (worst - best) + kTolerance;
    }

    double costBySmith(double Member::* time, int direction) {
        std::ranges::sort(members_, {},
                          [&](const Member& m) { return direction * (m.*time) / (m.weight + kTolerance); });
        double clock = 0;
        double cost = 0;
        for (const Member& member : members_) cost += member.weight * (clock += member.*time);
        return cost;
    }

    const DeliveryProblem& problem_;
    int before_;
    int last_;
    std::vector<Member> members_;
    double length_ = 0;
    double cost_ = 0;
};

}  // namespace

std::vector<int> thetaBlocks(const DeliveryProblem& problem, const Route& route, double theta) {
    std::vector<int> begins = indices(sizeOf(route));
    double start = problem.shifts().front().start;
    for (int first = 0, next = 0; first < sizeOf(route); first = next) {
        const int before = first == 0 ? problem.depot() : route[first - 1];
        const auto dueIn = [&](int stop) { return problem.stops()[stop].latest.nominal + kTolerance - start; };
        const auto lateAtFront = [&](int stop) {
            return problem.travel()(before, stop) + problem.stops()[stop].service.nominal > dueIn(stop);
        };
        const bool late = lateAtFront(route[first]);
        Run run(problem, before);
        run.append(route[first]);
        double length = run.length();
        for (next = first + 1; next < sizeOf(route); ++next) {
            run.append(route[next]);
            const bool fits =
                late ? lateAtFront(route[next]) && run.isCheap(theta) : run.length() <= dueIn(route[next]);
            if (!fits || !run.isShort(theta)) break;
            begins[next] = first;
            length = run.length();
        }
        start += length;
    }
    return begins;
}

}  // namespace steadyplan
