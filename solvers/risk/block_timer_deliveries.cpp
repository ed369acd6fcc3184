#include <cmath>

#include "model/deliveries/delivery_problem.h"
#include "solvers/risk/block_timer.h"

namespace steadyplan {
namespace {

class DeliveryBlockTimer final : public BlockTimer {
public:
    DeliveryBlockTimer(const DeliveryProblem& problem, const Plan& plan)
        : problem_(problem), rules_(problem.rules()), rows_(problem.timer(plan)->time({}).visits) {
        timeline_.resize(sizeOf(rows_));
        waited_.resize(rows_.size());
        routeEnds_.resize(plan.size());
        zero_.fill(0);
    }

    const BlockTimeline& time(const BlockScenarios& scenarios) override {
        timeline_.value.fill(0);
        finish_.fill(problem_.roster().start);
        scenarios.draw(traffic_, problem_.travel().traffic(), Quantity::shared);
        for (int row = 0; row < sizeOf(rows_); ++row) {
            const Visit& visit = rows_[row];
            const DeliveryProblem::Shift& shift = problem_.shifts()[visit.resource];
            const bool opensRoute = row == 0 || endsRoute(row - 1);
            Block& clock = routeEnds_[visit.resource];
            if (opensRoute) {
                clock.fill(shift.start);
                timeline_.value.add(zero_, 0, shift.fixedCost);
            }
            const bool atStop = visit.location != problem_.depot();
            const int from = opensRoute ? problem_.depot() : rows_[row - 1].location;
            if (atStop || rules_.returnToDepot) drive(scenarios, from, visit.location, clock);
            timeline_.missed[row].reset();
            if (atStop) {
                serve(scenarios, row, clock);
            } else if (std::isfinite(shift.end)) {
                edge_.fill(shift.end);
                charge(row, clock, edge_, shift.overtimePenalty);
            }
            if (endsRoute(row)) finish_.raiseTo(clock);
        }
        for (int row = sizeOf(rows_) - 1; row >= 0; --row) {
            timeline_.critical[row] = endsRoute(row) ? ~finish_.exceeds(routeEnds_[rows_[row].resource], kTolerance)
                                                     : timeline_.critical[row + 1] & ~waited_[row + 1];
        }
        return timeline_;
    }

private:
    bool endsRoute(int row) const { return row + 1 == sizeOf(rows_) || rows_[row + 1].resource != rows_[row].resource; }

    void drive(const BlockScenarios& scenarios, int from, int to, Block& clock) {
        scenarios.draw(scratch_, problem_.travel().legFactor(), Quantity::travel, from, to);
        scratch_.multiply(traffic_, problem_.travel()(from, to));
        clock.add(scratch_);
        if (rules_.travelCost != 0) timeline_.value.add(scratch_, rules_.travelCost);
    }

    void serve(const BlockScenarios& scenarios, int row, Block& clock) {
        const int index = rows_[row].location;
        const DeliveryProblem::Stop& stop = problem_.stops()[index];
        if (std::isfinite(stop.earliest.nominal)) {
            scenarios.draw(edge_, stop.earliest, Quantity::earliest, index);
            if (rules_.waitIfEarly) {
                waited_[row] = edge_.exceeds(clock, kTolerance);
                clock.raiseTo(edge_);
            } else {
                charge(row, edge_, clock, stop.earlyPenalty);
            }
        }
        const bool closes = std::isfinite(stop.latest.nominal);
        if (closes) scenarios.draw(edge_, stop.latest, Quantity::latest, index);
        if (closes && rules_.deadlineOn == Deadline::arrival) charge(row, clock, edge_, stop.latePenalty);
        scenarios.draw(scratch_, stop.service, Quantity::service, index);
        clock.add(scratch_);
        if (closes && rules_.deadlineOn == Deadline::finish) charge(row, clock, edge_, stop.latePenalty);
    }

    /// Charges for `time` being past `limit`.
    void charge(int row, const Block& time, const Block& limit, double rate) {
        const BlockMask missed = time.exceeds(limit, kTolerance);
        if (missed.none()) return;
        timeline_.missed[row] |= missed;
        if (rules_.penalty == Penalty::perMiss) {
            timeline_.value.addWhere(missed, rate);
            return;
        }
        scratch_ = time;
        scratch_.add(limit, -1);
        scratch_.raiseTo(zero_);
        timeline_.value.add(scratch_, rate);
    }

    const DeliveryProblem& problem_;
    const DeliveryRules& rules_;
    std::vector<Visit> rows_;
    std::vector<BlockMask> waited_;
    std::vector<Block> routeEnds_;
    Block traffic_, finish_, edge_, scratch_, zero_;
    BlockTimeline timeline_;
};

}  // namespace

std::unique_ptr<BlockTimer> blockTimer(const DeliveryProblem& problem, const Plan& plan) {
    return std::make_unique<DeliveryBlockTimer>(problem, plan);
}

}  // namespace steadyplan
