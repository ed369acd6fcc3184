#include "model/io/logs/log_layout.h"

#include <algorithm>

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/io/logs/log_headers.h"

namespace steadyplan {
namespace {

using enum LogField;

constexpr int kRowsAboveHeader = 30;
constexpr int kRowsLookedInto = 200;
constexpr std::array kPlaceFields{id, name, address, city, lat, coordinates, x};

bool hasDigit(const std::string& text) {
    return text.find_first_of("0123456789") != std::string::npos;
}

/// Programs write a plain date with the time 00:00.
bool hasTimeOfDay(const std::string& text) {
    const std::size_t colon = text.find(':');
    return colon != std::string::npos && colon > 0 && text.find_first_not_of("0:. Z", colon - 1) != std::string::npos;
}

bool isPlainDate(const std::string& text) {
    return std::ranges::count_if(text, [](char c) { return c == '-' || c == '.' || c == '/'; }) >= 2 &&
           !hasTimeOfDay(text);
}

bool anyCell(std::span<const StreamedRow> rows, int column, bool (*holds)(const std::string&)) {
    return std::ranges::any_of(rows, [&](const StreamedRow& row) { return holds(row.at(column).text); });
}

/// The header's meaning, as far as the cells under it bear it out.
std::optional<LogHeader> meaningOf(const std::string& header, bool ofWorks, std::span<const StreamedRow> rows,
                                   int column) {
    constexpr int kAfterPlainDates = 1'000'000;
    const std::optional<LogHeader> meaning = readLogHeader(header, ofWorks);
    if (!meaning || (meaning->field != arrive && meaning->field != leave)) return meaning;
    if (namesDate(header) && anyCell(rows, column, isPlainDate) && !anyCell(rows, column, hasTimeOfDay))
        return LogHeader{date, kAfterPlainDates + meaning->rank};
    const bool holdsWords = anyCell(rows, column, [](const std::string& text) { return !text.empty(); }) &&
                            !anyCell(rows, column, hasDigit);
    return holdsWords ? std::nullopt : meaning;
}

}  // namespace

struct LogLayout::Choice {
    std::string text;
    std::optional<LogField> field;  ///< none for "unused"
    std::string header;

    explicit Choice(const std::string& choice) : text(choice) {
        const std::size_t equals = choice.find('=');
        const std::string key = caseless(choice.substr(0, equals));
        field = key == "vehicle" || key == "driver" ? route : fromKeyword<LogField>(key);
        if (equals == std::string::npos || (!field && key != "unused")) {
            const std::vector<std::string> known = allKeywords<LogField>();
            throw InputError(phrase("--column %1: write FIELD=HEADER, where FIELD is one of %2", choice,
                                    formatList(known, known.size())));
        }
        header = caseless(choice.substr(equals + 1));
    }

