#include "model/io/today/log_so_far.h"

#include <algorithm>
#include <map>
#include <set>

#include "model/common/errors.h"
#include "model/common/limits.h"
#include "model/common/local_notation.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"
#include "model/common/rush_hours.h"
#include "model/io/logs/stamps.h"
#include "model/io/tables/columns.h"
#include "model/io/tables/delimited.h"
#include "model/io/today/log_columns.h"
#include "model/today/day_under_way.h"
#include "model/today/fitted_crews.h"

namespace steadyplan {
namespace {

constexpr int kMostFaults = 30;
constexpr int kHoursPerDay = 24;
/// Minutes by which a vehicle may leave before the project's start.
constexpr double kMostHeadStart = 180;

/// As in a table of orders, a time more than 12 hours before the start belongs to the next day.
double onDayOfWork(double clock, const Roster& roster) {
    return clock < roster.start - kMinutesPerDay / 2 ? clock + kMinutesPerDay : clock;
}

double checkedTime(double time) {
    if (time < 0 || time > limits::kNumber) throw InputError(phrase("must be from 0 to %1", limits::kNumber));
    return time;
}

double parseWorkingDay(const std::string& text, const Roster& roster, bool atEvening) {
    if (const auto days = plainNumberOf(trimmed(text))) return checkedTime(*days);
    Date date = 0;
    try {
        date = DateReader(false).read(trimmed(text));
    } catch (const InputError&) {
        throw InputError(phrase("“%1” is neither a number of working days nor a date, as 2027-03-01 is", text));
    }
    if (!roster.calendar) throw InputError(phrase("a date needs the project to have a start date; give working days"));
    if (date < roster.calendar->day(0) - 7)
        throw InputError(phrase("%1 is before the project starts", formatLocalDate(date)));
    return std::max(0, roster.calendar->countThrough(atEvening ? date : date - 1));
}

/// Finds a label by its id, or else by its id or name in any case, unless several answer to that.
class LabelIndex {
public:
    void add(const Label& label) {
        ids_.insert(label.id);
        for (const std::string& word : {label.id, label.name}) {
            const auto [known, isNew] = byWord_.try_emplace(caseless(word), label.id);
            if (!isNew && known->second != label.id) known->second.clear();
        }
    }

    /// Empty if there is none.
    std::string idOf(const std::string& text) const {
        for (const std::string& form : {text, unguardFormula(text)}) {
            if (ids_.contains(form)) return form;
        }
        const auto found = byWord_.find(caseless(unguardFormula(text)));
        return found == byWord_.end() || text.empty() ? "" : found->second;
    }

private:
    std::set<std::string> ids_;
    std::map<std::string, std::string> byWord_;
};

class LogReader {
public:
    LogReader(const TableSheet& sheet, const LogColumns& columns, const Roster& roster, const LogSoFarOptions& options,
              Warnings& warnings)
        : sheet_(sheet), columns_(columns), roster_(roster), options_(options), warnings_(warnings) {
        for (const Label& resource : roster.resources) resources_.add(resource);
        for (const Label& brigade : roster.brigades) resources_.add(brigade);
        for (const Location& location : roster.locations) places_.add(location.place.label);
        const auto isHeader = [&](int row) {
            return std::ranges::equal(sheet.rows[row], sheet.rows[columns.headerRow], {}, &TableCell::text,
                                      &TableCell::text);
        };
        for (int row = columns.headerRow + 1; row < sizeOf(sheet.rows); ++row) {
            if (!sheet.rows[row].empty() && !isHeader(row)) rows_.push_back(row);
        }
    }

    DayProgress read() {
        roster_.terms.travels ? readCalls() : readWorks();
        if (faults_.empty()) return std::move(progress_);
        std::string message;
        for (int index = 0; index < std::min(sizeOf(faults_), kMostFaults); ++index) message += "\n" + faults_[index];
        if (sizeOf(faults_) > kMostFaults) message += "\n" + phrase("and %1 more", sizeOf(faults_) - kMostFaults);
        throw InputError(message.substr(1));
    }

private:
    struct StampedRow {
        int row = 0;
        std::optional<Date> date;
        std::optional<Stamp> arrive, leave;
    };

