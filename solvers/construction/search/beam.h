#pragma once

#include <optional>

#include "model/construction/construction_problem.h"
#include "solvers/construction/search/beam_lanes.h"
#include "solvers/search/budget.h"

namespace steadyplan {

/// Beam search from both ends of the order, for the plain flow, after Libralesso, Focke, Secardin and Jost,
/// "Iterative beam search algorithms for the permutation flowshop".
class Beam {
public:
    struct Outcome {
        std::optional<Route> order;  ///< one that beats the makespan given
        double bound = 0;            ///< on all orders; 0 if the pass was cut short or durations are not exact
    };

    explicit Beam(const ConstructionProblem& problem);

    /// Keeps the `width` best nodes of each level. `idleWeight` sets how much idle time counts beside the bound.
    /// Expanding kNodesPerIteration nodes spends one iteration.
    Outcome pass(int width, double idleWeight, double makespan, Budget& budget);

    /// The widest beam that fits the memory allowed to a thread.
    int widest() const;

private:
    static constexpr int kNodesPerIteration = 32;

    struct Step {
        int parent = 0;
        std::uint16_t site = 0;
        std::uint16_t end = 0;
    };

    struct Child {
        float guide = 0;
        float bound = 0;
        Step step;
    };

    struct Level {
        std::vector<float> numbers;
        std::vector<std::uint64_t> placed;  ///< a bit for each site
        int count = 0;
    };

    void plantRoot();
    void place(float* numbers, std::uint64_t* placed, int site, int end) const;
    void gatherCandidates();
    void expand(int node, const Branching& branching, int width);
    void keepBest(int width);
    void growLevel();
    Route traceBest() const;

    const ConstructionProblem& problem_;
    int brigades_;
    int nodeSize_;
    int words_;
    double grain_;
    double unit_;  ///< days in 1 of the search's numbers
    Grid<float> days_;
    BranchKernel kernel_ = branchKernel();

    Level level_, next_;
    std::vector<std::vector<Step>> trail_;
    std::vector<Child> children_;
    float worstGuide_ = 0;
    float leastDropped_ = 0;
    std::vector<int> candidates_;
    LaneRows<float> candidateDays_, closed_, results_;
};

}  // namespace steadyplan
