#include "ui/report/report.h"

#include <QBuffer>
#include <QPdfWriter>

#include "solvers/review/summaries.h"
#include "ui/common/text.h"
#include "ui/report/chart_images.h"
#include "ui/report/page_writer.h"
#include "ui/report/plan_tables.h"
#include "ui/views/gantt_painter.h"

namespace steadyplan {
namespace {

/// More bars in a row than this go on to further pages, up to a limit.
constexpr int kBarsAcrossPage = 40;
constexpr int kMostPagesAcross = 25;
constexpr double kLeastHistogramHeight = 230;

void writeSummary(PageWriter& pages, const ExportRequest& request) {
    constexpr int kMostBreaches = 8;
    const Review& review = request.review;
    pages.heading(review.project->name.empty() ? say("Untitled") : qs(review.project->name), 22);
    pages.paragraph(qs(review.project->description), Qt::darkGray);
    pages.heading(say("Plan: %1", review.caption(request.plan)), 14);
    pages.paragraph(qs(adviceOn(review, request.plan, request.rival)));
    const std::vector<Breach>& breaches = request.appraisal().schedule.breaches;
    for (const Breach& breach : std::span(breaches).first(std::min(sizeOf(breaches), kMostBreaches)))
        pages.paragraph(qs(breach.message), Theme::forPrint().alarm);
    pages.table(outcomesTable(review, request.plans()));
    if (review.plans.size() > 1) pages.table(plansTable(review));
    if (!review.problem->isUncertain()) return;
    if (pages.room().height() < kLeastHistogramHeight) pages.newPage();
    const QSizeF size(pages.room().width(), std::min(pages.room().height(), 420.0));
    pages.picture(size, [&](QPainter& painter) { paintChart(painter, request, Chart::histogram, size); });
}

/// The type keeps its size: rows that do not fit go to the next page, and so does time, each with the axis again.
void writeGantt(PageWriter& pages, const ExportRequest& request) {
    const GanttScene scene(request.review.plans[request.plan], GanttRows::byResource,
                           targetValue(*request.review.project));
    if (scene.empty()) return;
    const Theme theme = Theme::forPrint();
    int bars = 0;
    int rows = 0;
    for (int index = 0; const GanttScene::Row& row : scene.rows()) {
        bars = std::max(bars, sizeOf(row.bars));
        ++index;
        if (!row.bars.empty()) rows = index;
    }
    const int across = std::min((bars + kBarsAcrossPage - 1) / kBarsAcrossPage, kMostPagesAcross);
    const double span = (scene.to() - scene.from()) / across;
    for (int part = 0; part < across; ++part) {
        for (int first = 0, fitting = 0; first < rows; first += fitting) {
            pages.newPage();
            pages.heading(across > 1 ? say("Timeline, part %1 of %2", part + 1, across) : say("Timeline"));
            GanttFrame frame{.size = pages.room(),
                             .from = scene.from() + part * span,
                             .to = scene.from() + (part + 1) * span,
                             .showsCritical = !scene.roster().terms.hasWindows};
            const GanttPainter measure(scene, frame, theme, printFont());
            fitting = std::clamp(static_cast<int>(measure.plot().height() / measure.rowHeight()), 1, rows - first);
            frame.rowHeight = measure.rowHeight();
            frame.scroll = first * measure.rowHeight();
            frame.size.rheight() -= measure.plot().height() - fitting * measure.rowHeight();
            pages.picture(frame.size,
                          [&](QPainter& painter) { GanttPainter(scene, frame, theme, printFont()).paint(painter); });
        }
    }
}

void writeSheet(PageWriter& pages, const ExportRequest& request, const Table& all, int resource) {
    const Roster& roster = request.roster();
    const Schedule& schedule = request.appraisal().schedule;
    Table own{all.columns};
    for (const int visit : all.visits) {
        if (schedule.visits[visit].resource == resource) own.rows.push_back(all.rows[own.visits.emplace_back(visit)]);
    }
    if (own.rows.empty() && request.choices.resource == kNone) return;
    pages.newPage();
    pages.heading(qs(roster.resources[resource].shown()), 20);
    if (own.rows.empty()) return pages.paragraph(say("not used"));
    const auto& date = request.review.project->calendar.start;
    const QString times = say("From %1 to %2", formatBeginning(schedule.visits[own.visits.front()].ready, roster),
                              formatEnding(schedule.visits[own.visits.back()].end, roster));
    pages.paragraph(roster.terms.travels && date ? qs(spellDate(*date)) + ". " + times : times);
    pages.table(own);
}

}  // namespace

void printReport(QPagedPaintDevice& device, const ExportRequest& request) {
    const std::string& name = request.review.project->name;
    PageWriter pages(device, qs((name.empty() ? "" : name + " – ") + request.review.caption(request.plan)));
    const Table all = withColumns(scheduleFor(request.appraisal(), kNone),
                                  {"position", "name", "address", "firm", "start_date", "finish_date", "arrive",
                                   "start", "finish", "earliest", "latest", "drive", "wait", "early", "late",
                                   "on_time_chance", request.roster().terms.hasWindows ? "" : "critical_share"});
    if (request.choices.resource != kNone) return writeSheet(pages, request, all, request.choices.resource);
    writeSummary(pages, request);
    writeGantt(pages, request);
    if (request.roster().terms.travels) {
        pages.newPage();
        pages.heading(say("Map"));
        pages.picture(pages.room(),
                      [&, size = pages.room()](QPainter& painter) { paintChart(painter, request, Chart::map, size); });
    }
    for (int resource = 0; resource < sizeOf(request.roster().resources); ++resource)
        writeSheet(pages, request, all, resource);
}

std::string toPdf(const ExportRequest& request) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setResolution(96);
    pdf.setPageLayout(
        QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Landscape, {12, 12, 12, 9}, QPageLayout::Millimeter));
    pdf.setTitle(qs(request.review.project->name).simplified());
    pdf.setCreator("Steadyplan");
    printReport(pdf, request);
    return buffer.data().toStdString();
}

}  // namespace steadyplan
