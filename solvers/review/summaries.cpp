#include "solvers/review/summaries.h"

#include "model/common/phrase.h"
#include "solvers/risk/criteria.h"
#include "solvers/risk/difference.h"

namespace steadyplan {

std::vector<std::string> summarisePlan(const Review& review, int plan) {
    const Appraisal& own = *review.plans[plan];
    if (!own.fits()) return {phrase("No longer fits: %1", own.misfit)};
    const SavedPlan& saved = review.project->plans[plan];
    const Roster& roster = *own.schedule.roster;
    std::vector lines{phrase("On paper: %1", formatValue(own.schedule.value, roster.terms))};
    if (own.risk && review.problem->isUncertain()) {
        lines.push_back(phrase("On average: %1", formatValue(own.risk->mean, roster.terms)));
        if (roster.terms.hasWindows) {
            lines.push_back(phrase("Missed windows a day: %1", formatNumber(own.risk->missedStops, 1)));
        } else {
            lines.push_back(phrase("9 times in 10 done by %1", formatEnding(roster.start + own.risk->p90, roster)));
        }
    }
    const auto* construction = dynamic_cast<const ConstructionProblem*>(review.problem.get());
    if (construction != nullptr && saved.objective == keyword(Objective::fuzzy)) {
        const FuzzyFinish finish = fuzzyFinish(*construction, own.plan);
        lines.push_back(phrase("Finish: %1 / %2 / %3 days", finish.least, finish.likely, finish.most));
    }
    const std::string gap =
        review.isOutOfDate(plan) ? "" : describeGap(own.schedule.value, saved.lowerBound, saved.provenOptimal);
    if (!gap.empty()) lines.push_back(phrase("On paper, %1", gap));
    return lines;
}

std::string adviceOn(const Review& review, int plan, int rival) {
    if (plan == kNone || rival == kNone || !review.plans[plan]->risk || !review.plans[rival]->risk) return "";
    const auto contender = [&](int index) {
        return Contender{review.project->plans[index].name, review.plans[index]->schedule, *review.plans[index]->risk};
    };
    return verdict(contender(std::min(plan, rival)), contender(std::max(plan, rival)));
}

Table plansTable(const Review& review, const std::function<const Stability*(int)>& stabilityOf) {
    using enum Table::Type;
    if (!review.problem) return {};
    const Terms& terms = review.problem->roster().terms;
    Table table{.rows = std::vector<std::vector<Table::Cell>>(review.plans.size())};
    const auto add = [&](const char* key, const std::string& title, Table::Type type,
                         const std::function<Table::Cell(int)>& cell) {
        table.columns.push_back({key, title, type});
        for (int plan = 0; plan < sizeOf(table.rows); ++plan) table.rows[plan].push_back(cell(plan));
    };
    const auto onPaper = [&](double Timeline::* part) {
        return [&, part](int plan) {
            return review.plans[plan]->fits() ? review.plans[plan]->schedule.*part : Table::Cell();
        };
    };
    const auto simulated = [&](double Risk::* part) {
        return [&, part](int plan) {
            return review.plans[plan]->risk ? (*review.plans[plan]->risk).*part : Table::Cell();
        };
    };
    add("plan", phrase("Plan"), text, [&](int plan) { return review.caption(plan); });
    add("nominal", phrase("On paper"), number, onPaper(&Timeline::value));
    add("mean", phrase("Mean"), number, simulated(&Risk::mean));
    add("p90", "P90", number, simulated(&Risk::p90));
    if (terms.hasWindows) add("missed_stops", phrase("Late stops"), figure, simulated(&Risk::missedStops));
    if (terms.travels) add("driving", phrase("Driving"), number, onPaper(&Timeline::driving));
    if (stabilityOf) {
        add("stability", phrase("Stability (%)"), number, [&](int plan) {
            return stabilityOf(plan) != nullptr && stabilityOf(plan)->percent ? *stabilityOf(plan)->percent
                                                                              : Table::Cell();
        });
    }
    add("algorithm", phrase("Algorithm"), text, [&](int plan) { return review.project->plans[plan].algorithm; });
    add("seconds", phrase("Seconds"), number, [&](int plan) { return review.project->plans[plan].seconds; });
    return table;
}

Table outcomesTable(const Review& review, const std::vector<int>& plans) {
    if (plans.empty()) return {};
    const Roster& roster = review.problem->roster();
    Table table{{{"figure", roster.terms.value}}};
    for (const int plan : plans) table.columns.push_back({"plan", review.caption(plan)});
    const auto add = [&](const std::string& title, const std::function<std::string(const Appraisal&)>& cell) {
        table.rows.push_back({title});
        for (const int plan : plans) table.rows.back().emplace_back(cell(*review.plans[plan]));
    };
    const auto outcome = [&](double Risk::* part) {
        return [&, part](const Appraisal& own) { return formatOutcome((*own.risk).*part, roster); };
    };
    add(phrase("On paper"), [&](const Appraisal& own) { return formatOutcome(own.schedule.value, roster); });
    add(phrase("Mean"), outcome(&Risk::mean));
    add(phrase("P50: 5 times in 10 at most"), outcome(&Risk::p50));
    add(phrase("P80: 8 times in 10 at most"), outcome(&Risk::p80));
    add(phrase("P90: 9 times in 10 at most"), outcome(&Risk::p90));
    if (const auto target = targetValue(*review.project)) {
        const std::string shown = roster.calendar && review.project->calendar.target
                                      ? spellDate(*review.project->calendar.target)
                                      : formatValue(*target, roster.terms);
        add(phrase("Meets the target, %1", shown),
            [&](const Appraisal& own) { return formatShare(chanceOfMeeting(*own.risk, *target)); });
    }
    return table;
}

Table driversTable(const Insight& insight) {
    Table table{{{"share", phrase("Share of the risk"), Table::Type::share}, {"cause", phrase("Cause")}}};
    for (const Driver& driver : insight.drivers()) table.rows.push_back({driver.share, driver.what});
    return table;
}

}  // namespace steadyplan
