#include "ui/views/gantt_scene.h"

#include <algorithm>

#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/common/schedule_table.h"

namespace steadyplan {
namespace {

constexpr int kMostLanes = 10;

}  // namespace

GanttScene::GanttScene(std::shared_ptr<const Appraisal> plan, GanttRows mode, std::optional<double> target)
    : plan_(std::move(plan)), mode_(mode) {
    if (!plan_ || plan_->schedule.visits.empty()) return;
    numbers_.resize(roster().locations.size());
    for (const Route& route : plan_->plan) {
        for (int number = 0; const int stop : route) numbers_[stop] = ++number;
    }
    mode == GanttRows::byResource ? fillResourceRows() : fillStopRows();
    from_ = std::numeric_limits<double>::infinity();
    to_ = -from_;
    for (Row& row : rows_) {
        assignLanes(row);
        for (const Bar& bar : row.bars) {
            from_ = std::min(from_, bar.ready);
            to_ = std::max({to_, bar.end, bar.late});
        }
    }
    // A cost is no point in time.
    if (target && !roster().terms.valueUnit.empty()) target_ = endOnAxis(roster().start + *target);
    if (target_ && *target_ < to_ + (to_ - from_) / 2) to_ = std::max(to_, *target_);
    const double margin = std::max(0.02 * (to_ - from_), 0.01);
    from_ -= margin;
    to_ += margin;
}

GanttScene::Bar GanttScene::barOf(int index) const {
    const Visit& visit = plan_->schedule.visits[index];
    Bar bar{index, beginOnAxis(visit.ready), beginOnAxis(visit.setOut), beginOnAxis(visit.arrive),
            beginOnAxis(visit.begin)};
    bar.end = std::max(bar.begin, endOnAxis(visit.end));
    // A brigade's idle time belongs to its own row.
    if (!roster().terms.travels && mode_ != GanttRows::byResource) bar.ready = bar.setOut = bar.arrive = bar.begin;
    bar.early = bar.late = roster().terms.travels ? bar.arrive : bar.end;
    if (plan_->insight) {
        bar.early = endOnAxis(plan_->insight->moment(index, 0.1));
        bar.late = endOnAxis(plan_->insight->moment(index, 0.9));
    }
    bar.from = std::min({bar.ready, bar.early, visit.earliest.value_or(bar.ready), visit.latest.value_or(bar.ready)});
    bar.to = std::max({bar.end, bar.late, visit.latest.value_or(bar.end), visit.earliest.value_or(bar.end)});
    return bar;
}

void GanttScene::fillResourceRows() {
    const Schedule& schedule = plan_->schedule;
    for (const Label& resource : roster().resources) rows_.push_back({resource.shown(), "", sizeOf(rows_)});
    for (int index = 0; index < sizeOf(schedule.visits); ++index)
        rows_[schedule.visits[index].resource].bars.push_back(barOf(index));
    for (Row& row : rows_) {
        double idle = 0;
        for (const Bar& bar : row.bars) idle += visitOf(bar).waiting();
        if (row.bars.empty()) {
            row.detail = phrase("not used");
        } else {
            row.detail = roster().terms.travels ? phrase("until %1", formatClock(row.bars.back().end))
                                                : phrase("idle days: %1", formatNumber(idle, 1));
        }
    }
}

void GanttScene::fillStopRows() {
    std::vector<int> rowOf(roster().locations.size(), kNone);
    for (int route = 0; route < sizeOf(plan_->plan); ++route) {
        for (const int stop : plan_->plan[route]) {
            rowOf[stop] = sizeOf(rows_);
            rows_.push_back(
                {phrase("%1. %2", numbers_[stop], roster().nameOf(stop)), "", roster().terms.travels ? route : kNone});
        }
    }
    for (int index = 0; const Visit& visit : plan_->schedule.visits) {
        if (rowOf[visit.location] != kNone) rows_[rowOf[visit.location]].bars.push_back(barOf(index));
        ++index;
    }
}

/// Each takes the lane that has been free the longest.
void GanttScene::assignLanes(Row& row) {
    std::vector<double> ends;
    for (Bar& bar : row.bars) {
        const Visit& visit = visitOf(bar);
        if (!visit.hasWindow() && bar.early == bar.late) continue;
        auto lane = std::ranges::min_element(ends);
        const double from = std::min(bar.early, visit.earliest.value_or(bar.early));
        if (lane == ends.end() || (*lane >= from && sizeOf(ends) < kMostLanes)) lane = ends.emplace(ends.end());
        *lane = std::max(bar.late, visit.latest.value_or(bar.late));
        bar.lane = static_cast<int>(lane - ends.begin());
    }
    lanes_ = std::max(lanes_, sizeOf(ends));
}

std::string GanttScene::describe(int index) const {
    const Visit& visit = plan_->schedule.visits[index];
    const Roster& all = roster();
    std::string text = phrase("%1 – %2", all.nameOf(visit.location), all.resources[visit.resource].shown());
    const auto add = [&](const std::string& line) { text += "\n" + line; };
    if (all.terms.travels)
        add(phrase("Arrives at %1, after %2 min of driving", formatClock(visit.arrive),
                   formatNumber(visit.arrive - visit.setOut, 1)));
    if (!plan_->schedule.isReturn(visit))
        add(phrase("From %1 to %2", formatBeginning(visit.begin, all), formatEnding(visit.end, all)));
    if (!all.terms.travels) add(phrase("Working days: %1", visit.end - visit.begin));
    if (all.terms.travels && visit.waiting() > kTolerance)
        add(phrase("Waits %1 min", formatNumber(visit.waiting(), 1)));
    if (visit.hasWindow())
        add(phrase("Window: %1 to %2", visit.earliest ? formatClock(*visit.earliest) : "…",
                   visit.latest ? formatClock(*visit.latest) : "…"));
    if (visit.late > 0) add(phrase("%1 min late", formatNumber(visit.late, 1)));
    if (visit.early > 0) add(phrase("%1 min early", formatNumber(visit.early, 1)));
    if (const auto& insight = plan_->insight) {
        const std::string early = formatEnding(insight->moment(index, 0.1), all);
        const std::string late = formatEnding(insight->moment(index, 0.9), all);
        add(all.terms.travels ? phrase("8 times in 10 it arrives from %1 to %2", early, late)
                              : phrase("8 times in 10 it ends from %1 to %2", early, late));
    }
    if (const auto& risk = plan_->risk) {
        add(visit.hasWindow()
                ? phrase("On time on %1 of days.", formatShare(risk->visits[index].onTime))
                : phrase("On the critical path in %1 of cases.", formatShare(risk->visits[index].critical)));
    }
    return text;
}

}  // namespace steadyplan
