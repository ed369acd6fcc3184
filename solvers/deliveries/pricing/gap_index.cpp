#include "solvers/deliveries/pricing/gap_index.h"

#include <algorithm>

#include "solvers/deliveries/pricing/gap_lanes.h"
#include "solvers/deliveries/pricing/short_float.h"

namespace steadyplan {
namespace {

constexpr float kNoGap = std::numeric_limits<float>::infinity();
constexpr int kSkillBits = 32;
constexpr int kNearBlocks = 10;

int blocksFor(int cells) {
    return (cells + GapIndex::kBlock - 1) / GapIndex::kBlock;
}

/// Orders stops so that each block of them lies close together, by halving along the longest way across. It needs only
/// the times between them.
void sortIntoBlocks(const TravelTimes& travel, std::vector<int>& stops) {
    for (std::vector<std::span<int>> parts{stops}; !parts.empty();) {
        const std::span<int> part = parts.back();
        parts.pop_back();
        if (sizeOf(part) <= GapIndex::kBlock) continue;
        const auto farthestFrom = [&](int from) {
            return std::ranges::max(part, {}, [&](int to) { return travel(from, to); });
        };
        const int pole = farthestFrom(part.front());
        const int otherPole = farthestFrom(pole);
        std::ranges::stable_sort(part, {}, [&](int stop) { return travel(pole, stop) - travel(otherPole, stop); });
        const int half = GapIndex::kBlock * (blocksFor(sizeOf(part)) / 2);
        parts.push_back(part.first(half));
        parts.push_back(part.subspan(half));
    }
}

GapIndex::Block emptyBlock() {
    GapIndex::Block block;
    block.barrier.fill(kNoGap);
    block.vehicle.fill(kNone);
    return block;
}

GapIndex::Uses usesOf(const DeliveryProblem& problem) {
    const RuleSet rules = problem.rulesInUse();
    return {.duty = rules.hasAnyOf({Rule::dutyCost, Rule::dutyLimit, Rule::evenDays}),
            .rushHours = rules.has(Rule::rushHours),
            .openRoutes = !problem.rules().returnToDepot,
            .goodsReady = rules.has(Rule::goodsReady),
            .km = rules.has(Rule::kmCost),
            .skills = rules.has(Rule::skills),
            .units = std::min(GapIndex::kUnits, problem.cargo().limitedUnits())};
}

}  // namespace

GapIndex::GapIndex(const DeliveryProblem& problem, double drivingWeight)
    : problem_(problem),
      drivingWeight_(drivingWeight),
      uses_(usesOf(problem)),
      stopBlocks_(blocksFor(problem.stopCount())),
      depots_(problem.depot() + 1 - problem.stopCount()),
      blocks_(stopBlocks_, emptyBlock()),
      cellOf_(problem.depot() + 1),
      stopIn_(indices(problem.stopCount())),
      skillBits_(problem.stopCount()),
      surroundings_(problem.stopCount()),
      cells_(problem.routeCount()),
      depotCells_(problem.routeCount()) {
    if (!seesAll()) sortIntoBlocks(problem.travel(), stopIn_);
    for (int cell = 0; const int stop : stopIn_) {
        cellOf_[stop] = cell++;
        for (int vehicle = 0; vehicle < problem.routeCount() && uses_.skills; ++vehicle) {
            if (problem.mayServe(vehicle, stop))
                skillBits_[stop] |= 1U << problem.shifts()[vehicle].skillSet % kSkillBits;
        }
    }
    for (int depot = 0; depot < depots_; ++depot) cellOf_[problem.stopCount() + depot] = kBlock * stopBlocks_ + depot;
    stopIn_.resize(static_cast<std::size_t>(kBlock) * stopBlocks_, stopIn_.empty() ? 0 : stopIn_.back());
}

void GapIndex::release(int vehicle, const Route& route) {
    for (const int cell : cells_[vehicle]) {
        Block& block = blocks_[cell / kBlock];
        // Another route may have filed the stop already.
        if (block.vehicle[cell % kBlock] == vehicle) block.barrier[cell % kBlock] = kNoGap;
    }
    cells_[vehicle].clear();
    int needed = route.empty() ? 0 : 1;
    if (problem_.rulesInUse().has(Rule::reloads))
        needed += static_cast<int>(std::ranges::count_if(route, [&](int entry) { return !problem_.isStop(entry); }));
    std::vector<int>& own = depotCells_[vehicle];
    for (; sizeOf(own) > needed; own.pop_back()) {
        freeDepotCells_.insert(std::ranges::lower_bound(freeDepotCells_, own.back(), std::greater()), own.back());
        --gapsIn_[own.back() / kBlock - stopBlocks_];
    }
    for (; sizeOf(own) < needed; freeDepotCells_.pop_back()) {
        if (freeDepotCells_.empty()) {
            blocks_.push_back(emptyBlock());
            gapsIn_.push_back(0);
            for (int lane = 1; lane <= kBlock; ++lane) freeDepotCells_.push_back(kBlock * sizeOf(blocks_) - lane);
        }
        own.push_back(freeDepotCells_.back());
        ++gapsIn_[own.back() / kBlock - stopBlocks_];
    }
}

void GapIndex::setOwner(Block& block, int lane, int vehicle) const {
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    block.vehicle[lane] = vehicle;
    block.perMinute[lane] = narrowed(shift.travelCost + drivingWeight_);
    if (uses_.duty) {
        block.dutyCost[lane] = narrowed(shift.dutyCost);
        block.maxDuty[lane] = narrowed(shift.maxDuty);
        block.overtimeRate[lane] = problem_.rules().penalty == Penalty::hard ? 1 : narrowed(shift.overtimePenalty);
    }
    if (uses_.km) block.kmCost[lane] = narrowed(shift.kmCost);
    if (uses_.skills) block.skillBit[lane] = 1U << shift.skillSet % kSkillBits;
}

GapIndex::Drives GapIndex::drivesOf(int stop, const std::vector<int>& nearBlocks, const auto& between) const {
    Drives drives(stopIn_.size() + 2 * static_cast<std::size_t>(depots_) + kBlock * nearBlocks.size());
    for (int other = 0; other <= problem_.depot(); ++other)
        drives[cellOf_[other]] = ShortFloat::of(between(stop, other));
    auto next = drives.begin() + sizeOf(stopIn_) + depots_;
    for (int depot = problem_.stopCount(); depot <= problem_.depot(); ++depot)
        *next++ = ShortFloat::of(between(depot, stop));
    for (const int block : nearBlocks) {
        for (int lane = 0; lane < kBlock; ++lane)
            *next++ = ShortFloat::of(between(stopIn_[kBlock * block + lane], stop));
    }
    return drives;
}

const GapIndex::Surroundings& GapIndex::surroundingsOf(int stop) {
    Surroundings& near = surroundings_[stop];
    if (!near.nearBlocks.empty()) return near;
    std::vector<int> blocks = indices(stopBlocks_);
    if (!seesAll()) {
        std::vector<double> nearest(stopBlocks_, kInfinity);
        for (int other = 0; other < problem_.stopCount(); ++other) {
            double& own = nearest[cellOf_[other] / kBlock];
            own = std::min(own, problem_.travel()(stop, other));
        }
        std::ranges::stable_sort(blocks, {}, [&](int block) { return nearest[block]; });
        blocks.resize(kNearBlocks);
    }
    near.nearBlocks.assign(blocks.begin(), blocks.end());
    near.minutes = drivesOf(stop, blocks, problem_.travel());
    if (uses_.km) near.km = drivesOf(stop, blocks, [&](int from, int to) { return problem_.chargedKm(from, to); });
    return near;
}

inline void GapIndex::addTrial(const Surroundings& near, const Block& block, int in) {
    Trial& trial = trials_[trialCount_++];
    trial.block = &block;
    const auto gather = [&](const std::uint16_t* drives, Detour& detour) {
        for (int lane = 0; lane < kBlock; ++lane) detour.out[lane] = drives[block.after[lane]];
        detour.in = in == kNone ? detour.fromDepots.data() : drives + in;
        if (in != kNone) return;
        for (int lane = 0; lane < kBlock; ++lane) detour.fromDepots[lane] = drives[block.before[lane]];
    };
    gather(near.minutes.data(), trial.minutes);
    if (uses_.km) gather(near.km.data(), trial.km);
}

void GapIndex::estimate(const Newcomer& newcomer, bool everywhere) {
    const int stop = newcomer.stop;
    if (trials_.size() < blocks_.size()) trials_.resize(blocks_.size());
    trialCount_ = 0;
    const Surroundings& near = surroundingsOf(stop);
    for (int in = sizeOf(stopIn_) + 2 * depots_; const int block : near.nearBlocks)
        addTrial(near, blocks_[block], std::exchange(in, in + kBlock));
    for (int block = 0; block < stopBlocks_ && everywhere && !seesAll(); ++block) {
        // From afar, the drive to a stop is taken to be as long as the drive back.
        if (std::ranges::count(near.nearBlocks, block) == 0) addTrial(near, blocks_[block], kBlock * block);
    }
    for (int block = stopBlocks_; block < sizeOf(blocks_); ++block) {
        if (gapsIn_[block - stopBlocks_] > 0) addTrial(near, blocks_[block], kNone);
    }
    Query query{.uses = uses_, .ready = narrowed(problem_.stops()[stop].ready), .skillBits = skillBits_[stop]};
    if (newcomer.bringsReload) {
        query.uses.units = 0;
        query.uses.goodsReady = false;
    }
    for (int unit = 0; unit < uses_.units; ++unit)
        query.loads[unit] = narrowed(problem_.cargo().loaded(stop)[unit] * (1 - 1e-6));
    estimateGaps(newcomer, query, std::span(trials_).first(trialCount_));
}

Slot GapIndex::next(double limit) {
    const int found = cheapestGap(std::span(trials_).first(trialCount_), static_cast<float>(std::min(limit, 1e37)));
    if (found == kNone) return {};
    Trial& trial = trials_[found / kBlock];
    const int lane = found % kBlock;
    trial.estimate[lane] = kNoGap;
    return {trial.block->vehicle[lane], trial.block->position[lane]};
}

}  // namespace steadyplan
