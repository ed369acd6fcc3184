#include <algorithm>
#include <array>

#include "model/construction/work_chains.h"
#include "solvers/risk/block_timer.h"

namespace steadyplan {
namespace {

/// A link always comes from the latest work of the same brigade or the same site. So it is enough to keep those
/// ends, and memory does not grow with the number of works.
class ConstructionBlockTimer final : public BlockTimer {
public:
    ConstructionBlockTimer(const ConstructionProblem& problem, const Route& order)
        : problem_(problem),
          layout_(problem, order),
          pace_(problem.brigadeCount()),
          brigadeEnds_(problem.brigadeCount()),
          siteEnds_(problem.stopCount()),
          tight_(layout_.works.size()),
          holdsUp_(layout_.works.size()),
          startsAtZero_(layout_.chains.size()) {
        timeline_.resize(sizeOf(layout_.works));
        for (const auto& chain : layout_.chains) days_.resize(std::max(days_.size(), chain.size()));
        zero_.fill(0);
    }

    const BlockTimeline& time(const BlockScenarios& scenarios) override {
        for (int brigade = 0; brigade < sizeOf(pace_); ++brigade) {
            scenarios.draw(pace_[brigade], problem_.pace(), Quantity::shared, brigade);
            brigadeEnds_[brigade].fill(0);
        }
        for (int chain = 0; chain < sizeOf(layout_.chains); ++chain) place(scenarios, chain);
        timeline_.value.fill(0);
        for (const Block& end : brigadeEnds_) timeline_.value.raiseTo(end);
        markCritical();
        return timeline_;
    }

private:
    const Block& endOf(const WorkChains::Link& link, const WorkChains::Work& into) const {
        return layout_.works[link.from].brigade == into.brigade ? brigadeEnds_[into.brigade] : siteEnds_[into.site];
    }

    void place(const BlockScenarios& scenarios, int chainIndex) {
        const std::vector<int>& chain = layout_.chains[chainIndex];
        // Backwards, so that the clock ends at the chain's earliest start.
        clock_.fill(0);
        for (int i = sizeOf(chain) - 1; i >= 0; --i) {
            const WorkChains::Work& work = layout_.works[chain[i]];
            scenarios.draw(days_[i], *work.days, Quantity::work, work.site, work.brigade);
            if (problem_.pace().isRandom()) days_[i].multiply(pace_[work.brigade]);
            if (i + 1 < sizeOf(chain)) clock_.add(days_[i], -1, -work.lagInChain);
            for (const auto& link : work.links) clock_.raiseTo(endOf(link, work), link.lag);
        }
        if (chain.size() > 1) clock_.raiseTo(zero_);
        startsAtZero_[chainIndex] = ~clock_.exceeds(zero_, kTolerance);
        for (int i = 0; i < sizeOf(chain); ++i) {
            const WorkChains::Work& work = layout_.works[chain[i]];
            for (int k = 0; const auto& link : work.links) {
                tight_[chain[i]][k++] = ~clock_.exceeds(endOf(link, work), link.lag + kTolerance);
            }
            clock_.add(days_[i]);
            brigadeEnds_[work.brigade] = siteEnds_[work.site] = clock_;
            if (work.lagInChain != 0) clock_.add(zero_, 0, work.lagInChain);
        }
    }

    void markCritical() {
        const auto& works = layout_.works;
        for (int row = 0; row < sizeOf(works); ++row) {
            const bool lastOfBrigade = row + 1 == sizeOf(works) || works[row + 1].brigade != works[row].brigade;
            holdsUp_[row] =
                lastOfBrigade ? ~timeline_.value.exceeds(brigadeEnds_[works[row].brigade], kTolerance) : BlockMask();
        }
        for (int index = sizeOf(layout_.chains) - 1; index >= 0; --index) {
            const std::vector<int>& chain = layout_.chains[index];
            BlockMask exitAhead;
            for (auto row = chain.rbegin(); row != chain.rend(); ++row)
                timeline_.critical[*row] = exitAhead |= holdsUp_[*row];
            BlockMask entered = startsAtZero_[index];
            for (const int row : chain) {
                for (int k = 0; const auto& link : works[row].links) {
                    holdsUp_[link.from] |= exitAhead & tight_[row][k];
                    entered |= tight_[row][k++];
                }
                timeline_.critical[row] &= entered;
            }
        }
    }

    const ConstructionProblem& problem_;
    WorkChains layout_;
    std::vector<Block> pace_, brigadeEnds_, siteEnds_, days_;
    std::vector<std::array<BlockMask, 2>> tight_;  ///< for each link of each work
    std::vector<BlockMask> holdsUp_;
    std::vector<BlockMask> startsAtZero_;
    Block clock_, zero_;
    BlockTimeline timeline_;
};

}  // namespace

std::unique_ptr<BlockTimer> blockTimer(const ConstructionProblem& problem, const Plan& plan) {
    return std::make_unique<ConstructionBlockTimer>(problem, plan.front());
}

}  // namespace steadyplan
