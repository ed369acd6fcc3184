#include "ui/report/paper_sheets.h"

#include <QStringList>

#include "model/common/crew_totals.h"
#include "model/common/errors.h"
#include "model/common/itinerary.h"
#include "model/common/table_builder.h"
#include "model/fields/driver_fields.h"
#include "ui/common/text.h"
#include "ui/report/chart_images.h"
#include "ui/report/page_writer.h"
#include "ui/report/plan_tables.h"
#include "ui/report/route_sheet.h"
#include "ui/views/map_scene.h"

namespace steadyplan {
namespace {

constexpr auto kDot = "  ·  ";
/// For a heading with its first rows.
constexpr double kLeastSheetListHeight = 140;

std::string joined(const std::vector<std::string>& parts, const char* separator) {
    QStringList texts;
    for (const std::string& part : parts) {
        if (!part.empty()) texts.append(qs(part));
    }
    return texts.join(separator).toStdString();
}

Table::Cell stacked(const std::vector<std::string>& lines) {
    return cellOf(joined(lines, PageWriter::kNextLine));
}

/// "Phone: 600 100 200  ·  Order number: 17  ·  Ring twice".
QString lineForDriver(const StopNotes& notes) {
    std::vector<std::string> parts;
    for (const FieldRow<StopNotes>& field : driverFields()) {
        const std::string title = field.key == "notes" ? "" : field.shownTitle() + ": ";
        if (field.isSet(notes)) parts.push_back(title + field.text(notes));
    }
    return qs(joined(parts, kDot));
}

/// A column with nothing in it is left out.
void addEntryColumn(Table& table, const std::vector<SheetEntry>& entries, Table::Column column,
                    const std::function<Table::Cell(const SheetEntry&)>& cell) {
    addColumn(table, std::move(column), [&](int row) { return cell(entries[row]); });
}

Table numberedTable(const std::vector<SheetEntry>& entries) {
    Table table = tableOfRows(sizeOf(entries));
    addEntryColumn(table, entries, {"position", phrase("No."), Table::Type::number},
                   [](const SheetEntry& own) { return own.number > 0 ? 1.0 * own.number : Table::Cell(); });
    return table;
}

void writeLoadingList(PageWriter& pages, const LoadingList& list, const Terms& terms) {
    Table table = numberedTable(list.stops);
    addEntryColumn(table, list.stops, {"name", terms.stop}, [](const SheetEntry& own) { return own.title; });
    addEntryColumn(table, list.stops, {"order", phrase("Order number")},
                   [](const SheetEntry& own) { return cellOf(own.place.forDriver.orderNumber); });
    addEntryColumn(table, list.stops, {"load", phrase("Load")},
                   [](const SheetEntry& own) { return cellOf(own.deliver); });
    if (pages.room().height() < kLeastSheetListHeight) pages.newPage();
    pages.heading(qs(list.title), 14);
    pages.paragraph(qs(list.summary));
    pages.table(table, {}, {.blankTitle = say("Loaded"), .blankWidth = 80});
}

void writeStops(PageWriter& pages, const ExportRequest& request, const std::vector<SheetEntry>& entries) {
    Table table = numberedTable(entries);
    addEntryColumn(table, entries, {"name", request.roster().terms.stop},
                   [](const SheetEntry& own) { return stacked({own.title, own.place.address, own.relation}); });
    addEntryColumn(table, entries, {"window", phrase("Window")},
                   [](const SheetEntry& own) { return stacked(own.windows); });
    addEntryColumn(table, entries, {"expected", phrase("Expected")},
                   [](const SheetEntry& own) { return stacked({own.expected, own.timeRemark}); });
    addEntryColumn(table, entries, {"promise", phrase("Promise")},
                   [](const SheetEntry& own) { return cellOf(own.promise); });
    addEntryColumn(table, entries, {"deliver", phrase("Deliver"), Table::Type::number},
                   [](const SheetEntry& own) { return cellOf(own.deliver); });
    addEntryColumn(table, entries, {"collect", phrase("Collect"), Table::Type::number},
                   [](const SheetEntry& own) { return cellOf(own.collect); });
    QStringList remarks;
    for (const SheetEntry& entry : entries)
        remarks.append(entry.type == SheetEntry::Type::stop ? lineForDriver(entry.place.forDriver) : "");
    if (pages.room().height() < kLeastSheetListHeight) pages.newPage();
    pages.heading(say("Stops"), 14);
    pages.paragraph(qs(basisOfSheets(request)), Qt::darkGray);
    pages.table(table, remarks,
                {.blankTitle = say("Signature"),
                 .blankWidth = 125,
                 .leastRowHeight = 36,
                 .boldColumns = {"position", "name", "expected"}});
}

void writeMap(PageWriter& pages, const ExportRequest& request, const MapScene& scene, int resource) {
    constexpr double kHeightForStop = 20;
    if (scene.space() == MapScene::Space::none || scene.plan() == nullptr) return;
    const int stops = request.appraisal().schedule.routes[resource].stops;
    const QSizeF size(pages.room().width(), std::clamp(kHeightForStop * stops, 230.0, 480.0));
    pages.picture(size, [&](QPainter& painter) {
        paintMap(painter, request, scene, size, resource);
        painter.setPen(Qt::lightGray);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF({}, size).adjusted(0.5, 0.5, -0.5, -0.5));
    });
}

void writeRoute(PageWriter& pages, const ExportRequest& request, const MapScene& scene, int resource) {
    const RouteSheet sheet = routeSheet(request, resource);
    const std::string date = dateOfSheets(*request.review.project);
    pages.heading(date.empty() ? say("Date") + ": ____________________" : qs(date), 14);
    pages.paragraph(qs(sheet.departure));
    writeMap(pages, request, scene, resource);
    for (const LoadingList& list : sheet.loadingLists) writeLoadingList(pages, list, request.roster().terms);
    writeStops(pages, request, sheet.entries);
    pages.lastLine(qs(sheet.totals));
}

/// `works` are the crew's rows of the itinerary.
void writeWorks(PageWriter& pages, const ExportRequest& request, const Table& works, int crew) {
    const Roster& roster = request.roster();
    const Schedule& schedule = request.appraisal().schedule;
    pages.paragraph(say("From %1 to %2", formatBeginning(schedule.visits[works.visits.front()].ready, roster),
                        formatEnding(schedule.visits[works.visits.back()].end, roster)));
    pages.paragraph(qs(describeCallIn(request.appraisal().plan, crew, roster)));
    const bool isDated = roster.calendar.has_value();
    const Table chosen = withColumns(
        works, {"position", "name", "address", isDated ? "start_date" : "start", isDated ? "finish_date" : "finish",
                isDated ? "due_date" : "latest", "wait", "late", "on_time_chance", "critical_share"});
    Table filled = tableOfRows(sizeOf(works.rows));
    for (int column = 0; column < sizeOf(chosen.columns); ++column)
        addColumn(filled, chosen.columns[column], [&](int row) { return chosen.rows[row][column]; });
    pages.table(filled);
    pages.paragraph(qs(basisOfSheets(request)), Qt::darkGray);
}

}  // namespace

