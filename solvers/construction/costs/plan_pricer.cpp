#include "solvers/construction/costs/plan_pricer.h"

#include "solvers/construction/costs/plan_pass.h"
#include "solvers/construction/pricing/flow_facts.h"

namespace steadyplan {

struct PlanPricer::NominalDays {
    const PlanPricer& pricer;

    bool has(int site, int brigade) const { return of(site, brigade) >= 0; }
    double of(int site, int brigade) const { return pricer.nominal_[brigade][site]; }
    double paceOf(int crew) const { return pricer.problem_.crew(crew).knownPace; }

    double value(const Plan& plan, double* ready, double* free, const auto& startOf) const {
        return PlanPass<double, NominalDays>(pricer.problem_, plan, *this, ready, free).value(startOf);
    }
};

PlanPricer::PlanPricer(const ConstructionProblem& problem, const std::optional<Sample>& sample)
    : problem_(problem),
      nominal_(nominalDaysOf(problem)),
      ready_(problem.stopCount()),
      free_(problem.crewCount()),
      worked_(problem.brigadeCount()) {
    if (sample) sampled_.emplace(problem, *sample);
    for (int site = 0; site < problem.stopCount(); ++site) {
        for (const auto& work : problem.works(site)) worked_[work.brigade] += work.days.nominal;
    }
    for (int crew = 0; crew < problem.crewCount() && problem.flow() != Flow::continuousBrigades; ++crew) {
        if (problem.trade(problem.crew(crew).brigade).idleCost > 0) paidCrews_.push_back(crew);
    }
}

double PlanPricer::price(const Plan& plan, std::span<const double> starts) {
    return sampled_ ? sampled_->price(plan, starts, nominal_) : scoreOnPaper(plan, starts).value;
}

Score PlanPricer::scoreOnPaper(const Plan& plan, std::span<const double> starts) {
    const NominalDays days{*this};
    PlanPass<double, NominalDays> pass(problem_, plan, days, ready_.data(), free_.data());
    const double value = pass.value([&](int crew, const auto& /*latestStart*/) { return starts[crew]; });
    return {.value = value, .driving = pass.finish()};
}

double PlanPricer::chooseStarts(const Plan& plan, std::span<double> starts, const auto& startOf) {
    const NominalDays days{*this};
    std::ranges::fill(starts, 0);
    if (problem_.flow() == Flow::continuousSites) {
        // Calling one crew in later moves whole sites, so all go by their last days in the plan without starts.
        const auto given = [&](int crew, const auto& /*latestStart*/) { return starts[crew]; };
        days.value(plan, ready_.data(), free_.data(), given);
        for (const int crew : paidCrews_) starts[crew] = std::max(0.0, startOf(crew, free_[crew] - worked_[crew]));
        return days.value(plan, ready_.data(), free_.data(), given);
    }
    return days.value(plan, ready_.data(), free_.data(), [&](int crew, const auto& latestStart) {
        if (problem_.trade(problem_.crew(crew).brigade).idleCost == 0) return 0.0;
        return starts[crew] = std::max(0.0, startOf(crew, latestStart()));
    });
}

double PlanPricer::priceWithLeeways(const Plan& plan, std::span<const double> leeways, std::span<double> starts) {
    if (paidCrews_.empty()) return price(plan, starts);
    const double onPaper = chooseStarts(plan, starts, [&](int crew, double latest) {
        // Under delays a fraction of a day is false precision.
        return sampled_ ? std::round(latest - leeways[crew]) : latest - leeways[crew];
    });
    return sampled_ ? price(plan, starts) : onPaper;
}

std::vector<double> PlanPricer::leewaysOf(const Plan& plan) {
    std::vector<double> leeways(problem_.crewCount(), kNever);
    std::vector<double> starts(problem_.crewCount());
    chooseStarts(plan, starts, [&](int crew, double latest) {
        const std::optional<double> start = plan.timing(crew).start;
        if (start) leeways[crew] = latest - *start;
        return start.value_or(0);
    });
    return leeways;
}

Plan PlanPricer::withStarts(const Plan& plan, std::span<const double> starts) const {
    Plan timed(plan.routes());
    for (const int crew : paidCrews_) {
        const bool hasWork = problem_.hasSeveralCrews() ? !plan[crew].empty() : worked_[crew] > 0;
        if (hasWork && starts[crew] > problem_.crew(crew).available) timed.setTiming(crew, {.start = starts[crew]});
    }
    return timed;
}

std::vector<double> startsOf(const ConstructionProblem& problem, const Plan& plan) {
    std::vector<double> starts;
    for (int crew = 0; crew < problem.crewCount(); ++crew) starts.push_back(plan.timing(crew).start.value_or(0));
    return starts;
}

}  // namespace steadyplan
