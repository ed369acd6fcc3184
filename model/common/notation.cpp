#include "model/common/notation.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <optional>
#include <vector>

#include "model/common/errors.h"
#include "model/common/minutes.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

constexpr long long kSecondsPerDay = 86'400;

std::string twoDigits(long long value) {
    return (value < 10 ? "0" : "") + std::to_string(value);
}

std::optional<double> readNumber(std::string_view text) {
    std::string digits(trimmed(text));
    std::ranges::replace(digits, ',', '.');
    double value = 0;
    const char* end = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), end, value);
    if (result.ec != std::errc{} || result.ptr != end || !std::isfinite(value)) return std::nullopt;
    return value;
}

std::optional<int> readDigits(std::string_view text) {
    text = trimmed(text);
    int value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc{} || result.ptr != text.data() + text.size() || value < 0) return std::nullopt;
    return value;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (auto cut = text.find_first_of(separators); cut != std::string_view::npos;
         cut = text.find_first_of(separators)) {
        parts.push_back(text.substr(0, cut));
        text.remove_prefix(cut + 1);
    }
    parts.push_back(text);
    return parts;
}

bool dropSuffix(std::string_view& text, std::string_view suffix) {
    if (!text.ends_with(suffix)) return false;
    text = trimmed(text.substr(0, text.size() - suffix.size()));
    return true;
}

/// `text` is trimmed and in lower case.
std::optional<double> readClock(std::string_view text) {
    std::optional<int> days = 0;
    if (const auto plus = text.find('+'); plus != std::string_view::npos) {
        dropSuffix(text, "d");
        days = readDigits(text.substr(plus + 1));
        text = trimmed(text.substr(0, plus));
    }
    const bool morning = dropSuffix(text, "am");
    const bool afternoon = !morning && dropSuffix(text, "pm");
    dropSuffix(text, "h");
    const auto parts = split(text, ":.h");
    // "8.5" could be half past eight or five past.
    const bool ambiguous = parts.size() == 2 && parts[1].size() == 1 && text.find('.') != std::string_view::npos;
    if (!days || parts.size() > 3 || ambiguous) return std::nullopt;
    std::optional<int> hours = readDigits(parts[0]);
    const std::optional<int> minutes = parts.size() > 1 ? readDigits(parts[1]) : 0;
    const std::optional<int> seconds = parts.size() > 2 ? readDigits(parts[2]) : 0;
    if (!hours || !minutes || !seconds || *hours > 47 || *minutes > 59 || *seconds > 59) return std::nullopt;
    if (morning || afternoon) {
        if (*hours < 1 || *hours > 12) return std::nullopt;
        hours = *hours % 12 + (afternoon ? 12 : 0);
    }
    return *days * kMinutesPerDay + *hours * 60.0 + *minutes + *seconds / 60.0;
}

std::optional<Duration> readDuration(std::string_view text) {
    for (const std::string_view sign : {"±", "+/-", "+-"}) {
        if (const auto cut = text.find(sign); cut != std::string_view::npos) {
            const auto mean = readNumber(text.substr(0, cut));
            const auto sd = readNumber(text.substr(cut + sign.size()));
            return mean && sd ? std::optional(Duration::meanSd(*mean, *sd)) : std::nullopt;
        }
    }
    std::vector<double> points;
    for (const std::string_view part : split(text, "/")) {
        const auto number = readNumber(part);
        if (!number) return std::nullopt;
        points.push_back(*number);
    }
    if (points.size() == 1) return Duration::plain(points[0]);
    if (points.size() == 3) return Duration::threePoint(points[0], points[1], points[2]);
    return std::nullopt;
}

/// Messages quote values that have not passed validation.
bool fitsAClock(double minutes) {
    return std::abs(minutes) < 1e15;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r\n\f\v";
    const auto first = text.find_first_not_of(kBlanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(kBlanks) - first + 1);
}

std::string formatClock(double minutes, bool seconds) {
    if (!fitsAClock(minutes)) return formatExactly(minutes);
    const long long total = seconds ? std::llround(minutes * 60) : std::llround(minutes) * 60;
    const long long ofDay = (total % kSecondsPerDay + kSecondsPerDay) % kSecondsPerDay;
    const long long days = (total - ofDay) / kSecondsPerDay;
    std::string text = std::to_string(ofDay / 3600) + ":" + twoDigits(ofDay / 60 % 60);
    if (ofDay % 60 != 0) text += ":" + twoDigits(ofDay % 60);
    if (days != 0) text += (days > 0 ? " +" : " ") + std::to_string(days) + "d";
    return text;
}

std::string formatHours(double minutes) {
    if (!fitsAClock(minutes)) return formatExactly(minutes);
    const long long seconds = std::llround(minutes * 60);
    return twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
}

double parseClock(std::string_view text) {
    std::string lower(trimmed(text));
    std::ranges::transform(lower, lower.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    if (const auto minutes = readClock(lower)) return *minutes;
    throw InputError(phrase("\"%1\" is not a time of day; write it as 8:30, or 0:30 +1d for the next day", text));
}

std::string formatDuration(const Duration& duration) {
    std::string nominal = formatExactly(duration.nominal);
    if (duration.form == Duration::Form::plain) return nominal;
    if (duration.form == Duration::Form::meanSd) return nominal + "±" + formatExactly(duration.sd);
    return formatExactly(duration.min) + "/" + nominal + "/" + formatExactly(duration.max);
}

Duration parseDuration(std::string_view text) {
    const auto duration = readDuration(text);
    if (!duration) throw InputError(phrase("\"%1\" is not a duration; write it as 12, 12±2 or 10/12/18", text));
    if (duration->nominal < 0 || duration->sd < 0 || duration->min < 0) {
        throw InputError(phrase("\"%1\": a duration cannot be negative", text));
    }
    if (duration->form == Duration::Form::threePoint &&
        (duration->min > duration->nominal || duration->nominal > duration->max)) {
        throw InputError(phrase("\"%1\": write the shortest, the likely and the longest time, in that order", text));
    }
    return *duration;
}

double parseNumber(std::string_view text) {
    if (const auto number = readNumber(text)) return *number;
    throw InputError(phrase("\"%1\" is not a number", text));
}

std::string formatZone(double utcOffset) {
    return (utcOffset < 0 ? "UTC-" : "UTC+") + formatClock(std::abs(utcOffset));
}

}  // namespace steadyplan