    const std::string& text(int row, int column) const { return sheet_.at(row, column).text; }
    bool isFilled(int row, int column) const { return !text(row, column).empty() && !isDash(text(row, column)); }

    void fail(int row, int column, const std::string& cause) {
        faults_.push_back(phrase("row %1, column “%2”, “%3”: %4", row + 1, text(columns_.headerRow, column),
                                 shortened(text(row, column)), cause));
    }

    /// Nothing for an empty cell, or after noting what `parse` throws.
    template <class Parse>
    auto cell(int row, int column, const Parse& parse) -> std::optional<decltype(parse(std::string()))> {
        try {
            if (isFilled(row, column)) return parse(text(row, column));
        } catch (const InputError& error) {
            fail(row, column, error.what());
        }
        return std::nullopt;
    }

    std::string resourceIn(int row, int column) {
        if (column == kNone) return (roster_.terms.travels ? roster_.resources : roster_.brigades).front().id;
        std::string id = resources_.idOf(text(row, column));
        if (id.empty()) fail(row, column, phrase("the project has no such %1", caseless(roster_.terms.resource)));
        return id;
    }

    std::string placeIn(int row) {
        const int first = columns_.id != kNone ? columns_.id : columns_.name;
        for (const int column : {columns_.id, columns_.name}) {
            if (std::string id = places_.idOf(text(row, column)); !id.empty()) return id;
            if (roster_.terms.travels && roleNamed(text(row, column)) == Role::depot)
                return roster_.locations.back().place.label.id;
        }
        fail(row, first, phrase("nothing in the project has this id, or is alone in having this name"));
        return "";
    }

    /// Plain numbers are the project's own minutes where only that reading puts them between the start and now.
    NumberForm numberForm() {
        std::vector<std::string> stamps;
        for (const int row : rows_) {
            for (const int column : {columns_.begin, columns_.end}) {
                if (isFilled(row, column)) stamps.push_back(text(row, column));
            }
        }
        NumberForm form = NumberForm::of(stamps, text(columns_.headerRow, std::max(columns_.begin, columns_.end)));
        const auto fits = [&](const NumberForm& reading) {
            return std::ranges::all_of(stamps, [&](const std::string& stamp) {
                try {
                    const double minutes = stamps_.read(stamp, reading).minutes;
                    return minutes >= roster_.start - kMostHeadStart && minutes <= options_.now;
                } catch (const InputError&) {
                    return false;
                }
            });
        };
        const NumberForm inMinutes{NumberForm::Type::count};
        if (!form.epoch && !fits(form) && fits(inMinutes)) return inMinutes;
        if (!form.guess.empty()) warnings_.push_back(form.guess);
        return form;
    }

    std::vector<StampedRow> stampedRows() {
        const NumberForm form = numberForm();
        const auto readStamp = [&](const std::string& own) { return stamps_.read(own, form); };
        std::vector<StampedRow> rows;
        for (const int row : rows_) {
            StampedRow own{row, cell(row, columns_.date, [&](const std::string& day) { return dates_.read(day); }),
                           cell(row, columns_.begin, readStamp), cell(row, columns_.end, readStamp)};
            for (const auto& stamp : {own.arrive, own.leave}) {
                if (!own.date && stamp) own.date = stamp->date;
            }
            rows.push_back(own);
        }
        if (stamps_.leftUtc())
            warnings_.push_back(phrase("the stamps are in UTC, and were not converted to local time"));
        if (stamps_.sawUtc() && options_.convertsOnlyUtc && options_.utcOffset)
            warnings_.push_back(
                phrase("the stamps are in UTC, and were converted to %1", formatZone(*options_.utcOffset)));
        return rows;
    }

    /// The known date if the log has it, and else the last one; for a day that has passed midnight, the one before.
    std::optional<Date> dayOf(const std::vector<StampedRow>& rows) const {
        std::set<Date> dates;
        for (const StampedRow& row : rows) {
            if (row.date) dates.insert(*row.date);
        }
        if (dates.empty()) return std::nullopt;
        if (options_.date && dates.contains(*options_.date)) return options_.date;
        const Date last = *dates.rbegin();
        return options_.now >= kMinutesPerDay && dates.contains(last - 1) ? last - 1 : last;
    }