    int columnIn(const StreamedRow& row) const {
        const auto found =
            std::ranges::find(row.cells, header, [](const TableCell& cell) { return caseless(cell.text); });
        return found == row.cells.end() ? kNone : static_cast<int>(found - row.cells.begin());
    }
};

LogLayout::LogLayout(const StreamedRow& header, bool ofWorks) : header_(header), ofWorks_(ofWorks) {
    columns_.fill(kNone);
}

LogLayout::LogLayout(std::span<const StreamedRow> firstRows, const std::vector<std::string>& choices) {
    const std::vector<Choice> chosen(choices.begin(), choices.end());
    for (int row = 0; row < std::min(sizeOf(firstRows), kRowsAboveHeader); ++row) {
        const auto below = firstRows.subspan(row + 1, std::min(sizeOf(firstRows) - row - 1, kRowsLookedInto));
        for (const bool ofWorks : {false, true}) {
            LogLayout layout(firstRows[row], ofWorks);
            const std::string twins = layout.guessColumns(below, chosen);
            const std::string misnamed = layout.findMisnamed(chosen);
            if (ofWorks) layout.settleSides();
            layout.fault_ = !misnamed.empty() ? misnamed : !twins.empty() ? twins : layout.whatIsLacking();
            if ((row == 0 && !ofWorks) || layout.merit() > merit()) *this = std::move(layout);
        }
    }
}

int LogLayout::merit() const {
    const auto known = static_cast<int>(std::ranges::count_if(columns_, [](int column) { return column != kNone; }));
    return known + (fault_.empty() ? sizeOf(columns_) : 0);
}

bool LogLayout::uses(int column) const {
    return std::ranges::count(columns_, column) > 0;
}

std::string LogLayout::guessColumns(std::span<const StreamedRow> rows, const std::vector<Choice>& choices) {
    std::vector<std::pair<LogHeader, int>> candidates;
    for (int column = 0; column < sizeOf(header_.cells); ++column) {
        if (const auto meaning = meaningOf(header_.cells[column].text, ofWorks_, rows, column))
            candidates.emplace_back(*meaning, column);
    }
    for (const Choice& choice : choices) {
        const int column = choice.columnIn(header_);
        std::erase_if(candidates,
                      [&](const auto& own) { return own.second == column || own.first.field == choice.field; });
        if (choice.field) set(*choice.field, column);
    }
    std::ranges::stable_sort(candidates, {},
                             [](const auto& own) { return std::pair(own.first.vague, own.first.rank); });
    const auto hasAny = [&](const auto& fields) {
        return std::ranges::any_of(fields, [&](LogField field) { return has(field); });
    };
    std::string twins;
    for (const auto& [meaning, column] : candidates) {
        const int taken = columnOf(meaning.field);
        if (taken != kNone && header_.at(taken).text == header_.at(column).text)
            twins = phrase("columns %1 and %2 have the same header, “%3”", columnLetters(taken), columnLetters(column),
                           header_.at(column).text);
        const bool needless =
            meaning.vague && !ofWorks_ && (meaning.field == leave ? has(arrive) : hasAny(kPlaceFields));
        if (taken == kNone && !needless) set(meaning.field, column);
    }
    if (!ofWorks_ && !has(arrive) && !has(leave) && anyCell(rows, columnOf(date), hasTimeOfDay)) {
        set(leave, columnOf(date));
        set(date, kNone);
    }
    return twins;
}

std::string LogLayout::findMisnamed(const std::vector<Choice>& choices) const {
    for (const Choice& choice : choices) {
        if (choice.columnIn(header_) == kNone)
            return phrase("--column %1: row %2 has no header “%3”", choice.text, header_.index + 1,
                          choice.text.substr(choice.text.find('=') + 1));
    }
    return "";
}

/// Beside "Planned", a plain "Duration" or "Finish" is the actual one, and the other way round.
void LogLayout::settleSides() {
    const bool hasPlanned = has(planned) || has(plannedFinish);
    const bool hasActual = has(actual) || has(actualFinish);
    if (hasPlanned != hasActual) set(hasPlanned ? actual : planned, columnOf(days));
    if (!hasPlanned && hasActual) {
        set(plannedFinish, columnOf(finish));
    } else if (!has(actualFinish)) {
        set(actualFinish, columnOf(finish));
    }
    for (const LogField side : {plannedStart, actualStart}) {
        if (!has(side)) set(side, columnOf(start));
    }
    for (const LogField plain : {days, start, finish}) set(plain, kNone);
}

std::string LogLayout::whatIsLacking() const {
    const auto lacks = [&](const std::string& what, LogField field) {
        return phrase("row %1 has no header for %2: head that column “%3”; --column %3=HEADER takes it as it is",
                      header_.index + 1, what, keyword(field));
    };
    if (std::ranges::count(columns_, kNone) + 2 > sizeOf(columns_))
        return phrase(
            "this is no log: one of routes has the columns date, route, a place, arrive and leave, and one of works "
            "has site, planned and actual");
    if (ofWorks_) {
        if (!has(planned) && !(has(plannedStart) && has(plannedFinish)))
            return lacks(phrase("the planned days"), planned);
        if (!has(actual) && !(has(actualStart) && has(actualFinish))) return lacks(phrase("the actual days"), actual);
        return has(site) ? "" : lacks(phrase("the site"), site);
    }
    if (!has(arrive) && !has(leave)) return lacks(phrase("the time of arriving or of leaving"), leave);
    if (!has(route)) return lacks(phrase("the route, vehicle or driver"), route);
    if (has(lat) != has(lon)) return lacks(phrase("the other coordinate"), has(lat) ? lon : lat);
    if (has(x) != has(y)) return lacks(phrase("the other coordinate"), has(x) ? y : x);
    const bool placed = std::ranges::any_of(kPlaceFields, [&](LogField field) { return has(field); });
    return placed ? "" : lacks(phrase("the place: coordinates, an address, an id or a name"), name);
}

}  // namespace steadyplan
