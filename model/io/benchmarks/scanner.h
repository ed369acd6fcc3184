#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace steadyplan {

/// Reads words, numbers and lines from a benchmark file. Errors are InputErrors that name the line.
/// A "#" starts a comment. Copy a scanner to look ahead.
class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    bool atEnd();
    bool atNumber() const;
    std::string_view word();
    /// The rest of the next line that is not blank, trimmed.
    std::string_view line();
    /// `what` names the number in errors: "a duration".
    double number(std::string_view what);
    /// Not negative.
    double amount(std::string_view what);
    int integer(std::string_view what, int least, int most);
    /// `count` amounts. Memory grows with what is read, not with what a header promises.
    std::vector<double> amounts(long long count, std::string_view what);

    /// How many numbers follow before other text or the end.
    long long numbersAhead() const;
    /// How many numbers the next line holds; 0 if it holds anything else.
    int numbersOnLine() const;
    /// Moves past the next `phrase`, given in lower case and matched in any. Stays put if there is none.
    bool skipPast(std::string_view phrase);
    void expectEnd();

    [[noreturn]] void fail(const std::string& cause) const;

private:
    std::string_view text_;
    std::size_t at_ = 0;
};

/// Accepts a leading "+" and an exponent.
std::optional<double> toNumber(std::string_view word);

std::string toUpper(std::string_view text);

}  // namespace steadyplan
