#pragma once

#include "model/deliveries/delivery_problem.h"
#include "solvers/deliveries/sequence/shift_lanes.h"
#include "solvers/search/incumbent.h"
#include "solvers/search/objective.h"

namespace steadyplan {

/// The visits at positions [a, b) trade places with those at [c, d). With b equal to c, one block moves past another.
struct Exchange {
    int a = 0;
    int b = 0;
    int c = 0;
    int d = 0;
};

/// The route of a single vehicle that never waits, so that an exchange puts off whole stretches by constant delays.
/// Position 0 is the depot, and the last position the return. Prices are in single precision.
class Sequence {
public:
    /// Under `expected` the charges are W1, and under `meanPlusSpread` W2.
    Sequence(const DeliveryProblem& problem, Objective objective, const Route& route);

    Route route() const { return {nodes_.begin() + 1, nodes_.end() - 1}; }
    int at(int position) const { return nodes_[position]; }
    const int* nodes() const { return nodes_.data(); }
    const float* legsFrom(int node) const { return minutes_.legs[node]; }
    /// From the vehicle's start.
    float arrival(int position) const { return minutes_.arrive[position]; }
    float departure(int position) const { return minutes_.leave[position]; }
    float slopeFrom(int position) const { return slopeFrom_[position]; }
    const PositionLanes& lanes() const { return lanes_; }
    int positionOf(int stop) const { return positions_[stop]; }
    double charges() const { return charges_; }
    double driving() const { return minutes_.arrive.back() - allService_; }

    /// At nominal times; above 0 if it is missed.
    float lateBy(int position) const { return lanes_.rows[PositionLanes::lateBy][position]; }
    float earlyBy(int position) const { return lanes_.rows[PositionLanes::earlyBy][position]; }
    float chargeAt(int position) const { return lanes_.rows[PositionLanes::charge][position]; }
    bool isConvex() const { return charge_ == MissCharge::perMinute; }

    /// The last delay is the driving added.
    Shifts shiftsOf(const Exchange& move) const {
        return {{move.a, move.b, move.c, move.d}, minutes_.shifts(nodes_.data(), move)};
    }

    /// A lower bound on price(), in constant time, if isConvex(): charges per minute are convex in the delay.
    float leastPrice(const Shifts& shifts) const {
        const float* after = slopeFrom_.data();
        const auto& [a, b, c, d] = shifts.from;
        return shifts.delay[0] * (after[a] - after[b]) + shifts.delay[1] * (after[b] - after[c]) +
               shifts.delay[2] * (after[c] - after[d]) + shifts.delay[3] * after[d];
    }

    /// The change in charges().
    float price(const Exchange& move, Shifts& shifts) const {
        if (byChance()) shifts.variance = variances_.shifts(nodes_.data(), move);
        return kernel_.price(lanes_, shifts);
    }

    void apply(const Exchange& move);
    void assign(const Route& route);

private:
    /// Something that adds up along the route: minutes, or their variances.
    struct Accumulation {
        Grid<float> legs;
        std::vector<float> services;       ///< by node
        std::vector<float> arrive, leave;  ///< by position

        void update(const std::vector<int>& nodes, int from);

        std::array<float, 4> shifts(const int* nodes, const Exchange& move) const {
            const auto after = [&](int end, float shift, int next) {
                return leave[end - 1] + shift + legs[nodes[end - 1]][nodes[next]] - arrive[next];
            };
            const float second = after(move.a, 0, move.c);
            const float gap = after(move.d, second, move.b);
            const float first = move.b == move.c ? after(move.d, second, move.a) : after(move.c, gap, move.a);
            return {first, gap, second, after(move.b, first, move.d)};
        }
    };

    /// A node's window, relative to its arrival and the vehicle's start.
    struct Terms {
        float opens = 0;
        float closes = 0;
        float earlyRate = 0;
        float lateRate = 0;
        float opensVariance = 0;
        float closesVariance = 0;
    };

    bool byChance() const { return charge_ >= MissCharge::byChance; }
    void describeNodes(const DeliveryProblem& problem);
    void update(int from);

    MissCharge charge_;
    ShiftKernel kernel_;
    std::vector<int> nodes_;
    std::vector<int> positions_;
    std::vector<Terms> terms_;
    Accumulation minutes_, variances_;
    PositionLanes lanes_;
    std::vector<float> slopeFrom_;  ///< what a minute's delay of all visits from a position on would cost
    double allService_ = 0;
    double charges_ = 0;
};

/// Whether a vehicle could have to wait somewhere.
bool mayWait(const DeliveryProblem& problem);

/// What a Sequence approximates, exactly: the nominal value, or W1 or W2 with the other costs.
Score sequenceScore(const DeliveryProblem& problem, const Plan& plan, Objective objective);

}  // namespace steadyplan
