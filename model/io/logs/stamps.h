#pragma once

#include <span>

#include "model/io/logs/text_index.h"
#include "model/io/tables/cell_values.h"

// Dates and times as tracking exports write them, read by the million. Each reader throws InputError with the cause.
namespace steadyplan {

/// Digits with at most a minus, one decimal mark of either sort and an exponent; nothing for any other text.
std::optional<double> plainNumberOf(std::string_view text);

bool hasDateInFront(std::string_view stamp);

class DateReader {
public:
    /// How to read "03/04/2027".
    explicit DateReader(bool monthFirst) : monthFirst_(monthFirst) {}

    /// Ignores a time of day after the date.
    Date read(std::string_view text);

    /// Whether the dates so far are better read month first: more of them exist so, or else they lie closer together.
    bool suggestsMonthFirst() const;
    /// Whether further dates are unlikely to speak for the day first.
    bool isSureOfMonthFirst() const { return orders_[0].impossible > orders_[1].impossible + 1; }
    /// Whether the order makes a difference, and no date settles it.
    bool isInDoubt() const { return anyDoubtful_ && orders_[0].impossible == orders_[1].impossible; }

private:
    /// What the distinct dates come to in one order of day and month.
    struct Order {
        int impossible = 0;
        Date first = std::numeric_limits<Date>::max();
        Date last = std::numeric_limits<Date>::min();

        void add(std::optional<Date> date);
        double span() const { return 1.0 * last - first; }
    };

    std::optional<Date> readAnew(std::string_view text);

    bool monthFirst_;
    Readings<std::optional<Date>> readings_;
    std::array<Order, 2> orders_;  ///< day first, and month first
    bool anyDoubtful_ = false;
};

/// What the plain numbers in a column of stamps stand for.
struct NumberForm {
    enum class Type { clock, digits, digitsWithSeconds, count };

    Type type = Type::clock;    ///< "8" and "8.30"; "0830"; "083000"; or a count of units
    double minutesEach = 1;     ///< of a count
    std::optional<Date> epoch;  ///< from whose midnight it counts, if not from the row's
    std::string guess;          ///< for a warning; empty where the cells or the header leave no doubt

    /// From the first stamps of a log.
    static NumberForm of(std::span<const std::string> stamps, const std::string& header);
};

struct Stamp {
    double minutes = 0;  ///< after midnight
    std::optional<Date> date;
};

class StampReader {
public:
    /// `utcOffset` is that of local time, in minutes, if known. Stamps that name a zone are converted to it, or only
    /// those in UTC.
    StampReader(DateReader& dates, std::optional<double> utcOffset, bool convertsOnlyUtc = false)
        : dates_(dates), utcOffset_(utcOffset), convertsOnlyUtc_(convertsOnlyUtc) {}

    Stamp read(std::string_view text, const NumberForm& form);

    bool sawUtc() const { return sawUtc_; }
    /// Whether a stamp was in UTC, and was left so.
    bool leftUtc() const { return sawUtc_ && !utcOffset_; }

private:
    struct Clock {
        double minutes = 0;
        std::optional<double> zone;  ///< minutes ahead of UTC
    };

    Stamp fromNumber(double number, const NumberForm& form);
    double readClock(std::string_view text);
    double inLocalTime(const Clock& clock);

    DateReader& dates_;
    std::optional<double> utcOffset_;
    bool convertsOnlyUtc_;
    Readings<Clock> clocks_;
    bool sawUtc_ = false;
};

}  // namespace steadyplan
