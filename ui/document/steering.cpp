#include "ui/document/steering.h"

#include "model/edits.h"
#include "solvers/risk/simulation.h"
#include "ui/common/text.h"

namespace steadyplan {
namespace {

constexpr auto kByHand = "manual";
/// Above this many visits a drag shows only the figure on paper.
constexpr int kMostVisitsToSimulate = 400;

struct Whereabouts {
    int stop = 0;
    int route = 0;
    int position = 0;
};

std::optional<Whereabouts> findSelected(Workspace& workspace) {
    if (!canSteer(workspace)) return std::nullopt;
    const int stop = workspace.selectedAmong(workspace.review().problem->roster().locations);
    for (int route = 0; const Route& stops : workspace.shown()->plan) {
        if (const auto found = std::ranges::find(stops, stop); found != stops.end())
            return Whereabouts{stop, route, static_cast<int>(found - stops.begin())};
        ++route;
    }
    workspace.tell(say("Select a stop or a site first."));
    return std::nullopt;
}

std::string compareFigures(const Problem& problem, const Appraisal& before, const Plan& plan, const Schedule& after) {
    const Terms& terms = problem.roster().terms;
    std::string text = phrase("%1 on paper: %2 → %3", terms.value, formatValue(before.schedule.value, terms),
                              formatValue(after.value, terms));
    if (!before.risk || !problem.isUncertain() || sizeOf(after.visits) > kMostVisitsToSimulate) return text;
    const double mean = estimate(problem, plan, Objective::expected, {sizeOf(before.risk->values), Review::kSeed});
    return text + phrase("; on average: %1 → %2", formatValue(before.risk->mean, terms), formatValue(mean, terms));
}

}  // namespace

bool canSteer(const Workspace& workspace) {
    return workspace.reviewIsCurrent() && !workspace.showsLivePlan() && workspace.shown() != nullptr;
}

MoveOutcome tryMove(const Workspace& workspace, int stop, Placement placement) {
    if (!canSteer(workspace) || stop >= workspace.review().problem->stopCount() ||
        placement.route >= workspace.review().problem->routeCount())
        return {};
    const Problem& problem = *workspace.review().problem;
    const auto before = workspace.shown();
    MoveOutcome outcome{withStopMoved(before->plan, stop, placement)};
    if (outcome.plan == before->plan) return outcome;
    for (int route = 0; const Route& locked : problem.locks()) {
        if (std::ranges::mismatch(locked, outcome.plan[route++]).in1 == locked.end()) continue;
        return {.text = say("That would change the locked part of the plan. Unlock it first."), .alarming = true};
    }
    const Schedule after = problem.schedule(outcome.plan);
    outcome.allowed = std::ranges::count(after.breaches, Breach::Rule::headOffice, &Breach::rule) == 0;
    outcome.alarming = !after.feasible();
    QStringList lines;
    for (const Breach& breach : after.breaches) lines.append(qs(breach.message));
    outcome.text = after.feasible() ? qs(compareFigures(problem, *before, outcome.plan, after)) : lines.join('\n');
    return outcome;
}

void moveStop(Workspace& workspace, int stop, Placement placement) {
    const MoveOutcome outcome = tryMove(workspace, stop, placement);
    if (outcome.allowed) {
        const Review& review = workspace.review();
        const int current = workspace.currentPlan();
        const SavedPlan original = workspace.project().plans[current];
        SavedPlan moved{original.name,
                        review.problem->idsOf(outcome.plan),
                        kByHand,
                        original.objective,
                        0,
                        false,
                        std::nullopt,
                        review.fingerprint,
                        original.extras};
        workspace.document().edit(say("Move %1", review.problem->roster().nameOf(stop)), [&](Project& project) {
            if (original.algorithm == kByHand) {
                project.plans[current] = moved;
                return;
            }
            moved.name = phrase("%1, edited", original.name);
            project.addPlan(moved);
        });
        if (original.algorithm != kByHand) workspace.choosePlans(sizeOf(workspace.project().plans) - 1, current);
    }
    workspace.tell(outcome.text, outcome.alarming);
}

void nudgeSelectedStop(Workspace& workspace, int places, int routes) {
    const auto own = findSelected(workspace);
    if (!own) return;
    const Plan plan = workspace.shown()->plan;
    const int route = own->route + routes;
    const int position = own->position + places;
    if (route < 0 || route >= sizeOf(plan) || position < 0 || (routes == 0 && position >= sizeOf(plan[route]))) return;
    const int free = routes == 0 ? position : std::max(position, sizeOf(workspace.review().problem->locks()[route]));
    moveStop(workspace, own->stop, {route, free < sizeOf(plan[route]) ? plan[route][free] : kNone, places > 0});
}

void lockUpToSelectedStop(Workspace& workspace) {
    const auto own = findSelected(workspace);
    if (!own) return;
    std::vector<std::string> ids = workspace.shown()->ids[own->route];
    ids.resize(own->position + 1);
    const std::string name = workspace.review().problem->roster().nameOf(own->stop);
    workspace.document().edit(say("Lock up to %1", name),
                              [&, before = workspace.review().fingerprint](Project& project) {
                                  const bool tightens = locksOf(project)[own->route]->size() <= ids.size();
                                  *locksOf(project)[own->route] = ids;
                                  // A plan that keeps a tighter lock is as good as it was.
                                  for (SavedPlan& plan : project.plans) {
                                      if (tightens && plan.fingerprint == before)
                                          plan.fingerprint = fingerprint(project);
                                  }
                              });
    workspace.tell(say("Locked up to %1. Planning again keeps that part.", name));
}

void unlockAll(Workspace& workspace) {
    workspace.document().edit(say("Unlock all"), [](Project& project) {
        for (auto* locked : locksOf(project)) locked->clear();
    });
}

}  // namespace steadyplan
