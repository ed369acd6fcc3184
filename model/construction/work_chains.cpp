#include "model/construction/work_chains.h"

#include <numeric>

namespace steadyplan {

WorkChains::WorkChains(const ConstructionProblem& problem, const Plan& plan) {
    const Route& order = plan.front();
    std::vector<int> firstRow(problem.brigadeCount() + 1);
    for (const int site : order) {
        for (const auto& work : problem.works(site)) ++firstRow[work.brigade + 1];
    }
    std::partial_sum(firstRow.begin(), firstRow.end(), firstRow.begin());
    works.resize(firstRow.back());

    const Flow flow = problem.flow();
    if (flow == Flow::continuousBrigades) chains.resize(problem.brigadeCount());
    std::vector<int> nextRow = firstRow;
    for (const int site : order) {
        if (flow == Flow::continuousSites) chains.emplace_back();
        int previousTrade = kNone;
        for (const auto& own : problem.works(site)) {
            const int brigade = own.brigade;
            const int row = nextRow[brigade]++;
            Work& work = works[row] = {site, brigade, &own.days};
            if (flow == Flow::continuousSites) {
                work.lagInChain = problem.lagAfter(brigade);
            } else if (previousTrade != kNone) {
                work.links.push_back({previousTrade, problem.lagAfter(works[previousTrade].brigade)});
            }
            if (flow != Flow::continuousBrigades && row > firstRow[brigade]) work.links.push_back({row - 1, 0});
            if (flow == Flow::free) chains.emplace_back();
            (flow == Flow::continuousBrigades ? chains[brigade] : chains.back()).push_back(row);
            previousTrade = row;
        }
    }
    std::erase_if(chains, [](const std::vector<int>& chain) { return chain.empty(); });
}

}  // namespace steadyplan
