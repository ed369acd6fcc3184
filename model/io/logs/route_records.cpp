// The rows of a log of deliveries or couriers.

#include <algorithm>
#include <cstring>

#include "model/common/phrase.h"
#include "model/common/rush_hours.h"
#include "model/io/logs/log_rows.h"

namespace steadyplan {
namespace {

using enum LogField;

/// Latitude, longitude, x and y; not a number where the row has none.
using Position = std::array<double, 4>;

double readLoggedDegrees(const TableCell& cell) {
    const std::optional<double> plain = plainNumberOf(cell.text);
    return plain ? *plain : readDegrees(cell.text);
}

std::array<double, 2> readLoggedPair(std::string_view text) {
    const std::size_t cut = text.find_first_of(",; ");
    const std::size_t next = text.find_first_not_of(",; ", cut);
    if (next != text.npos && text.find('.') < cut) {
        const auto first = plainNumberOf(text.substr(0, cut));
        const auto second = plainNumberOf(text.substr(next));
        if (first && second) return {*first, *second};
    }
    return readDegreePair(std::string(text));
}

/// Each place once. Positions from a tracker never repeat, so until the file is gone a place is only a packed text.
class Places {
public:
    explicit Places(const LogSheet& sheet)
        : spelling_(sheet.spelling), longitudeFirst_(putsLongitudeFirst(sheet.layout.headerOf(coordinates))) {}

    /// kNone if the row names none.
    int add(const LogRow& row) {
        const Position position = positionOf(row);
        packed_.clear();
        packed_.append(row.cell(id).text).append(1, '\0').append(row.cell(name).text).append(1, '\0');
        const std::size_t beforeAddress = packed_.size();
        for (const auto& [field, gap] : {std::pair(address, ""), std::pair(houseNumber, " "), std::pair(city, ", ")}) {
            if (row.has(field)) packed_.append(packed_.size() > beforeAddress ? gap : "").append(row.cell(field).text);
        }
        const int numbers = !std::isnan(position[2]) ? 4 : !std::isnan(position[0]) ? 2 : 0;
        if (packed_.size() == 2 && numbers == 0) return kNone;
        packed_.append(1, '\0').append(reinterpret_cast<const char*>(position.data()), numbers * sizeof(double));
        return index_.numberOf(packed_);
    }

    std::vector<Place> unpacked() const {
        std::vector<Place> places(index_.size());
        for (int number = 0; Place & place : places) {
            std::string_view packed = index_[number++];
            for (std::string* text : {&place.label.id, &place.label.name, &place.address}) {
                *text = packed.substr(0, packed.find('\0'));
                packed.remove_prefix(text->size() + 1);
            }
            for (std::optional<double>* part : {&place.lat, &place.lon, &place.x, &place.y}) {
                if (packed.empty()) break;
                double value = 0;
                std::memcpy(&value, packed.data(), sizeof value);
                packed.remove_prefix(sizeof value);
                if (!std::isnan(value)) *part = value;
            }
        }
        return places;
    }

private:
    Position positionOf(const LogRow& row) const {
        constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();
        for (const auto& [first, second] : {std::pair(lat, lon), std::pair(x, y)}) {
            if (row.has(first) != row.has(second)) row.refuseEmpty(row.has(first) ? second : first);
        }
        const auto onPlane = [&](const TableCell& cell) {
            return checkedCoordinate(readLoggedNumber(cell, spelling_));
        };
        Position position{row.read(lat, [](const TableCell& cell) { return checkedLatitude(readLoggedDegrees(cell)); })
                              .value_or(kUnknown),
                          row.read(lon, [](const TableCell& cell) { return checkedLongitude(readLoggedDegrees(cell)); })
                              .value_or(kUnknown),
                          row.read(x, onPlane).value_or(kUnknown), row.read(y, onPlane).value_or(kUnknown)};
        const auto paired = row.read(coordinates, [&](const TableCell& cell) {
            auto pair = readLoggedPair(cell.text);
            if (longitudeFirst_) std::swap(pair[0], pair[1]);
            return std::pair(checkedLatitude(pair[0]), checkedLongitude(pair[1]));
        });
        if (paired) std::tie(position[0], position[1]) = *paired;
        // A tracker without a fix reports 0, 0.
        if (position[0] == 0 && position[1] == 0) position[0] = position[1] = kUnknown;
        return position;
    }