    std::optional<double> timeOf(const StampedRow& row, const std::optional<Stamp>& stamp, int column) {
        if (!stamp) return std::nullopt;
        const std::optional<Date> date = stamp->date ? stamp->date : row.date;
        const double time =
            onDayOfWork(stamp->minutes + (date ? kMinutesPerDay * (*date - *progress_.date) : 0), roster_);
        if (time < 0) fail(row.row, column, phrase("this is before the day begins"));
        if (time > progress_.now + kTolerance && !options_.mayPassNow)
            fail(row.row, column,
                 phrase("%1 is after now, which is %2", formatClock(time, true), formatClock(progress_.now, true)));
        if (options_.mayPassNow) progress_.now = std::max(progress_.now, time);
        return time;
    }

    void readCalls() {
        const std::vector<StampedRow> rows = stampedRows();
        progress_.date = dayOf(rows);
        int earlier = 0;
        for (const StampedRow& row : rows) {
            if (row.date && row.date < progress_.date) {
                ++earlier;
                continue;
            }
            LoggedCall call{resourceIn(row.row, columns_.resource), placeIn(row.row),
                            timeOf(row, row.arrive, columns_.begin), timeOf(row, row.leave, columns_.end)};
            const bool isNew = std::ranges::count(progress_.calls, call) == 0;
            if ((call.arrive || call.leave) && isNew) progress_.calls.push_back(std::move(call));
        }
        if (earlier > 0)
            warnings_.push_back(
                phrase("rows of days before %1 were left aside: %2", formatLocalDate(*progress_.date), earlier));
    }

    void requireNotAfterNow(int row, int column, std::optional<double> day) {
        if (!(day > progress_.now + kTolerance)) return;
        if (options_.mayPassNow) {
            progress_.now = *day;
        } else {
            fail(row, column, phrase("this is after now, which is %1", formatBeginning(progress_.now, roster_)));
        }
    }

    /// A log with a work that ended on the date of now was written at that day's end.
    void allowForEvening() {
        if (!roster_.calendar) return;
        const auto endedToday = [&](int row) {
            try {
                const std::string& finish = text(row, columns_.end);
                return !plainNumberOf(finish) && parseMoment(finish, roster_) == options_.now &&
                       parseFinish(finish, roster_) > options_.now;
            } catch (const InputError&) {
                return false;
            }
        };
        if (std::ranges::none_of(rows_, endedToday)) return;
        warnings_.push_back(phrase("a work ended on %1, so the rest is planned from the end of that day",
                                   formatBeginning(options_.now, roster_)));
        progress_.now = options_.now + 1;
    }

    /// The brigade's column may name one of its crews. For a brigade of one crew, the crew's column is not read.
    void readCrew(int row, BegunWork& work) {
        const int brigade = brigadeWithId(roster_, work.brigade);
        if (brigade != kNone && crewCountsOf(roster_)[brigade] > 1) {
            work.crew =
                cell(row, columns_.crew, [&](const std::string& own) { return parseCrew(own, roster_, brigade); });
        } else if (const int crew = resourceWithId(roster_, work.brigade); brigade == kNone && crew != kNone) {
            work.brigade = roster_.brigades[roster_.crews[crew].brigade].id;
            work.crew = roster_.crews[crew].number;
        }
    }

    void readWorks() {
        allowForEvening();
        for (const int row : rows_) {
            BegunWork work{placeIn(row), resourceIn(row, columns_.resource)};
            readCrew(row, work);
            const auto start =
                cell(row, columns_.begin, [&](const std::string& own) { return parseMoment(own, roster_); });
            work.finish = cell(row, columns_.end, [&](const std::string& own) { return parseFinish(own, roster_); });
            if (!work.finish) work.remaining = cell(row, columns_.remaining, parseDaysLeft);
            if (!isFilled(row, columns_.begin) && (work.finish || work.remaining))
                fail(row, columns_.begin, phrase("a work that has begun needs its start"));
            if (!start) continue;
            work.start = *start;
            requireNotAfterNow(row, columns_.begin, start);
            requireNotAfterNow(row, columns_.end, work.finish);
            if (std::ranges::count(progress_.works, work) == 0) progress_.works.push_back(std::move(work));
        }
        for (BegunWork& work : progress_.works) work.judgedOn = work.remaining ? progress_.now : 0;
    }

