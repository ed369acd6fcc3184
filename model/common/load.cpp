#include "model/common/load.h"

#include <algorithm>

#include "model/common/phrase.h"

namespace steadyplan {

Load Load::room(std::optional<double> limit) {
    Load load;
    load.set("", limit);
    return load;
}

std::optional<double> Load::find(std::string_view unit) const {
    const auto found = std::ranges::find(amounts_, unit, &Amount::unit);
    return found == amounts_.end() ? std::nullopt : std::optional(found->amount);
}

void Load::set(std::string_view unit, std::optional<double> amount) {
    const auto found = std::ranges::find(amounts_, unit, &Amount::unit);
    if (found == amounts_.end()) {
        if (amount) amounts_.push_back({std::string(unit), *amount});
    } else if (amount) {
        found->amount = *amount;
    } else {
        amounts_.erase(found);
    }
}

bool Load::operator==(const Load& other) const {
    return std::ranges::is_permutation(amounts_, other.amounts_);
}

std::string formatAmount(double amount, const std::string& unit) {
    return unit.empty() ? formatNumber(amount) : formatNumber(amount) + " " + unit;
}

}  // namespace steadyplan
