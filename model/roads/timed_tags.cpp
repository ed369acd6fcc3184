#include "model/roads/timed_tags.h"

#include <algorithm>
#include <array>
#include <bitset>
#include <charconv>
#include <optional>

#include "model/common/notation.h"

namespace steadyplan {
namespace {

constexpr int kWorkdays = 5;
constexpr int kDayBegins = 8 * 60;
constexpr int kDayLength = 8 * 60;
constexpr std::array<std::string_view, 9> kDays{"Mo", "Tu", "We", "Th", "Fr", "Sa", "Su", "PH", "SH"};

using Minutes = std::bitset<kDayLength>;

/// Calls `use` with each piece of the text that is not empty.
void forEachPiece(std::string_view text, std::string_view separators, const auto& use) {
    for (std::size_t from = 0, to = 0; from < text.size(); from = to + 1) {
        to = std::min(text.find_first_of(separators, from), text.size());
        if (to > from) use(text.substr(from, to - from));
    }
}

std::optional<int> dayOf(std::string_view text) {
    const auto* day = std::ranges::find(kDays, text);
    return day == kDays.end() ? std::nullopt : std::optional(static_cast<int>(day - kDays.begin()));
}

std::optional<int> minuteOf(std::string_view text) {
    const char* end = text.data() + text.size();
    std::uint8_t hours = 0;
    std::uint8_t minutes = 0;
    auto read = std::from_chars(text.data(), end, hours);
    if (read.ptr != end && *read.ptr == ':') read = std::from_chars(read.ptr + 1, end, minutes);
    return read.ec == std::errc() && read.ptr == end ? std::optional(60 * hours + minutes) : std::nullopt;
}

/// Both ends count. The range may wrap round, as a night or "Sa-Mo" does.
bool isWithin(int value, int first, int last) {
    return first <= last ? value >= first && value <= last : value >= first || value <= last;
}

/// Adds the working minutes of a rule such as "Mo-Fr 07:00-09:00,15:00-18:00". False if it is not understood.
bool addRule(std::string_view rule, std::array<Minutes, kWorkdays>& week) {
    std::bitset<kWorkdays> days;
    Minutes minutes;
    bool hasDays = false;
    bool hasHours = false;
    bool understood = true;
    bool off = false;
    forEachPiece(rule, " ,()", [&](std::string_view piece) {
        const std::string_view first = piece.substr(0, piece.find('-'));
        const std::string_view last = piece.substr(piece.find('-') + 1);
        if (const auto from = dayOf(first), to = dayOf(last); from && to) {
            hasDays = true;
            for (int day = 0; day < kWorkdays; ++day) days[day] = days[day] || isWithin(day, *from, *to);
        } else if (const auto opens = minuteOf(first), closes = minuteOf(last); opens && closes && first != piece) {
            hasHours = true;
            for (int minute = 0; minute < kDayLength; ++minute)
                minutes[minute] = minutes[minute] || isWithin(kDayBegins + minute, *opens, *closes - 1);
        } else {
            off = piece == "off";
            understood = understood && (off || piece == "24/7");
        }
    });
    if (!hasHours) minutes.set();
    for (int day = 0; day < kWorkdays; ++day) {
        if (days[day] || !hasDays) week[day] = off ? week[day] & ~minutes : week[day] | minutes;
    }
    return understood;
}

}  // namespace

bool holdsByDay(std::string_view condition) {
    if (trimmed(condition).empty()) return true;
    std::array<Minutes, kWorkdays> week;
    bool understood = true;
    forEachPiece(condition, ";", [&](std::string_view rule) {
        if (rule.find_first_not_of(" ()") != std::string_view::npos) understood = addRule(rule, week) && understood;
    });
    std::size_t held = 0;
    for (const Minutes& day : week) held += day.count();
    return understood && 2 * held > std::size_t{kWorkdays} * kDayLength;
}

std::string_view valueByDay(std::string_view conditional) {
    std::string_view holding;
    for (std::size_t at = 0; (at = conditional.find('@')) != std::string_view::npos;) {
        // A condition may have semicolons of its own: it ends at the last one before the next value.
        const std::size_t next = conditional.find('@', at + 1);
        std::size_t end = next == std::string_view::npos ? conditional.size() : conditional.rfind(';', next);
        if (end == std::string_view::npos || end < at) end = conditional.size();
        const std::string_view condition = trimmed(conditional.substr(at + 1, end - at - 1));
        if (!condition.empty() && holdsByDay(condition)) holding = trimmed(conditional.substr(0, at));
        conditional.remove_prefix(std::min(end + 1, conditional.size()));
    }
    return holding;
}

}  // namespace steadyplan