    const TableSheet& sheet_;
    const LogColumns& columns_;
    const Roster& roster_;
    const LogSoFarOptions& options_;
    Warnings& warnings_;
    LabelIndex resources_, places_;
    std::vector<int> rows_;
    DateReader dates_{false};
    StampReader stamps_{dates_, options_.utcOffset, options_.convertsOnlyUtc};
    std::vector<std::string> faults_;
    DayProgress progress_{.now = options_.now};
};

/// The first header that has all that is needed. Throws InputError.
std::pair<const TableSheet*, LogColumns> findHeader(const Workbook& book, const Roster& roster) {
    constexpr int kRowsSearched = 20;
    for (const TableSheet& sheet : book) {
        for (int row = 0; row < std::min(sizeOf(sheet.rows), kRowsSearched) && !sheet.hidden; ++row) {
            std::vector<std::string> headers;
            for (const TableCell& cell : sheet.rows[row]) headers.push_back(cell.text);
            LogColumns columns = logColumnsOf(headers, !roster.terms.travels);
            columns.headerRow = row;
            const bool saysWho =
                columns.resource != kNone || roster.resources.size() == 1 || roster.brigades.size() == 1;
            const bool saysWhen = columns.begin != kNone || (roster.terms.travels && columns.end != kNone);
            if (saysWho && saysWhen && (columns.id != kNone || columns.name != kNone)) return {&sheet, columns};
        }
    }
    throw InputError(roster.terms.travels
                         ? phrase("the log needs the columns route, id, arrive and leave")
                         : phrase("the log needs the columns site, brigade, start, and finish or remaining"));
}

}  // namespace

double parseMoment(const std::string& text, const Roster& roster) {
    if (!roster.terms.travels) return parseWorkingDay(text, roster, false);
    const std::optional<double> number = plainNumberOf(trimmed(text));
    if (number > kHoursPerDay && !trimmed(text).starts_with('0')) return checkedTime(*number);
    return onDayOfWork(parseClock(text), roster);
}

double parseFinish(const std::string& text, const Roster& roster) {
    return roster.terms.travels ? parseMoment(text, roster) : parseWorkingDay(text, roster, true);
}

double parseDaysLeft(const std::string& text) {
    return checkedTime(readDays({text}, {}).value_or(Duration()).nominal);
}

int parseCrew(const std::string& text, const Roster& roster, int brigade) {
    const int crews = crewCountsOf(roster)[brigade];
    const std::size_t gap = text.find_last_of(" #");
    const std::string digits = gap == std::string::npos ? text : text.substr(gap + 1);
    for (int number = 0; number < crews; ++number) {
        if (plainNumberOf(digits) == number + 1) return number;
    }
    throw InputError(phrase("the crews of %1 are numbered from 1 to %2", roster.brigades[brigade].shown(), crews));
}

std::string formatMoment(double time, const Roster& roster) {
    if (roster.terms.travels) return formatClock(time);
    return roster.calendar ? formatLocalDate(roster.calendar->beginDate(time)) : formatNumber(time, 1);
}

std::string formatFinish(double time, const Roster& roster) {
    return roster.calendar ? formatLocalDate(roster.calendar->endDate(time)) : formatMoment(time, roster);
}

DayProgress parseLogSoFar(std::string bytes, const Roster& roster, const LogSoFarOptions& options, Warnings& warnings) {
    const Workbook book = readTables(std::move(bytes), {.encoding = options.encoding}, warnings);
    const auto [sheet, columns] = findHeader(book, roster);
    return LogReader(*sheet, columns, roster, options, warnings).read();
}

}  // namespace steadyplan
