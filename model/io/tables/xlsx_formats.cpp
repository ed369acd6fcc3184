#include "model/io/tables/xlsx_formats.h"

#include <cmath>

#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

constexpr long long kSecondsPerDay = 86'400;
/// Day 0 of the two date systems, as Dates. The first takes 1900 for a leap year, so its first 60 days are one off.
constexpr Date kEpoch1900 = -25'569;
constexpr Date kEpoch1904 = -24'107;
constexpr int kFalseLeapDay = 60;
constexpr double kLastSerial = 2'958'466;

/// Shorter numbers are amounts, whatever stands before them.
constexpr double kLeastPhone = 100'000;

/// What the code shows before its first placeholder, if that is only a plus and digits.
std::string prefixOf(const std::string& code) {
    std::string prefix;
    bool quoted = false;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const bool escaped = !quoted && code[at] == '\\' && at + 1 < code.size();
        const char c = code[escaped ? ++at : at];
        if (c == '"' && !escaped) {
            quoted = !quoted;
        } else if (!quoted && !escaped && (c == '0' || c == '#')) {
            return prefix;
        } else if (c == '+' || (c >= '0' && c <= '9')) {
            prefix += c;
        } else if (std::string_view(" ()-").find(c) == std::string_view::npos) {
            break;
        }
    }
    return "";
}

std::string padded(double value, const NumberStyle& style) {
    std::string text = formatExactly(value);
    if (value < 0 || text.find('e') != std::string::npos) return text;
    const int point = static_cast<int>(std::min(text.find('.'), text.size()));
    if (point < sizeOf(text)) text.append(std::max(0, style.decimals - (sizeOf(text) - point - 1)), '0');
    const bool mayBePhone = value >= kLeastPhone && point == sizeOf(text);
    return (mayBePhone ? style.prefix : "") + std::string(std::max(0, style.digits - point), '0') + text;
}

}  // namespace

NumberStyle NumberStyle::builtIn(int id) {
    const auto within = [&](int first, int last) { return id >= first && id <= last; };
    // Those from 27 to 36 and from 50 to 58 are East Asian.
    const bool time = within(18, 22) || within(45, 47) || within(32, 35);
    return {.date = id == 22 || (!time && (within(14, 17) || within(27, 36) || within(50, 58))),
            .time = time,
            .elapsed = id == 46,
            .decimals = id == 2 || id == 4 ? 2 : 0};
}

NumberStyle NumberStyle::fromCode(const std::string& code) {
    NumberStyle style{.prefix = prefixOf(code)};
    bool month = false;
    bool pastPoint = false;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        const auto c = static_cast<char>(std::tolower(static_cast<unsigned char>(code[at])));
        if (c == '"' || c == '[') {
            const std::size_t end = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
            if (c == '[' && end > at + 1 && code.find_first_not_of("hHmMsS", at + 1) >= end)
                style.time = style.elapsed = true;
            at = end;
        }
        if (c == '\\' || c == '_' || c == '*') ++at;
        style.date = style.date || c == 'd' || c == 'y';
        style.time = style.time || c == 'h' || c == 's';
        month = month || c == 'm';
        pastPoint = pastPoint || c == '.';
        if (c == '0') ++(pastPoint ? style.decimals : style.digits);
        // "0# ## ## ## ##" shows ten digits.
        if (c == '#' && !pastPoint && style.digits > 0) ++style.digits;
    }
    style.date = style.date || (month && !style.time);
    return style;
}

TableCell spellNumber(double value, const NumberStyle& style, bool from1904) {
    if ((!style.date && !style.time) || value < 0 || value >= kLastSerial) return {padded(value, style), true};
    const long long seconds = std::llround(value * kSecondsPerDay);
    const auto day = static_cast<int>(seconds / kSecondsPerDay);
    // A time format on a large number hides a date; on a small one, it is a time on one of the next days.
    const bool dated = !style.elapsed && (day > 366 || (style.date && (day > 0 || (from1904 && !style.time))));
    if (!dated) return {formatHours(static_cast<double>(seconds) / 60), true};
    std::string text = !from1904 && day == kFalseLeapDay
                           ? "1900-02-29"
                           : formatDate(from1904 ? kEpoch1904 + day : kEpoch1900 + day + (day < kFalseLeapDay ? 1 : 0));
    if (style.time || seconds % kSecondsPerDay != 0)
        text += " " + formatHours(static_cast<double>(seconds % kSecondsPerDay) / 60);
    return {text, true};
}

}  // namespace steadyplan
