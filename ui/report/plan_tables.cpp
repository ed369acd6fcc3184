#include "ui/report/plan_tables.h"

#include <algorithm>

#include "model/common/phrase.h"
#include "model/io/csv_writer.h"
#include "model/io/xlsx_writer.h"
#include "solvers/review/summaries.h"

namespace steadyplan {
namespace {

Table summaryTable(const ExportRequest& request) {
    const Review& review = request.review;
    const Roster& roster = request.roster();
    const std::string unit = roster.terms.valueUnit.empty() ? "" : " (" + roster.terms.valueUnit + ")";
    Table table{{{"figure", roster.terms.value + unit}}};
    for (const int plan : request.plans()) table.columns.push_back({"plan", review.caption(plan), Table::Type::number});
    const auto add = [&](const std::string& title, const std::function<double(const Appraisal&)>& figure) {
        table.rows.push_back({title});
        for (const int plan : request.plans()) table.rows.back().emplace_back(figure(*review.plans[plan]));
    };
    add(phrase("On paper"), [](const Appraisal& own) { return own.schedule.value; });
    const std::initializer_list<std::pair<std::string, double Risk::*>> figures{
        {phrase("Mean"), &Risk::mean}, {phrase("Standard deviation"), &Risk::sd},
        {"P50", &Risk::p50},           {"P80", &Risk::p80},
        {"P90", &Risk::p90},           {"P95", &Risk::p95}};
    for (const auto& figure : figures)
        add(figure.first, [&](const Appraisal& own) { return (*own.risk).*figure.second; });
    if (roster.terms.hasWindows) add(phrase("Late stops"), [](const Appraisal& own) { return own.risk->missedStops; });
    if (roster.terms.travels) add(phrase("Drive (min)"), [](const Appraisal& own) { return own.schedule.driving; });
    if (const auto target = targetValue(*review.project))
        add(phrase("Meets the target (%)"),
            [&](const Appraisal& own) { return 100 * chanceOfMeeting(*own.risk, *target); });
    add(phrase("Scenarios"), [](const Appraisal& own) { return sizeOf(own.risk->values); });
    table.rows.emplace_back();
    for (const std::string& line : {review.project->name, adviceOn(review, request.plan, request.rival)})
        table.rows.push_back({line});
    for (const Breach& breach : request.appraisal().schedule.breaches) table.rows.push_back({breach.message});
    return table;
}

Table riskTable(const Appraisal& plan, const Table& schedule) {
    const Roster& roster = *plan.schedule.roster;
    Table table = withColumns(schedule, {"resource", "position", "id", "name", "on_time_chance", "critical_share"});
    const Table::Type type = roster.calendar        ? Table::Type::date
                             : roster.terms.travels ? Table::Type::clock
                                                    : Table::Type::number;
    for (const int percent : {10, 50, 90}) {
        table.columns.push_back(
            {"", roster.terms.travels ? phrase("Arrival, P%1", percent) : phrase("Finish, P%1", percent), type});
        for (int row = 0; row < sizeOf(table.rows); ++row) {
            const double moment = plan.insight->moment(table.visits[row], percent / 100.0);
            table.rows[row].emplace_back(roster.calendar ? roster.calendar->endDate(moment) : moment);
        }
    }
    return table;
}

}  // namespace

Table scheduleFor(const Appraisal& plan, int resource) {
    Table all = scheduleTable(plan.schedule, plan.risk.get());
    Table own{all.columns};
    for (const int visit : all.visits) {
        if (resource != kNone && plan.schedule.visits[visit].resource != resource) continue;
        own.rows.push_back(std::move(all.rows[visit]));
        own.visits.push_back(visit);
    }
    return own;
}

Table withColumns(const Table& table, std::initializer_list<std::string_view> keys) {
    Table part{.rows = std::vector<std::vector<Table::Cell>>(table.rows.size()), .visits = table.visits};
    for (const std::string_view key : keys) {
        const auto column = std::ranges::find(table.columns, key, &Table::Column::key);
        if (column == table.columns.end()) continue;
        part.columns.push_back(*column);
        for (int row = 0; row < sizeOf(table.rows); ++row)
            part.rows[row].push_back(table.rows[row][column - table.columns.begin()]);
    }
    return part;
}

std::string planCsv(const ExportRequest& request) {
    return toCsv(scheduleFor(request.appraisal(), request.choices.resource),
                 ",;\t"[static_cast<int>(request.choices.separator)]);
}

std::string planWorkbook(const ExportRequest& request) {
    const Table schedule = scheduleFor(request.appraisal(), request.choices.resource);
    return toXlsx({{phrase("Summary"), summaryTable(request)},
                   {phrase("Schedule"), schedule},
                   {phrase("Risk"), riskTable(request.appraisal(), schedule)},
                   {phrase("What drives the risk"), driversTable(*request.appraisal().insight)}});
}

}  // namespace steadyplan
