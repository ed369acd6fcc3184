#include "model/io/benchmarks/scanner.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "model/common/errors.h"
#include "model/common/notation.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

/// Far past what validation accepts, yet distances and sums stay finite, and so can be saved.
constexpr double kLargest = 1e100;

bool isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

}  // namespace

std::optional<double> toNumber(std::string_view word) {
    if (word.starts_with('+')) word.remove_prefix(1);
    double value = 0;
    const auto result = std::from_chars(word.data(), word.data() + word.size(), value);
    const bool whole = result.ec == std::errc{} && result.ptr == word.data() + word.size();
    return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string toUpper(std::string_view text) {
    std::string upper(text);
    std::ranges::transform(upper, upper.begin(), [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
    return upper;
}

bool Scanner::atEnd() {
    while (at_ < text_.size() && (isBlank(text_[at_]) || text_[at_] == '#')) {
        at_ = text_[at_] == '#' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
    }
    return at_ == text_.size();
}

bool Scanner::atNumber() const {
    return toNumber(Scanner(*this).word()).has_value();
}

std::string_view Scanner::word() {
    atEnd();
    const std::size_t first = at_;
    while (at_ < text_.size() && !isBlank(text_[at_])) ++at_;
    return text_.substr(first, at_ - first);
}

std::string_view Scanner::line() {
    atEnd();
    const std::size_t first = at_;
    at_ = std::min(text_.find('\n', at_), text_.size());
    return trimmed(text_.substr(first, at_ - first));
}

double Scanner::number(std::string_view what) {
    if (atEnd()) fail(phrase("the file ends where %1 should be", what));
    const std::string_view found = word();
    const auto value = toNumber(found);
    if (!value) fail(phrase("expected %1, found \"%2\"", what, found.substr(0, 40)));
    if (std::abs(*value) > kLargest) fail(phrase("%1 is %2, and the limit is %3", what, *value, kLargest));
    return *value;
}

double Scanner::amount(std::string_view what) {
    const double value = number(what);
    if (value < 0) fail(phrase("%1 cannot be negative, but is %2", what, value));
    return value;
}

int Scanner::integer(std::string_view what, int least, int most) {
    const double value = number(what);
    if (value > most) fail(phrase("%1 is %2, and the limit is %3", what, value, most));
    if (value < least || value != std::trunc(value)) {
        fail(phrase("%1 must be a whole number from %2, but is %3", what, least, value));
    }
    return static_cast<int>(value);
}

std::vector<double> Scanner::amounts(long long count, std::string_view what) {
    std::vector<double> values;
    values.reserve(std::min<std::size_t>(count, text_.size() / 2));
    while (std::ssize(values) < count) values.push_back(amount(what));
    return values;
}

long long Scanner::numbersAhead() const {
    Scanner ahead = *this;
    long long count = 0;
    while (toNumber(ahead.word())) ++count;
    return count;
}

int Scanner::numbersOnLine() const {
    Scanner words(Scanner(*this).line());
    int count = 0;
    for (; !words.atEnd(); ++count) {
        if (!toNumber(words.word())) return 0;
    }
    return count;
}

bool Scanner::skipPast(std::string_view phrase) {
    const auto found = std::ranges::search(text_.substr(at_), phrase, {}, [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
    if (!found.empty()) at_ = static_cast<std::size_t>(found.end() - text_.begin());
    return !found.empty();
}

void Scanner::expectEnd() {
    if (!atEnd()) fail(phrase("expected the end of the file, found \"%1\"", Scanner(*this).word().substr(0, 40)));
}

void Scanner::fail(const std::string& cause) const {
    const std::string_view read = text_.substr(0, at_ == text_.size() ? text_.find_last_not_of(" \t\n") + 1 : at_);
    throw InputError(phrase("line %1: %2", 1 + std::ranges::count(read, '\n'), cause));
}

}  // namespace steadyplan
