#pragma once

#include <nlohmann/json.hpp>
#include <span>

#include "model/common/schedule.h"

namespace steadyplan {

/// Amounts by Roster::units as a project file has them: a number, or an object by unit.
inline nlohmann::ordered_json loadJson(std::span<const double> amounts, const Roster& roster) {
    if (amounts.empty()) return 0;
    if (roster.units.size() == 1 && roster.units.front().empty()) return amounts.front();
    nlohmann::ordered_json byUnit;
    for (int unit = 0; unit < sizeOf(amounts); ++unit) byUnit[roster.units[unit]] = amounts[unit];
    return byUnit;
}

}  // namespace steadyplan