    Spelling spelling_;
    bool longitudeFirst_;
    TextIndex index_;
    std::string packed_;
};

/// Each route once, under its first spelling: "VAN 1" is "Van 1".
class Routes {
public:
    /// kNone if it is new.
    int find(const std::string& spelling) const {
        const int known = spellings_.find(spelling);
        return known != kNone ? routeOfSpelling_[known] : keys_.find(caseless(spelling));
    }

    int add(const std::string& spelling) {
        const int known = spellings_.numberOf(spelling);
        if (known == sizeOf(routeOfSpelling_)) routeOfSpelling_.push_back(keys_.numberOf(caseless(spelling)));
        if (keys_.size() > sizeOf(names_)) names_.push_back(spelling);
        return routeOfSpelling_[known];
    }

    int size() const { return sizeOf(names_); }
    std::vector<std::string> takeNames() { return std::move(names_); }

private:
    TextIndex spellings_, keys_;
    std::vector<int> routeOfSpelling_;
    std::vector<std::string> names_;
};

/// Of arriving and of leaving.
using Stamps = std::array<std::optional<Stamp>, 2>;

/// What has been read of one route.
struct Trail {
    std::optional<Date> date;
    double lastStamp = LoggedStop::kNoStamp;
    bool broken = false;  ///< its latest row could not be read

    /// For a row that has no date of its own. A night's route keeps its date while it goes on without a long pause.
    std::optional<Date> dateOf(const Stamps& stamps) const {
        constexpr double kLongestPause = 180;
        const std::optional<Stamp>& first = stamps[0] && stamps[0]->date ? stamps[0] : stamps[1];
        if (!first || !first->date) return date;
        const Date own = *first->date + static_cast<Date>(std::floor(first->minutes / kMinutesPerDay));
        if (date != own - 1) return own;
        const double minutes = first->minutes + kMinutesPerDay * (*first->date - *date);
        return minutes - lastStamp <= kLongestPause && minutes < 1.5 * kMinutesPerDay ? *date : own;
    }
};

std::vector<std::string> firstStampsOf(const LogSheet& sheet) {
    std::vector<std::string> stamps;
    for (const StreamedRow& row : sheet.firstRows) {
        for (const LogField field : {arrive, leave}) {
            const std::string& text = row.at(sheet.layout.columnOf(field)).text;
            if (text.find_first_of("0123456789") != std::string::npos) stamps.push_back(text);
        }
    }
    return stamps;
}

/// As where cells are merged, or where a report names each day and route once.
bool isFilledOnlyWhereItChanges(const LogSheet& sheet, LogField field) {
    const auto isEmpty = [&](const StreamedRow& row) { return row.at(sheet.layout.columnOf(field)).text.empty(); };
    return sheet.layout.has(field) && !sheet.firstRows.empty() && !isEmpty(sheet.firstRows.front()) &&
           2 * std::ranges::count_if(sheet.firstRows, isEmpty) >= sizeOf(sheet.firstRows);
}

class RouteRecords final : public LogRecords {
public:
    explicit RouteRecords(const LogSheet& sheet)
        : dates_(sheet.dates),
          stamps_(sheet.dates, sheet.options.utcOffset),
          places_(sheet),
          repeatsDates_(isFilledOnlyWhereItChanges(sheet, date)),
          repeatsRoutes_(isFilledOnlyWhereItChanges(sheet, route)) {
        const LogLayout& layout = sheet.layout;
        const std::vector<std::string> stamps = firstStampsOf(sheet);
        arrivals_ = NumberForm::of(stamps, layout.headerOf(arrive));
        departures_ = NumberForm::of(stamps, layout.headerOf(leave));
        guess_ = layout.has(leave) ? departures_.guess : arrivals_.guess;
        if (layout.has(date)) {
            dateSource_ = date;
        } else if (departures_.epoch || std::ranges::any_of(stamps, hasDateInFront)) {
            dateSource_ = layout.has(leave) ? leave : arrive;
        }
    }

