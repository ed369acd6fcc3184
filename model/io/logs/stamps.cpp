#include "model/io/logs/stamps.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "model/common/errors.h"
#include "model/common/phrase.h"
#include "model/common/rush_hours.h"
#include "model/io/tables/columns.h"
#include "model/io/tables/time_units.h"

namespace steadyplan {
namespace {

constexpr auto kNotFound = std::string_view::npos;
constexpr auto kDigits = "0123456789";
constexpr int kMostHours = 48;
constexpr int kMostDaysOn = 31;  ///< as in "8:00 +2d"
/// Spreadsheets count days from 30 December 1899; these counts are the years 1982 to 2064.
constexpr Date kSpreadsheetEpoch = -25'569;
constexpr double kLeastSerial = 30'000;
constexpr double kMostSerial = 60'000;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isSerial(double number) {
    return number >= kLeastSerial && number <= kMostSerial;
}

[[noreturn]] void refuseTime() {
    throw InputError(phrase("this is not a time of day; write 8:30, 8.30, 8h30 or 1:30 PM"));
}

/// Where the time of day begins in a text that may have a date before it; its size if there is only a date.
std::size_t startOfClock(std::string_view text) {
    if (std::size_t start = text.find(':'); start != kNotFound) {
        while (start > 0 && isDigit(text[start - 1])) --start;
        return text.substr(0, start).find_first_of(kDigits) == kNotFound ? 0 : start;
    }
    const std::string_view first = text.substr(0, text.find(' '));
    const auto marks = std::ranges::count_if(first, [](char c) { return c == '-' || c == '.' || c == '/'; });
    return marks >= 2 && first.size() > std::size("8.30.00") - 1 ? std::min(first.size() + 1, text.size()) : 0;
}

std::string_view withoutJoint(std::string_view date) {
    while (!date.empty() && (date.back() == ' ' || date.back() == ',' || date.back() == 'T')) date.remove_suffix(1);
    return date;
}

/// "1 Mar 2027", "Mon, March 1, 2027" or "01-mar-27", in English or Polish.
std::optional<CivilDate> withMonthByName(const std::string& text) {
    constexpr std::array kMonths{" jan sty ", " feb lut ", " mar ",     " apr kwi ", " may maj ", " jun cze ",
                                 " jul lip ", " aug sie ", " sep wrz ", " oct paz ", " nov lis ", " dec gru "};
    int month = 0;
    std::vector<int> numbers;
    for (const std::string& word : wordsOf(text)) {
        if (const auto number = word.size() <= 4 ? plainNumberOf(word) : std::nullopt)
            numbers.push_back(static_cast<int>(*number));
        for (int index = 0; index < sizeOf(kMonths); ++index) {
            if (listed(kMonths[index], word.substr(0, 3))) month = index + 1;
        }
    }
    if (month == 0 || numbers.size() != 2) return std::nullopt;
    if (numbers[0] > 31) std::swap(numbers[0], numbers[1]);
    return CivilDate{numbers[1] < 100 ? 2000 + numbers[1] : numbers[1], month, numbers[0]};
}

/// "8:05" or "08:05:30", which nearly all stamps are.
std::optional<double> plainClockOf(std::string_view text) {
    const std::size_t colon = text.size() > 1 && text[1] == ':' ? 1 : 2;
    if (text.size() != colon + 3 && text.size() != colon + 6) return std::nullopt;
    std::array<int, 3> parts{};
    for (std::size_t at = 0, part = 0; at < text.size(); ++at) {
        const bool parting = at == colon || at == colon + 3;
        if (parting ? text[at] != ':' : !isDigit(text[at])) return std::nullopt;
        part += parting ? 1 : 0;
        if (!parting) parts[part] = 10 * parts[part] + (text[at] - '0');
    }
    if (parts[0] >= kMostHours || parts[1] >= 60 || parts[2] >= 60) return std::nullopt;
    return 60.0 * parts[0] + parts[1] + parts[2] / 60.0;
}

/// 830 or, with seconds, 83000.
std::optional<double> clockOfDigits(double number, bool withSeconds) {
    const double digits = withSeconds ? number : 100 * number;
    const double hours = std::floor(digits / 10'000);
    const double minutes = std::fmod(std::floor(digits / 100), 100);
    const double seconds = std::fmod(digits, 100);
    if (number < 0 || number != std::floor(number) || hours > 24 || minutes >= 60 || seconds >= 60) return std::nullopt;
    return 60 * hours + minutes + seconds / 60;
}

}  // namespace

std::optional<double> plainNumberOf(std::string_view text) {
    std::array<char, 32> digits{};
    if (text.empty() || text.size() > digits.size() || !isDigit(text.back())) return std::nullopt;
    std::ranges::replace_copy(text, digits.begin(), ',', '.');
    double number = 0;
    const char* end = digits.data() + text.size();
    const auto result = std::from_chars(digits.data(), end, number);
    return result.ec == std::errc() && result.ptr == end ? std::optional(number) : std::nullopt;
}

bool hasDateInFront(std::string_view stamp) {
    return startOfClock(stamp) > 0;
}

Date DateReader::read(std::string_view text) {
    if (const std::size_t clock = startOfClock(text); clock > 0) text = withoutJoint(text.substr(0, clock));
    const std::optional<Date> date = readings_.of(text, [this](std::string_view own) { return readAnew(own); });
    if (!date) throw InputError(phrase("there is no such date"));
    return *date;
}

std::optional<Date> DateReader::readAnew(std::string_view text) {
    if (const auto number = plainNumberOf(text)) {
        if (isSerial(*number)) return kSpreadsheetEpoch + static_cast<Date>(*number);
        if (text.size() == std::size("20270301") - 1 && std::ranges::all_of(text, isDigit)) {
            const auto digits = static_cast<int>(*number);
            return dateOf({digits / 10'000, digits / 100 % 100, digits % 100});
        }
    }
    if (const auto named = withMonthByName(std::string(text))) return dateOf(*named);
    // Past any weekday. A year of two digits is read only before a time.
    const WrittenTime day =
        readDay({std::string(text.substr(std::min(text.find_first_of(kDigits), text.size()))) + " 0:00"});
    if (day.lacksYear) throw InputError(phrase("this is not a date; write 2027-03-01 or 1.3.2027"));
    const CivilDate written = day.date.value();
    if (!day.orderInDoubt) return dateOf(written);
    const std::array readings{dateOf(written), dateOf({written.year, written.day, written.month})};
    anyDoubtful_ = anyDoubtful_ || readings[0] != readings[1];
    orders_[0].add(readings[0]);
    orders_[1].add(readings[1]);
    return readings[monthFirst_ ? 1 : 0];
}

void DateReader::Order::add(std::optional<Date> date) {
    if (!date) {
        ++impossible;
        return;
    }
    first = std::min(first, *date);
    last = std::max(last, *date);
}

bool DateReader::suggestsMonthFirst() const {
    return std::pair(orders_[1].impossible, orders_[1].span()) < std::pair(orders_[0].impossible, orders_[0].span());
}

NumberForm NumberForm::of(std::span<const std::string> stamps, const std::string& header) {
    std::vector<double> numbers;
    bool likeClocks = true;  // as "8" and "8.30" are
    for (const std::string& stamp : stamps) {
        const auto number = plainNumberOf(stamp);
        if (!number) continue;
        numbers.push_back(*number);
        const std::size_t mark = stamp.find_first_of(".,");
        likeClocks = likeClocks && (mark == kNotFound || (mark + 3 == stamp.size() && stamp[mark + 1] < '6'));
    }
    if (2 * numbers.size() <= stamps.size()) return {};
    std::ranges::sort(numbers);
    const double usual = numbers[numbers.size() / 2];
    // A few stray cells must not change how all others are read.
    const auto nearlyAll = [&](const auto& holds) {
        return 20 * std::ranges::count_if(numbers, holds) >= 19 * std::ssize(numbers);
    };
    const auto counted = [](double minutesEach, const std::string& unit) {
        return NumberForm{Type::count, minutesEach, std::nullopt,
                          phrase("the stamps are plain numbers, and were read as %1", unit)};
    };
    constexpr double kSecondsIn1973 = 1e8;
    if (usual > kSecondsIn1973) return {Type::count, kMinutesPerSecond / (usual > 1000 * kSecondsIn1973 ? 1000 : 1), 0};
    if (const auto unit = unitOfHeader(header); unit && (*unit <= 1 || (*unit == 60 && usual < kMostHours)))
        return {Type::count, *unit};
    const bool withinYears = numbers.back() - usual < 1000;
    if (isSerial(usual) && withinYears && nearlyAll([](double own) { return own != std::floor(own); }))
        return {Type::count, kMinutesPerDay, kSpreadsheetEpoch};
    if (usual < 1) return counted(kMinutesPerDay, phrase("shares of a day"));
    if (usual < kMostHours) return likeClocks ? NumberForm() : counted(60, phrase("hours after midnight"));
    const bool withSeconds = usual > 2 * kMinutesPerDay;
    if (nearlyAll([&](double own) { return clockOfDigits(own, withSeconds).has_value(); })) {
        NumberForm form = counted(1, phrase("clock times without a colon"));
        form.type = withSeconds ? Type::digitsWithSeconds : Type::digits;
        return form;
    }
    return withSeconds ? counted(kMinutesPerSecond, phrase("seconds after midnight"))
                       : counted(1, phrase("minutes after midnight"));
}

Stamp StampReader::read(std::string_view text, const NumberForm& form) {
    if (const auto number = form.type == NumberForm::Type::clock ? std::nullopt : plainNumberOf(text))
        return fromNumber(*number, form);
    const std::size_t clock = startOfClock(text);
    if (clock == text.size()) throw InputError(phrase("this is a date without a time of day"));
    if (clock == 0) return {readClock(text)};
    return {readClock(text.substr(clock)), dates_.read(withoutJoint(text.substr(0, clock)))};
}

Stamp StampReader::fromNumber(double number, const NumberForm& form) {
    if (form.type != NumberForm::Type::count) {
        const auto minutes = clockOfDigits(number, form.type == NumberForm::Type::digitsWithSeconds);
        if (!minutes) refuseTime();
        return {*minutes};
    }
    const double minutes = number * form.minutesEach;
    const double days = std::floor(minutes / kMinutesPerDay);
    constexpr double kMostDays = 100'000;
    if (!form.epoch) {
        if (minutes < 0 || minutes >= 60 * kMostHours) refuseTime();
        return {minutes};
    }
    if (days < 1 || days > kMostDays) throw InputError(phrase("there is no such date"));
    const double ofDay = minutes - days * kMinutesPerDay;
    // Computers count from 1970 in UTC.
    return {*form.epoch == 0 ? inLocalTime({ofDay, 0}) : ofDay, *form.epoch + static_cast<Date>(days)};
}

double StampReader::readClock(std::string_view text) {
    if (const auto plain = plainClockOf(text)) return *plain;
    // Without its fraction of a second, a time of day has been seen before.
    std::string whole(text);
    double fraction = 0;
    const std::size_t mark = text.find_first_of(".,");
    if (mark != kNotFound && mark > 5 && text[mark - 3] == ':' && text[mark - 6] == ':') {
        const std::size_t length = std::min(text.find_first_not_of(kDigits, mark + 1), text.size()) - mark;
        fraction = plainNumberOf(text.substr(mark, length)).value_or(0);
        whole.erase(mark, length);
    }
    const Clock& clock = clocks_.of(whole, [](std::string_view own) {
        // Only after a date is "-05:00" a zone.
        const WrittenTime time = readTime({"2000-01-01 " + std::string(own)});
        Clock found{time.bareDigits.empty() ? time.minutes : 60.0 * std::stoi(time.bareDigits)};
        if (found.minutes > (time.bareDigits.empty() ? kMostDaysOn : 1) * kMinutesPerDay) refuseTime();
        if (!time.zone.empty()) found.zone = time.zone == "z" || time.zone == "utc" ? 0 : parseUtcOffset(time.zone);
        return found;
    });
    return inLocalTime(clock) + fraction * kMinutesPerSecond;
}

/// A stamp with any other zone than UTC is in its writer's local time already.
double StampReader::inLocalTime(const Clock& clock) {
    const bool isUtc = clock.zone == 0.0;
    sawUtc_ = sawUtc_ || isUtc;
    const bool converts = clock.zone && utcOffset_ && (isUtc || !convertsOnlyUtc_);
    return converts ? clock.minutes + *utcOffset_ - *clock.zone : clock.minutes;
}

}  // namespace steadyplan
