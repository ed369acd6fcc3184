#pragma once

#include <array>
#include <cstdint>

#include "model/deliveries/delivery_problem.h"
#include "solvers/lanes/aligned.h"
#include "solvers/routing/working_plan.h"

namespace steadyplan {

/// The place before an entry of a route, or before its end: what an insertion there must fit between.
struct Gap {
    double soonest = 0;   ///< the vehicle cannot leave the entry before any sooner
    double deadline = 0;  ///< reaching the entry after any later makes something late, or later
    double rate = 1;      ///< the penalty for a minute of that; 1 under hard windows
    double excused = 0;   ///< minutes by which the route is past the deadline already
    /// Leaving any later than this, or arriving any sooner than that, shortens the duty no further.
    double latestLeave = 0;
    double earliestArrival = 0;
    double slowness = 1;        ///< the factor of rush hours at that time
    double loadBy = kInfinity;  ///< goods that are ready any later make the trip late
};

/// Every gap of a fleet's routes, laid across vector lanes. One pass estimates what a stop would cost in each, and the
/// search then prices them exactly, the most promising first. Most insertions so need one exact price and not dozens.
///
/// A gap is filed under the stop before it, and stops lie in blocks of near neighbours, so that on a large day a few
/// blocks hold all the gaps that matter.
class GapIndex {
public:
    static constexpr int kBlock = 16;
    static constexpr int kUnits = 2;  ///< of load; any further ones are left to the exact price
    /// The near blocks lack a gap between a far stop and a near one, so a search also tries those before this many.
    static constexpr int kNearStops = 3;

    /// One route as a whole.
    struct RouteTerms {
        const double* legs = nullptr;  ///< plain minutes to each entry, and to the end
        double duty = 0;
    };

    /// A gap with the room for more load there, by unit.
    struct Entry {
        Gap gap;
        std::array<double, kUnits> room{kInfinity, kInfinity};
    };

    /// The stop that is to go in, and the search's weights.
    struct Newcomer {
        struct Hours {
            double opens = 0;
            double closes = 0;  ///< for the beginning of service
        };

        int stop = 0;
        std::span<const Hours> windows;
        double service = 0;
        double lateRate = 1;
        double lateWeight = 1;  ///< on every rate of lateness
        double slowness = 1;    ///< on the time of every drive, but not on its cost
        std::array<double, kUnits> loadWeights{};
        bool bringsReload = false;  ///< its load and its goods then do not count
        double evenRate = 0;        ///< for each minute of duty past `dutyTarget`
        double dutyTarget = 0;
    };

    /// The problem must outlive it. `drivingWeight` is added to every vehicle's cost for a minute of driving.
    GapIndex(const DeliveryProblem& problem, double drivingWeight);

    /// Files a route's gaps, but for those among its locked stops. An empty route has none.
    void update(int vehicle, const Route& route, const RouteTerms& terms, const auto& entryAt);

    /// Estimates the stop's price in the gaps near it, or in all.
    void estimate(const Newcomer& newcomer, bool everywhere);
    /// Whether estimate() sees all gaps in any case.
    bool seesAll() const { return stopBlocks_ <= kScanAllUpTo; }

    /// Gives each estimated gap once, the cheapest first. The route is kNone when none is left under `limit`.
    Slot next(double limit);

    // What follows is for the vector kernels.
    template <class T>
    using Column = std::array<T, kBlock>;

    struct alignas(kVectorBytes) Block {
        Column<float> soonest{}, deadline{}, rate{}, excused{}, leg{}, perMinute{};
        Column<float> barrier{};  ///< 0, or infinity where there is no gap
        std::array<Column<float>, kUnits> room{};
        Column<std::int32_t> before{}, after{};  ///< as columns of a stop's Drives
        Column<std::int32_t> vehicle{}, position{};
        Column<float> latestLeave{}, earliestArrival{}, duty{}, dutyCost{}, maxDuty{}, overtimeRate{};
        Column<float> slowness{}, drivesOn{}, loadBy{}, km{}, kmCost{};
        Column<std::uint32_t> skillBit{};
    };

    /// ShortFloats of minutes or kilometres, for one block's gaps.
    struct Detour {
        const std::uint16_t* in = nullptr;  ///< to the newcomer
        Column<std::uint16_t> out{};
        Column<std::uint16_t> fromDepots{};  ///< what `in` points to in a block of depot cells
    };

    /// One block's gaps for one newcomer.
    struct alignas(kVectorBytes) Trial {
        Column<float> estimate{};
        Detour minutes, km;
        const Block* block = nullptr;
    };

    /// The columns that the problem's rules need.
    struct Uses {
        bool duty = false;
        bool rushHours = false;
        bool openRoutes = false;
        bool goodsReady = false;
        bool km = false;
        bool skills = false;
        int units = 0;
    };

