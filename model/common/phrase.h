#pragma once

#include <concepts>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace steadyplan {

/// In the window's language, with at most `decimals` decimals and no trailing zeros: 12.50 becomes "12.5" or "12,5".
std::string formatNumber(double value, int decimals = 2);

/// The shortest text that reads back as the same number.
std::string formatExactly(double value);

/// "a, b, c"; past `most` items, "a, b and 7 more".
std::string formatList(std::span<const std::string> items, std::size_t most = 8);

namespace detail {
std::string fillPattern(std::string_view english, std::initializer_list<std::string> arguments);

inline std::string toText(std::string_view text) {
    return std::string(text);
}
inline std::string toText(double number) {
    return formatNumber(number);
}
std::string toText(std::integral auto number) {
    return std::to_string(number);
}
}  // namespace detail

/// A message for the user, translated, with %1 to %9 replaced. Arguments are never scanned, so a name may hold "%1".
template <class... Arguments>
std::string phrase(std::string_view pattern, const Arguments&... arguments) {
    return detail::fillPattern(pattern, {detail::toText(arguments)...});
}

}  // namespace steadyplan
