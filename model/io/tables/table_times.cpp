#include "model/io/tables/table_times.h"

#include <cmath>
#include <set>

#include <algorithm>
#include "model/common/local_notation.h"
#include "model/common/minutes.h"
#include "model/common/phrase.h"
#include "model/io/tables/clock_readings.h"

namespace steadyplan {
namespace {

void readSpan(TableReader& table, int row, int span, const SpanColumns& columns, std::vector<Edge>& edges) {
    const std::size_t before = edges.size();
    const auto add = [&](Column meaning, int window, bool closes, const WrittenTime& time) {
        edges.push_back({row, table.layout().find(meaning), span, window, closes, time});
    };
    for (const Column meaning : {columns.opens, columns.closes}) {
        table.read(row, meaning, [&](const TableCell& cell) {
            if (!isDash(cell.text)) add(meaning, 0, meaning == columns.closes, readTime(cell));
        });
    }
    table.read(row, columns.both, [&](const TableCell& cell) {
        if (edges.size() > before) throw InputError(phrase("the row gives its window twice"));
        for (int window = 0; const auto& [opens, closes] : readWindows(cell.text)) {
            if (opens) add(columns.both, window, false, *opens);
            if (closes) add(columns.both, window, true, *closes);
            if (opens || closes) ++window;
        }
    });
}

std::vector<Edge> readEdges(TableReader& table, std::span<const SpanColumns> spans) {
    std::vector<Column> alone;
    for (int column = 0; const Column meaning : table.layout().columns) {
        const auto isEnd = [&](const SpanColumns& span) { return span.opens == meaning || span.closes == meaning; };
        if (table.layout().field(column++).type == FieldType::clock && std::ranges::none_of(spans, isEnd))
            alone.push_back(meaning);
    }
    std::vector<Edge> edges;
    for (const int row : table.rows()) {
        const std::size_t before = edges.size();
        for (int span = 0; span < sizeOf(spans); ++span) readSpan(table, row, span, spans[span], edges);
        for (const Column meaning : alone) readSpan(table, row, kNone, {.opens = meaning}, edges);
        table.read(row, Column::kDate, [&](const TableCell& cell) {
            const WrittenTime day = readDay(cell);
            for (Edge& edge : std::span(edges).subspan(before)) {
                if (!edge.time.date) edge.time.takeDateOf(day);
            }
            const bool timed = std::ranges::any_of(std::span(edges).subspan(before),
                                                   [](const Edge& own) { return own.span != kNone; });
            if (!timed)
                edges.push_back({.row = row,
                                 .column = table.layout().find(Column::kDate),
                                 .span = 0,
                                 .time = day,
                                 .dateOnly = true});
        });
    }
    return edges;
}

/// Returns whether the order of day and month is known.
bool settleEdgeDates(std::vector<Edge>& edges, TableReader& table) {
    const auto anyDoubtful = [&](int CivilDate::* part) {
        return std::ranges::any_of(
            edges, [&](const Edge& edge) { return edge.time.orderInDoubt && (*edge.time.date).*part > 12; });
    };
    const bool monthFirst = anyDoubtful(&CivilDate::month);
    const bool settled = monthFirst || anyDoubtful(&CivilDate::day);
    bool known = true;
    const Edge* first = nullptr;
    for (Edge& edge : edges) {
        if (!edge.time.date) continue;
        if (edge.time.orderInDoubt && monthFirst) std::swap(edge.time.date->day, edge.time.date->month);
        edge.day = dateOf(*edge.time.date);
        if (first == nullptr) first = &edge;
        known = known && (settled || !edge.time.orderInDoubt);
        if (!edge.day) {
            table.fail(edge.row, edge.column, phrase("there is no such date"));
        } else if (!known && edge.day != first->day) {
            table.fail(edge.row, edge.column,
                       phrase("day and month could be either way round; write the dates as 2027-03-01"));
        } else if ((edge.time.lacksYear || first->time.lacksYear) && edge.day != first->day) {
            table.fail(edge.row, edge.column, phrase("the dates differ, so they need their year, as in 2027-03-01"));
        }
    }
    return known && (first == nullptr || !first->time.lacksYear);
}

void convertToLocal(Edge& edge, double utcOffset) {
    const std::string& zone = edge.time.zone;
    edge.time.minutes += utcOffset - (zone == "z" || zone == "utc" ? 0 : parseUtcOffset(zone));
    const int days = static_cast<int>(std::floor(edge.time.minutes / kMinutesPerDay));
    edge.time.minutes -= days * kMinutesPerDay;
    if (edge.day) *edge.day += days;
}

/// A project has no time zone, and only the user knows in which one the drivers are. Returns whether any is named.
bool settleZones(std::vector<Edge>& edges, TableReader& table, std::optional<double> utcOffset) {
    const auto zoned = std::ranges::find_if(edges, [](const Edge& own) { return !own.time.zone.empty(); });
    if (zoned == edges.end()) return false;
    const std::string& zone = zoned->time.zone;
    for (Edge& edge : edges) {
        if (edge.dateOnly) continue;
        if (utcOffset && !edge.time.zone.empty()) {
            table.read(edge.row, edge.column, [&](const TableCell&) { convertToLocal(edge, *utcOffset); });
        } else if (edge.time.zone != zone && (edge.time.date || !edge.time.zone.empty())) {
            table.fail(edge.row, edge.column, phrase("row %1 has another time zone", zoned->row + 1));
        }
    }
    if (!utcOffset)
        table.warn(
            phrase("the times are in the time zone %1, and are read as they stand; --utc-offset converts the orders' "
                   "to local time",
                   zone == "z" || zone == "utc" ? "UTC" : "UTC" + zone));
    return true;
}

std::vector<Date> datesOf(const std::vector<Edge>& edges, const std::vector<int>& ignoredRows) {
    std::set<Date> dates;
    std::set<int> seen(ignoredRows.begin(), ignoredRows.end());
    for (const Edge& edge : edges) {
        if (edge.day && edge.span != kNone && seen.insert(edge.row).second) dates.insert(*edge.day);
    }
    return {dates.begin(), dates.end()};
}

void keepOneDate(std::vector<Edge>& edges, TableReader& table, const TimeChoices& choice) {
    const auto isKept = [&](int row) { return std::ranges::binary_search(choice.kept, row); };
    std::map<int, Date> dayOfRow;
    for (Edge& edge : edges) {
        if (isKept(edge.row)) edge.day.reset();
        if (edge.day && edge.span != kNone) dayOfRow.emplace(edge.row, *edge.day);
    }
    const auto others = std::ranges::count_if(dayOfRow, [&](const auto& own) { return own.second != choice.only; });
    if (others == sizeOf(dayOfRow))
        return table.fail(kNone, kNone, phrase("no order is dated %1", formatLocalDate(*choice.only)));
    const auto isOther = [&](int row) { return dayOfRow.contains(row) && dayOfRow[row] != choice.only; };
    std::erase_if(edges, [&](const Edge& edge) { return isOther(edge.row); });
    table.dropRows(isOther);
    if (others > 0)
        table.warn(
            phrase("rows of other dates than %1 are left out: %2 in all", formatLocalDate(*choice.only), others));
}

}  // namespace

bool coversWholeDay(const Window& window) {
    return window.earliest == 0.0 && window.latest >= kMinutesPerDay - 1 && window.latest <= kMinutesPerDay;
}

TableTimes readTimes(TableReader& table, std::span<const SpanColumns> spans, const TimeChoices& choice) {
    std::vector<Edge> edges = readEdges(table, spans);
    TableTimes times{.inSeconds = settleBareNumbers(edges, table)};
    const bool datesKnown = settleEdgeDates(edges, table);
    times.zoned = settleZones(edges, table, choice.utcOffset);
    times.dates = datesOf(edges, choice.kept);
    if (!table.isLiteral()) {
        settleAfternoons(edges, table);
        settleMidnights(edges, table);
    }
    if (choice.only) keepOneDate(edges, table, choice);
    // Goods that were ready the day before do not make the day begin then.
    const bool spansAreDated = std::ranges::any_of(edges, [](const Edge& own) { return own.day && own.span != kNone; });
    std::set<Date> days;
    std::map<int, Date> dayOfRow;
    for (const Edge& edge : edges) {
        if (edge.day && (edge.span != kNone || !spansAreDated))
            dayOfRow.emplace(edge.row, *days.insert(*edge.day).first);
    }
    times.byRow[kNone].spans.resize(spans.size());
    for (const int row : table.rows()) times.byRow[row] = times.byRow[kNone];
    for (const auto& [row, day] : dayOfRow) times.byRow[row].midnight = kMinutesPerDay * (day - *days.begin());
    times.severalDays = days.size() > 1;
    if (!days.empty() && datesKnown) times.firstDay = *days.begin();
    if (days.size() > 1)
        table.warn(phrase(
            "the rows lie on %1 different dates, and are planned as one run from %2; --only-date plans one of them",
            days.size(), formatLocalDate(*days.begin())));
    for (const Edge& edge : edges) {
        if (edge.dateOnly) continue;
        RowTimes& own = times.byRow[edge.row];
        const std::optional<Date> day = edge.day || !own.midnight ? edge.day : dayOfRow[edge.row];
        const double minutes = edge.time.minutes + (day ? kMinutesPerDay * (*day - *days.begin()) : 0);
        if (edge.span == kNone) {
            own.clocks[table.layout().columns[edge.column]] = std::max(0.0, minutes);
            continue;
        }
        own.spans[edge.span].resize(edge.window + 1);
        Window& window = own.spans[edge.span].back();
        (edge.closes ? window.latest : window.earliest) = minutes;
        if (!edge.closes || !window.earliest || minutes >= *window.earliest) continue;
        const bool nextDay =
            minutes + kMinutesPerDay >= *window.earliest && (!edge.day || edge.day == dayOfRow[edge.row]);
        if (nextDay) window.latest = minutes + kMinutesPerDay;
        if (!nextDay) table.fail(edge.row, edge.column, phrase("the window closes on a day before it opens"));
    }
    return times;
}

}  // namespace steadyplan