    /// What the kernel needs beyond the Newcomer.
    struct Query {
        Uses uses;
        std::array<float, kUnits> loads{};
        float ready = 0;
        std::uint32_t skillBits = 0;
    };

    /// Single precision, with a finite stand-in for infinity, which a rate of 0 would turn into NaN.
    static float narrowed(double value) {
        constexpr float kFarOff = 1e15F;
        const auto own = static_cast<float>(value);
        const float capped = own < kFarOff ? own : kFarOff;
        return capped > -kFarOff ? capped : -kFarOff;
    }

private:
    static constexpr int kScanAllUpTo = 14;

    /// ShortFloats for one stop: from it to every cell and every depot, then to it from every depot, then to it from
    /// the cells of its near blocks.
    using Drives = std::vector<std::uint16_t>;

    struct Surroundings {
        std::vector<int> nearBlocks;
        Drives minutes, km;
    };

    /// Unfiles the route's gaps, and leaves it with as many depot cells as it now needs.
    void release(int vehicle, const Route& route);
    void setOwner(Block& block, int lane, int vehicle) const;
    const Surroundings& surroundingsOf(int stop);
    Drives drivesOf(int stop, const std::vector<int>& nearBlocks, const auto& between) const;
    /// `in` is the column of the drive from the block's first cell, or kNone for a block of depot cells.
    void addTrial(const Surroundings& near, const Block& block, int in);

    const DeliveryProblem& problem_;
    double drivingWeight_;
    Uses uses_;
    int stopBlocks_;
    int depots_;
    std::vector<Block> blocks_;  ///< of stops, and then of the gaps that follow a depot
    std::vector<int> cellOf_;    ///< by location; for a depot, its column
    std::vector<int> stopIn_;    ///< by cell
    std::vector<std::uint32_t> skillBits_;
    std::vector<Surroundings> surroundings_;
    std::vector<std::vector<int>> cells_, depotCells_;  ///< by vehicle
    std::vector<int> freeDepotCells_;                   ///< descending
    std::vector<int> gapsIn_;                           ///< by block of depot cells
    std::vector<Trial> trials_;
    int trialCount_ = 0;
};

void GapIndex::update(int vehicle, const Route& route, const RouteTerms& terms, const auto& entryAt) {
    release(vehicle, route);
    if (route.empty()) return;
    const DeliveryProblem::Shift& shift = problem_.shifts()[vehicle];
    const int length = sizeOf(route);
    const int* depotCell = depotCells_[vehicle].data();
    const int locked = sizeOf(problem_.locks()[vehicle]);
    const Uses uses = uses_;
    cells_[vehicle].resize(length + 1 - locked);
    int* filed = cells_[vehicle].data();
    for (int position = locked; position <= length; ++position) {
        const int before = position == 0 ? shift.from : route[position - 1];
        const int after = position == length ? shift.to : route[position];
        const int cell = *filed++ = problem_.isStop(before) ? cellOf_[before] : *depotCell++;
        Block& block = blocks_[static_cast<unsigned>(cell) / kBlock];
        const auto lane = static_cast<int>(static_cast<unsigned>(cell) % kBlock);
        const Entry entry = entryAt(position);
        if (block.vehicle[lane] != vehicle) setOwner(block, lane, vehicle);
        block.barrier[lane] = 0;
        if (!problem_.isStop(before)) block.before[lane] = cellOf_[before] + depots_;
        block.after[lane] = cellOf_[after];
        block.position[lane] = position;
        block.soonest[lane] = static_cast<float>(entry.gap.soonest);
        block.deadline[lane] = narrowed(entry.gap.deadline);
        block.rate[lane] = static_cast<float>(entry.gap.rate);
        block.excused[lane] = static_cast<float>(entry.gap.excused);
        block.leg[lane] = static_cast<float>(terms.legs[position]);
        for (int unit = 0; unit < uses.units; ++unit) block.room[unit][lane] = narrowed(entry.room[unit]);
        if (uses.duty) {
            block.latestLeave[lane] = static_cast<float>(entry.gap.latestLeave);
            block.earliestArrival[lane] = narrowed(entry.gap.earliestArrival);
            block.duty[lane] = static_cast<float>(terms.duty);
        }
        const bool drivesOn = !uses.openRoutes || position < length;
        if (uses.rushHours) block.slowness[lane] = static_cast<float>(entry.gap.slowness);
        if (uses.openRoutes) block.drivesOn[lane] = drivesOn ? 1 : 0;
        if (uses.goodsReady) block.loadBy[lane] = narrowed(entry.gap.loadBy);
        if (uses.km) block.km[lane] = drivesOn ? static_cast<float>(problem_.chargedKm(before, after)) : 0;
    }
}

}  // namespace steadyplan
