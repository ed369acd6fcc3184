#include "model/common/phrase.h"

#include <array>
#include <atomic>
#include <charconv>
#include <cmath>

#include "model/common/translation.h"

namespace steadyplan {
namespace {

std::atomic<Translator> currentTranslator = nullptr;

}  // namespace

void setTranslator(Translator translator) {
    currentTranslator = translator;
}

std::string formatNumber(double value, int decimals) {
    if (!(std::abs(value) < 1e15)) return formatExactly(value);
    std::array<char, 64> buffer{};
    char* end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::fixed, decimals).ptr;
    std::string text(buffer.data(), end);
    if (decimals > 0) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.') text.pop_back();
    }
    return text == "-0" ? "0" : text;
}

std::string formatExactly(double value) {
    std::array<char, 64> buffer{};
    const bool ordinary = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    const auto format = ordinary ? std::chars_format::fixed : std::chars_format::general;
    return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value, format).ptr};
}

std::string formatList(std::span<const std::string> items, std::size_t most) {
    std::string text;
    for (std::size_t i = 0; i < items.size() && i < most; ++i) text += (i > 0 ? ", " : "") + items[i];
    return items.size() > most ? phrase("%1 and %2 more", text, items.size() - most) : text;
}

std::string detail::fillPattern(std::string_view english, std::initializer_list<std::string> arguments) {
    const Translator translate = currentTranslator;
    const std::string pattern = translate != nullptr ? translate(english) : std::string(english);
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const bool marked = pattern[i] == '%' && i + 1 < pattern.size() && pattern[i + 1] >= '1';
        const auto index = marked ? static_cast<std::size_t>(pattern[i + 1] - '1') : arguments.size();
        if (index < arguments.size()) {
            text += arguments.begin()[index];
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

}  // namespace steadyplan