void writeSheets(PageWriter& pages, const ExportRequest& request) {
    const Appraisal& plan = request.appraisal();
    const Project& project = *request.review.project;
    const bool travels = request.roster().terms.travels;
    const MapScene scene = travels ? MapScene(request.review, request.review.plans[request.plan]) : MapScene();
    const Table allWorks = travels ? Table() : itinerary(plan.schedule, plan.risk.get());
    for (const int resource : sheetOwners(request)) {
        const std::string& owner = request.roster().resources[resource].shown();
        const std::string date = travels ? dateOfSheets(project) : "";
        pages.beginPart(qs(joined({owner, date, project.name, request.review.caption(request.plan)}, " – ")));
        pages.heading(qs(owner), 20);
        if (std::ranges::count(plan.schedule.visits, resource, &Visit::resource) == 0) {
            pages.paragraph(say("not used"));
            continue;
        }
        travels ? writeRoute(pages, request, scene, resource)
                : writeWorks(pages, request, rowsOf(allWorks, plan.schedule, resource), resource);
    }
}

void requireSheets(const ExportRequest& request) {
    if (sheetOwners(request).empty()) throw InputError(phrase("The plan gives nobody any work, so it has no sheets."));
}

void printSheets(QPagedPaintDevice& device, const ExportRequest& request) {
    requireSheets(request);
    PageWriter pages(device, {});
    writeSheets(pages, request);
}

std::string sheetsPdf(const ExportRequest& request) {
    return pdfOnA4(qs(request.review.project->name), QPageLayout::Portrait,
                   [&](QPagedPaintDevice& pdf) { printSheets(pdf, request); });
}

}  // namespace steadyplan
