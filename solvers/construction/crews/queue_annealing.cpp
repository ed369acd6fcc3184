// The local search of shortest_crews.cpp: heat-bath annealing of one brigade's queue at a time, between the heads and
// tails that the other brigades give its works.

#include "solvers/construction/crews/queue_annealing.h"

#include <bit>
#include <limits>

#include "solvers/construction/crews/queue_lanes.h"
#include "solvers/construction/pricing/flow_facts.h"
#include "solvers/construction/search/boltzmann.h"
#include "solvers/search/cooling.h"
#include "solvers/search/order_moves.h"

namespace steadyplan {
namespace {

/// These two are in mean durations of a work.
constexpr Cooling kCooling{0.05, 0.01};
/// Works whose reach is this close to the makespan are strained. Easing them opens the way to a shorter plan.
constexpr double kStrainDepth = 0.6;
constexpr double kMakespanWeight = 2;
constexpr int kMovesPerVisit = 30;
constexpr double kSwapShare = 0.5;
/// Fine enough to rank moves, and coarse enough that the squares of the strain fit in a lane.
constexpr double kMostTicksInMeanWork = 100;
constexpr int kMostTicks = std::numeric_limits<Ticks>::max();

/// Times run from the start, or from the end backwards. What one direction has before a work is the other's tail.
enum Direction { kForwards, kBackwards };

Direction opposite(Direction direction) {
    return direction == kForwards ? kBackwards : kForwards;
}

struct QueuedWork {
    int site = 0;
    int length = 0;
    std::array<int, 2> lagBefore{};  ///< by direction, as are the next two
    std::array<int, 2> head{};
    std::array<int, 2> end{};
};

double tickOf(const ConstructionProblem& problem, double longest) {
    const double finest = std::max(meanDays(problem) / kMostTicksInMeanWork, longest / kMostTicks);
    const double grain = grainOf(problem);
    return grain >= finest ? grain / std::floor(grain / finest) : finest;
}

class QueueAnnealing {
public:
    QueueAnnealing(const ConstructionProblem& problem, const Grid<double>& begins, double longest, Random& random)
        : problem_(problem),
          random_(random),
          tick_(tickOf(problem, longest)),
          meanWork_(meanDays(problem) / tick_),
          depth_(std::max(1, static_cast<int>(kStrainDepth * meanWork_))),
          queues_(problem.brigadeCount()),
          ready_(problem.stopCount()),
          lists_(3, problem.stopCount() + kMoveLanes),
          best_(begins) {
        for (int site = 0; site < problem.stopCount(); ++site) {
            const auto& works = problem.works(site);
            for (int k = 0; k < sizeOf(works); ++k) {
                const double lagBefore = k > 0 ? problem.lagAfter(works[k - 1].brigade) : problem.dates(site).release;
                const double lagAfter = k + 1 < sizeOf(works) ? problem.lagAfter(works[k].brigade) : 0;
                queues_[works[k].brigade].push_back(
                    {site, toTicks(works[k].days.nominal), {toTicks(lagBefore), toTicks(lagAfter)}});
            }
        }
        for (int brigade = 0; brigade < sizeOf(queues_); ++brigade) {
            std::ranges::stable_sort(queues_[brigade], {},
                                     [&](const auto& work) { return begins[work.site][brigade]; });
            findHeads(brigade, kForwards);
            time(brigade, kForwards);
        }
    }

    Grid<double> run(Budget& budget) {
        const double bound = leastMakespan(problem_) / tick_;
        // The first sweep finds the first tails.
        sweep(kBackwards, std::nullopt, budget);
        for (Direction direction = kForwards; record_ - 1 >= bound - kTolerance && budget.spend();
             direction = opposite(direction))
            sweep(direction, meanWork_ * kCooling.at(budget.progress()), budget);
        return std::move(best_);
    }

private:
    int toTicks(double days) const { return static_cast<int>(std::min<double>(std::round(days / tick_), kMostTicks)); }

    void sweep(Direction direction, std::optional<double> temperature, const Budget& budget) {
        std::ranges::fill(ready_, 0);
        for (int step = 0; step < sizeOf(queues_); ++step) {
            const int brigade = direction == kForwards ? step : sizeOf(queues_) - 1 - step;
            turnAround(queues_[brigade], direction);
            findHeads(brigade, direction);
            if (temperature && sizeOf(queues_[brigade]) > 1) anneal(brigade, direction, *temperature);
            time(brigade, direction);
            if (problem_.stopCount() > kLarge && budget.interrupted()) return;
        }
        // A sweep never lengthens the plan but by its moves, so its end is a good time to look for a record.
        makespan_ = 0;
        for (const auto& queue : queues_) {
            for (const QueuedWork& work : queue)
                makespan_ = std::max(makespan_, work.end[direction] + floorAfter(work, direction));
        }
        if (makespan_ < record_) keep(direction);
    }

    int floorAfter(const QueuedWork& work, Direction direction) const {
        return direction == kForwards ? 0 : work.head[kForwards];
    }

