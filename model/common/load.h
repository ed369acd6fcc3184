#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace steadyplan {

/// Goods, or room for them: amounts by unit, in the order given. A plain number has the unit "".
class Load {
public:
    struct Amount {
        std::string unit;
        double amount = 0;

        bool operator==(const Amount&) const = default;
    };

    /// A plain number of goods; none for 0.
    static Load goods(double amount) { return room(amount == 0 ? std::nullopt : std::optional(amount)); }
    /// A plain capacity, where 0 is a limit too.
    static Load room(std::optional<double> limit);

    std::optional<double> find(std::string_view unit) const;
    /// 0 for a unit that it does not list.
    double of(std::string_view unit = "") const { return find(unit).value_or(0); }
    /// Nothing removes the unit.
    void set(std::string_view unit, std::optional<double> amount);

    const std::vector<Amount>& amounts() const { return amounts_; }
    bool empty() const { return amounts_.empty(); }
    /// Whether it names no unit.
    bool isPlain() const { return amounts_.size() == (find("") ? 1U : 0U); }

    /// Whatever the order of units.
    bool operator==(const Load& other) const;

private:
    std::vector<Amount> amounts_;
};

/// "12" or "120 kg".
std::string formatAmount(double amount, const std::string& unit);

}  // namespace steadyplan
