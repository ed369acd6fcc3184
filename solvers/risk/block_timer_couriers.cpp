#include "model/couriers/precedence.h"
#include "solvers/risk/block_timer.h"

namespace steadyplan {
namespace {

class CourierBlockTimer final : public BlockTimer {
public:
    CourierBlockTimer(const CourierProblem& problem, const Plan& plan)
        : problem_(problem),
          graph_(problem, plan),
          ends_(graph_.nodes.size()),
          heldByRoute_(graph_.nodes.size(), ~BlockMask()),
          heldByOffice_(graph_.nodes.size()) {
        timeline_.resize(sizeOf(graph_.nodes));
    }

    const BlockTimeline& time(const BlockScenarios& scenarios) override {
        timeline_.value.fill(0);
        scenarios.draw(traffic_, problem_.travel().traffic(), Quantity::shared);
        for (const int index : graph_.order) timeVisit(scenarios, index);
        for (int index = 0; index < sizeOf(ends_); ++index) {
            timeline_.critical[index] = ~timeline_.value.exceeds(ends_[index], kTolerance);
        }
        for (auto index = graph_.order.rbegin(); index != graph_.order.rend(); ++index) {
            const Precedence::Node& node = graph_.nodes[*index];
            const BlockMask critical = timeline_.critical[*index];
            if (node.previous != kNone) timeline_.critical[node.previous] |= critical & heldByRoute_[*index];
            if (node.office != kNone) timeline_.critical[node.office] |= critical & heldByOffice_[*index];
        }
        return timeline_;
    }

private:
    void timeVisit(const BlockScenarios& scenarios, int index) {
        const Precedence::Node& node = graph_.nodes[index];
        Block& clock = ends_[index];
        if (node.previous == kNone) {
            clock.fill(0);
        } else {
            clock = ends_[node.previous];
        }
        const int from = node.previous == kNone ? problem_.depot() : graph_.nodes[node.previous].location;
        scenarios.draw(scratch_, problem_.travel().legFactor(), Quantity::travel, from, node.location);
        scratch_.multiply(traffic_, problem_.travel()(from, node.location));
        if (!problem_.mayDriveAhead()) awaitOffice(index);
        clock.add(scratch_);
        if (problem_.mayDriveAhead()) awaitOffice(index);
        if (node.location == problem_.depot()) {
            timeline_.value.raiseTo(clock);
        } else {
            scenarios.draw(scratch_, problem_.service(node.location), Quantity::service, node.location);
            clock.add(scratch_);
        }
    }

    void awaitOffice(int index) {
        const int office = graph_.nodes[index].office;
        if (office == kNone) return;
        heldByRoute_[index] = ~ends_[office].exceeds(ends_[index], kTolerance);
        heldByOffice_[index] = ~ends_[index].exceeds(ends_[office], kTolerance);
        ends_[index].raiseTo(ends_[office]);
    }

    const CourierProblem& problem_;
    Precedence graph_;
    std::vector<Block> ends_;
    std::vector<BlockMask> heldByRoute_;
    std::vector<BlockMask> heldByOffice_;
    Block traffic_, scratch_;
    BlockTimeline timeline_;
};

}  // namespace

std::unique_ptr<BlockTimer> blockTimer(const CourierProblem& problem, const Plan& plan) {
    return std::make_unique<CourierBlockTimer>(problem, plan);
}

}  // namespace steadyplan
