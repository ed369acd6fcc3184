#include "model/io/tables/table_times.h"

#include <set>

#include <algorithm>
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

constexpr double kMinutesPerDay = 1440;

struct Edge {
    int row = 0;
    int column = 0;
    int span = kNone;  ///< kNone for a time that stands alone
    int window = 0;    ///< of those in its cell
    bool closes = false;
    WrittenTime time;
    std::optional<Date> day;
};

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
                if (!edge.time.date)
                    std::tie(edge.time.date, edge.time.orderInDoubt) = std::pair(day.date, day.orderInDoubt);
            }
        });
    }
    return edges;
}

/// Hours if all are small; else a clock without its colon, or minutes after midnight, if only one of those fits all.
void settleBareNumbers(std::vector<Edge>& edges, TableReader& table) {
    bool allHours = true;
    bool allClocks = true;
    bool anyPadded = false;
    for (const Edge& edge : edges) {
        const std::string& digits = edge.time.bareDigits;
        if (digits.empty()) continue;
        const int number = std::stoi(digits);
        allHours = allHours && number <= 24 && digits.size() <= 2;
        allClocks = allClocks && number % 100 < 60 && number <= 2400 && (number == 0 || digits.size() > 2);
        anyPadded = anyPadded || (digits.size() == 4 && digits.front() == '0');
    }
    bool inMinutes = false;
    for (Edge& edge : edges) {
        if (edge.time.bareDigits.empty()) continue;
        const int number = std::stoi(edge.time.bareDigits);
        const int hours = number / 100;
        if (const auto unit = unitOfHeader(table.header(edge.column))) {
            edge.time.minutes = number * *unit;
        } else if (allHours) {
            edge.time.minutes = 60 * number;
        } else if (allClocks && anyPadded) {
            edge.time.minutes = 60 * hours + number % 100;
        } else if (!allClocks && !anyPadded && (number > 24 || number == 0) &&
                   std::ranges::all_of(edges, [](const Edge& own) { return !own.time.bareDigits.empty(); })) {
            edge.time.minutes = number;
            inMinutes = true;
        } else if (number <= 24) {
            edge.time.minutes = 60 * number;
        } else {
            table.fail(
                edge.row, edge.column,
                phrase("this could be a clock time or minutes after midnight; write 8:30, or put (min) in the header"));
        }
    }
    if (inMinutes) table.warn(phrase("the windows are plain numbers, and were read as minutes after midnight"));
}

/// Returns whether the order of day and month is known.
bool settleDates(std::vector<Edge>& edges, TableReader& table) {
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
        } else if (edge.time.zone != first->time.zone) {
            table.fail(edge.row, edge.column, phrase("row %1 has another time zone", first->row + 1));
        }
    }
    return known;
}

}  // namespace

TableTimes readTimes(TableReader& table, std::span<const SpanColumns> spans) {
    std::vector<Edge> edges = readEdges(table, spans);
    settleBareNumbers(edges, table);
    const bool datesKnown = settleDates(edges, table);
    // Goods that were ready the day before do not make the day begin then.
    const bool spansAreDated = std::ranges::any_of(edges, [](const Edge& own) { return own.day && own.span != kNone; });
    std::set<Date> days;
    std::map<int, Date> dayOfRow;
    for (const Edge& edge : edges) {
        if (edge.day && (edge.span != kNone || !spansAreDated))
            dayOfRow.emplace(edge.row, *days.insert(*edge.day).first);
    }
    TableTimes times;
    times.byRow[kNone].spans.resize(spans.size());
    for (const int row : table.rows()) times.byRow[row] = {times.byRow[kNone].spans, {}, dayOfRow.contains(row)};
    if (!days.empty() && datesKnown) times.firstDay = *days.begin();
    if (days.size() > 1)
        table.warn(phrase("the windows lie on %1 different dates, and are kept as day offsets from %2", days.size(),
                          formatDate(*days.begin())));
    for (const Edge& edge : edges) {
        RowTimes& own = times.byRow[edge.row];
        const std::optional<Date> day = edge.day || !own.dated ? edge.day : dayOfRow[edge.row];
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