    void add(const LogRow& row) override {
        if (row.has(route) || !repeatsRoutes_) route_ = row.cell(route).text;
        if (row.has(date) || !repeatsDates_) {
            date_.reset();
            date_ = row.read(date, [&](const TableCell& cell) { return dates_.read(cell.text); });
        }
        if (route_.empty()) row.refuseEmpty(route);
        const Stamps stamps{
            row.read(arrive, [&](const TableCell& cell) { return stamps_.read(cell.text, arrivals_); }),
            row.read(leave, [&](const TableCell& cell) { return stamps_.read(cell.text, departures_); })};
        const int known = routes_.find(route_);
        Trail trail = known == kNone ? Trail() : trails_[known];
        if (dateSource_ == date) trail.date.reset();
        LoggedStop stop{.row = row.number(), .date = date_ ? date_ : trail.dateOf(stamps)};
        if (!stop.date && dateSource_) row.refuse(*dateSource_, phrase("the row has no date"));
        const auto minutesOf = [&](const std::optional<Stamp>& stamp) {
            if (!stamp) return LoggedStop::kNoStamp;
            return stamp->minutes + (stamp->date ? kMinutesPerDay * (*stamp->date - stop.date.value()) : 0);
        };
        stop.arrive = minutesOf(stamps[0]);
        stop.leave = minutesOf(stamps[1]);
        stop.place = places_.add(row);
        stop.route = routes_.add(route_);
        stop.followsUnread = std::exchange(brokenSomewhere_, false) || trail.broken;
        trails_.resize(routes_.size());
        trails_[stop.route] = {stop.date, stamps[1] ? stop.leave : stamps[0] ? stop.arrive : trail.lastStamp};
        stops_.push_back(stop);
    }

    void noteUnread(const std::string& routeCell) override {
        const int known = routes_.find(routeCell);
        (known == kNone ? brokenSomewhere_ : trails_[known].broken) = true;
    }

    Log take(UnreadRows unread, Warnings warnings) override {
        if (!guess_.empty()) warnings.push_back(guess_);
        if (repeatsDates_ || repeatsRoutes_)
            warnings.push_back(phrase("rows without a date or a route were given those of the row above"));
        if (stamps_.leftUtc())
            warnings.push_back(
                phrase("the stamps are in UTC, and are read as they stand; --utc-offset converts them to local time"));
        return RouteLog{routes_.takeNames(), places_.unpacked(),  std::move(stops_),
                        std::move(unread),   std::move(warnings), stamps_.leftUtc()};
    }

private:
    DateReader& dates_;
    StampReader stamps_;
    Places places_;
    bool repeatsDates_;
    bool repeatsRoutes_;
    NumberForm arrivals_, departures_;
    std::string guess_;
    std::optional<LogField> dateSource_;  ///< none if the log has no dates
    std::string route_;                   ///< of the latest row, as is `date_`
    std::optional<Date> date_;
    Routes routes_;
    std::vector<Trail> trails_;     ///< by route
    bool brokenSomewhere_ = false;  ///< the latest row could not be read, and is of no route seen so far
    std::vector<LoggedStop> stops_;
};

}  // namespace

std::unique_ptr<LogRecords> routeRecords(const LogSheet& sheet) {
    return std::make_unique<RouteRecords>(sheet);
}

}  // namespace steadyplan