    /// Taking the works in the order in which the other direction has them begin, none begins later than it did there.
    static void turnAround(std::vector<QueuedWork>& queue, Direction direction) {
        std::ranges::reverse(queue);
        const auto endOf = [other = opposite(direction)](const QueuedWork& work) { return work.end[other]; };
        // By insertion, as it is nearly sorted.
        for (int at = 1; at < sizeOf(queue); ++at) {
            for (int back = at; back > 0 && endOf(queue[back - 1]) < endOf(queue[back]); --back)
                std::swap(queue[back - 1], queue[back]);
        }
    }

    void findHeads(int brigade, Direction direction) {
        const int available = direction == kForwards ? toTicks(firstAvailable(problem_, brigade)) : 0;
        for (QueuedWork& work : queues_[brigade])
            work.head[direction] = std::max(available, ready_[work.site] + work.lagBefore[direction]);
    }

    void time(int brigade, Direction direction) {
        free_.assign(problem_.trade(brigade).crews, 0);
        for (QueuedWork& work : queues_[brigade]) {
            int end = ready_[work.site] = work.end[direction] = std::max(work.head[direction], free_[0]) + work.length;
            for (int crew = 0; crew + 1 < sizeOf(free_); ++crew)
                std::tie(free_[crew], end) = std::pair(std::min(end, free_[crew + 1]), std::max(end, free_[crew + 1]));
            free_.back() = end;
        }
    }

    void anneal(int brigade, Direction direction, double temperature) {
        std::vector<QueuedWork>& queue = queues_[brigade];
        const auto list = [&](int first, int last) {
            for (int at = first; at <= last; ++at) {
                lists_[0][at] = static_cast<Ticks>(std::min(queue[at].head[direction], kMostTicks));
                lists_[1][at] = static_cast<Ticks>(queue[at].length);
                lists_[2][at] = static_cast<Ticks>(std::min(queue[at].head[opposite(direction)], kMostTicks));
            }
        };
        list(0, sizeOf(queue) - 1);
        const int shift = static_cast<int>(std::bit_width(queue.size() * depth_ * depth_ / kMostTicks));
        const WorkQueue lanes{sizeOf(queue), problem_.trade(brigade).crews, lists_[0], lists_[1], lists_[2], shift};
        const auto strainWeight = static_cast<float>(0.5 * (1 << shift) / depth_);
        LaneMoves moves;
        QueuePrices priced;
        std::array<float, kMoveLanes> prices{};
        for (int count = std::min(kMovesPerVisit, sizeOf(queue)); count > 0; --count) {
            moves.from = random_.below(sizeOf(queue));
            const int choices = moves.aimNear(0, sizeOf(queue));
            const bool swaps = random_.chance(kSwapShare);
            const int threshold = std::clamp(std::min(makespan_ - depth_, record_), 0, kMostTicks);
            priceQueueMoves(lanes, moves, swaps, static_cast<Ticks>(threshold), priced);
            for (int lane = 0; lane < choices; ++lane)
                prices[lane] =
                    static_cast<float>(kMakespanWeight) * priced.makespans[lane] + strainWeight * priced.strains[lane];
            const int lane = drawByPrice(std::span<const float>(prices).first(choices), temperature, random_);
            makespan_ = priced.makespans[lane];
            const int to = moves.targets[lane];
            if (swaps) {
                std::swap(queue[moves.from], queue[to]);
            } else {
                moveItem(queue, moves.from, to);
            }
            list(std::min(moves.from, to), std::max(moves.from, to));
        }
    }

    void keep(Direction direction) {
        record_ = makespan_;
        for (int brigade = 0; brigade < sizeOf(queues_); ++brigade) {
            for (const QueuedWork& work : queues_[brigade]) {
                const int begin =
                    direction == kForwards ? work.end[kForwards] - work.length : record_ - work.end[kBackwards];
                // Of two that begin together, one that takes no time must come first.
                best_[work.site][brigade] = tick_ * (begin + (work.length > 0 ? 0.5 : 0));
            }
        }
    }

    /// Below this many sites a sweep is too short to be worth a look at the clock.
    static constexpr int kLarge = 300;

    const ConstructionProblem& problem_;
    Random& random_;
    double tick_;      ///< days
    double meanWork_;  ///< ticks
    int depth_;
    std::vector<std::vector<QueuedWork>> queues_;  ///< by brigade
    std::vector<int> ready_;                       ///< by site, in the sweep in hand
    std::vector<int> free_;                        ///< of the crews in hand, ascending
    LaneRows<Ticks> lists_;
    int makespan_ = 0;
    int record_ = std::numeric_limits<int>::max();
    Grid<double> best_;
};

}  // namespace

Grid<double> annealQueues(const ConstructionProblem& problem, const Grid<double>& begins, double longest, Budget budget,
                          Random& random) {
    return QueueAnnealing(problem, begins, longest, random).run(budget);
}

}  // namespace steadyplan
